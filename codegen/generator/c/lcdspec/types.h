// The types that the drivers of all modules share.

#ifndef LCDSPEC_TYPES_H
#define LCDSPEC_TYPES_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/// What a call gives: LCDSPEC_OK, which is 0, or why it failed.
typedef uint8_t lcdspec_error;
enum {
    LCDSPEC_OK,
    /// A function of the port failed, and `wiring.port_error` has what it returned. The next call
    /// first brings the controller back into step.
    LCDSPEC_PORT_FAILED,
    /// The port lacks a function that the bus needs, or the bus has no such backlight.
    LCDSPEC_NOT_WIRED,
    /// There is no such position, glyph slot or value. Nothing was sent.
    LCDSPEC_OUT_OF_RANGE,
    /// The ROM lacks the character in `text.missing`. Nothing was sent.
    LCDSPEC_MISSING_CHARACTER,
    /// The text is not UTF-8. Nothing was sent.
    LCDSPEC_BAD_UTF8,
    /// The call would change the bus width, the line mode, the instruction page, or a setting that
    /// is fixed after init; or the datasheet forbids what it would do. Nothing was sent.
    LCDSPEC_RESERVED,
    /// An earlier call was cut off, and only a reset brings this bus back. Nothing was sent.
    LCDSPEC_NEEDS_RESET
};

// The buses, a bit each.
#define LCDSPEC_GPIO4 0x01
#define LCDSPEC_GPIO8 0x02
#define LCDSPEC_GPIO_SERIAL 0x04
#define LCDSPEC_SPI 0x08
#define LCDSPEC_I2C 0x10
#define LCDSPEC_I2C_RGB 0x20
#define LCDSPEC_BACKPACK 0x40

/// The module's pins, apart from the data lines. R/W is tied to ground.
typedef enum {
    LCDSPEC_PIN_RS,
    LCDSPEC_PIN_E,
    LCDSPEC_PIN_E2,
    LCDSPEC_PIN_CS,
    LCDSPEC_PIN_SCL,
    LCDSPEC_PIN_SI,
    LCDSPEC_PIN_RESET
} lcdspec_pin;

typedef enum { LCDSPEC_LEFT, LCDSPEC_RIGHT } lcdspec_direction;

/// What the driver needs of a board. Each function is given `context`, and returns 0 unless it has
/// failed. All but `delay_ns` may be NULL where the bus does not use them.
typedef struct {
    void *context;
    /// Waits for at least this long.
    void (*delay_ns)(void *context, uint32_t ns);
    int (*set_pin)(void *context, lcdspec_pin pin, bool high);
    /// Drives the data lines. Bit 7 is DB7; with four lines, the low bits mean nothing.
    int (*set_data)(void *context, uint8_t byte);
    /// Lowers CS, sends the bytes with the highest bit first, and raises CS. `count` may be 0.
    int (*spi_write)(void *context, const uint8_t *bytes, size_t count);
    /// One write to a 7-bit address, from start to stop.
    int (*i2c_write)(void *context, uint8_t address, const uint8_t *bytes, size_t count);
    /// The most bytes that `i2c_write` takes at once, from 4 up; or 0 for any number.
    size_t i2c_limit;
} lcdspec_port;

typedef enum {
    LCDSPEC_PCF8574,
    LCDSPEC_MCP23008,
    LCDSPEC_MCP23017,
    LCDSPEC_74HC595
} lcdspec_expander;

/// How a backpack's expander is wired to the module. All but `expander` and `shift` are masks of
/// its outputs.
typedef struct {
    lcdspec_expander expander;
    uint8_t rs, e, e2;
    /// DB4 to DB7.
    uint8_t data[4];
    /// The backlight's switch, and its level when the light is on.
    uint8_t backlight, backlight_on;
    /// The rest is for an MCP23017, where the masks above lie this many outputs up: 0 or 8.
    uint8_t shift;
    /// All that is wired.
    uint16_t outputs;
    /// What red, green and blue switch on, and which of those are low when on.
    uint16_t lights[3], inverted;
} lcdspec_backpack;

/// A chip on the module's I2C bus that dims the backlight's red, green and blue.
typedef struct {
    uint8_t address;
    /// Pairs of a register and its value, in program memory on AVR, and the wait after them all.
    const uint8_t *setup;
    uint8_t setup_pairs;
    uint32_t setup_ns;
    /// For each colour, the register of its brightness and the bits of `switches` that light it.
    uint8_t colours[3][2];
    uint8_t switches;
} lcdspec_rgb_chip;

struct lcdspec_bus;

/// The way to the controller. Programs may read `port_error`; the rest is the driver's.
typedef struct {
    const struct lcdspec_bus *bus;
    const lcdspec_port *port;
    /// What the port's function returned when it last failed.
    int port_error;
    union {
        const lcdspec_backpack *backpack;
        const lcdspec_rgb_chip *rgb_chip;
    } board;
    /// The least time that a byte takes on I2C.
    uint32_t byte_ns;
    uint8_t address;
    /// The controllers that writes reach, a bit each.
    uint8_t chips;
    /// A backpack's last frame, and whether a write of frames stopped halfway.
    uint8_t outputs;
    bool is_cut_off;
    /// What can be set of the backlight, and how it has been.
    uint8_t light, rgb[3];
    bool is_lit, is_light_set_up;
} lcdspec_wiring;

/// The driver's record of the controller, which it never reads.
typedef struct {
    /// The address in display RAM, with the controller in bit 7.
    uint8_t location;
    /// How many cells each controller's display has moved to the left.
    uint8_t shifts[2];
    /// Which RAM data goes to, and the address there unless that is display RAM.
    uint8_t ram, other_address;
    /// What was under way when the last call stopped.
    uint8_t unfinished;
} lcdspec_record;

/// Where text goes on, and how. Programs may read `missing`.
typedef struct {
    /// The column lies past the last when the row is full or has been clipped.
    uint8_t column, row;
    uint8_t options;
    /// When those hold, and the location that the last text ended at.
    uint8_t holds, end;
    /// The character that LCDSPEC_MISSING_CHARACTER was last given for.
    uint32_t missing;
} lcdspec_text;

/// Options for text, to be joined with `|`.
enum {
    /// Text past the end of a row is dropped, rather than wrapped.
    LCDSPEC_CLIP = 1,
    /// A character that the ROM lacks is an error, rather than a `?`.
    LCDSPEC_REFUSE_MISSING = 2
};

#endif
