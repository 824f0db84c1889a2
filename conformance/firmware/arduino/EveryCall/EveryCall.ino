// Makes each of LiquidCrystal's calls on a JHD204A, wired as in Arduino's tutorials.

#include <Jhd204aDisplay.h>
#include <avr/sleep.h>

Jhd204aDisplay lcd = Jhd204aDisplay(12, 11, 5, 4, 3, 2);
Jhd204aDisplay miswired(12, 11, 5, 4, 3, 99);

byte bell[8] = {0x04, 0x0E, 0x0E, 0x0E, 0x1F, 0x00, 0x04, 0x00};

void setup() {
    // A second begin undoes the modes, and takes the pins back.
    lcd.begin(20, 4);
    lcd.noDisplay();
    lcd.rightToLeft();
    pinMode(12, INPUT);
    lcd.begin(20, 4, LCD_5x8DOTS);
    const bool has_rs = (DDRB & _BV(4)) != 0;
    lcd.setRowOffsets(0x00, 0x40, 0x14, 0x54);
    lcd.print("gone");
    lcd.clear();
    lcd.noDisplay();
    lcd.cursor();
    lcd.blink();

    // Each character moves the display one cell to the left, which home undoes.
    lcd.setCursor(10, 3);
    lcd.autoscroll();
    lcd.print("auto");
    lcd.noAutoscroll();
    lcd.home();

    lcd.print(F("Boiler "));
    lcd.print(63.5, 1);
    lcd.printUtf8("°C ");
    lcd.createChar(1, bell);
    lcd.write(byte(1));

    lcd.setCursor(4, 1);
    lcd.rightToLeft();
    lcd.print("olleh");
    lcd.leftToRight();

    // Past the first row's end, display RAM goes on in the third.
    lcd.setCursor(22, 0);
    lcd.print(255, HEX);
    lcd.command(0x80 | 0x1A);
    lcd.print(String("raw"));

    lcd.setCursor(0, 9);
    lcd.print(has_rs && lcd.lastError() == LCDSPEC_OK ? "ok " : "failed ");
    lcd.print(lcd.command(0x38) == LCDSPEC_RESERVED);
    lcd.print(lcd.setCursor(40, 0) == LCDSPEC_OUT_OF_RANGE);
    lcd.print(miswired.clear() == LCDSPEC_NOT_WIRED);

    lcd.scrollDisplayLeft();
    lcd.scrollDisplayRight();
    lcd.noBlink();
    lcd.noCursor();
    lcd.display();

    // This ends the simulation.
    noInterrupts();
    sleep_enable();
    sleep_cpu();
}

void loop() {}
