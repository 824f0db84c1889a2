// The C driver's end of the suite's pipe: it makes each call that is asked for, and sends back what
// the driver does with its port. protocol.h and registry.h are written for each build.

#include "protocol.h"
#include "registry.h"

#include <stdio.h>
#include <stdlib.h>

#ifdef _WIN32
#include <fcntl.h>
#include <io.h>
#endif

#ifdef LCDSPEC_ONLY_BUS
#define BUSES LCDSPEC_ONLY_BUS
#else
#define BUSES LCDSPEC_CONSTANT(BUSES)
#endif

typedef LCDSPEC_DRIVER(lcd) driver;

static void send(int signal, const void *head, size_t head_length, const uint8_t *bytes,
                 size_t count) {
    const size_t length = head_length + count;
    const uint8_t header[] = {(uint8_t)signal, (uint8_t)length, (uint8_t)(length >> 8)};
    if (fwrite(header, 1, sizeof header, stdout) != sizeof header ||
        fwrite(head, 1, head_length, stdout) != head_length ||
        fwrite(bytes, 1, count, stdout) != count) {
        exit(EXIT_FAILURE);
    }
}

static void send_bytes(int signal, const uint8_t *bytes, size_t count) {
    send(signal, "", 0, bytes, count);
}

static void send_number(int signal, uint32_t number) {
    const uint8_t bytes[] = {(uint8_t)number, (uint8_t)(number >> 8), (uint8_t)(number >> 16),
                             (uint8_t)(number >> 24)};
    send_bytes(signal, bytes, sizeof bytes);
}

static void send_level(int line, bool high) {
    const uint8_t bytes[] = {(uint8_t)line, high};
    send_bytes(Signal_Pin, bytes, sizeof bytes);
}

/// What the port's functions share.
typedef struct {
    lcdspec_port port;
    int lowest_data_line;
    /// The number of the call that is to fail, counted from now; or 0.
    unsigned failing_call;
    bool has_failed, is_failure_unanswered;
} board;

enum { FAILURE = -7 };

/// Whether this call of the port is to fail. It ends the program if the driver goes on after that.
static bool fails(board *own) {
    if (own->is_failure_unanswered) {
        exit(EXIT_FAILURE);
    }
    own->is_failure_unanswered = own->failing_call > 0 && --own->failing_call == 0;
    own->has_failed = own->has_failed || own->is_failure_unanswered;
    return own->is_failure_unanswered;
}

static void delay_ns(void *context, uint32_t ns) {
    (void)context;
    send_number(Signal_Delay, ns);
}

static int set_pin(void *context, lcdspec_pin pin, bool high) {
    static const uint8_t lines[] = {
        [LCDSPEC_PIN_RS] = Line_Rs,       [LCDSPEC_PIN_E] = Line_E,     [LCDSPEC_PIN_E2] = Line_E2,
        [LCDSPEC_PIN_CS] = Line_Cs,       [LCDSPEC_PIN_SCL] = Line_Scl, [LCDSPEC_PIN_SI] = Line_Si,
        [LCDSPEC_PIN_RESET] = Line_Reset,
    };
    if (fails(context)) {
        return FAILURE;
    }
    send_level(lines[pin], high);
    return 0;
}

static int set_data(void *context, uint8_t byte) {
    board *own = context;
    if (fails(own)) {
        return FAILURE;
    }
    for (int bit = own->lowest_data_line; bit < 8; bit++) {
        send_level(Line_D0 + bit, (byte >> bit & 1) != 0);
    }
    return 0;
}

static int spi_write(void *context, const uint8_t *bytes, size_t count) {
    if (fails(context)) {
        return FAILURE;
    }
    send_bytes(Signal_Spi, bytes, count);
    return 0;
}

static int i2c_write(void *context, uint8_t address, const uint8_t *bytes, size_t count) {
    board *own = context;
    if (fails(own) || (own->port.i2c_limit > 0 && count > own->port.i2c_limit)) {
        return FAILURE;
    }
    send(Signal_I2c, &address, 1, bytes, count);
    return 0;
}

static lcdspec_error connect(driver *lcd, board *own, const uint8_t *bytes) {
    const lcdspec_port *port = &own->port;
    const uint32_t clock_hz =
        bytes[2] | (uint32_t)bytes[3] << 8 | (uint32_t)bytes[4] << 16 | (uint32_t)bytes[5] << 24;
    const lcdspec_backpack *backpack = lcdspec_backpack_named((const char *)&bytes[6]);
    const lcdspec_rgb_chip *rgb_chip = lcdspec_rgb_chip_named((const char *)&bytes[6]);
    (void)clock_hz, (void)backpack, (void)rgb_chip;
    // A driver must not count on memory that it has not set.
    for (size_t index = 0; index < sizeof *lcd; index++) {
        ((uint8_t *)lcd)[index] = 0xA5;
    }
    own->lowest_data_line = bytes[0] == Attachment_Gpio8 ? 0 : 4;
    switch (bytes[0]) {
#if BUSES & LCDSPEC_GPIO4
    case Attachment_Gpio4:
        LCDSPEC_DRIVER(on_gpio4)(lcd, port);
        return LCDSPEC_OK;
#endif
#if BUSES & LCDSPEC_GPIO8
    case Attachment_Gpio8:
        LCDSPEC_DRIVER(on_gpio8)(lcd, port);
        return LCDSPEC_OK;
#endif
#if BUSES & LCDSPEC_GPIO_SERIAL
    case Attachment_GpioSerial:
        LCDSPEC_DRIVER(on_gpio_serial)(lcd, port);
        return LCDSPEC_OK;
#endif
#if BUSES & LCDSPEC_SPI
    case Attachment_Spi:
        LCDSPEC_DRIVER(on_spi)(lcd, port);
        return LCDSPEC_OK;
#endif
#if BUSES & LCDSPEC_I2C
    case Attachment_I2c:
#if BUSES & LCDSPEC_I2C_RGB
        if (rgb_chip != NULL) {
            LCDSPEC_DRIVER(on_i2c_rgb)(lcd, port, rgb_chip, LCDSPEC_I2C_ADDRESS, clock_hz);
            return LCDSPEC_OK;
        }
#endif
        LCDSPEC_DRIVER(on_i2c)(lcd, port, LCDSPEC_I2C_ADDRESS, clock_hz);
        return LCDSPEC_OK;
#endif
    default:
#if BUSES & LCDSPEC_BACKPACK
        if (backpack != NULL) {
            LCDSPEC_DRIVER(on_backpack)(lcd, port, backpack, BackpackAddress, clock_hz);
            return LCDSPEC_OK;
        }
#endif
        return LCDSPEC_UNKNOWN;
    }
}

static lcdspec_direction towards(uint8_t right) {
    return right ? LCDSPEC_RIGHT : LCDSPEC_LEFT;
}

static lcdspec_error call_optional(driver *lcd, int action, const uint8_t *bytes) {
    (void)lcd, (void)bytes;
    switch (action) {
#ifdef LCDSPEC_HAS_RESET
    case Action_Reset:
        return LCDSPEC_DRIVER(reset)(lcd);
#endif
#ifdef LCDSPEC_HAS_SET_BLINK
    case Action_Blink:
        return LCDSPEC_DRIVER(set_blink)(lcd, bytes[0] != 0);
#endif
#ifdef LCDSPEC_HAS_SET_BRIGHTNESS
    case Action_Brightness:
        return LCDSPEC_DRIVER(set_brightness)(lcd, bytes[0]);
#endif
#ifdef LCDSPEC_HAS_SET_CONTRAST
    case Action_Contrast:
        return LCDSPEC_DRIVER(set_contrast)(lcd, bytes[0]);
#endif
#ifdef LCDSPEC_HAS_SET_BACKLIGHT
    case Action_Backlight:
        return LCDSPEC_DRIVER(set_backlight)(lcd, bytes[0] != 0);
    case Action_BacklightRgb:
        return LCDSPEC_DRIVER(set_backlight_rgb)(lcd, bytes[0], bytes[1], bytes[2]);
#endif
    default:
        return LCDSPEC_UNKNOWN;
    }
}

/// The two calls for text take turns, where the text suits both.
static lcdspec_error write_text(driver *lcd, const char *text, size_t length) {
    static bool prints;
    prints = !prints && strlen(text) == length;
    return prints ? LCDSPEC_DRIVER(print)(lcd, text)
                  : LCDSPEC_DRIVER(write_text)(lcd, text, length);
}

static lcdspec_error call(driver *lcd, int action, const uint8_t *bytes, size_t count) {
    switch (action) {
    case Action_Preset:
    case Action_Set:
        return lcdspec_set_named(lcd, (const char *)&bytes[1], bytes[0], action == Action_Preset);
    case Action_Init:
        return LCDSPEC_DRIVER(init)(lcd);
    case Action_Recover:
        return LCDSPEC_DRIVER(recover)(lcd);
    case Action_Clear:
        return LCDSPEC_DRIVER(clear)(lcd);
    case Action_Home:
        return LCDSPEC_DRIVER(home)(lcd);
    case Action_Position:
    case Action_TerminalPosition:
        return LCDSPEC_DRIVER(set_position)(lcd, bytes[0], bytes[1]);
    case Action_Address:
        return LCDSPEC_DRIVER(set_address)(lcd, bytes[0]);
    case Action_Bytes:
        return LCDSPEC_DRIVER(write_bytes)(lcd, bytes, count);
    case Action_Display:
        return LCDSPEC_DRIVER(set_display)(lcd, bytes[0] != 0);
    case Action_Cursor:
        return LCDSPEC_DRIVER(set_cursor)(lcd, bytes[0] != 0);
    case Action_EntryMode:
        return LCDSPEC_DRIVER(set_entry_mode)(lcd, towards(bytes[0]), bytes[1] != 0);
    case Action_ShiftCursor:
        return LCDSPEC_DRIVER(shift_cursor)(lcd, towards(bytes[0]));
    case Action_ShiftDisplay:
        return LCDSPEC_DRIVER(shift_display)(lcd, towards(bytes[0]));
    case Action_Glyph:
        return LCDSPEC_DRIVER(define_glyph)(lcd, bytes[0], &bytes[1]);
    case Action_Send:
        // One byte on the first page goes through send_instruction, and so through its own
        // function.
        if (bytes[0] == 0 && bytes[1] == 0 && count == 3) {
            return LCDSPEC_DRIVER(send_instruction)(lcd, bytes[2]);
        }
        return lcdspec_send_decoded(lcd, bytes[0] != 0, bytes[1], &bytes[2], count - 2);
    case Action_TextOptions: {
        const int options = (bytes[0] ? LCDSPEC_CLIP : 0) | (bytes[1] ? LCDSPEC_REFUSE_MISSING : 0);
        LCDSPEC_DRIVER(set_text_options)(lcd, (uint8_t)options);
        return LCDSPEC_OK;
    }
    case Action_TerminalText:
        return write_text(lcd, (const char *)bytes, count);
    default:
        return call_optional(lcd, action, bytes);
    }
}

static void send_missing(uint32_t character) {
    const int more = (character > 0x7F) + (character > 0x7FF) + (character > 0xFFFF);
    uint8_t bytes[6];
    size_t count = 0;
    bytes[count++] = (uint8_t)((more > 0 ? 0xFF80U >> more : 0) | character >> 6 * more);
    for (int left = more - 1; left >= 0; left--) {
        bytes[count++] = (uint8_t)(0x80 | (character >> 6 * left & 0x3F));
    }
    bytes[count++] = '\'';
    bytes[count++] = ')';
    const char *head = "MissingCharacter('";
    send(Signal_Failed, head, strlen(head), bytes, count);
}

/// An error has the name that the Rust driver gives it.
static void answer(const driver *lcd, lcdspec_error error) {
    static const char *const names[] = {
        [LCDSPEC_OK] = "",
        [LCDSPEC_PORT_FAILED] = "PortFailed",
        [LCDSPEC_NOT_WIRED] = "NotWired",
        [LCDSPEC_OUT_OF_RANGE] = "OutOfRange",
        [LCDSPEC_BAD_UTF8] = "BadUtf8",
        [LCDSPEC_RESERVED] = "Reserved",
        [LCDSPEC_NEEDS_RESET] = "NeedsReset",
    };
    if (error == LCDSPEC_MISSING_CHARACTER) {
        send_missing(lcd->text.missing);
        return;
    }
    const bool is_named = error < sizeof names / sizeof names[0] &&
                          (error != LCDSPEC_PORT_FAILED || lcd->wiring.port_error == FAILURE);
    const char *name = is_named ? names[error] : "the driver has no such call, bus or setting";
    const int signal = error == LCDSPEC_OK ? Signal_Done : Signal_Failed;
    send_bytes(signal, (const uint8_t *)name, strlen(name));
}

static board the_board = {
    .port = {&the_board, delay_ns, set_pin, set_data, spi_write, i2c_write, 0}};

/// For a build whose flags put macros in the port's place.
const void *const harness_port = &the_board.port;

int main(void) {
    // With room for the 0 that ends a name.
    static uint8_t bytes[0x10000];
    static driver lcd;
#ifdef _WIN32
    _setmode(_fileno(stdin), _O_BINARY);
    _setmode(_fileno(stdout), _O_BINARY);
#endif
    uint8_t header[3];
    while (fread(header, 1, sizeof header, stdin) == sizeof header) {
        const size_t count = header[1] | (size_t)header[2] << 8;
        if (fread(bytes, 1, count, stdin) != count) {
            return EXIT_FAILURE;
        }
        bytes[count] = 0;
        the_board.is_failure_unanswered = false;
        switch (header[0]) {
        case Action_FastestClock: {
            const uint32_t clocks_hz[] = {LCDSPEC_I2C_MAX_HZ, LCDSPEC_SPI_MAX_HZ};
            const uint32_t hz = clocks_hz[bytes[0] == Attachment_Spi];
            hz > 0 ? send_number(Signal_Done, hz) : answer(&lcd, LCDSPEC_UNKNOWN);
            break;
        }
        case Action_Connect:
            answer(&lcd, connect(&lcd, &the_board, bytes));
            break;
        case Action_Strain: {
            const uint8_t has_failed = the_board.has_failed;
            the_board.failing_call = bytes[0] | (unsigned)bytes[1] << 8;
            the_board.port.i2c_limit = bytes[2];
            the_board.has_failed = false;
            send_bytes(Signal_Done, &has_failed, 1);
            break;
        }
        case Action_ScreenColumn:
            send_bytes(Signal_Done, &lcd.text.column, 1);
            break;
        default:
            answer(&lcd, call(&lcd, header[0], bytes, count));
        }
        if (fflush(stdout) != 0) {
            return EXIT_FAILURE;
        }
    }
    return EXIT_SUCCESS;
}
