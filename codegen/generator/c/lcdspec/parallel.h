// The 4-bit and the 8-bit bus on GPIO pins.

#ifndef LCDSPEC_PARALLEL_H
#define LCDSPEC_PARALLEL_H

/// Raises the enables of the chosen controllers, or lowers them all.
LCDSPEC_ALWAYS_INLINE lcdspec_error lcdspec_set_enable(lcdspec_wiring *wiring, bool high) {
    if (LCDSPEC_CHIPS == 1) {
        return lcdspec_set_pin(wiring, LCDSPEC_PIN_E, high);
    }
    LCDSPEC_TRY(lcdspec_set_pin(wiring, LCDSPEC_PIN_E, high && (wiring->chips & 1) != 0));
    return lcdspec_set_pin(wiring, LCDSPEC_PIN_E2, high && (wiring->chips & 2) != 0);
}

static inline lcdspec_error lcdspec_parallel_rest(lcdspec_wiring *wiring) {
    // One enable may have risen just before the other failed.
    if (LCDSPEC_CHIPS > 1 && LCDSPEC_CAN_FAIL && wiring->port_error != 0) {
        lcdspec_wait(wiring, LCDSPEC_PARALLEL_LEAD_NS);
    }
    return lcdspec_set_enable(wiring, false);
}

static inline lcdspec_error lcdspec_parallel_write(lcdspec_wiring *wiring, uint8_t transfer,
                                                   uint8_t byte, uint32_t busy_ns) {
    LCDSPEC_TRY(lcdspec_set_pin(wiring, LCDSPEC_PIN_RS, (transfer & LCDSPEC_DATA) != 0));
    lcdspec_wait(wiring, LCDSPEC_PARALLEL_SETUP_NS);
    for (;;) {
        LCDSPEC_TRY(lcdspec_set_data(wiring, byte));
        LCDSPEC_TRY(lcdspec_set_enable(wiring, true));
        lcdspec_wait(wiring, LCDSPEC_PARALLEL_LEAD_NS);
        LCDSPEC_TRY(lcdspec_set_enable(wiring, false));
        if ((transfer & LCDSPEC_NIBBLE) != 0) {
            break;
        }
        lcdspec_wait(wiring, LCDSPEC_PARALLEL_TRAIL_NS);
        byte = (uint8_t)(byte << 4);
        transfer = LCDSPEC_NIBBLE;
    }
    lcdspec_wait(wiring, busy_ns);
    return LCDSPEC_OK;
}

/// Only this has its address taken, so the compiler may drop a parameter that the pins do not use.
static inline lcdspec_error lcdspec_gpio4_write(lcdspec_wiring *wiring, uint8_t transfer,
                                                uint8_t byte, uint32_t busy_ns) {
    return lcdspec_parallel_write(wiring, transfer, byte, busy_ns);
}

/// On eight lines a byte takes one strobe, as a nibble does on four.
static inline lcdspec_error lcdspec_gpio8_write(lcdspec_wiring *wiring, uint8_t transfer,
                                                uint8_t byte, uint32_t busy_ns) {
    return lcdspec_parallel_write(wiring, transfer | LCDSPEC_NIBBLE, byte, busy_ns);
}

#if LCDSPEC_BUSES & LCDSPEC_GPIO4
static const struct lcdspec_bus lcdspec_gpio4 = {lcdspec_parallel_rest, lcdspec_gpio4_write, NULL,
                                                 NULL, LCDSPEC_PARALLEL4_START};
#endif

#if LCDSPEC_BUSES & LCDSPEC_GPIO8
static const struct lcdspec_bus lcdspec_gpio8 = {lcdspec_parallel_rest, lcdspec_gpio8_write, NULL,
                                                 NULL, LCDSPEC_PARALLEL8_START};
#endif

#endif
