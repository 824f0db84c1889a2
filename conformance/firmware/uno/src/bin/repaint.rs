//! Fills a JHD204A through the driver alone. The LED is lit for as long as that takes.

#![no_std]
#![no_main]

use lcdspec_jhd204a::{Error, Jhd204a, blocking::Lcd, embedded_hal::digital::OutputPin, encode};

const ROWS: [&[u8]; 4] = [
    encode!(Jhd204a, "Boiler       63.5 °C"),
    encode!(Jhd204a, "Return       41.0 °C"),
    encode!(Jhd204a, "Pressure     1.8 bar"),
    encode!(Jhd204a, "Water     250 µS/cm→"),
];

fn paint() -> Result<(), Error> {
    let mut led = uno::led();
    let mut lcd = Lcd::new(Jhd204a, uno::display_bus());
    lcd.init()?;
    lcd.clear()?;

    let Ok(()) = led.set_high();
    for (row, codes) in (0..).zip(&ROWS) {
        lcd.set_position(0, row)?;
        lcd.write_bytes(codes)?;
    }
    let Ok(()) = led.set_low();
    Ok(())
}

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    // An error leaves the LED lit.
    let Ok(()) = uno::led().set_state(paint().is_err().into());
    uno::halt()
}
