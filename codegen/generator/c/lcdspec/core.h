// The driver's core: starting the controller, and keeping in step with it.

#ifndef LCDSPEC_CORE_H
#define LCDSPEC_CORE_H

#include "buses.h"

enum { LCDSPEC_ALL_CHIPS = 0xFF };

/// The most codes that are gathered for one write.
enum { LCDSPEC_RUN = 20 };

/// What the controller's own Clear writes is not blank in this ROM.
#define LCDSPEC_CLEARS_BY_WRITING (LCDSPEC_SPACE != 0x20)

static inline void lcdspec_select(lcdspec_lcd *lcd, uint8_t chips) {
    if (LCDSPEC_CHIPS > 1) {
        lcd->wiring.chips = chips;
    }
}

static inline void lcdspec_select_chip(lcdspec_lcd *lcd, uint8_t chip) {
    lcdspec_select(lcd, (uint8_t)(1 << chip));
}

/// Selects the controller that has the cursor, or all of them while data goes to another RAM.
static inline void lcdspec_select_target(lcdspec_lcd *lcd) {
    if (lcd->record.ram == LCDSPEC_DISPLAY_RAM) {
        lcdspec_select_chip(lcd, lcdspec_chip_of(lcd->record.location));
    } else {
        lcdspec_select(lcd, LCDSPEC_ALL_CHIPS);
    }
}

/// Sends an instruction to the controllers that are selected.
LCDSPEC_ALWAYS_INLINE lcdspec_error lcdspec_instruct(lcdspec_lcd *lcd, uint8_t byte,
                                                     uint32_t busy_ns) {
    return LCDSPEC_BUS(lcd).write(&lcd->wiring, LCDSPEC_INSTRUCTION, byte, busy_ns);
}

LCDSPEC_ALWAYS_INLINE lcdspec_error lcdspec_broadcast(lcdspec_lcd *lcd, uint8_t byte,
                                                      uint32_t busy_ns) {
    lcdspec_select(lcd, LCDSPEC_ALL_CHIPS);
    return lcdspec_instruct(lcd, byte, busy_ns);
}

/// Sends steps. In a sequence, `own` is the byte that the others lead to and back from.
static inline lcdspec_error lcdspec_play(lcdspec_lcd *lcd, const lcdspec_step *step,
                                         const lcdspec_step *end, uint8_t own) {
    for (; step != end; step++) {
        const uint8_t source = LCDSPEC_READ8(step->source);
        uint8_t byte = LCDSPEC_READ8(step->bits);
        if (source < LCDSPEC_REGISTERS) {
            byte ^= lcd->registers[source];
        } else if (LCDSPEC_HAS_SEQUENCES && source == LCDSPEC_OWN) {
            byte = own;
        }
        const uint8_t transfer = LCDSPEC_READ8(step->transfer);
        const uint32_t wait_ns = LCDSPEC_READ32(step->wait_ns);
        LCDSPEC_TRY(LCDSPEC_BUS(lcd).write(&lcd->wiring, transfer, byte, wait_ns));
    }
    return LCDSPEC_OK;
}

/// Sends a byte in the way that a route has. The registers' routes come first, in their order.
static inline lcdspec_error lcdspec_send_by(lcdspec_lcd *lcd, size_t route, uint8_t byte) {
#if LCDSPEC_HAS_SEQUENCES
    return lcdspec_play(lcd, lcdspec_route_steps + LCDSPEC_READ16(lcdspec_routes[route]),
                        lcdspec_route_steps + LCDSPEC_READ16(lcdspec_routes[route + 1]), byte);
#else
    (void)route;
    return lcdspec_instruct(lcd, byte, LCDSPEC_ROUTE_NS);
#endif
}

/// Sends a register with some bits flipped. The record keeps them, so recovery undoes this.
static inline lcdspec_error lcdspec_send_flipped(lcdspec_lcd *lcd, uint8_t index, uint8_t flipped) {
    for (uint8_t chip = 0; chip < LCDSPEC_CHIPS; chip++) {
        lcdspec_select_chip(lcd, chip);
        LCDSPEC_TRY(lcdspec_send_by(lcd, index, lcdspec_register_for(lcd, index, chip) ^ flipped));
    }
    return LCDSPEC_OK;
}

static inline lcdspec_error lcdspec_send_register(lcdspec_lcd *lcd, uint8_t index) {
    return lcdspec_send_flipped(lcd, index, 0);
}

/// Selects a font page for the length of one call. `current` is the one that the controller has.
static inline lcdspec_error lcdspec_turn_font_page(lcdspec_lcd *lcd, uint8_t *current,
                                                   uint8_t page) {
    if (LCDSPEC_FONT_PAGE_MASK == 0 || *current == page) {
        return LCDSPEC_OK;
    }
    *current = page;
    const uint8_t flipped = lcdspec_with_field(
        0, LCDSPEC_FONT_PAGE_MASK, LCDSPEC_FONT_PAGE_ROTATION, page ^ lcdspec_font_page(lcd));
    return lcdspec_send_flipped(lcd, LCDSPEC_FONT_PAGE_INDEX, flipped);
}

/// Sends data to the controllers that are selected, and keeps no record of it.
static inline lcdspec_error lcdspec_write_data(lcdspec_lcd *lcd, const uint8_t *bytes,
                                               size_t count) {
    if (LCDSPEC_BUS(lcd).write_data != NULL) {
        return LCDSPEC_BUS(lcd).write_data(&lcd->wiring, bytes, count);
    }
    const lcdspec_write write = LCDSPEC_BUS(lcd).write;
    for (; count > 0; count--) {
        LCDSPEC_TRY(write(&lcd->wiring, LCDSPEC_DATA, *bytes++, LCDSPEC_WRITE_NS));
    }
    return LCDSPEC_OK;
}

static inline lcdspec_error lcdspec_send_data(lcdspec_lcd *lcd, const uint8_t *bytes,
                                              size_t count) {
    lcdspec_select_target(lcd);
    LCDSPEC_TRY(lcdspec_write_data(lcd, bytes, count));
    lcdspec_record_steps(lcd, count, LCDSPEC_IS_SET(lcd, LCDSPEC_INCREMENT),
                         LCDSPEC_IS_SET(lcd, LCDSPEC_ENTRY_SHIFT));
    return LCDSPEC_OK;
}

static inline lcdspec_error lcdspec_move_cursor_to_its_chip(lcdspec_lcd *lcd) {
    if (LCDSPEC_CHIPS == 1 || !lcdspec_is_cursor_visible(lcd)) {
        return LCDSPEC_OK;
    }
    LCDSPEC_TRY(lcdspec_send_register(lcd, LCDSPEC_CURSOR_ON_INDEX));
    if (LCDSPEC_BLINK_MASK != 0 && LCDSPEC_BLINK_INDEX != LCDSPEC_CURSOR_ON_INDEX) {
        LCDSPEC_TRY(lcdspec_send_register(lcd, LCDSPEC_BLINK_INDEX));
    }
    return LCDSPEC_OK;
}

static inline lcdspec_error lcdspec_send_address(lcdspec_lcd *lcd) {
    const uint8_t byte = LCDSPEC_SELECT_DDRAM | lcdspec_address_of(lcd->record.location);
    return lcdspec_instruct(lcd, byte, LCDSPEC_SELECT_DDRAM_NS);
}

static inline lcdspec_error lcdspec_point_at(lcdspec_lcd *lcd, uint8_t location) {
    const bool changes_chip = lcdspec_chip_of(location) != lcdspec_chip_of(lcd->record.location);
    lcd->record.location = location;
    lcd->record.ram = LCDSPEC_DISPLAY_RAM;
    lcdspec_select_target(lcd);
    LCDSPEC_TRY(lcdspec_send_address(lcd));
    return changes_chip ? lcdspec_move_cursor_to_its_chip(lcd) : (lcdspec_error)LCDSPEC_OK;
}

/// Goes on from address 0 of every controller to the top left, which not every glass has there.
static inline lcdspec_error lcdspec_leave_home(lcdspec_lcd *lcd) {
    if (lcdspec_top_left(lcd) != 0) {
        LCDSPEC_TRY(lcdspec_point_at(lcd, lcdspec_top_left(lcd)));
    }
    return lcdspec_move_cursor_to_its_chip(lcd);
}

/// Fills display RAM with blanks, and leaves every controller at address 0 with no shift.
static inline lcdspec_error lcdspec_write_blanks(lcdspec_lcd *lcd) {
    uint8_t blanks[LCDSPEC_RUN];
    for (size_t index = 0; index < sizeof blanks; index++) {
        blanks[index] = LCDSPEC_SPACE;
    }
    uint8_t page = lcdspec_font_page(lcd);
    LCDSPEC_TRY(lcdspec_turn_font_page(lcd, &page, 0));
    LCDSPEC_TRY(
        lcdspec_broadcast(lcd, LCDSPEC_SELECT_DDRAM | LCDSPEC_FIRST_LINE, LCDSPEC_SELECT_DDRAM_NS));
    for (size_t left = (size_t)LCDSPEC_LINES * LCDSPEC_LINE_LENGTH; left > 0;) {
        const size_t now = lcdspec_least(left, sizeof blanks);
        LCDSPEC_TRY(lcdspec_write_data(lcd, blanks, now));
        left -= now;
    }
    LCDSPEC_TRY(lcdspec_turn_font_page(lcd, &page, lcdspec_font_page(lcd)));
    return lcdspec_broadcast(lcd, LCDSPEC_HOME, LCDSPEC_HOME_NS);
}

static inline void lcdspec_mark(lcdspec_lcd *lcd, uint8_t unfinished) {
    if (LCDSPEC_CAN_FAIL) {
        lcd->record.unfinished = unfinished;
    }
}

static inline bool lcdspec_is_out_of_step(const lcdspec_lcd *lcd) {
    return LCDSPEC_CAN_FAIL && lcd->record.unfinished != LCDSPEC_FINISHED;
}

static inline bool lcdspec_has_no_port(const lcdspec_lcd *lcd) {
    return LCDSPEC_CAN_FAIL && lcd->record.unfinished == LCDSPEC_NO_PORT;
}

/// Whether traffic can bring the controller into step.
static inline lcdspec_error lcdspec_check_bus(const lcdspec_lcd *lcd) {
    if (lcdspec_has_no_port(lcd)) {
        return LCDSPEC_NOT_WIRED;
    }
    if (lcdspec_is_out_of_step(lcd) && LCDSPEC_BUS(lcd).start.needs_reset) {
        return LCDSPEC_NEEDS_RESET;
    }
    return LCDSPEC_OK;
}

static inline lcdspec_error lcdspec_end(lcdspec_lcd *lcd) {
    lcdspec_mark(lcd, LCDSPEC_FINISHED);
    return LCDSPEC_OK;
}

/// Puts the bus at rest, waits, and sends the steps of init up to `end`.
static inline lcdspec_error lcdspec_run_after(lcdspec_lcd *lcd, uint32_t rest_ns,
                                              const lcdspec_step *end) {
    LCDSPEC_TRY(LCDSPEC_BUS(lcd).rest(&lcd->wiring));
    lcdspec_wait(&lcd->wiring, rest_ns);
    lcdspec_select(lcd, LCDSPEC_ALL_CHIPS);
    return lcdspec_play(lcd, LCDSPEC_BUS(lcd).start.first, end, 0);
}

static inline lcdspec_error lcdspec_init(lcdspec_lcd *lcd) {
    LCDSPEC_TRY(lcdspec_check_bus(lcd));
    if (lcdspec_is_forbidden(lcd->registers, lcd->registers)) {
        return LCDSPEC_RESERVED;
    }
    lcdspec_mark(lcd, LCDSPEC_IN_INIT);
    lcdspec_record_home(lcd);
    LCDSPEC_TRY(lcdspec_run_after(lcd, LCDSPEC_POWER_ON_NS, LCDSPEC_BUS(lcd).start.end));
    if (LCDSPEC_CLEARS_BY_WRITING) {
        LCDSPEC_TRY(lcdspec_write_blanks(lcd));
    }
    LCDSPEC_TRY(lcdspec_leave_home(lcd));
    return lcdspec_end(lcd);
}

#ifdef LCDSPEC_RESET_NS
static inline lcdspec_error lcdspec_reset(lcdspec_lcd *lcd) {
    if (lcdspec_has_no_port(lcd)) {
        return LCDSPEC_NOT_WIRED;
    }
    LCDSPEC_TRY(lcdspec_set_pin(&lcd->wiring, LCDSPEC_PIN_RESET, LCDSPEC_RESET_ACTIVE_HIGH));
    lcdspec_wait(&lcd->wiring, LCDSPEC_RESET_NS);
    LCDSPEC_TRY(lcdspec_set_pin(&lcd->wiring, LCDSPEC_PIN_RESET, !LCDSPEC_RESET_ACTIVE_HIGH));
    if (LCDSPEC_BUS(lcd).start.needs_reset) {
        lcdspec_mark(lcd, LCDSPEC_FINISHED);
    }
    return lcdspec_init(lcd);
}
#endif

/// Nothing but Home brings a controller's shift to a known value.
static inline lcdspec_error lcdspec_restore_shift(lcdspec_lcd *lcd, uint8_t chip) {
    uint8_t count = lcd->record.shifts[chip];
    uint8_t byte = LCDSPEC_SHIFT | LCDSPEC_SHIFT_DISPLAY;
    if (count > LCDSPEC_LINE_LENGTH / 2) {
        count = (uint8_t)(LCDSPEC_LINE_LENGTH - count);
        byte |= LCDSPEC_SHIFT_RIGHT;
    }
    lcdspec_select_chip(lcd, chip);
    LCDSPEC_TRY(lcdspec_instruct(lcd, LCDSPEC_HOME, LCDSPEC_HOME_NS));
    for (; count > 0; count--) {
        LCDSPEC_TRY(lcdspec_instruct(lcd, byte, LCDSPEC_SHIFT_NS));
    }
    return lcdspec_send_address(lcd);
}

/// Points at the address that the record has in another RAM. Its route follows the registers'.
static inline lcdspec_error lcdspec_point_elsewhere(lcdspec_lcd *lcd) {
    const size_t index = lcd->record.ram - 1U;
    const uint8_t mask = LCDSPEC_READ8(lcdspec_other_rams[index].address_mask);
    const uint8_t opcode = LCDSPEC_READ8(lcdspec_other_rams[index].opcode);
    lcdspec_select(lcd, LCDSPEC_ALL_CHIPS);
    return lcdspec_send_by(lcd, LCDSPEC_REGISTERS + index,
                           opcode | (lcd->record.other_address & mask));
}

static inline lcdspec_error lcdspec_recover(lcdspec_lcd *lcd) {
    LCDSPEC_TRY(lcdspec_check_bus(lcd));
    if (LCDSPEC_CAN_FAIL && lcd->record.unfinished == LCDSPEC_IN_INIT) {
        return lcdspec_init(lcd);
    }
    lcdspec_mark(lcd, LCDSPEC_IN_CALL);
    // A strobe may have been cut off anywhere, and its end may start any instruction.
    lcdspec_wait(&lcd->wiring, LCDSPEC_BUS(lcd).start.strobe_ns);
    LCDSPEC_TRY(lcdspec_run_after(lcd, LCDSPEC_LONGEST_NS, LCDSPEC_BUS(lcd).start.awake));
    for (uint8_t index = 0; index < LCDSPEC_REGISTERS; index++) {
        LCDSPEC_TRY(lcdspec_send_register(lcd, index));
    }
    for (uint8_t chip = 0; chip < LCDSPEC_CHIPS; chip++) {
        LCDSPEC_TRY(lcdspec_restore_shift(lcd, chip));
    }
    if (lcd->record.ram == LCDSPEC_GLYPHS_BRIEFLY) {
        lcd->record.ram = LCDSPEC_DISPLAY_RAM;
    } else if (lcd->record.ram != LCDSPEC_DISPLAY_RAM) {
        LCDSPEC_TRY(lcdspec_point_elsewhere(lcd));
    }
    return lcdspec_end(lcd);
}

/// Starts a call, which counts as cut off until `lcdspec_end`.
static inline lcdspec_error lcdspec_begin(lcdspec_lcd *lcd) {
    if (lcdspec_is_out_of_step(lcd)) {
        LCDSPEC_TRY(lcdspec_recover(lcd));
    }
    lcdspec_mark(lcd, LCDSPEC_IN_CALL);
    return LCDSPEC_OK;
}

#endif
