// The job on the C driver, which uno_lcd.c compiles.

#include "jhd204a.h"
#include "job.h"

int main(void) {
    DDRB = _BV(PB4) | _BV(PB3);
    DDRD = _BV(PD5) | _BV(PD4) | _BV(PD3) | _BV(PD2);

    // With pins that cannot fail and cells that exist, no call has an error to give.
    static jhd204a_lcd lcd;
    jhd204a_on_gpio4(&lcd, NULL);
    jhd204a_init(&lcd);
    jhd204a_clear(&lcd);

    job_start();
    for (uint8_t row = 0; row < 4; row++) {
        jhd204a_set_position(&lcd, 0, row);
        jhd204a_write_bytes(&lcd, (const uint8_t *)job_rows[row], 20);
    }
    job_finish();
}
