//! Backpacks, borrowed peripherals, and getting them back.

use std::cell::RefCell;

use embedded_hal::{digital::OutputPin, i2c::I2c};
use embedded_hal_bus::i2c::RefCellDevice;
use lcdspec_emulator::{Pin, bench::BenchError};
use lcdspec_runtime::{
    Error, PinMap,
    blocking::{Backpack, Gpio, Lcd, Pcf8574},
};

use crate::{
    registry::jhd204a::{Jhd204a, backpacks},
    rigs::*,
};

#[test]
fn two_pin_maps_give_one_screen_and_keep_the_backlight() {
    let own_map =
        PinMap::new(6, 4, [0, 1, 2, 3]).and_then(|map| map.with_backlight(7, true)).unwrap();
    // 0x3F is a PCF8574A.
    for (board, address, map) in [("ywrobot", 0x27, backpacks::YWROBOT), ("mjkdz", 0x3F, own_map)] {
        let bench = bench("jhd204a");
        attach(&bench, board, address);
        let mut lcd = Lcd::new(
            Jhd204a,
            Backpack::new(Pcf8574::new(bench.i2c(100_000), address, 100_000), map, bench.delay()),
        );
        lcd.init().unwrap();
        for on in [false, true] {
            lcd.set_backlight(on).unwrap();
            lcd.write_bytes(b"ab").unwrap();
            assert_eq!(bench.screen().backlight_on, Some(on));
        }
        assert_eq!(rows(&bench)[0], "abab");
        bench.assert_clean();
    }
}

#[test]
fn the_i2c_bus_can_be_shared_and_the_delay_borrowed() {
    let bench = bench("jhd204a");
    attach(&bench, "ywrobot", 0x27);
    let (bus, mut delay) = (RefCell::new(bench.i2c(100_000)), bench.delay());
    let mut lcd = Lcd::new(
        Jhd204a,
        Backpack::new(
            Pcf8574::new(RefCellDevice::new(&bus), 0x27, 100_000),
            backpacks::YWROBOT,
            &mut delay,
        ),
    );
    lcd.init().unwrap();
    assert_eq!(RefCellDevice::new(&bus).write(0x48, &[0]), Err(BenchError::NoAcknowledge));
    let calls = bench.calls();
    lcd.write_bytes(b"twenty characters in").unwrap();
    assert_eq!(bench.calls() - calls, 1, "one transaction");
    assert_eq!(rows(&bench)[0], "twenty characters in");
    bench.assert_clean();
}

#[test]
fn pins_come_back_after_a_failed_init() {
    let bench = bench("jhd204a");
    let mut rs = bench.pin(Pin::Rs);
    let mut lcd =
        Lcd::new(Jhd204a, Gpio::new(&mut rs, bench.pin(Pin::E), nibble(&bench), bench.delay()));
    bench.fail_call(3);
    assert!(matches!(lcd.init(), Err(Error::Pin(_))));
    let (rs, ..) = lcd.release().release();
    rs.set_high().unwrap();
    assert!(bench.with_emulator(|emulator| emulator.levels()).has(Pin::Rs));
}

#[test]
fn an_absent_backpack_is_an_error() {
    let bench = bench("jhd204a");
    let mut lcd = Lcd::new(
        Jhd204a,
        Backpack::new(
            Pcf8574::new(bench.i2c(100_000), 0x27, 100_000),
            backpacks::YWROBOT,
            bench.delay(),
        ),
    );
    assert_eq!(lcd.init(), Err(Error::Bus(BenchError::NoAcknowledge)));
}

#[test]
fn a_pin_map_refuses_an_output_that_is_taken_or_absent() {
    assert_eq!(PinMap::new(0, 0, [4, 5, 6, 7]), None);
    assert_eq!(PinMap::new(0, 2, [4, 5, 6, 8]), None);
    assert_eq!(PinMap::new(0, 2, [4, 5, 6, 7]).unwrap().with_backlight(2, false), None);
    assert_eq!(
        PinMap::new(0, 2, [4, 5, 6, 7]).unwrap().with_backlight(3, false),
        Some(backpacks::YWROBOT)
    );
}

#[test]
fn init_copes_with_a_pcf8574_that_has_lost_its_power() {
    let bench = bench("jhd204a");
    attach(&bench, "ywrobot", 0x27);
    let expander = Pcf8574::new(bench.i2c(100_000), 0x27, 100_000);
    let mut lcd = Lcd::new(Jhd204a, Backpack::new(expander, backpacks::YWROBOT, bench.delay()));
    lcd.init().unwrap();
    attach(&bench, "ywrobot", 0x27);
    bench.brown_out();
    lcd.init().and_then(|()| lcd.write_bytes(b"back")).unwrap();
    assert_eq!(rows(&bench)[0], "back");
    let holds = bench
        .findings()
        .into_iter()
        .filter(|finding| finding.rule == lcdspec_emulator::Rule::AddressHold);
    assert_eq!(holds.count(), 0);
}
