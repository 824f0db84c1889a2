// The job as a sketch. Only the include and the constructor tell the two libraries apart.

#ifdef WITH_LIQUID_CRYSTAL
#include <LiquidCrystal.h>
LiquidCrystal lcd(12, 11, 5, 4, 3, 2);
#else
#include <Jhd204aDisplay.h>
Jhd204aDisplay lcd(12, 11, 5, 4, 3, 2);
#endif

#include <job.h>

void setup() {
    lcd.begin(20, 4);
    lcd.clear();

    job_start();
    for (uint8_t row = 0; row < 4; row++) {
        lcd.setCursor(0, row);
#ifdef BY_CHARACTER
        for (uint8_t column = 0; column < 20; column++) {
            lcd.write(job_rows[row][column]);
        }
#else
        lcd.print(job_rows[row]);
#endif
    }
    job_finish();
}

void loop() {}
