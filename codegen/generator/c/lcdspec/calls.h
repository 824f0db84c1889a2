// The driver's calls for positions, bytes, glyphs, instructions and the backlight.

#ifndef LCDSPEC_CALLS_H
#define LCDSPEC_CALLS_H

#include "core.h"

static inline lcdspec_error lcdspec_clear(lcdspec_lcd *lcd) {
    LCDSPEC_TRY(lcdspec_begin(lcd));
    lcdspec_record_home(lcd);
    if (LCDSPEC_CLEARS_BY_WRITING) {
        LCDSPEC_TRY(lcdspec_write_blanks(lcd));
    } else {
        LCDSPEC_TRY(lcdspec_broadcast(lcd, LCDSPEC_CLEAR, LCDSPEC_CLEAR_NS));
        if (LCDSPEC_CLEAR_NEEDS_HOME) {
            LCDSPEC_TRY(lcdspec_broadcast(lcd, LCDSPEC_HOME, LCDSPEC_HOME_NS));
        }
    }
    // Some controllers select increment when they clear, and for some it is not known.
    if (LCDSPEC_CLEAR_SELECTS_DECREMENT || !LCDSPEC_IS_SET(lcd, LCDSPEC_INCREMENT)) {
        LCDSPEC_TRY(lcdspec_send_register(lcd, LCDSPEC_INCREMENT_INDEX));
    }
    LCDSPEC_TRY(lcdspec_leave_home(lcd));
    return lcdspec_end(lcd);
}

static inline lcdspec_error lcdspec_home(lcdspec_lcd *lcd) {
    LCDSPEC_TRY(lcdspec_begin(lcd));
    lcdspec_record_home(lcd);
    LCDSPEC_TRY(lcdspec_broadcast(lcd, LCDSPEC_HOME, LCDSPEC_HOME_NS));
    LCDSPEC_TRY(lcdspec_leave_home(lcd));
    return lcdspec_end(lcd);
}

static inline lcdspec_error lcdspec_set_position(lcdspec_lcd *lcd, uint8_t column, uint8_t row) {
    if (column >= LCDSPEC_COLUMNS || row >= LCDSPEC_ROWS) {
        return LCDSPEC_OUT_OF_RANGE;
    }
    LCDSPEC_TRY(lcdspec_begin(lcd));
    lcd->text.holds = LCDSPEC_NO_LONGER;
    LCDSPEC_TRY(lcdspec_point_at(lcd, lcdspec_location_of(lcd, column, row)));
    return lcdspec_end(lcd);
}

static inline lcdspec_error lcdspec_set_address(lcdspec_lcd *lcd, uint8_t address) {
    if (!lcdspec_is_address(lcdspec_address_of(address))) {
        return LCDSPEC_OUT_OF_RANGE;
    }
    LCDSPEC_TRY(lcdspec_begin(lcd));
    lcd->text.holds = LCDSPEC_NO_LONGER;
    LCDSPEC_TRY(lcdspec_point_at(lcd, address));
    return lcdspec_end(lcd);
}

static inline lcdspec_error lcdspec_write_bytes(lcdspec_lcd *lcd, const uint8_t *bytes,
                                                size_t count) {
    LCDSPEC_TRY(lcdspec_begin(lcd));
    LCDSPEC_TRY(lcdspec_send_data(lcd, bytes, count));
    return lcdspec_end(lcd);
}

static inline uint8_t lcdspec_shift_towards(lcdspec_direction direction) {
    return LCDSPEC_SHIFT | (direction == LCDSPEC_LEFT ? 0 : LCDSPEC_SHIFT_RIGHT);
}

static inline lcdspec_error lcdspec_shift_cursor(lcdspec_lcd *lcd, lcdspec_direction direction) {
    LCDSPEC_TRY(lcdspec_begin(lcd));
    lcdspec_select_target(lcd);
    LCDSPEC_TRY(lcdspec_instruct(lcd, lcdspec_shift_towards(direction), LCDSPEC_SHIFT_NS));
    lcdspec_record_steps(lcd, 1, direction != LCDSPEC_LEFT, false);
    return lcdspec_end(lcd);
}

static inline lcdspec_error lcdspec_shift_display(lcdspec_lcd *lcd, lcdspec_direction direction) {
    const uint8_t byte = lcdspec_shift_towards(direction) | LCDSPEC_SHIFT_DISPLAY;
    LCDSPEC_TRY(lcdspec_begin(lcd));
    LCDSPEC_TRY(lcdspec_broadcast(lcd, byte, LCDSPEC_SHIFT_NS));
    for (uint8_t chip = 0; chip < LCDSPEC_CHIPS; chip++) {
        lcdspec_record_shift(lcd, chip, direction == LCDSPEC_LEFT);
    }
    return lcdspec_end(lcd);
}

static inline lcdspec_error lcdspec_define_glyph(lcdspec_lcd *lcd, uint8_t slot,
                                                 const uint8_t *rows) {
    if (slot + 1 > LCDSPEC_GLYPHS) {
        return LCDSPEC_OUT_OF_RANGE;
    }
    LCDSPEC_TRY(lcdspec_begin(lcd));
    const bool is_upwards = !LCDSPEC_IS_SET(lcd, LCDSPEC_INCREMENT);
    uint8_t address = (uint8_t)(slot << 3 | (is_upwards ? 7 : 0));
    lcd->record.ram = LCDSPEC_GLYPHS_BRIEFLY;
    // Here bit 6 of an address in glyph RAM comes from the last one in display RAM.
    if (LCDSPEC_KEEPS_ADDRESS_BIT) {
        const uint8_t byte = LCDSPEC_SELECT_DDRAM | (address & 0x40);
        LCDSPEC_TRY(lcdspec_broadcast(lcd, byte, LCDSPEC_SELECT_DDRAM_NS));
        address &= 0xBF;
    }
    LCDSPEC_TRY(lcdspec_broadcast(lcd, LCDSPEC_SELECT_CGRAM | address, LCDSPEC_SELECT_CGRAM_NS));
    if (is_upwards) {
        for (uint8_t left = 8; left > 0; left--) {
            LCDSPEC_TRY(lcdspec_write_data(lcd, &rows[left - 1], 1));
        }
    } else {
        LCDSPEC_TRY(lcdspec_write_data(lcd, rows, 8));
    }
    LCDSPEC_TRY(lcdspec_point_at(lcd, lcd->record.location));
    return lcdspec_end(lcd);
}

// Typed commands come here, by what the driver must keep track of.

static inline lcdspec_error lcdspec_send_shift(lcdspec_lcd *lcd, uint8_t byte) {
    const lcdspec_direction direction = byte & LCDSPEC_SHIFT_RIGHT ? LCDSPEC_RIGHT : LCDSPEC_LEFT;
    return byte & LCDSPEC_SHIFT_DISPLAY ? lcdspec_shift_display(lcd, direction)
                                        : lcdspec_shift_cursor(lcd, direction);
}

static inline lcdspec_error lcdspec_select_ddram(lcdspec_lcd *lcd, uint8_t byte) {
    return lcdspec_set_address(lcd, lcdspec_with_address(lcd->record.location, byte & 0x7F));
}

static inline lcdspec_error lcdspec_select_ram(lcdspec_lcd *lcd, uint8_t index, uint8_t byte) {
    LCDSPEC_TRY(lcdspec_begin(lcd));
    lcd->record.ram = (uint8_t)(index + 1);
    lcd->record.other_address = byte;
    LCDSPEC_TRY(lcdspec_point_elsewhere(lcd));
    return lcdspec_end(lcd);
}

static inline lcdspec_error lcdspec_write_byte(lcdspec_lcd *lcd, uint8_t byte) {
    return lcdspec_write_bytes(lcd, &byte, 1);
}

static inline lcdspec_error lcdspec_send_untracked(lcdspec_lcd *lcd, size_t route, uint8_t byte) {
    LCDSPEC_TRY(lcdspec_begin(lcd));
    lcdspec_select(lcd, LCDSPEC_ALL_CHIPS);
    LCDSPEC_TRY(lcdspec_send_by(lcd, route, byte));
    return lcdspec_end(lcd);
}

/// Switches the backlight. With levels of red, green and blue, it takes that colour.
static inline lcdspec_error lcdspec_show_light(lcdspec_lcd *lcd, bool on, const uint8_t *rgb) {
    lcdspec_wiring *wiring = &lcd->wiring;
    const uint8_t needed = rgb == NULL ? LCDSPEC_SWITCHED_LIGHT : LCDSPEC_RGB_LIGHT;
    if (lcdspec_has_no_port(lcd) || LCDSPEC_BUS(lcd).show_light == NULL || wiring->light < needed) {
        return LCDSPEC_NOT_WIRED;
    }
    LCDSPEC_TRY(lcdspec_begin(lcd));
    wiring->is_lit = on;
    for (uint8_t colour = 0; rgb != NULL && colour < 3; colour++) {
        wiring->rgb[colour] = rgb[colour];
    }
    LCDSPEC_TRY(LCDSPEC_BUS(lcd).show_light(wiring));
    return lcdspec_end(lcd);
}

static inline lcdspec_error lcdspec_set_backlight(lcdspec_lcd *lcd, bool on) {
    return lcdspec_show_light(lcd, on, NULL);
}

static inline lcdspec_error lcdspec_set_backlight_rgb(lcdspec_lcd *lcd, uint8_t red, uint8_t green,
                                                      uint8_t blue) {
    const uint8_t rgb[] = {red, green, blue};
    return lcdspec_show_light(lcd, true, rgb);
}

#endif
