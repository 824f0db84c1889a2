// The Arduino class of one module. Its header names the class and the driver before it includes
// this.

#include "arduino_pins.hpp"

#define LCDSPEC_HAS_BUS(bus) (LCDSPEC_CONSTANT(BUSES) & (bus))

/// A display that takes the calls of Arduino's LiquidCrystal.
///
/// Each call that can fail returns why, and `lastError` keeps the last such error.
class LCDSPEC_CLASS : public Print {
  public:
#if LCDSPEC_HAS_BUS(LCDSPEC_GPIO4) && LCDSPEC_ENABLES == 1
    LCDSPEC_CLASS(uint8_t rs, uint8_t enable, uint8_t d4, uint8_t d5, uint8_t d6, uint8_t d7)
        : LCDSPEC_CLASS(rs, LcdspecPin::UNWIRED, enable, d4, d5, d6, d7) {}
    LCDSPEC_CLASS(uint8_t rs, uint8_t rw, uint8_t enable, uint8_t d4, uint8_t d5, uint8_t d6,
                  uint8_t d7) {
        onGpio4(rs, rw, enable, d4, d5, d6, d7);
    }
#elif LCDSPEC_HAS_BUS(LCDSPEC_GPIO4)
    /// `rw` is 255 if R/W is tied to ground.
    LCDSPEC_CLASS(uint8_t rs, uint8_t rw, uint8_t enable, uint8_t enable2, uint8_t d4, uint8_t d5,
                  uint8_t d6, uint8_t d7) {
        onGpio4(rs, rw, enable, d4, d5, d6, d7);
        wire(LINE_E2, enable2);
    }
#endif

#if LCDSPEC_HAS_BUS(LCDSPEC_GPIO8) && LCDSPEC_ENABLES == 1
    LCDSPEC_CLASS(uint8_t rs, uint8_t enable, uint8_t d0, uint8_t d1, uint8_t d2, uint8_t d3,
                  uint8_t d4, uint8_t d5, uint8_t d6, uint8_t d7)
        : LCDSPEC_CLASS(rs, LcdspecPin::UNWIRED, enable, d0, d1, d2, d3, d4, d5, d6, d7) {}
    LCDSPEC_CLASS(uint8_t rs, uint8_t rw, uint8_t enable, uint8_t d0, uint8_t d1, uint8_t d2,
                  uint8_t d3, uint8_t d4, uint8_t d5, uint8_t d6, uint8_t d7) {
        wireParallel(rs, rw, enable, d4, d5, d6, d7);
        onGpio8(d0, d1, d2, d3);
    }
#endif

#if LCDSPEC_HAS_BUS(LCDSPEC_GPIO_SERIAL) && LCDSPEC_SERIAL_HAS_RS
    LCDSPEC_CLASS(uint8_t rs, uint8_t cs, uint8_t scl, uint8_t si) {
        onGpioSerial(cs, scl, si);
        wire(LINE_RS, rs);
    }
#elif LCDSPEC_HAS_BUS(LCDSPEC_GPIO_SERIAL)
    LCDSPEC_CLASS(uint8_t cs, uint8_t scl, uint8_t si) {
        onGpioSerial(cs, scl, si);
    }
#endif

    // These take `Wire`, whose clock must be no faster than `clockHz`. They are templates so that
    // other sketches do not link it.
#if LCDSPEC_HAS_BUS(LCDSPEC_BACKPACK)
    template <class Bus>
    LCDSPEC_CLASS(Bus &bus, const lcdspec_backpack &board, uint8_t address,
                  uint32_t clockHz = 400000) {
        LCDSPEC_DRIVER(on_backpack)(driver(), portOn(bus), &board, address, clockHz);
    }
#endif
#if LCDSPEC_HAS_BUS(LCDSPEC_I2C)
    template <class Bus, class = decltype(&Bus::available)>
    explicit LCDSPEC_CLASS(Bus &bus, uint8_t address = LCDSPEC_CONSTANT(PINOUT_I2C_ADDRESS),
                           uint32_t clockHz = 400000) {
        LCDSPEC_DRIVER(on_i2c)(driver(), portOn(bus), address, clockHz);
    }
#endif
#if LCDSPEC_HAS_BUS(LCDSPEC_I2C_RGB)
    template <class Bus>
    LCDSPEC_CLASS(Bus &bus, const lcdspec_rgb_chip &chip, uint32_t clockHz = 400000) {
        const uint8_t address = LCDSPEC_CONSTANT(PINOUT_I2C_ADDRESS);
        LCDSPEC_DRIVER(on_i2c_rgb)(driver(), portOn(bus), &chip, address, clockHz);
    }
#endif

    /// Sketches often initialise a display from a temporary one. Use only one of the two
    /// afterwards.
    LCDSPEC_CLASS(const LCDSPEC_CLASS &other) : Print(other) {
        *this = other;
    }
    LCDSPEC_CLASS &operator=(const LCDSPEC_CLASS &other);

#ifdef LCDSPEC_HAS_RESET
    /// Makes `begin` pulse the reset pin.
    void setResetPin(uint8_t pin) {
        wire(LINE_RESET, pin);
    }
#endif

    /// Starts the display. Its size and its font are those of the spec. A larger size, or other
    /// dots than LCD_5x8DOTS, give LCDSPEC_OUT_OF_RANGE after the start.
    lcdspec_error begin(uint8_t columns = 0, uint8_t rows = 0, uint8_t dots = 0);

    lcdspec_error clear();
    lcdspec_error home();
    /// A row past the last stands for the last. A column may lie off the glass, within display RAM.
    lcdspec_error setCursor(uint8_t column, uint8_t row);
    lcdspec_error display();
    lcdspec_error noDisplay();
    lcdspec_error cursor();
    lcdspec_error noCursor();
#ifdef LCDSPEC_HAS_SET_BLINK
    lcdspec_error blink();
    lcdspec_error noBlink();
#endif
    lcdspec_error scrollDisplayLeft();
    lcdspec_error scrollDisplayRight();
    lcdspec_error leftToRight();
    lcdspec_error rightToLeft();
    lcdspec_error autoscroll();
    lcdspec_error noAutoscroll();
    /// The position stays where it was.
    lcdspec_error createChar(uint8_t slot, const uint8_t *rows);
    /// Refuses an instruction that would change the bus width or the line mode.
    lcdspec_error command(uint8_t byte);
    /// Does nothing, since the spec has the address of each row.
    void setRowOffsets(int, int, int, int) {}
#ifdef LCDSPEC_HAS_SET_BACKLIGHT
    lcdspec_error backlight();
    lcdspec_error noBacklight();
#endif

    /// These, and so `print`, write character codes as they are.
    size_t write(uint8_t code) override;
    size_t write(const uint8_t *codes, size_t count) override;
    using Print::write;

    /// Writes text through the ROM's map, and goes on in the next row.
    lcdspec_error printUtf8(const char *text);

    /// Why a call last failed, or LCDSPEC_OK if none has.
    lcdspec_error lastError() const {
        return error;
    }

    /// The C driver, for settings and instructions. It is not to be used before `begin`.
    LCDSPEC_DRIVER(lcd) * driver() {
        return &board.lcd;
    }

    /// The lines that are set most often come first, where an AVR reaches them quickest.
    enum Line {
        LINE_RS,
        LINE_E,
        LINE_D4,
        LINE_D5,
        LINE_D6,
        LINE_D7,
        LINE_D0,
        LINE_D1,
        LINE_D2,
        LINE_D3,
        LINE_E2,
        LINE_CS,
        LINE_SCL,
        LINE_SI,
        LINE_RESET,
        LINE_RW,
        LINE_COUNT
    };

    struct Board {
        LCDSPEC_DRIVER(lcd) lcd;
        LcdspecPin pins[LINE_COUNT];
    };

  private:
    void wire(Line line, uint8_t pin) {
        board.pins[line] = LcdspecPin(pin);
    }
    void wireParallel(uint8_t rs, uint8_t rw, uint8_t enable, uint8_t d4, uint8_t d5, uint8_t d6,
                      uint8_t d7);
    void onGpio4(uint8_t rs, uint8_t rw, uint8_t enable, uint8_t d4, uint8_t d5, uint8_t d6,
                 uint8_t d7);
    void onGpio8(uint8_t d0, uint8_t d1, uint8_t d2, uint8_t d3);
    void onGpioSerial(uint8_t cs, uint8_t scl, uint8_t si);
    const lcdspec_port *plainPort();
    lcdspec_error start();
    lcdspec_error setEntryMode(bool increments, bool shifts);
    lcdspec_error noted(lcdspec_error outcome);

    template <class Bus> const lcdspec_port *portOn(Bus &bus) {
        i2c = &bus;
        beginI2c = [](void *any) { static_cast<Bus *>(any)->begin(); };
        port.i2c_write = [](void *self, uint8_t address, const uint8_t *bytes,
                            size_t count) -> int {
            Bus &own = *static_cast<Bus *>(static_cast<LCDSPEC_CLASS *>(self)->i2c);
            own.beginTransmission(address);
            const bool fits = own.write(bytes, count) == count;
            const int status = own.endTransmission();
            return fits ? status : -1;
        };
        // The buffer of the AVR's Wire, which is the smallest in use.
        port.i2c_limit = 32;
        return plainPort();
    }

    Board board = {};
    lcdspec_port port = {};
    void *i2c = nullptr;
    void (*beginI2c)(void *) = nullptr;
    /// The lines that the bus cannot do without, a bit each.
    uint16_t needs = 0;
    bool isStarted = false;
    lcdspec_error error = LCDSPEC_OK;
};

#ifndef LCD_5x8DOTS
#define LCD_5x8DOTS 0x00
#define LCD_5x10DOTS 0x04
#endif
