// What every program paints, and how it tells the simulator its time and its end.

#ifndef JOB_H
#define JOB_H

#include <avr/interrupt.h>
#include <avr/io.h>
#include <avr/sleep.h>

static const char job_rows[4][21] = {
    "Row zero, twenty ch.",
    "Row one: 0123456789!",
    "row two abcdefghijkl",
    "ROW THREE MNOPQRSTUV",
};

/// The LED on pin 13 is lit for as long as the repaint takes.
static inline void job_start(void) {
    DDRB |= _BV(PB5);
    PORTB |= _BV(PB5);
}

/// Keeps the text in a program that does not paint it.
static inline void job_hold_text(void) {
    __asm__ volatile("" : : "r"(job_rows) : "memory");
}

/// Sleeps for good, which ends the simulation.
static inline void job_finish(void) {
    PORTB &= (uint8_t)~_BV(PB5);
    cli();
    SMCR = _BV(SE);
    for (;;) {
        sleep_cpu();
    }
}

#endif
