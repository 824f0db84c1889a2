//! hd44780-driver 0.4.0, on embedded-hal 0.2.
//!
//! It spends its waits with E high: 2 ms for each strobe. Its bytes are therefore latched in time
//! and the screen is right, but at any speed of the MCU some strobes begin too early.
//! `init_4bit` sends the wake-up as the bytes 0x33 and 0x32, with nothing between their nibbles
//! (`init-wait`, `busy`), and both inits wait only 100 µs after a clear (`busy`).

use hd44780_driver::{HD44780, bus::DataBus};
use lcdspec_emulator::{Bench, Pin, Rule};

use crate::{TEXT, assert_shows, report, slow_mcu, worst_corner, worst_corner_after_power_on};

fn paint(bench: Bench, mut lcd: HD44780<impl DataBus>) -> Bench {
    let delay = &mut bench.delay();
    for (address, text) in [0x00, 0x40, 0x14, 0x54].into_iter().zip(TEXT) {
        lcd.set_cursor_pos(address, delay).unwrap();
        lcd.write_str(text, delay).unwrap();
    }
    bench
}

fn on_four_lines(bench: Bench) -> Bench {
    let [rs, e, d4, d5, d6, d7] =
        [Pin::Rs, Pin::E, Pin::D4, Pin::D5, Pin::D6, Pin::D7].map(|pin| bench.pin(pin));
    let lcd = HD44780::new_4bit(rs, e, d4, d5, d6, d7, &mut bench.delay()).unwrap();
    paint(bench, lcd)
}

#[test]
fn four_lines_with_a_slow_mcu() {
    assert_shows(&on_four_lines(slow_mcu("jhd204a", 1000)), &TEXT, &[Rule::Busy, Rule::InitWait]);
}

#[test]
fn eight_lines_with_a_slow_mcu() {
    let bench = slow_mcu("jhd204a", 1000);
    let [d0, d1, d2, d3, d4, d5, d6, d7] = Pin::DATA.map(|pin| bench.pin(pin));
    let (rs, e, delay) = (bench.pin(Pin::Rs), bench.pin(Pin::E), &mut bench.delay());
    let lcd = HD44780::new_8bit(rs, e, d0, d1, d2, d3, d4, d5, d6, d7, delay).unwrap();
    assert_shows(&paint(bench, lcd), &TEXT, &[Rule::Busy]);
}

/// Its first write, 0x38, lowers R/W together with the E that the PCF8574 powered on with.
#[test]
fn a_pcf8574_at_100_khz() {
    let bench = slow_mcu("jhd204a", 0);
    bench.attach_named("ywrobot", 0x27).unwrap();
    let lcd = HD44780::new_i2c(bench.i2c(100_000), 0x27, &mut bench.delay()).unwrap();
    assert_shows(&paint(bench, lcd), &TEXT, &[Rule::AddressHold, Rule::Busy, Rule::InitWait]);
}

/// `init_4bit` waits the 15 ms that count from 4.5 V, not the 40 ms that count from 2.7 V.
#[test]
fn it_starts_early_on_a_supply_that_rises_slowly() {
    let findings = on_four_lines(worst_corner("jhd204a")).findings();
    let early = findings.iter().find(|finding| finding.rule == Rule::PowerOn).unwrap();
    assert_eq!(early.measured.unwrap().ns(), 15e6);
}

/// `FourBitBus::write` has no delay from RS to the rise of E (`address-setup`, once for each of
/// the 80 characters), nor from the fall of E to the next nibble or to lowering RS (the holds).
#[test]
fn faults_at_the_worst_corner() {
    insta::assert_snapshot!(report(&on_four_lines(worst_corner_after_power_on("jhd204a"))));
}
