//! A loop that polls forever ends with a finding, and one that would end on hardware does not.

use embedded_hal::{
    delay::DelayNs,
    digital::{InputPin, OutputPin},
    i2c::I2c,
};
use lcdspec_emulator::{Bench, Pin, Rule};

use crate::firmware::{Firmware, broken_rules};

#[test]
fn polling_through_a_clear_is_clean() {
    let mut firmware = Firmware::started();
    firmware.send(false, 0x01).unwrap();
    let start = firmware.bench.now();
    firmware.poll_with_no_timeout();
    assert!((2_160_000.0..2_164_000.0).contains(&(firmware.bench.now() - start).ns()));
    firmware.bench.assert_clean();
}

#[test]
fn a_poll_that_a_stuck_line_keeps_busy_ends_with_one_finding() {
    for (pin, level) in [(Pin::D7, true), (Pin::E, false), (Pin::Rw, false)] {
        let mut firmware = Firmware::started();
        firmware.bench.stick(pin, Some(level));
        firmware.poll_with_no_timeout();
        let findings = firmware.bench.findings();
        let endless = findings.iter().find(|finding| finding.rule == Rule::EndlessPoll);
        assert_eq!(endless.map(|finding| finding.count), Some(1), "{pin:?}");
    }
}

#[test]
fn a_loop_that_never_strobes_e_again_ends_with_a_finding() {
    let bench = Bench::load("jhd204a").unwrap();
    bench.pin(Pin::Rw).set_high().unwrap();
    bench.pin(Pin::E).set_high().unwrap();
    while bench.open_drain(Pin::D7).is_high().unwrap() {}
    assert!(broken_rules(&bench).contains(&Rule::EndlessPoll));
}

#[test]
fn a_loop_that_takes_no_time_still_sees_the_flag_clear() {
    let bench = Bench::load("jhd204a").unwrap();
    let mut e = bench.pin(Pin::E);
    bench.pin(Pin::Rw).set_high().unwrap();
    let mut is_busy = true;
    while is_busy {
        e.set_high().unwrap();
        is_busy = bench.open_drain(Pin::D7).is_high().unwrap();
        e.set_low().unwrap();
    }
    assert_eq!(bench.now().ns(), 40e6);
    assert!(!broken_rules(&bench).contains(&Rule::EndlessPoll));
}

#[test]
fn an_endless_poll_through_a_backpack_ends_with_a_finding() {
    let bench = Bench::load("jhd204a").unwrap();
    bench.attach_named("ywrobot", 0x27).unwrap();
    bench.stick(Pin::D7, Some(true));
    let (mut i2c, mut port) = (bench.i2c(100_000), [0x80]);
    while port[0] & 0x80 != 0 {
        i2c.write_read(0x27, &[0xF2, 0xF6], &mut port).unwrap();
    }
    assert!(broken_rules(&bench).contains(&Rule::EndlessPoll));
}

#[test]
#[should_panic(expected = "error[endless-poll]")]
fn a_loop_that_not_even_a_ready_flag_ends_fails_the_test() {
    let mut d7 = Bench::load("jhd204a").unwrap().open_drain(Pin::D7);
    while d7.is_low().unwrap() {}
}

#[test]
fn reading_much_data_is_not_polling() {
    let mut firmware = Firmware::started();
    firmware.write(false, 0x80).unwrap();
    for _ in 0..13_000 {
        firmware.bench.delay().delay_us(200);
        assert_eq!(firmware.read(true), Ok(b' '));
    }
    firmware.bench.assert_clean();
}
