// The driver's calls for settings.

#ifndef LCDSPEC_SETTINGS_H
#define LCDSPEC_SETTINGS_H

#include "core.h"

static inline void lcdspec_copy_registers(uint8_t *to, const uint8_t *from) {
    for (size_t index = 0; index < LCDSPEC_REGISTERS; index++) {
        to[index] = from[index];
    }
}

/// Begins a call that leads to these registers, unless they differ in a bit that is the driver's,
/// or in a way that is forbidden.
static inline lcdspec_error lcdspec_begin_change(lcdspec_lcd *lcd, const uint8_t *after) {
    for (size_t index = 0; index < LCDSPEC_REGISTERS; index++) {
        if (((lcd->registers[index] ^ after[index]) & LCDSPEC_READ8(lcdspec_reserved[index])) !=
            0) {
            return LCDSPEC_RESERVED;
        }
    }
    if (lcdspec_is_forbidden(lcd->registers, after)) {
        return LCDSPEC_RESERVED;
    }
    LCDSPEC_TRY(lcdspec_begin(lcd));
    lcdspec_copy_registers(lcd->registers, after);
    return LCDSPEC_OK;
}

/// Changes some bits of a register and of those that follow it, which are its operand bytes.
static inline lcdspec_error lcdspec_change_registers(lcdspec_lcd *lcd, uint8_t first, uint8_t mask,
                                                     const uint8_t *bytes, uint8_t count) {
    uint8_t after[LCDSPEC_REGISTERS];
    lcdspec_copy_registers(after, lcd->registers);
    for (uint8_t part = 0; part < count; part++) {
        lcdspec_put(after, (uint8_t)(first + part), mask, bytes[part]);
    }
    const lcdspec_error error = lcdspec_begin_change(lcd, after);
    if (error != LCDSPEC_OK) {
        return error;
    }
    LCDSPEC_TRY(lcdspec_send_register(lcd, first));
    return lcdspec_end(lcd);
}

static inline lcdspec_error lcdspec_change_register(lcdspec_lcd *lcd, uint8_t index, uint8_t byte) {
    return lcdspec_change_registers(lcd, index, 0xFF, &byte, 1);
}

static inline lcdspec_error lcdspec_switch(lcdspec_lcd *lcd, uint8_t index, uint8_t mask, bool on) {
    const uint8_t bits = on ? mask : 0;
    return lcdspec_change_registers(lcd, index, mask, &bits, 1);
}

static inline lcdspec_error lcdspec_set_display(lcdspec_lcd *lcd, bool on) {
    return lcdspec_switch(lcd, LCDSPEC_DISPLAY_ON_INDEX, LCDSPEC_DISPLAY_ON_MASK, on);
}

static inline lcdspec_error lcdspec_set_cursor(lcdspec_lcd *lcd, bool on) {
    return lcdspec_switch(lcd, LCDSPEC_CURSOR_ON_INDEX, LCDSPEC_CURSOR_ON_MASK, on);
}

static inline lcdspec_error lcdspec_set_blink(lcdspec_lcd *lcd, bool on) {
    return lcdspec_switch(lcd, LCDSPEC_BLINK_INDEX, LCDSPEC_BLINK_MASK, on);
}

static inline void lcdspec_put_setting(uint8_t *registers, const lcdspec_place *place,
                                       const lcdspec_place *end, uint8_t value) {
    for (; place != end; place++) {
        const uint8_t index = LCDSPEC_READ8(place->index);
        const uint8_t bits = lcdspec_rotate_left(value, LCDSPEC_READ8(place->rotation));
        lcdspec_put(registers, index, LCDSPEC_READ8(place->mask), bits);
    }
}

static inline lcdspec_error lcdspec_change(lcdspec_lcd *lcd, const lcdspec_place *place,
                                           const lcdspec_place *end, uint8_t value) {
    uint8_t after[LCDSPEC_REGISTERS];
    lcdspec_copy_registers(after, lcd->registers);
    lcdspec_put_setting(after, place, end, value);
    const lcdspec_error error = lcdspec_begin_change(lcd, after);
    if (error != LCDSPEC_OK) {
        return error;
    }
    for (; place != end; place++) {
        LCDSPEC_TRY(lcdspec_send_register(lcd, LCDSPEC_READ8(place->index)));
    }
    return lcdspec_end(lcd);
}

/// Gives each value of a setting an equal share of the levels from 0 to 255.
static inline uint8_t lcdspec_level(uint8_t level, uint8_t weakest, uint8_t strongest) {
    const bool rises = weakest < strongest;
    const unsigned count = 1U + (unsigned)(rises ? strongest - weakest : weakest - strongest);
    const uint8_t steps = (uint8_t)(level * count >> 8);
    return (uint8_t)(rises ? weakest + steps : weakest - steps);
}

static inline lcdspec_error lcdspec_send_entry_mode(lcdspec_lcd *lcd, bool increments,
                                                    bool shifts) {
    lcdspec_put(lcd->registers, LCDSPEC_INCREMENT_INDEX, LCDSPEC_INCREMENT_MASK,
                increments ? 0xFF : 0);
    lcdspec_put(lcd->registers, LCDSPEC_ENTRY_SHIFT_INDEX, LCDSPEC_ENTRY_SHIFT_MASK,
                shifts ? 0xFF : 0);
    if (LCDSPEC_ENTRY_SHIFT_INDEX != LCDSPEC_INCREMENT_INDEX) {
        LCDSPEC_TRY(lcdspec_send_register(lcd, LCDSPEC_ENTRY_SHIFT_INDEX));
    }
    return lcdspec_send_register(lcd, LCDSPEC_INCREMENT_INDEX);
}

static inline lcdspec_error lcdspec_set_entry_mode(lcdspec_lcd *lcd, lcdspec_direction direction,
                                                   bool shift_display) {
    LCDSPEC_TRY(lcdspec_begin(lcd));
    LCDSPEC_TRY(lcdspec_send_entry_mode(lcd, direction != LCDSPEC_LEFT, shift_display));
    return lcdspec_end(lcd);
}

#endif
