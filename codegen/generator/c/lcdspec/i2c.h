// A controller's own I2C port, perhaps with a backlight's chip on the same bus.

#ifndef LCDSPEC_I2C_H
#define LCDSPEC_I2C_H

/// The control bytes before one instruction, and before data up to the stop.
enum { LCDSPEC_I2C_INSTRUCTION = 0x80, LCDSPEC_I2C_DATA = 0x40 };
enum { LCDSPEC_I2C_BATCH = 20 };

static inline lcdspec_error lcdspec_i2c_send(lcdspec_wiring *wiring, const uint8_t *bytes,
                                             size_t count, uint32_t busy_ns) {
    LCDSPEC_TRY(lcdspec_i2c_write(wiring, wiring->address, bytes, count));
    // An address and a control byte come before anything that the controller must be free for.
    busy_ns = lcdspec_left_of(lcdspec_left_of(busy_ns, wiring->byte_ns), wiring->byte_ns);
    if (busy_ns > 0) {
        lcdspec_wait(wiring, busy_ns);
    }
    return LCDSPEC_OK;
}

/// Each start condition resets the port. A backlight's chip is set up anew before the next
/// instruction, since the supply may still be rising.
static inline lcdspec_error lcdspec_i2c_rest(lcdspec_wiring *wiring) {
    wiring->is_light_set_up = false;
    return LCDSPEC_OK;
}

static inline lcdspec_error lcdspec_i2c_write_one(lcdspec_wiring *wiring, uint8_t transfer,
                                                  uint8_t byte, uint32_t busy_ns) {
    const uint8_t control = transfer == LCDSPEC_DATA ? LCDSPEC_I2C_DATA : LCDSPEC_I2C_INSTRUCTION;
    const uint8_t bytes[] = {control, byte};
    return lcdspec_i2c_send(wiring, bytes, sizeof bytes, busy_ns);
}

static inline lcdspec_error lcdspec_i2c_write_data(lcdspec_wiring *wiring, const uint8_t *bytes,
                                                   size_t count) {
    // Bytes may follow each other only if the wire is slower than the controller.
    const bool is_slow = lcdspec_left_of(LCDSPEC_WRITE_NS, wiring->byte_ns) == 0;
    const size_t batch = is_slow ? lcdspec_i2c_room(wiring, LCDSPEC_I2C_BATCH) : 1;
    uint8_t buffer[1 + LCDSPEC_I2C_BATCH] = {LCDSPEC_I2C_DATA};
    while (count > 0) {
        const size_t now = lcdspec_least(count, batch);
        for (size_t index = 0; index < now; index++) {
            buffer[1 + index] = *bytes++;
        }
        LCDSPEC_TRY(lcdspec_i2c_send(wiring, buffer, 1 + now, LCDSPEC_WRITE_NS));
        count -= now;
    }
    return LCDSPEC_OK;
}

static const struct lcdspec_bus lcdspec_i2c = {lcdspec_i2c_rest, lcdspec_i2c_write_one,
                                               lcdspec_i2c_write_data, NULL, LCDSPEC_I2C_START};

#if LCDSPEC_BUSES & LCDSPEC_I2C_RGB
static inline lcdspec_error lcdspec_rgb_set_register(lcdspec_wiring *wiring, uint8_t number,
                                                     uint8_t value) {
    const uint8_t bytes[] = {number, value};
    return lcdspec_i2c_write(wiring, wiring->board.rgb_chip->address, bytes, sizeof bytes);
}

static inline lcdspec_error lcdspec_rgb_show_light(lcdspec_wiring *wiring) {
    const lcdspec_rgb_chip *chip = wiring->board.rgb_chip;
    if (!wiring->is_light_set_up) {
        const uint8_t *pair = chip->setup;
        for (uint8_t left = chip->setup_pairs; left > 0; left--, pair += 2) {
            const uint8_t number = LCDSPEC_READ8(pair[0]);
            LCDSPEC_TRY(lcdspec_rgb_set_register(wiring, number, LCDSPEC_READ8(pair[1])));
        }
        lcdspec_wait(wiring, chip->setup_ns);
    }
    // A chip's lowest level need not be dark, so a colour at 0 is switched off too.
    uint8_t switches = 0;
    for (uint8_t colour = 0; colour < 3; colour++) {
        const uint8_t level = lcdspec_light(wiring, colour);
        LCDSPEC_TRY(lcdspec_rgb_set_register(wiring, chip->colours[colour][0], level));
        if (level > 0) {
            switches |= chip->colours[colour][1];
        }
    }
    LCDSPEC_TRY(lcdspec_rgb_set_register(wiring, chip->switches, switches));
    wiring->is_light_set_up = true;
    return LCDSPEC_OK;
}

static inline lcdspec_error lcdspec_rgb_write_one(lcdspec_wiring *wiring, uint8_t transfer,
                                                  uint8_t byte, uint32_t busy_ns) {
    if (!wiring->is_light_set_up) {
        LCDSPEC_TRY(lcdspec_rgb_show_light(wiring));
    }
    return lcdspec_i2c_write_one(wiring, transfer, byte, busy_ns);
}

static const struct lcdspec_bus lcdspec_i2c_rgb = {lcdspec_i2c_rest, lcdspec_rgb_write_one,
                                                   lcdspec_i2c_write_data, lcdspec_rgb_show_light,
                                                   LCDSPEC_I2C_START};
#endif

#endif
