//! Shows a rising value on a JHD204A through the screen buffer: `ufmt`, a bar and a custom glyph.

#![no_std]
#![no_main]

use lcdspec_jhd204a::{
    Error, Glyph, Jhd204a, Module, Screen, blocking::Lcd, embedded_hal::digital::OutputPin, glyphs,
};
use ufmt::uwrite;

/// An AVR keeps constants in RAM, so this lists what is needed rather than all of `glyphs::COMMON`.
const GLYPHS: &[(char, Glyph)] = &[('✓', glyphs::draw("..... ....X ...X. X.X.. .X..."))];

fn count() -> Result<(), Error> {
    let mut lcd = Lcd::new(Jhd204a, uno::display_bus());
    let mut screen = Screen::new(Jhd204a).with_glyphs(GLYPHS);
    lcd.init()?;
    screen.write_str("Heating to 90 °C")?;
    for degrees in 20..=90 {
        screen.set_position(0, 1)?;
        uwrite!(screen, "Now at {} °C\n", degrees)?;
        screen.write_bar(Jhd204a::COLUMNS, degrees, 125)?;
        lcd.flush(&mut screen)?;
    }
    screen.write_str("\n✓ Ready")?;
    lcd.flush(&mut screen)
}

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    // An error leaves the LED lit.
    let Ok(()) = uno::led().set_state(count().is_err().into());
    uno::halt()
}
