// Arduino's pins and delays. On the classic AVRs, digitalWrite alone would take longer than the
// display does, so there a pin is its port's register.

#ifndef LCDSPEC_ARDUINO_PINS_HPP
#define LCDSPEC_ARDUINO_PINS_HPP

#include <Arduino.h>

#ifdef ARDUINO_ARCH_AVR

class LcdspecPin {
  public:
    LcdspecPin() = default;
    explicit LcdspecPin(uint8_t number) : number(number) {}

    /// Makes it an output, or tells that the board has no such pin.
    bool begin(bool high) {
        if (number != UNWIRED) {
            if (number >= NUM_DIGITAL_PINS) {
                return false;
            }
            // This also switches its PWM off.
            digitalWrite(number, high);
            pinMode(number, OUTPUT);
            output = portOutputRegister(digitalPinToPort(number));
            mask = digitalPinToBitMask(number);
        }
        return true;
    }

    bool isWired() const {
        return output != nullptr;
    }

    /// For a caller that holds a Lock, since an interrupt may write to the same port.
    __attribute__((always_inline)) void set(bool high) const {
        volatile uint8_t *const port = output;
        const uint8_t own = mask;
        uint8_t levels = *port | own;
        if (!high) {
            levels ^= own;
        }
        *port = levels;
    }

    class Lock {
      public:
        __attribute__((always_inline)) Lock() : status(SREG) {
            cli();
        }
        __attribute__((always_inline)) ~Lock() {
            SREG = status;
        }

      private:
        uint8_t status;
    };

    static constexpr uint8_t UNWIRED = 0xFF;

  private:
    volatile uint8_t *output = nullptr;
    uint8_t mask = 0;
    uint8_t number = UNWIRED;
};

__attribute__((always_inline)) inline void lcdspecDelay(uint32_t ns) {
    constexpr uint32_t CYCLE_NS = 1000000000 / F_CPU;
    // A round takes six cycles. The last branch takes one less, which the nop makes up for.
    constexpr uint32_t ROUND_NS = 6000000000 / F_CPU;
    // Only the parts of a strobe are short constants, and those lie between two changes of a pin.
    // That takes seven cycles by itself: out, in, cli, ld and st.
    if (__builtin_constant_p(ns) && ns <= 1000) {
        const uint32_t cycles = (ns + CYCLE_NS - 1) / CYCLE_NS;
        __builtin_avr_delay_cycles(cycles > 7 ? cycles - 7 : 0);
        return;
    }
    __asm__ volatile("1: subi %A0, lo8(%1)\n"
                     "sbci %B0, hi8(%1)\n"
                     "sbci %C0, hlo8(%1)\n"
                     "sbci %D0, 0\n"
                     "brcc 1b\n"
                     "nop"
                     : "+d"(ns)
                     : "n"(ROUND_NS));
}

#else

class LcdspecPin {
  public:
    LcdspecPin() = default;
    explicit LcdspecPin(uint8_t pin) : number(pin) {}

    bool begin(bool high) {
        if (isWired()) {
            // Without a dip, on the cores that take a level before the mode.
            if (high) {
                set(true);
            }
            pinMode(number, OUTPUT);
            set(high);
        }
        return true;
    }

    bool isWired() const {
        return number != UNWIRED;
    }
    void set(bool high) const {
        digitalWrite(number, high ? HIGH : LOW);
    }

    struct Lock {
        Lock() {}
    };

    static constexpr uint8_t UNWIRED = 0xFF;

  private:
    uint8_t number = UNWIRED;
};

inline void lcdspecDelay(uint32_t ns) {
    // Some cores take only short waits, and some return at the next tick of a microsecond timer.
    for (uint32_t us = ns / 1000 + 1; us > 0;) {
        const uint32_t now = us < 10000 ? us : 10000;
        delayMicroseconds(now + 1);
        us -= now;
    }
}

#endif

#endif
