//! Each AC limit of the serial bus, exactly on it and 1 ns past it.

use lcdspec_emulator::{Pin, Rule, Severity};

use crate::host::{Host, LONG, SERIAL_LIMITS as LIMITS, Shape, Wiring, ns};

fn write(shape: Shape) -> Host {
    let mut host = Host::ready("jhb2004f", Wiring::Serial);
    host.shape = shape;
    host.data(b"A");
    assert_eq!(host.rows()[0], "A");
    host
}

#[test]
fn a_byte_passes_on_each_limit_and_fails_1_ns_past_it() {
    for (rule, past, limit) in [
        (Rule::SclCycle, Shape { cycle: 799, ..LIMITS }, 800),
        (Rule::SclPulseWidth, Shape { high: 39, ..LIMITS }, 40),
        (Rule::SclPulseWidth, Shape { high: 761, ..LIMITS }, 40),
        (Rule::AddressSetup, Shape { address_setup: 49, ..LIMITS }, 50),
        (Rule::AddressHold, Shape { address_hold: 9, ..LIMITS }, 10),
        (Rule::DataSetup, Shape { data_setup: 9, ..LIMITS }, 10),
        (Rule::DataHold, Shape { data_hold: 49, ..LIMITS }, 50),
        (Rule::CsSetup, Shape { cs_setup: 59, ..LIMITS }, 60),
        (Rule::CsHold, Shape { cs_hold: 134, ..LIMITS }, 135),
    ] {
        write(LIMITS).assert_on_limit(rule, limit);
        write(past).assert_error(rule, limit - 1, limit);
    }
    write(Shape { high: 760, ..LIMITS }).assert_clean();
}

#[test]
fn raising_cs_drops_a_partial_byte() {
    let mut host = Host::ready("jhb2004f", Wiring::Serial);
    host.shift_out(LONG, true, 0xFF, 5);
    host.data(b"A");
    assert_eq!(host.rows()[0], "A");
    host.only(Rule::PartialByte, Severity::Warning);
}

#[test]
fn a_clock_while_cs_is_high_is_another_devices() {
    let mut host = Host::ready("jhb2004f", Wiring::Serial);
    for edge in 0..10 {
        host.lcd.set(ns(host.latched + 1000 + edge), Pin::Scl, edge % 2 == 0);
    }
    host.data(b"A");
    assert_eq!(host.rows()[0], "A");
    host.assert_clean();
}

fn reset_for(width: i64) -> Host {
    let mut host = write(LIMITS);
    host.lcd.set(ns(host.latched + LONG), Pin::Reset, false);
    host.lcd.set(ns(host.latched + LONG + width), Pin::Reset, true);
    assert_eq!((host.rows()[0].as_str(), host.lcd.screen().display_on), ("", false));
    host
}

#[test]
fn a_reset_shorter_than_the_assumed_100_us_is_a_warning() {
    reset_for(100_000).assert_on_limit(Rule::ResetPulse, 100_000);
    let finding = reset_for(99_999).only(Rule::ResetPulse, Severity::Warning);
    assert_eq!(finding.measured, Some(ns(99_999)));
}

#[test]
fn a_byte_sent_during_reset_is_lost() {
    let mut host = Host::ready("jhb2004f", Wiring::Serial);
    host.lcd.set(ns(host.latched + 1000), Pin::Reset, false);
    host.data(b"A");
    assert_eq!(host.rows()[0], "");
    host.only(Rule::ResetPulse, Severity::Error);
}

#[test]
fn a_module_with_no_reset_pin_cannot_be_reset() {
    let mut host = Host::ready("jhd204a", Wiring::Gpio8);
    host.lcd.set(ns(host.latched + 1000), Pin::Reset, false);
    host.data(b"A");
    assert_eq!(host.rows()[0], "A");
}
