// Unicode text, written straight to the display, row after row.

#ifndef LCDSPEC_TEXT_H
#define LCDSPEC_TEXT_H

#include "characters.h"
#include "settings.h"

/// A text on its way. Codes wait to be written together, so that I2C takes them in one write.
typedef struct {
    uint8_t column, row;
    /// Where the next code would go, and the font page that the controller has.
    uint8_t next, page;
    uint8_t length, codes[LCDSPEC_RUN];
} lcdspec_flow;

static inline bool lcdspec_is_line_end(uint32_t character) {
    return character == '\n' || character == '\r';
}

static inline void lcdspec_new_row(lcdspec_flow *flow) {
    flow->column = 0;
    if (flow->row < UINT8_MAX) {
        flow->row++;
    }
}

/// Wraps if the row is full, and tells whether the next code lands on the glass. Wrapping waits for
/// that code, so that a newline after a full row moves down only once.
static inline bool lcdspec_reach_cell(const lcdspec_lcd *lcd, lcdspec_flow *flow) {
    if (flow->column >= LCDSPEC_COLUMNS && (lcd->text.options & LCDSPEC_CLIP) == 0) {
        lcdspec_new_row(flow);
    }
    return flow->column < LCDSPEC_COLUMNS && flow->row < LCDSPEC_ROWS;
}

/// Sets the address, unless the controller is there already.
static inline lcdspec_error lcdspec_go_to(lcdspec_lcd *lcd, uint8_t location) {
    if (lcd->record.ram == LCDSPEC_DISPLAY_RAM && lcd->record.location == location) {
        return LCDSPEC_OK;
    }
    return lcdspec_point_at(lcd, location);
}

static inline lcdspec_error lcdspec_send_run(lcdspec_lcd *lcd, lcdspec_flow *flow) {
    const uint8_t length = flow->length;
    flow->length = 0;
    return length > 0 ? lcdspec_send_data(lcd, flow->codes, length) : (lcdspec_error)LCDSPEC_OK;
}

/// Gives a code the next cell.
static inline lcdspec_error lcdspec_paint(lcdspec_lcd *lcd, lcdspec_flow *flow, uint8_t page,
                                          uint8_t code) {
    if (lcdspec_reach_cell(lcd, flow)) {
        const uint8_t location = lcdspec_location_of(lcd, flow->column, flow->row);
        if (flow->length == 0 || flow->length == LCDSPEC_RUN || location != flow->next ||
            page != flow->page) {
            LCDSPEC_TRY(lcdspec_send_run(lcd, flow));
            if (!LCDSPEC_IS_SET(lcd, LCDSPEC_INCREMENT) ||
                LCDSPEC_IS_SET(lcd, LCDSPEC_ENTRY_SHIFT)) {
                LCDSPEC_TRY(lcdspec_send_entry_mode(lcd, true, false));
            }
            LCDSPEC_TRY(lcdspec_go_to(lcd, location));
            LCDSPEC_TRY(lcdspec_turn_font_page(lcd, &flow->page, page));
        }
        flow->codes[flow->length++] = code;
        flow->next = lcdspec_next_location(location, true);
    }
    if (flow->column < UINT8_MAX) {
        flow->column++;
    }
    return LCDSPEC_OK;
}

static inline lcdspec_error lcdspec_paint_character(lcdspec_lcd *lcd, lcdspec_flow *flow,
                                                    uint32_t character) {
    if (lcdspec_is_line_end(character)) {
        if (character == '\n') {
            lcdspec_new_row(flow);
        }
        flow->column = 0;
        return LCDSPEC_OK;
    }
    lcdspec_codes codes;
    if (!lcdspec_encode(lcd, character, &codes) && !lcdspec_encode(lcd, '?', &codes)) {
        codes.code = LCDSPEC_SPACE;
    }
    LCDSPEC_TRY(lcdspec_paint(lcd, flow, codes.page, codes.code));
    if (codes.mark != 0) {
        LCDSPEC_TRY(lcdspec_paint(lcd, flow, codes.page, codes.mark));
    }
    return LCDSPEC_OK;
}

static inline lcdspec_error lcdspec_check_text(lcdspec_lcd *lcd, const char *text, size_t length) {
    for (size_t at = 0; at < length;) {
        uint32_t character = 0;
        lcdspec_codes codes;
        if (!lcdspec_decode(text, length, &at, &character)) {
            return LCDSPEC_BAD_UTF8;
        }
        if ((lcd->text.options & LCDSPEC_REFUSE_MISSING) != 0 && !lcdspec_is_line_end(character) &&
            !lcdspec_encode(lcd, character, &codes)) {
            lcd->text.missing = character;
            return LCDSPEC_MISSING_CHARACTER;
        }
    }
    return LCDSPEC_OK;
}

/// Notes the cell that the controller's cursor is in. Off the glass, it is past the end of a row.
static inline void lcdspec_find_cursor(lcdspec_lcd *lcd) {
    unsigned nearest = UINT8_MAX + 1U;
    for (uint8_t row = 0; row < LCDSPEC_ROWS; row++) {
        for (unsigned column = 0; column < LCDSPEC_COLUMNS; column += LCDSPEC_SEGMENT_LENGTH) {
            const uint8_t first = lcdspec_location_of(lcd, (uint8_t)column, row);
            const uint8_t past = (uint8_t)(lcd->record.location - first);
            if (past < nearest) {
                nearest = past;
                lcd->text.column =
                    (uint8_t)(past < LCDSPEC_SEGMENT_LENGTH ? column + past : LCDSPEC_COLUMNS);
                lcd->text.row = row;
            }
        }
    }
}

/// Sends what is left, and takes a visible cursor to the cell that comes next.
static inline lcdspec_error lcdspec_finish_text(lcdspec_lcd *lcd, lcdspec_flow *flow) {
    LCDSPEC_TRY(lcdspec_send_run(lcd, flow));
    LCDSPEC_TRY(lcdspec_turn_font_page(lcd, &flow->page, lcdspec_font_page(lcd)));
    const uint8_t column = flow->column;
    const uint8_t row = flow->row;
    uint8_t location = lcd->record.location;
    if (lcdspec_is_cursor_visible(lcd) && lcdspec_reach_cell(lcd, flow)) {
        location = lcdspec_location_of(lcd, flow->column, flow->row);
    }
    LCDSPEC_TRY(lcdspec_go_to(lcd, location));
    lcd->text.column = column;
    lcd->text.row = row;
    return lcdspec_end(lcd);
}

static inline lcdspec_error lcdspec_paint_text(lcdspec_lcd *lcd, const char *text, size_t length) {
    lcdspec_flow flow = {lcd->text.column, lcd->text.row, 0, lcdspec_font_page(lcd), 0, {0}};
    uint32_t character = 0;
    for (size_t at = 0; at < length && lcdspec_decode(text, length, &at, &character);) {
        LCDSPEC_TRY(lcdspec_paint_character(lcd, &flow, character));
    }
    return lcdspec_finish_text(lcd, &flow);
}

static inline lcdspec_error lcdspec_write_text(lcdspec_lcd *lcd, const char *text, size_t length) {
    const lcdspec_error error = lcdspec_check_text(lcd, text, length);
    if (error != LCDSPEC_OK) {
        return error;
    }
    LCDSPEC_TRY(lcdspec_begin(lcd));
    if (lcd->text.holds == LCDSPEC_NO_LONGER || lcd->text.end != lcd->record.location) {
        lcdspec_find_cursor(lcd);
    }
    // After a failure the noted cell is still the text's first, for another try.
    const lcdspec_error outcome = lcdspec_paint_text(lcd, text, length);
    lcd->text.holds = LCDSPEC_UNLESS_MOVED;
    lcd->text.end = lcd->record.location;
    return outcome;
}

static inline lcdspec_error lcdspec_print(lcdspec_lcd *lcd, const char *text) {
    size_t length = 0;
    while (text[length] != '\0') {
        length++;
    }
    return lcdspec_write_text(lcd, text, length);
}

static inline void lcdspec_set_text_options(lcdspec_lcd *lcd, uint8_t options) {
    lcd->text.options = options;
}

#endif
