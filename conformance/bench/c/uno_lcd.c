// The JHD204A's driver with its pins inlined, for an ATmega328P at 16 MHz. RS is on Arduino's pin
// 12, E on 11, and DB4 to DB7 on 5, 4, 3 and 2.

#include <avr/io.h>
#include <stdint.h>

#define SET_BIT(port, bit, high) ((high) ? ((port) |= _BV(bit)) : ((port) &= (uint8_t)~_BV(bit)))

static void set_data(uint8_t byte) {
    PORTD &= (uint8_t) ~(_BV(PD5) | _BV(PD4) | _BV(PD3) | _BV(PD2));
    if (byte & 0x10) {
        PORTD |= _BV(PD5);
    }
    if (byte & 0x20) {
        PORTD |= _BV(PD4);
    }
    if (byte & 0x40) {
        PORTD |= _BV(PD3);
    }
    if (byte & 0x80) {
        PORTD |= _BV(PD2);
    }
}

/// Counts the nanoseconds down, 375 in a round: a division would take longer than most waits.
static void delay_ns(uint32_t ns) {
    __asm__ volatile("1: subi %A0, lo8(375)\n"
                     "sbci %B0, hi8(375)\n"
                     "sbci %C0, 0\n"
                     "sbci %D0, 0\n"
                     "brcc 1b\n"
                     "nop"
                     : "+d"(ns));
}

#define LCDSPEC_ONLY_BUS LCDSPEC_GPIO4
#define LCDSPEC_SET_PIN(lcd, pin, high) SET_BIT(PORTB, (pin) == LCDSPEC_PIN_RS ? PB4 : PB3, high)
#define LCDSPEC_SET_DATA(lcd, byte) set_data(byte)
// A cycle takes 62.5 ns.
#define LCDSPEC_DELAY_NS(lcd, ns)                                                                  \
    (__builtin_constant_p(ns) && (ns) < 1000 ? __builtin_avr_delay_cycles(((ns) + 61) / 62)        \
                                             : delay_ns(ns))
#include "jhd204a.c"
