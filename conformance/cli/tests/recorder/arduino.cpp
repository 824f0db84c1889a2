// A display class as Arduino libraries write one, for each kind of bus, with their usual faults.
// Its waits are those of the HD44780U's datasheet, figure 24 and table 6, at 190 kHz.
#define LCDREC_IMPLEMENTATION
#include <Arduino.h>
#include <SPI.h>
#include <Wire.h>
#include <avr/pgmspace.h>

#include "case.h"

constexpr uint8_t rs_pin = A0, e_pin = 9, d4_pin = 4, latch_pin = SS;

static_assert(B0 == 0 && B101 == 5 && B00000100 == 4 && B11111111 == 255);

void lcdrec_setup() {
    if (is("pcf8574")) {
        lcdrec_wire_pcf8574(0x27);
    } else if (is("i2c")) {
        lcdrec_wire_i2c(0x3E);
    } else if (is("spi")) {
        lcdrec_wire_spi();
        lcdrec_wire(LCDREC_CS, latch_pin);
    } else if (is("shift-out")) {
        lcdrec_wire(LCDREC_SCK, SCK);
        lcdrec_wire(LCDREC_MOSI, MOSI);
        lcdrec_wire(LCDREC_CS, latch_pin);
    } else {
        lcdrec_wire(LCDREC_RS, rs_pin);
        lcdrec_wire(LCDREC_E, e_pin);
        for (int index = 0; index < 4; index++) {
            lcdrec_wire(static_cast<lcdrec_line>(LCDREC_D4 + index), d4_pin + index);
        }
    }
    lcdrec_pin_cost_ns(is("slow-pins") ? 2000 : 0);
}

class Display : public Print {
  public:
    // It runs before main(), as some libraries' constructors do.
    Display() {
        for (const int pin : {+rs_pin, +e_pin, +latch_pin, +SCK, +MOSI, 4, 5, 6, 7}) {
            pinMode(static_cast<uint8_t>(pin), is("rs-input") && pin == rs_pin ? INPUT : OUTPUT);
        }
    }

    void begin() {
        if (!is("no-begin")) {
            Wire.begin();
            Wire.setClock(is("slow-clock") ? 10000 : 100000);
            SPI.begin();
        }
        is("long-microseconds") ? delayMicroseconds(50000) : delay(50);
        if (is("pcf8574")) {
            // The expander starts with every output high, and E must fall by itself.
            Wire.requestFrom(0x27, 1);
            to_expander(static_cast<uint8_t>(Wire.read() & ~B00000100));
        }
        for (const int nibble : {3, 3, 3, is("i2c") ? 3 : 2}) {
            send_once(false, static_cast<uint8_t>(nibble << 4));
            delay(5);
        }
        for (const int step : {is("i2c") ? 0x38 : 0x28, 0x08, 0x01, 0x06, 0x0C}) {
            command(static_cast<uint8_t>(step));
        }
    }

    void command(uint8_t code) {
        send(false, code);
        delay(code == 0x01 ? 3 : 0);
    }

    size_t write(uint8_t code) override {
        send(true, code);
        return 1;
    }

    size_t write(const uint8_t *codes, size_t count) override {
        if (!is("i2c")) {
            return Print::write(codes, count);
        }
        Wire.beginTransmission(0x3E);
        // Instructions that fill the buffer.
        for (int pair = 0; is("overflow") && pair < 16; pair++) {
            Wire.write(0x80);
            Wire.write(0x0C);
        }
        Wire.write(0x40);
        Wire.write(codes, count);
        return Wire.endTransmission() == 0 ? count : 0;
    }

  private:
    static void to_expander(uint8_t outputs) {
        Wire.beginTransmission(is("wrong-address") ? 0x3F : 0x27);
        Wire.write(outputs);
        Wire.endTransmission();
    }

    static void to_shift_register(uint8_t outputs) {
        digitalWrite(latch_pin, LOW);
        if (is("spi")) {
            SPI.beginTransaction(SPISettings(4000000, MSBFIRST, SPI_MODE0));
            SPI.transfer(outputs);
            SPI.endTransaction();
        } else {
            shiftOut(MOSI, SCK, MSBFIRST, outputs);
        }
        digitalWrite(latch_pin, HIGH);
    }

    static void put(bool rs, bool e, uint8_t lines) {
        uint8_t outputs = 0;
        if (is("pcf8574")) {
            to_expander(static_cast<uint8_t>((lines & 0xF0) | B1000 | e << 2 | rs));
        } else if (is("gpio4")) {
            digitalWrite(rs_pin, rs);
            for (uint8_t index = 0; index < 4; index++) {
                digitalWrite(d4_pin + index, bitRead(lines, 4 + index));
            }
            digitalWrite(e_pin, e);
            delayMicroseconds(1);
        } else {
            for (int index = 0; index < 4; index++) {
                bitWrite(outputs, 6 - index, bitRead(lines, 4 + index));
            }
            to_shift_register(static_cast<uint8_t>(outputs | 0x80 | e << 2 | rs << 1));
        }
    }

    static void send_once(bool rs, uint8_t lines) {
        if (is("i2c")) {
            Wire.beginTransmission(0x3E);
            Wire.write(rs ? 0x40 : 0);
            Wire.write(lines);
            Wire.endTransmission();
            return;
        }
        for (const bool e : {false, true, false}) {
            put(rs, e, lines);
        }
    }

    static void send(bool rs, uint8_t code) {
        send_once(rs, code);
        if (!is("i2c")) {
            send_once(rs, static_cast<uint8_t>(code << 4));
        }
        // Stray reads of a counter must gain no time.
        for (int reads = 0; reads < 10; reads++) {
            millis();
        }
        const unsigned long start = micros();
        while (micros() - start < (is("short-wait") ? 52 : 60)) {
        }
    }
};

Display display;

int main() {
    static const char greeting[] PROGMEM = "Hel";
    display.begin();
    display.print(reinterpret_cast<const __FlashStringHelper *>(greeting));
    display.print("l" + String('o') + String(static_cast<const char *>(nullptr)));
    display.command(0xC0);
    display.print(-21.495, 2);
    display.print(' ');
    char digits[8];
    if (strcmp(dtostrf(-2.25, 6, 1, digits), "  -2.3") != 0 ||
        strcmp(itoa(255, digits, 16), "ff") != 0) {
        lcdrec_fail("a number comes out as `%s`", digits);
    }
    display.print(B11111111, HEX);
    lcdrec_finish();
}
