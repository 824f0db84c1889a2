#include "Panel.h"

#include <Arduino.h>

static void strobe(uint8_t rs, int nibble) {
    digitalWrite(12, rs);
    for (uint8_t line = 0; line < 4; line++) {
        digitalWrite(5 - line, bitRead(nibble, line));
    }
    delayMicroseconds(1);
    digitalWrite(11, HIGH);
    delayMicroseconds(1);
    digitalWrite(11, LOW);
    delayMicroseconds(60);
}

void Panel::begin() {
    for (const uint8_t pin : {2, 3, 4, 5, 11, 12}) {
        pinMode(pin, OUTPUT);
    }
    delay(50);
    for (const int nibble : {0x3, 0x3, 0x3, 0x2, 0x2, 0x8, 0x0, 0x1, 0x0, 0x6, 0x0, 0xC}) {
        strobe(LOW, nibble);
        delay(5);
    }
}

size_t Panel::write(uint8_t code) {
    strobe(HIGH, code >> 4);
    strobe(HIGH, code);
    return 1;
}
