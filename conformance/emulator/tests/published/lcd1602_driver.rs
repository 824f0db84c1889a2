//! lcd1602-driver 0.3.0.

use lcd1602_driver::{
    command::DataWidth,
    lcd::{Config, Ext, ExtRead, Lcd},
    sender::{I2cSender, ParallelSender},
};
use lcdspec_emulator::{Bench, Pin, Rule};

use crate::{TEXT, assert_shows, report, slow_mcu, worst_corner};

const HIGH_NIBBLE: [Pin; 4] = [Pin::D4, Pin::D5, Pin::D6, Pin::D7];

/// Its two lines of 40 fill the four rows of a 20x4.
fn paint(lcd: &mut impl Ext) {
    for (position, text) in [(0, 0), (0, 1), (20, 0), (20, 1)].into_iter().zip(TEXT) {
        lcd.write_str_to_pos(text, position);
    }
}

fn four_lines() -> Config {
    Config::default().set_data_width(DataWidth::Bit4)
}

fn write_only(bench: Bench) -> Bench {
    let [d4, d5, d6, d7] = HIGH_NIBBLE.map(|pin| bench.pin(pin));
    let (rs, e, backlight) = (bench.pin(Pin::Rs), bench.pin(Pin::E), Some(bench.backlight()));
    let mut sender = ParallelSender::new_4pin_write_only(rs, e, d4, d5, d6, d7, backlight);
    paint(&mut Lcd::new(&mut sender, &mut bench.delay(), four_lines(), None));
    bench
}

fn polling(bench: Bench) -> (Bench, u8) {
    let [d4, d5, d6, d7] = HIGH_NIBBLE.map(|pin| bench.open_drain(pin));
    let [rs, rw, e] = [Pin::Rs, Pin::Rw, Pin::E].map(|pin| bench.pin(pin));
    let mut sender = ParallelSender::new_4pin(rs, rw, e, d4, d5, d6, d7, Some(bench.backlight()));
    let mut delay = bench.delay();
    let mut lcd = Lcd::new(&mut sender, &mut delay, four_lines(), None);
    paint(&mut lcd);
    (bench, lcd.read_byte_from_pos((4, 1)))
}

#[test]
fn write_only_with_a_slow_mcu() {
    assert_shows(&write_only(slow_mcu("jhd204a", 1000)), &TEXT, &[]);
}

/// `Lcd::new` waits only the 10 µs of its polling interval before its first function sets (`busy`),
/// and `fetch_bits` lets go of each data pin after raising E (`bus-contention`).
#[test]
fn polling_and_reading_with_a_slow_mcu() {
    let (bench, byte) = polling(slow_mcu("jhd204a", 1000));
    assert_eq!(byte, b'o');
    assert_shows(&bench, &TEXT, &[Rule::Busy, Rule::BusContention]);
}

/// Its first write, 0x20, lowers R/W together with the E that the PCF8574 powered on with.
#[test]
fn polling_through_a_pcf8574_at_100_khz() {
    let bench = slow_mcu("jhd204a", 0);
    bench.attach_named("ywrobot", 0x27).unwrap();
    let mut i2c = bench.i2c(100_000);
    let mut sender = I2cSender::new(&mut i2c, 0x27);
    paint(&mut Lcd::new(&mut sender, &mut bench.delay(), four_lines(), None));
    assert_shows(&bench, &TEXT, &[Rule::AddressHold]);
}

/// `ParallelSender::send` has no delay at all, which breaks the AC limits. `Lcd::new` chooses
/// 40 µs between bytes, and `wait_and_send` adds 1520 µs after a clear, so bytes are lost (`busy`).
#[test]
fn faults_at_the_worst_corner() {
    insta::assert_snapshot!(report(&write_only(worst_corner("jhd204a"))));
}
