// The serial bus, on an SPI peripheral or on GPIO pins. RS is a pin, or a bit of each frame.

#ifndef LCDSPEC_SERIAL_H
#define LCDSPEC_SERIAL_H

/// The bits that carry a byte, with the first on the wire in bit 31. It sets RS if that is a pin.
static inline lcdspec_error lcdspec_begin_frame(lcdspec_wiring *wiring, uint8_t transfer,
                                                uint8_t byte, uint32_t *frame) {
#ifdef LCDSPEC_FRAME_RS
    (void)wiring;
    *frame = LCDSPEC_FRAME_FIXED | (transfer == LCDSPEC_DATA ? LCDSPEC_FRAME_RS : 0);
    for (uint8_t bit = 0; bit < 8; bit++) {
        *frame |= (uint32_t)(byte >> bit & 1) << LCDSPEC_READ8(lcdspec_frame_data[bit]);
    }
#else
    *frame = (uint32_t)byte << 24;
    LCDSPEC_TRY(lcdspec_set_pin(wiring, LCDSPEC_PIN_RS, transfer == LCDSPEC_DATA));
    lcdspec_wait(wiring, LCDSPEC_SERIAL_SETUP_NS);
#endif
    return LCDSPEC_OK;
}

#if LCDSPEC_BUSES & LCDSPEC_SPI
/// A transfer that was cut off may have left CS low with part of a frame. An empty one raises it.
static inline lcdspec_error lcdspec_spi_rest(lcdspec_wiring *wiring) {
    const uint8_t none = 0;
    return lcdspec_spi_write(wiring, &none, 0);
}

static inline lcdspec_error lcdspec_spi_write_frame(lcdspec_wiring *wiring, uint8_t transfer,
                                                    uint8_t byte, uint32_t busy_ns) {
    uint32_t frame = 0;
    LCDSPEC_TRY(lcdspec_begin_frame(wiring, transfer, byte, &frame));
    const uint8_t bytes[] = {(uint8_t)(frame >> 24), (uint8_t)(frame >> 16), (uint8_t)(frame >> 8),
                             (uint8_t)frame};
    LCDSPEC_TRY(lcdspec_spi_write(wiring, bytes, LCDSPEC_FRAME_CLOCKS / 8));
    lcdspec_wait(wiring, busy_ns);
    return LCDSPEC_OK;
}

static const struct lcdspec_bus lcdspec_spi = {lcdspec_spi_rest, lcdspec_spi_write_frame, NULL,
                                               NULL, LCDSPEC_SERIAL_START};
#endif

#if LCDSPEC_BUSES & LCDSPEC_GPIO_SERIAL
static inline lcdspec_error lcdspec_gpio_serial_rest(lcdspec_wiring *wiring) {
    LCDSPEC_TRY(lcdspec_set_pin(wiring, LCDSPEC_PIN_CS, !LCDSPEC_CS_ACTIVE_HIGH));
    return lcdspec_set_pin(wiring, LCDSPEC_PIN_SCL, true);
}

static inline lcdspec_error lcdspec_gpio_serial_write(lcdspec_wiring *wiring, uint8_t transfer,
                                                      uint8_t byte, uint32_t busy_ns) {
    uint32_t frame = 0;
    LCDSPEC_TRY(lcdspec_begin_frame(wiring, transfer, byte, &frame));
    LCDSPEC_TRY(lcdspec_set_pin(wiring, LCDSPEC_PIN_CS, LCDSPEC_CS_ACTIVE_HIGH));
    for (uint8_t clock = 0; clock < LCDSPEC_FRAME_CLOCKS; clock++) {
        LCDSPEC_TRY(lcdspec_set_pin(wiring, LCDSPEC_PIN_SCL, false));
        LCDSPEC_TRY(lcdspec_set_pin(wiring, LCDSPEC_PIN_SI, frame >> 31 != 0));
        lcdspec_wait(wiring, LCDSPEC_SERIAL_LEAD_NS);
        LCDSPEC_TRY(lcdspec_set_pin(wiring, LCDSPEC_PIN_SCL, true));
        lcdspec_wait(wiring, LCDSPEC_SERIAL_TRAIL_NS);
        frame <<= 1;
    }
    LCDSPEC_TRY(lcdspec_set_pin(wiring, LCDSPEC_PIN_CS, !LCDSPEC_CS_ACTIVE_HIGH));
    lcdspec_wait(wiring, lcdspec_left_of(busy_ns, LCDSPEC_SERIAL_TRAIL_NS));
    return LCDSPEC_OK;
}

static const struct lcdspec_bus lcdspec_gpio_serial = {
    lcdspec_gpio_serial_rest, lcdspec_gpio_serial_write, NULL, NULL, LCDSPEC_SERIAL_START};
#endif

#endif
