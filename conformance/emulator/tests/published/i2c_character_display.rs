//! i2c-character-display 0.6.0.
//!
//! `write_nibble_to_controller` moves RS and raises E in one write, so behind an expander each
//! change of RS has no setup time (`address-setup`).

use i2c_character_display::{
    AdafruitLCDBackpack, CharacterDisplayAIP31068, CharacterDisplayPCF8574T,
    CharacterDisplayST7032i, LcdDisplayType,
};
use lcdspec_emulator::Rule;

use crate::{TEXT, assert_shows, report, slow_mcu, worst_corner_after_power_on};

/// The display types share no trait that can be named from outside.
macro_rules! paint {
    ($display:ident, $size:ident, $bench:expr, $clock_hz:expr, $text:expr) => {{
        let mut lcd = $display::new($bench.i2c($clock_hz), LcdDisplayType::$size, $bench.delay());
        assert!(lcd.init().is_ok());
        for (row, text) in (0..).zip($text) {
            assert!(lcd.set_cursor(0, row).and_then(|lcd| lcd.print(text)).is_ok());
        }
        lcd
    }};
}

#[test]
fn a_pcf8574_on_a_slow_bus() {
    let bench = slow_mcu("jhd204a", 0);
    bench.attach_named("ywrobot", 0x27).unwrap();
    let mut lcd = paint!(CharacterDisplayPCF8574T, Lcd20x4, bench, 10_000, TEXT);
    let mut read = [0; 3];
    assert!(lcd.set_cursor(4, 1).and_then(|lcd| lcd.read_device_data(&mut read)).is_ok());
    assert_eq!(&read, b"one");
    assert_shows(&bench, &TEXT, &[Rule::AddressSetup]);
}

#[test]
fn an_mcp23008_on_a_slow_bus() {
    let bench = slow_mcu("jhd204a", 0);
    bench.attach_named("adafruit-292-i2c", 0x20).unwrap();
    paint!(AdafruitLCDBackpack, Lcd20x4, bench, 10_000, TEXT);
    assert_shows(&bench, &TEXT, &[Rule::AddressSetup]);
}

/// Its init of the ST7032i sends 0x5E, which switches on the icons.
#[test]
fn a_controllers_own_port_at_100_khz() {
    let text = TEXT.map(|row| &row[..16]);
    let (aip31068, st7032) = (slow_mcu("jhd1804", 0), slow_mcu("st7032i-16x2", 0));
    paint!(CharacterDisplayAIP31068, Lcd16x2, aip31068, 100_000, &text[..2]);
    paint!(CharacterDisplayST7032i, Lcd16x2, st7032, 100_000, &text[..2]);
    assert_shows(&aip31068, &text[..2], &[]);
    assert_shows(&st7032, &text[..2], &[Rule::NotModelled]);
}

/// `adapter_init` does not wait after its clear (`busy`), so its return home and the first
/// address are lost, and the first character begins early.
#[test]
fn faults_at_the_worst_corner() {
    let bench = worst_corner_after_power_on("jhd204a");
    bench.attach_named("ywrobot", 0x27).unwrap();
    paint!(CharacterDisplayPCF8574T, Lcd20x4, bench, 100_000, TEXT);
    insta::assert_snapshot!(report(&bench));
}
