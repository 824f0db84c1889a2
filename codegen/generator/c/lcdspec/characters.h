// From UTF-8 to a module's character codes.

#ifndef LCDSPEC_CHARACTERS_H
#define LCDSPEC_CHARACTERS_H

/// The cells that show one character: one, or two for a katakana and its voicing mark.
typedef struct {
    uint8_t page, code, mark;
} lcdspec_codes;

/// Takes the character at `*at`, which is before `length`. It fails unless that is UTF-8.
static inline bool lcdspec_decode(const char *text, size_t length, size_t *at,
                                  uint32_t *character) {
    const uint8_t first = (uint8_t)text[(*at)++];
    *character = first;
    if (first < 0x80) {
        return true;
    }
    if (first < 0xC2 || first > 0xF4) {
        return false;
    }
    const uint8_t more = first < 0xE0 ? 1 : first < 0xF0 ? 2 : 3;
    uint32_t value = first & 0x3FU >> more;
    for (uint8_t taken = 0; taken < more; taken++) {
        if (*at == length || ((uint8_t)text[*at] & 0xC0) != 0x80) {
            return false;
        }
        value = value << 6 | ((uint8_t)text[(*at)++] & 0x3FU);
    }
    *character = value;
    const bool is_overlong = (more == 2 && value < 0x800) || (more == 3 && value < 0x10000);
    return !is_overlong && value <= 0x10FFFF && (value < 0xD800 || value > 0xDFFF);
}

/// Looks a character up in the ROM that is selected. Those from 0 up stand for the custom glyphs.
static inline bool lcdspec_encode(const lcdspec_lcd *lcd, uint32_t character,
                                  lcdspec_codes *codes) {
    codes->page = codes->mark = 0;
    codes->code = (uint8_t)character;
    if (character + 1 <= LCDSPEC_GLYPHS) {
        return true;
    }
    const size_t rom = lcdspec_rom(lcd->registers);
    if (character > UINT16_MAX || rom + 1 >= LCDSPEC_COUNT(lcdspec_roms)) {
        return false;
    }
    size_t low = LCDSPEC_READ16(lcdspec_roms[rom]);
    size_t high = LCDSPEC_READ16(lcdspec_roms[rom + 1]);
    while (low < high) {
        const size_t middle = low + (high - low) / 2;
        const lcdspec_characters *run = &lcdspec_character_map[middle];
        const uint16_t first = LCDSPEC_READ16(run->first);
        const uint16_t offset = (uint16_t)(character - first);
        if (character < first) {
            high = middle;
        } else if (offset >= LCDSPEC_READ8(run->count)) {
            low = middle + 1;
        } else {
            codes->page = LCDSPEC_READ8(run->page);
            codes->code = (uint8_t)(LCDSPEC_READ8(run->code) + offset);
            codes->mark = LCDSPEC_READ8(run->mark);
            return true;
        }
    }
    return false;
}

#endif
