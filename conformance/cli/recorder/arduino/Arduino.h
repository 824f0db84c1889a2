// Arduino's pin and time calls, sent to lcdspec's recorder. C++17.
//
// Time is that of a 16 MHz AVR board. For another, compile with -DLCDREC_NOT_AVR.
#pragma once

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "Print.h"
#include "lcd_recorder.h"

#ifndef ARDUINO
#error "libraries test this macro before they include anything: compile with -DARDUINO=10819"
#endif

constexpr uint32_t lcdrec_avr_hz = 16000000;
#if !defined(F_CPU) && !defined(LCDREC_NOT_AVR)
#define F_CPU 16000000UL
#endif

using byte = uint8_t;
using word = uint16_t;
using boolean = bool;

#define LOW 0
#define HIGH 1
#define INPUT 0
#define OUTPUT 1
#define INPUT_PULLUP 2
#define LSBFIRST 0
#define MSBFIRST 1

// As on an Uno.
enum : uint8_t { SS = 10, MOSI, MISO, SCK, A0, A1, A2, A3, A4, A5, A6, A7 };
constexpr uint8_t SDA = A4, SCL = A5, LED_BUILTIN = SCK;

// B0 to B11111111. LCDREC_Bn makes the names that are up to n digits longer than `x`.
#define LCDREC_B1(x) x##0 = 2 * (x), x##1 = 2 * (x) + 1,
#define LCDREC_B2(x) LCDREC_B1(x) LCDREC_B1(x##0) LCDREC_B1(x##1)
#define LCDREC_B3(x) LCDREC_B1(x) LCDREC_B2(x##0) LCDREC_B2(x##1)
#define LCDREC_B4(x) LCDREC_B1(x) LCDREC_B3(x##0) LCDREC_B3(x##1)
#define LCDREC_B5(x) LCDREC_B1(x) LCDREC_B4(x##0) LCDREC_B4(x##1)
#define LCDREC_B6(x) LCDREC_B1(x) LCDREC_B5(x##0) LCDREC_B5(x##1)
#define LCDREC_B7(x) LCDREC_B1(x) LCDREC_B6(x##0) LCDREC_B6(x##1)
enum : uint8_t { B0, B1, LCDREC_B7(B0) LCDREC_B7(B1) };

#define PROGMEM
#define PGM_P const char *
#define PSTR(text) (text)
#define pgm_read_byte(address) (*(const uint8_t *)(address))
#define pgm_read_byte_near pgm_read_byte
#define pgm_read_word(address) (*(address))
#define pgm_read_word_near pgm_read_word
#define memcpy_P memcpy
#define strcpy_P strcpy
#define strlen_P strlen

#define bit(place) (1UL << (place))
#define _BV(place) (1 << (place))
#define bitRead(value, place) (1 & (value) >> (place))
#define bitSet(value, place) ((value) |= bit(place))
#define bitClear(value, place) ((value) &= ~bit(place))
#define bitWrite(value, place, high) ((high) ? bitSet(value, place) : bitClear(value, place))
#define lowByte(value) ((uint8_t)(value))
#define highByte(value) ((uint8_t)((value) >> 8))

// Templates, since macros of these names would break the standard library.
template <class A, class B> constexpr auto min(A a, B b) {
    return b < a ? b : a;
}

template <class A, class B> constexpr auto max(A a, B b) {
    return a < b ? b : a;
}

template <class T, class Least, class Most> constexpr auto constrain(T x, Least least, Most most) {
    return min(max(x, least), most);
}

inline long map(long x, long from_low, long from_high, long to_low, long to_high) {
    return to_low + (to_high - to_low) * (x - from_low) / (from_high - from_low);
}

inline char *itoa(int number, char *text, int base) {
    const String digits(number, base);
    return static_cast<char *>(memcpy(text, digits.c_str(), digits.length() + 1));
}

inline char *dtostrf(double number, signed char width, unsigned char places, char *text) {
    sprintf(text, "%*s", width, String(number, places).c_str());
    return text;
}

// The least, so that each run is the same and a random wait is as short as it can be.
inline long random(long least, long /*above_most*/) {
    return least;
}

inline long random(long above_most) {
    return random(0, above_most);
}

inline void randomSeed(unsigned long /*seed*/) {}

inline void pinMode(uint8_t pin, uint8_t mode) {
    // An AVR has one bit for the pull-up and the output level, which a later OUTPUT inherits.
    lcdrec_pin_mode(pin, mode == OUTPUT ? LCDREC_OUTPUT : LCDREC_INPUT);
    if (mode != OUTPUT && lcdrec_pin_is_set(pin) != (mode == INPUT_PULLUP)) {
        lcdrec_pin_write(pin, mode == INPUT_PULLUP);
    }
}

inline void digitalWrite(uint8_t pin, uint8_t level) {
    lcdrec_pin_write(pin, level != LOW);
}

inline int digitalRead(uint8_t pin) {
    return lcdrec_pin_read(pin) ? HIGH : LOW;
}

inline int analogRead(uint8_t /*pin*/) {
    return 0;
}

// For a backlight or the contrast, neither of which is recorded.
inline void analogWrite(uint8_t pin, int duty) {
    pinMode(pin, OUTPUT);
    digitalWrite(pin, duty >= 128);
}

inline void shiftOut(uint8_t data_pin, uint8_t clock_pin, uint8_t order, uint8_t value) {
    for (int sent = 0; sent < 8; sent++) {
        digitalWrite(data_pin, bitRead(value, order == LSBFIRST ? sent : 7 - sent));
        digitalWrite(clock_pin, HIGH);
        digitalWrite(clock_pin, LOW);
    }
}

inline uint8_t shiftIn(uint8_t data_pin, uint8_t clock_pin, uint8_t order) {
    unsigned value = 0;
    for (int taken = 0; taken < 8; taken++) {
        digitalWrite(clock_pin, HIGH);
        bitWrite(value, order == LSBFIRST ? taken : 7 - taken, digitalRead(data_pin));
        digitalWrite(clock_pin, LOW);
    }
    return lowByte(value);
}

inline void delay(unsigned long ms) {
    lcdrec_delay_ms(static_cast<uint32_t>(ms));
}

inline void delayMicroseconds(unsigned int us) {
#ifndef LCDREC_NOT_AVR
    // An AVR counts quarters of a microsecond in 16 bits.
    const unsigned int wrap = 16384;
    static unsigned int last_reported = 0;
    if (us >= wrap && us != last_reported) {
        last_reported = us;
        fprintf(stderr, "lcd_recorder: on a 16 MHz AVR, delayMicroseconds(%u) waits %u us\n", us,
                us % wrap);
    }
    us %= wrap;
#endif
    lcdrec_delay_us(us);
}

inline unsigned long millis() {
    return lcdrec_ticks(1000000);
}

inline unsigned long micros() {
#ifdef LCDREC_NOT_AVR
    return lcdrec_ticks(1000);
#else
    return lcdrec_ticks(4000) * 4UL;
#endif
}

inline void yield() {}
inline void interrupts() {}
inline void noInterrupts() {}

// It prints to standard output, receives nothing, and takes no time.
class HardwareSerial : public Print {
  public:
    void begin(unsigned long /*baud*/) {}
    explicit operator bool() const {
        return true;
    }
    int available() const {
        return 0;
    }
    int read() {
        return -1;
    }
    size_t write(uint8_t code) override {
        return putchar(code) == EOF ? 0 : 1;
    }
    using Print::write;
};

inline HardwareSerial Serial;
