// The chips on backpacks. A frame is one byte of the levels of eight outputs.

#ifndef LCDSPEC_EXPANDER_H
#define LCDSPEC_EXPANDER_H

/// The most frames in one write: twenty characters, and a change of RS.
enum { LCDSPEC_MOST_FRAMES = 81 };

/// The registers of an MCP23008. An MCP23017 has them in pairs, at twice these numbers.
enum { LCDSPEC_IODIR = 0x00, LCDSPEC_IOCON = 0x05, LCDSPEC_OLAT = 0x0A };
/// In IOCON: the register pointer stays where it is, so that every byte is a frame.
enum { LCDSPEC_SEQOP = 0x20 };

/// Its outputs after power-on.
static inline uint8_t lcdspec_expander_power_on(const lcdspec_backpack *board) {
    return board->expander == LCDSPEC_PCF8574 ? 0xFF : 0x00;
}

/// The least time from one frame to the next; 0 if that is unknown.
static inline uint32_t lcdspec_frame_ns(const lcdspec_wiring *wiring) {
    switch (wiring->board.backpack->expander) {
    case LCDSPEC_74HC595:
        return 0;
    case LCDSPEC_MCP23017:
        return wiring->byte_ns > UINT32_MAX / 2 ? UINT32_MAX : 2 * wiring->byte_ns;
    default:
        return wiring->byte_ns;
    }
}

/// The levels of both ports of an MCP23017. Each colour is on from a level of 128.
static inline uint16_t lcdspec_wide_levels(const lcdspec_wiring *wiring, uint8_t frame) {
    const lcdspec_backpack *board = wiring->board.backpack;
    uint16_t lit = 0;
    for (uint8_t colour = 0; colour < 3; colour++) {
        if (lcdspec_light(wiring, colour) >= 128) {
            lit |= board->lights[colour];
        }
    }
    return (uint16_t)((unsigned)frame << (board->shift & 8) | (unsigned)(lit ^ board->inverted));
}

/// Puts out as many of the frames as one write takes, and gives their number in `count`.
static inline lcdspec_error lcdspec_expander_write_some(lcdspec_wiring *wiring,
                                                        const uint8_t *frames, size_t *count) {
    const lcdspec_expander expander = wiring->board.backpack->expander;
    if (expander == LCDSPEC_74HC595) {
        *count = 1;
        return lcdspec_spi_write(wiring, frames, 1);
    }
    const bool is_wide = expander == LCDSPEC_MCP23017;
    const size_t room = lcdspec_i2c_room(wiring, LCDSPEC_MOST_FRAMES);
    *count = lcdspec_least(*count, is_wide ? room / 2 : room);
    if (expander == LCDSPEC_PCF8574) {
        return lcdspec_i2c_write(wiring, wiring->address, frames, *count);
    }
    uint8_t buffer[1 + LCDSPEC_MOST_FRAMES];
    size_t length = 0;
    buffer[length++] = is_wide ? 2 * LCDSPEC_OLAT : LCDSPEC_OLAT;
    for (size_t index = 0; index < *count; index++) {
        if (is_wide) {
            const uint16_t levels = lcdspec_wide_levels(wiring, frames[index]);
            buffer[length++] = (uint8_t)levels;
            buffer[length++] = (uint8_t)(levels >> 8);
        } else {
            buffer[length++] = frames[index];
        }
    }
    return lcdspec_i2c_write(wiring, wiring->address, buffer, length);
}

static inline lcdspec_error lcdspec_expander_write(lcdspec_wiring *wiring, const uint8_t *frames,
                                                   size_t count) {
    while (count > 0) {
        size_t now = count;
        LCDSPEC_TRY(lcdspec_expander_write_some(wiring, frames, &now));
        frames += now;
        count -= now;
    }
    return LCDSPEC_OK;
}

/// Writes one register of an MCP chip, or a pair.
static inline lcdspec_error lcdspec_mcp_set(lcdspec_wiring *wiring, uint8_t number, uint16_t value,
                                            uint8_t registers) {
    const uint8_t bytes[] = {number, (uint8_t)value, (uint8_t)(value >> 8)};
    return lcdspec_i2c_write(wiring, wiring->address, bytes, 1U + registers);
}

/// Makes its pins outputs, at these levels.
static inline lcdspec_error lcdspec_expander_configure(lcdspec_wiring *wiring, uint8_t frame) {
    const lcdspec_backpack *board = wiring->board.backpack;
    switch (board->expander) {
    case LCDSPEC_MCP23008:
        LCDSPEC_TRY(lcdspec_mcp_set(wiring, LCDSPEC_IOCON, LCDSPEC_SEQOP, 1));
        LCDSPEC_TRY(lcdspec_mcp_set(wiring, LCDSPEC_OLAT, frame, 1));
        return lcdspec_mcp_set(wiring, LCDSPEC_IODIR, 0, 1);
    case LCDSPEC_MCP23017:
        // Other firmware may have left the ports in banks, where IOCON has the MCP23008's number.
        // Otherwise this write only switches port B's interrupts off.
        LCDSPEC_TRY(lcdspec_mcp_set(wiring, LCDSPEC_IOCON, 0, 1));
        LCDSPEC_TRY(lcdspec_mcp_set(wiring, 2 * LCDSPEC_IOCON, LCDSPEC_SEQOP, 1));
        LCDSPEC_TRY(
            lcdspec_mcp_set(wiring, 2 * LCDSPEC_OLAT, lcdspec_wide_levels(wiring, frame), 2));
        return lcdspec_mcp_set(wiring, 2 * LCDSPEC_IODIR, (uint16_t)~board->outputs, 2);
    default:
        return lcdspec_expander_write(wiring, &frame, 1);
    }
}

#endif
