// The driver's record of the controller's state, so that it never needs to read it back.

#ifndef LCDSPEC_RECORD_H
#define LCDSPEC_RECORD_H

/// What was under way when the last call stopped. A driver that is all zeroes has no port.
enum { LCDSPEC_NO_PORT, LCDSPEC_FINISHED, LCDSPEC_IN_CALL, LCDSPEC_IN_INIT };

/// Where data goes: to display RAM, or to one of `lcdspec_other_rams`, counted from 1. The last
/// lasts for one call, so recovery does not come back to it.
enum { LCDSPEC_DISPLAY_RAM = 0, LCDSPEC_GLYPHS_BRIEFLY = 0xFF };

/// When text goes on in the cell that it has noted, rather than where the controller's cursor is.
enum { LCDSPEC_NO_LONGER, LCDSPEC_UNLESS_MOVED };

#define LCDSPEC_IS_SET(lcd, role) (((lcd)->registers[role##_INDEX] & role##_MASK) != 0)

static inline uint8_t lcdspec_chip_of(uint8_t location) {
    return LCDSPEC_CHIPS > 1 ? location >> 7 : 0;
}

static inline uint8_t lcdspec_address_of(uint8_t location) {
    return LCDSPEC_CHIPS > 1 ? location & 0x7F : location;
}

/// The same controller at another address.
static inline uint8_t lcdspec_with_address(uint8_t location, uint8_t address) {
    return (uint8_t)(lcdspec_chip_of(location) << 7 | address);
}

static inline uint8_t lcdspec_next_location(uint8_t location, bool is_forward) {
    const uint8_t address = lcdspec_address_of(location);
    return lcdspec_with_address(location, is_forward ? lcdspec_address_after(address)
                                                     : lcdspec_address_before(address));
}

static inline uint8_t lcdspec_top_left(const lcdspec_lcd *lcd) {
    return (uint8_t)(LCDSPEC_TOP_LEFT + lcdspec_row_offset(lcd->registers));
}

/// The location of a cell that is on the glass.
static inline uint8_t lcdspec_location_of(const lcdspec_lcd *lcd, uint8_t column, uint8_t row) {
    size_t segment = (size_t)row * (LCDSPEC_COLUMNS / LCDSPEC_SEGMENT_LENGTH);
    if (LCDSPEC_SEGMENT_LENGTH < LCDSPEC_COLUMNS) {
        segment += column / LCDSPEC_SEGMENT_LENGTH;
        column %= LCDSPEC_SEGMENT_LENGTH;
    }
    const uint8_t first = LCDSPEC_READ8(lcdspec_segments[segment]);
    return (uint8_t)(first + column + lcdspec_row_offset(lcd->registers));
}

static inline void lcdspec_record_home(lcdspec_lcd *lcd) {
    lcd->record.location = lcdspec_top_left(lcd);
    lcd->record.ram = LCDSPEC_DISPLAY_RAM;
    for (uint8_t chip = 0; chip < LCDSPEC_CHIPS; chip++) {
        lcd->record.shifts[chip] = 0;
    }
    lcd->text.holds = LCDSPEC_NO_LONGER;
}

static inline void lcdspec_record_shift(lcdspec_lcd *lcd, uint8_t chip, bool is_left) {
    uint8_t shift = lcd->record.shifts[chip];
    shift = (uint8_t)(shift + (is_left ? 1 : LCDSPEC_LINE_LENGTH - 1));
    if (shift >= LCDSPEC_LINE_LENGTH) {
        shift = (uint8_t)(shift - LCDSPEC_LINE_LENGTH);
    }
    lcd->record.shifts[chip] = shift;
}

/// Follows the address counter through some steps, with each of which the display may shift.
static inline void lcdspec_record_steps(lcdspec_lcd *lcd, size_t count, bool is_forward,
                                        bool shifts) {
    lcdspec_record *record = &lcd->record;
    if (record->ram != LCDSPEC_DISPLAY_RAM) {
        record->other_address = (uint8_t)(record->other_address + (is_forward ? count : 0 - count));
        return;
    }
    for (; count > 0; count--) {
        record->location = lcdspec_next_location(record->location, is_forward);
        if (shifts) {
            lcdspec_record_shift(lcd, lcdspec_chip_of(record->location), is_forward);
        }
    }
}

static inline bool lcdspec_is_cursor_visible(const lcdspec_lcd *lcd) {
    return LCDSPEC_IS_SET(lcd, LCDSPEC_CURSOR_ON) || LCDSPEC_IS_SET(lcd, LCDSPEC_BLINK);
}

static inline uint8_t lcdspec_font_page(const lcdspec_lcd *lcd) {
    return lcdspec_field(lcd->registers[LCDSPEC_FONT_PAGE_INDEX], LCDSPEC_FONT_PAGE_MASK,
                         LCDSPEC_FONT_PAGE_ROTATION);
}

/// A register as one controller should hold it: only the one with the cursor shows it.
static inline uint8_t lcdspec_register_for(const lcdspec_lcd *lcd, uint8_t index, uint8_t chip) {
    uint8_t hidden = 0;
    if (chip != lcdspec_chip_of(lcd->record.location)) {
        hidden = (uint8_t)((index == LCDSPEC_CURSOR_ON_INDEX ? LCDSPEC_CURSOR_ON_MASK : 0) |
                           (index == LCDSPEC_BLINK_INDEX ? LCDSPEC_BLINK_MASK : 0));
    }
    return (uint8_t)(lcd->registers[index] & ~hidden);
}

/// Replaces some bits of a register, and the copies that other registers have of them.
static inline void lcdspec_put(uint8_t *registers, uint8_t index, uint8_t mask, uint8_t bits) {
    registers[index] = (uint8_t)((registers[index] & ~mask) | (bits & mask));
    lcdspec_share(registers, index);
}

#endif
