// The 4-bit bus behind a port expander.

#ifndef LCDSPEC_BACKPACK_H
#define LCDSPEC_BACKPACK_H

#include "expander.h"

/// A wait of up to this many frames is filled by repeating the frame, not by ending the write.
enum { LCDSPEC_MOST_REPEATS = 4 };

/// Frames that wait to go out in one write.
typedef struct {
    uint8_t length;
    uint8_t frames[LCDSPEC_MOST_FRAMES];
} lcdspec_batch;

static inline lcdspec_error lcdspec_flush_frames(lcdspec_wiring *wiring, lcdspec_batch *batch) {
    const uint8_t length = batch->length;
    batch->length = 0;
    return lcdspec_expander_write(wiring, batch->frames, length);
}

/// Queues a frame that must stand for `hold_ns`.
static inline lcdspec_error lcdspec_queue_frame(lcdspec_wiring *wiring, lcdspec_batch *batch,
                                                uint8_t frame, uint32_t hold_ns) {
    const uint32_t frame_ns = lcdspec_frame_ns(wiring);
    wiring->outputs = frame;
    do {
        if (batch->length == LCDSPEC_MOST_FRAMES) {
            LCDSPEC_TRY(lcdspec_flush_frames(wiring, batch));
        }
        batch->frames[batch->length++] = frame;
        hold_ns = lcdspec_left_of(hold_ns, frame_ns);
    } while (hold_ns > 0 && (hold_ns - 1) / LCDSPEC_MOST_REPEATS < frame_ns);
    if (hold_ns > 0) {
        LCDSPEC_TRY(lcdspec_flush_frames(wiring, batch));
        lcdspec_wait(wiring, hold_ns);
    }
    return LCDSPEC_OK;
}

/// Queues a strobe of a byte's high nibble.
static inline lcdspec_error lcdspec_queue_nibble(lcdspec_wiring *wiring, lcdspec_batch *batch,
                                                 uint8_t byte, uint32_t after_ns) {
    const lcdspec_backpack *board = wiring->board.backpack;
    uint8_t frame = wiring->outputs & (board->backlight | board->rs);
    for (uint8_t line = 0; line < 4; line++) {
        if ((byte & 0x10 << line) != 0) {
            frame |= board->data[line];
        }
    }
    uint8_t enables = board->e;
    if (LCDSPEC_CHIPS > 1) {
        enables =
            (uint8_t)((wiring->chips & 1 ? board->e : 0) | (wiring->chips & 2 ? board->e2 : 0));
    }
    LCDSPEC_TRY(lcdspec_queue_frame(wiring, batch, frame | enables, LCDSPEC_PARALLEL_LEAD_NS));
    return lcdspec_queue_frame(wiring, batch, frame, after_ns);
}

static inline lcdspec_error lcdspec_backpack_send(lcdspec_wiring *wiring, uint8_t transfer,
                                                  const uint8_t *bytes, size_t count,
                                                  uint32_t busy_ns) {
    const lcdspec_backpack *board = wiring->board.backpack;
    const uint8_t rs = transfer == LCDSPEC_DATA ? board->rs : 0;
    lcdspec_batch batch;
    batch.length = 0;
    wiring->is_cut_off = true;
    // All outputs move at once, so RS needs a frame of its own before E rises.
    if ((wiring->outputs & board->rs) != rs) {
        const uint8_t frame = (wiring->outputs & board->backlight) | rs;
        LCDSPEC_TRY(lcdspec_queue_frame(wiring, &batch, frame, LCDSPEC_PARALLEL_SETUP_NS));
    }
    for (size_t index = 0; index < count; index++) {
        uint8_t byte = bytes[index];
        if (transfer != LCDSPEC_NIBBLE) {
            LCDSPEC_TRY(lcdspec_queue_nibble(wiring, &batch, byte, LCDSPEC_PARALLEL_TRAIL_NS));
            byte = (uint8_t)(byte << 4);
        }
        LCDSPEC_TRY(lcdspec_queue_nibble(wiring, &batch, byte, busy_ns));
    }
    LCDSPEC_TRY(lcdspec_flush_frames(wiring, &batch));
    wiring->is_cut_off = false;
    return LCDSPEC_OK;
}

static inline lcdspec_error lcdspec_backpack_write(lcdspec_wiring *wiring, uint8_t transfer,
                                                   uint8_t byte, uint32_t busy_ns) {
    return lcdspec_backpack_send(wiring, transfer, &byte, 1, busy_ns);
}

static inline lcdspec_error lcdspec_backpack_write_data(lcdspec_wiring *wiring,
                                                        const uint8_t *bytes, size_t count) {
    return lcdspec_backpack_send(wiring, LCDSPEC_DATA, bytes, count, LCDSPEC_WRITE_NS);
}

/// A frame with the backlight's switch as it should be.
static inline uint8_t lcdspec_with_light(const lcdspec_wiring *wiring, uint8_t frame) {
    const lcdspec_backpack *board = wiring->board.backpack;
    const uint8_t level = board->backlight_on ^ (wiring->is_lit ? 0 : board->backlight);
    return (uint8_t)((frame & ~board->backlight) | level);
}

/// E falls alone first: a PCF8574 powers on with E and R/W high, in the middle of a read.
static inline lcdspec_error lcdspec_backpack_rest(lcdspec_wiring *wiring) {
    const lcdspec_backpack *board = wiring->board.backpack;
    // Otherwise E is low, unless the expander has lost its power since.
    if (!wiring->is_cut_off) {
        wiring->outputs = lcdspec_with_light(wiring, lcdspec_expander_power_on(board));
    }
    const uint8_t disabled = (uint8_t)(wiring->outputs & ~(board->e | board->e2));
    LCDSPEC_TRY(lcdspec_expander_configure(wiring, disabled));
    lcdspec_wait(wiring, LCDSPEC_PARALLEL_TRAIL_NS);
    wiring->outputs &= board->backlight;
    return lcdspec_expander_write(wiring, &wiring->outputs, 1);
}

static inline lcdspec_error lcdspec_backpack_show_light(lcdspec_wiring *wiring) {
    wiring->outputs = lcdspec_with_light(wiring, wiring->outputs);
    return lcdspec_expander_write(wiring, &wiring->outputs, 1);
}

static const struct lcdspec_bus lcdspec_behind_expander = {
    lcdspec_backpack_rest, lcdspec_backpack_write, lcdspec_backpack_write_data,
    lcdspec_backpack_show_light, LCDSPEC_PARALLEL4_START};

#endif
