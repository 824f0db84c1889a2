// The methods of one module's Arduino class. They call the C driver, and give it buses on GPIO pins
// that are compiled here, with the pins inlined.

namespace {

using LcdspecDisplay = LCDSPEC_CLASS;

/// The driver is the first member of a board.
__attribute__((always_inline)) inline const LcdspecPin &pinOf(lcdspec_lcd *lcd, int line) {
    return reinterpret_cast<LcdspecDisplay::Board *>(lcd)->pins[line];
}

__attribute__((always_inline)) inline void setPin(lcdspec_lcd *lcd, lcdspec_pin pin, bool high) {
    const int line = pin <= LCDSPEC_PIN_E ? LcdspecDisplay::LINE_RS + (pin - LCDSPEC_PIN_RS)
                                          : LcdspecDisplay::LINE_E2 + (pin - LCDSPEC_PIN_E2);
    const LcdspecPin::Lock lock;
    pinOf(lcd, line).set(high);
}

/// Puts the high half of a byte on four lines.
__attribute__((always_inline)) inline void setNibble(lcdspec_lcd *lcd, int first, uint8_t byte) {
    const LcdspecPin::Lock lock;
    pinOf(lcd, first).set((byte & 0x10) != 0);
    pinOf(lcd, first + 1).set((byte & 0x20) != 0);
    pinOf(lcd, first + 2).set((byte & 0x40) != 0);
    pinOf(lcd, first + 3).set((byte & 0x80) != 0);
}

} // namespace

#define LCDSPEC_DELAY_NS(lcd, ns) lcdspecDelay(ns)
#define LCDSPEC_SET_PIN(lcd, pin, high) setPin(lcd, pin, high)
#define LCDSPEC_SET_DATA(lcd, byte) setNibble(lcd, LcdspecDisplay::LINE_D4, byte)
#include "buses.h"

const lcdspec_port *LcdspecDisplay::plainPort() {
    port.context = this;
    port.delay_ns = [](void *, uint32_t ns) { lcdspecDelay(ns); };
#ifdef LCDSPEC_HAS_RESET
    port.set_pin = [](void *self, lcdspec_pin pin, bool high) -> int {
        LcdspecDisplay *display = static_cast<LcdspecDisplay *>(self);
        if (pin != LCDSPEC_PIN_RESET || !display->board.pins[LINE_RESET].isWired()) {
            return -1;
        }
        setPin(display->driver(), LCDSPEC_PIN_RESET, high);
        return 0;
    };
#endif
    return &port;
}

LcdspecDisplay &LcdspecDisplay::operator=(const LcdspecDisplay &other) {
    if (this == &other) {
        return *this;
    }
    board = other.board;
    port = other.port;
    i2c = other.i2c;
    beginI2c = other.beginI2c;
    needs = other.needs;
    isStarted = other.isStarted;
    error = other.error;
    // These pointed into the other.
    board.lcd.wiring.port = plainPort();
    return *this;
}

void LcdspecDisplay::wireParallel(uint8_t rs, uint8_t rw, uint8_t enable, uint8_t d4, uint8_t d5,
                                  uint8_t d6, uint8_t d7) {
    wire(LINE_RS, rs);
    wire(LINE_RW, rw);
    wire(LINE_E, enable);
    wire(LINE_D4, d4);
    wire(LINE_D5, d5);
    wire(LINE_D6, d6);
    wire(LINE_D7, d7);
    needs |=
        1U << LINE_RS | 1U << LINE_E | 0xFU << LINE_D4 | (LCDSPEC_CHIPS > 1 ? 1U << LINE_E2 : 0);
}

#if LCDSPEC_BUSES & LCDSPEC_GPIO4
void LcdspecDisplay::onGpio4(uint8_t rs, uint8_t rw, uint8_t enable, uint8_t d4, uint8_t d5,
                             uint8_t d6, uint8_t d7) {
    wireParallel(rs, rw, enable, d4, d5, d6, d7);
    lcdspec_attach(driver(), &lcdspec_gpio4, plainPort());
}
#endif

#if LCDSPEC_BUSES & LCDSPEC_GPIO8
/// The low lines are set here, so that the 4-bit bus loses no time to them.
static lcdspec_error writeOnEightLines(lcdspec_wiring *wiring, uint8_t transfer, uint8_t byte,
                                       uint32_t busy_ns) {
    setNibble(reinterpret_cast<lcdspec_lcd *>(wiring), LcdspecDisplay::LINE_D0,
              static_cast<uint8_t>(byte << 4));
    return lcdspec_gpio8_write(wiring, transfer, byte, busy_ns);
}

static const lcdspec_bus eightLines = {lcdspec_parallel_rest, writeOnEightLines, nullptr, nullptr,
                                       LCDSPEC_PARALLEL8_START};

void LcdspecDisplay::onGpio8(uint8_t d0, uint8_t d1, uint8_t d2, uint8_t d3) {
    wire(LINE_D0, d0);
    wire(LINE_D1, d1);
    wire(LINE_D2, d2);
    wire(LINE_D3, d3);
    needs |= 0xFU << LINE_D0;
    lcdspec_attach(driver(), &eightLines, plainPort());
}
#endif

#if LCDSPEC_BUSES & LCDSPEC_GPIO_SERIAL
void LcdspecDisplay::onGpioSerial(uint8_t cs, uint8_t scl, uint8_t si) {
    wire(LINE_CS, cs);
    wire(LINE_SCL, scl);
    wire(LINE_SI, si);
    needs |= 1U << LINE_CS | 1U << LINE_SCL | 1U << LINE_SI |
             (LCDSPEC_SERIAL_HAS_RS ? 1U << LINE_RS : 0);
    lcdspec_attach(driver(), &lcdspec_gpio_serial, plainPort());
}
#endif

lcdspec_error LcdspecDisplay::noted(lcdspec_error outcome) {
    if (outcome != LCDSPEC_OK) {
        error = outcome;
    }
    return outcome;
}

/// A second `begin` starts afresh, as LiquidCrystal's does, where the C driver's init keeps these.
static void forgetModes(uint8_t *registers) {
    lcdspec_put(registers, LCDSPEC_DISPLAY_ON_INDEX, LCDSPEC_DISPLAY_ON_MASK, 0xFF);
    lcdspec_put(registers, LCDSPEC_CURSOR_ON_INDEX, LCDSPEC_CURSOR_ON_MASK, 0);
    lcdspec_put(registers, LCDSPEC_BLINK_INDEX, LCDSPEC_BLINK_MASK, 0);
    lcdspec_put(registers, LCDSPEC_INCREMENT_INDEX, LCDSPEC_INCREMENT_MASK, 0xFF);
    lcdspec_put(registers, LCDSPEC_ENTRY_SHIFT_INDEX, LCDSPEC_ENTRY_SHIFT_MASK, 0);
}

lcdspec_error LcdspecDisplay::start() {
    uint16_t highAtRest = 1U << LINE_SCL;
#if LCDSPEC_BUSES & LCDSPEC_GPIO_SERIAL
    highAtRest |= LCDSPEC_CS_ACTIVE_HIGH ? 0 : 1U << LINE_CS;
#endif
#ifdef LCDSPEC_HAS_RESET
    highAtRest |= LCDSPEC_RESET_ACTIVE_HIGH ? 0 : 1U << LINE_RESET;
#endif
    if (isStarted) {
        forgetModes(driver()->registers);
    }
    isStarted = false;
    for (uint8_t line = 0; line < LINE_COUNT; line++) {
        LcdspecPin &pin = board.pins[line];
        if (!pin.begin((highAtRest >> line & 1) != 0) || (!pin.isWired() && (needs >> line & 1))) {
            return LCDSPEC_NOT_WIRED;
        }
    }
    if (beginI2c != nullptr) {
        beginI2c(i2c);
    }
    isStarted = true;
#ifdef LCDSPEC_HAS_RESET
    if (board.pins[LINE_RESET].isWired()) {
        return LCDSPEC_DRIVER(reset)(driver());
    }
#endif
    return LCDSPEC_DRIVER(init)(driver());
}

lcdspec_error LcdspecDisplay::begin(uint8_t columns, uint8_t rows, uint8_t dots) {
    const lcdspec_error outcome = start();
    const bool fits = columns <= LCDSPEC_COLUMNS && rows <= LCDSPEC_ROWS && dots == LCD_5x8DOTS;
    return noted(outcome != LCDSPEC_OK || fits ? outcome : lcdspec_error{LCDSPEC_OUT_OF_RANGE});
}

/// Makes a call on the driver. A sketch that has not called `begin` gets it done first.
#define LCDSPEC_CALL(name, ...)                                                                    \
    noted(isStarted || begin() == LCDSPEC_OK ? LCDSPEC_DRIVER(name)(__VA_ARGS__) : error)

lcdspec_error LcdspecDisplay::clear() {
    return LCDSPEC_CALL(clear, driver());
}

lcdspec_error LcdspecDisplay::home() {
    return LCDSPEC_CALL(home, driver());
}

lcdspec_error LcdspecDisplay::setCursor(uint8_t column, uint8_t row) {
    constexpr uint8_t LAST = LCDSPEC_COLUMNS - 1;
    if (row >= LCDSPEC_ROWS) {
        row = LCDSPEC_ROWS - 1;
    }
    if (column <= LAST) {
        return LCDSPEC_CALL(set_position, driver(), column, row);
    }
    const uint8_t edge = lcdspec_location_of(driver(), LAST, row);
    const unsigned address = lcdspec_address_of(edge) + (column - LAST);
    if (address > 0x7F) {
        return noted(LCDSPEC_OUT_OF_RANGE);
    }
    return LCDSPEC_CALL(set_address, driver(), lcdspec_with_address(edge, address));
}

lcdspec_error LcdspecDisplay::display() {
    return LCDSPEC_CALL(set_display, driver(), true);
}

lcdspec_error LcdspecDisplay::noDisplay() {
    return LCDSPEC_CALL(set_display, driver(), false);
}

lcdspec_error LcdspecDisplay::cursor() {
    return LCDSPEC_CALL(set_cursor, driver(), true);
}

lcdspec_error LcdspecDisplay::noCursor() {
    return LCDSPEC_CALL(set_cursor, driver(), false);
}

#ifdef LCDSPEC_HAS_SET_BLINK
lcdspec_error LcdspecDisplay::blink() {
    return LCDSPEC_CALL(set_blink, driver(), true);
}

lcdspec_error LcdspecDisplay::noBlink() {
    return LCDSPEC_CALL(set_blink, driver(), false);
}
#endif

lcdspec_error LcdspecDisplay::scrollDisplayLeft() {
    return LCDSPEC_CALL(shift_display, driver(), LCDSPEC_LEFT);
}

lcdspec_error LcdspecDisplay::scrollDisplayRight() {
    return LCDSPEC_CALL(shift_display, driver(), LCDSPEC_RIGHT);
}

lcdspec_error LcdspecDisplay::setEntryMode(bool increments, bool shifts) {
    return LCDSPEC_CALL(set_entry_mode, driver(), increments ? LCDSPEC_RIGHT : LCDSPEC_LEFT,
                        shifts);
}

lcdspec_error LcdspecDisplay::leftToRight() {
    return setEntryMode(true, LCDSPEC_IS_SET(driver(), LCDSPEC_ENTRY_SHIFT));
}

lcdspec_error LcdspecDisplay::rightToLeft() {
    return setEntryMode(false, LCDSPEC_IS_SET(driver(), LCDSPEC_ENTRY_SHIFT));
}

lcdspec_error LcdspecDisplay::autoscroll() {
    return setEntryMode(LCDSPEC_IS_SET(driver(), LCDSPEC_INCREMENT), true);
}

lcdspec_error LcdspecDisplay::noAutoscroll() {
    return setEntryMode(LCDSPEC_IS_SET(driver(), LCDSPEC_INCREMENT), false);
}

lcdspec_error LcdspecDisplay::createChar(uint8_t slot, const uint8_t *rows) {
    // The codes from 8 to 15 show the same glyphs as those from 0 to 7.
    return LCDSPEC_CALL(define_glyph, driver(), LCDSPEC_GLYPHS > 8 ? slot : slot % 8, rows);
}

lcdspec_error LcdspecDisplay::command(uint8_t byte) {
    return LCDSPEC_CALL(send_instruction, driver(), byte);
}

#ifdef LCDSPEC_HAS_SET_BACKLIGHT
lcdspec_error LcdspecDisplay::backlight() {
    return LCDSPEC_CALL(set_backlight, driver(), true);
}

lcdspec_error LcdspecDisplay::noBacklight() {
    return LCDSPEC_CALL(set_backlight, driver(), false);
}
#endif

size_t LcdspecDisplay::write(uint8_t code) {
    return LcdspecDisplay::write(&code, 1);
}

size_t LcdspecDisplay::write(const uint8_t *codes, size_t count) {
    return LCDSPEC_CALL(write_bytes, driver(), codes, count) == LCDSPEC_OK ? count : 0;
}

lcdspec_error LcdspecDisplay::printUtf8(const char *text) {
    return LCDSPEC_CALL(print, driver(), text);
}
