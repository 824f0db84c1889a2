// The Arduino class on a board that is no AVR, recorded by `lcdspec recorder`'s stand-ins.
//
// The build gives the class's HEADER, its CLASS, the constructor's ARGUMENTS, and the LINES or the
// I2C DEVICES that are wired. Each line is on the pin of its own number.

#define LCDREC_IMPLEMENTATION
#include <Arduino.h>
#include <Wire.h>
#include <initializer_list>

#include HEADER

void lcdrec_setup() {
    for (const lcdrec_line line : std::initializer_list<lcdrec_line>{LINES}) {
        lcdrec_wire(line, line);
    }
    for (const unsigned address : std::initializer_list<unsigned>{DEVICES}) {
        lcdrec_wire_i2c(address);
    }
}

int main() {
    // The copy must need nothing of the original.
    const CLASS *original = new CLASS(ARGUMENTS);
    CLASS lcd = *original;
    memset((void *)original, 0, sizeof *original);
#ifdef HAS_RESET
    lcd.setResetPin(LCDREC_RES);
#endif
    lcd.begin();
    lcd.print("Sixteen in a row");
    lcd.setCursor(1, 200);
    lcd.print(25);
    lcd.printUtf8(" C");
#ifdef GOES_DARK
    lcd.noBacklight();
#endif
    lcdrec_finish();
    return lcd.lastError();
}
