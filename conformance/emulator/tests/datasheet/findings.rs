//! What a finding says, and how repeats and coarse samples are treated.

use lcdspec_emulator::{Options, Outcome, Pin, Rule, Severity};

use crate::host::{Host, LONG, Wiring, ns};

#[test]
fn a_finding_gives_the_figures_the_instruction_the_source_and_the_remedy() {
    let mut host = Host::ready("jhd204a", Wiring::Gpio8);
    host.commands(&[0x01]);
    host.write_after(2_000_000, true, b'A');
    host.write_after(100_000, true, b'B');
    insta::assert_snapshot!(host.only(Rule::Busy, Severity::Error), @r"
    error[busy]: the time left for an instruction to execute is 2 ms, against a minimum of 2.16 ms
      at 57.00135 ms, clear 0x01 (the worst of 2)
      source: Sunplus SPLC780D, preliminary 0.1, 2003, section 5.3 (inherited)
      help: wait longer after this instruction, or poll the busy flag; times grow as the oscillator slows
    ");
}

#[test]
fn a_short_hold_names_the_byte_that_was_held() {
    let mut host = Host::ready("jhd204a", Wiring::Gpio4);
    host.shape.data_hold = 0;
    host.data(b"A");
    assert_eq!(host.only(Rule::DataHold, Severity::Error).instruction.unwrap(), "write_data 0x41");

    let mut host = Host::ready("jhb2004f", Wiring::Serial);
    host.shape.data_hold = 1;
    host.data(b"A");
    assert_eq!(host.only(Rule::DataHold, Severity::Error).instruction.unwrap(), "write_data 0x41");

    let mut host = Host::ready("jhd204a", Wiring::Gpio8);
    host.shape.read_hold = 6;
    host.status();
    assert_eq!(host.only(Rule::ReadHold, Severity::Error).instruction.unwrap(), "read_status 0x00");
}

#[test]
fn a_million_faults_are_one_finding_with_the_worst_case() {
    let mut host = Host::ready("jhd204a", Wiring::Gpio8);
    host.data(b"A");
    host.lcd.set(ns(host.latched + 100), Pin::Rs, true);
    let start = host.latched + LONG;
    for pulse in 0..1_000_000 {
        let (rise, width) =
            (start + pulse * 60_000, if pulse == 654_321 { 7 } else { 400 + pulse % 50 });
        host.lcd.set(ns(rise), Pin::E, true);
        host.lcd.set(ns(rise + width), Pin::E, false);
    }
    let finding = host.only(Rule::EPulseWidth, Severity::Error);
    let worst = (Some(ns(7)), ns(start + 654_321 * 60_000 + 7));
    assert_eq!((finding.count, (finding.measured, finding.at)), (1_000_000, worst));
    assert!(host.lcd.take_transactions().is_empty() && host.lcd.waveform().is_empty());
}

#[test]
fn different_invalid_addresses_are_one_finding() {
    let mut host = Host::ready("jhd204a", Wiring::Gpio8);
    host.commands(&[0xA8, 0xA9, 0xFF]);
    let finding = host.only(Rule::InvalidAddress, Severity::Error);
    assert_eq!(
        (finding.count, finding.instruction.unwrap().as_str()),
        (3, "set_ddram_address 0xA8")
    );
}

fn recorded(resolution: i64) -> Host {
    let mut options = Options::default();
    (options.recorded, options.resolution) = (true, ns(resolution));
    Host::with("jhd204a", Wiring::Gpio8, options).init(0x08)
}

#[test]
fn a_shortfall_within_one_sample_is_inconclusive() {
    for (high, severity) in [(446, Severity::Inconclusive), (445, Severity::Error)] {
        let mut host = recorded(5);
        host.shape.high = high;
        host.data(b"A");
        host.only(Rule::EPulseWidth, severity);
    }
}

#[test]
fn in_a_recording_an_early_byte_is_reported_and_carried_out() {
    let mut host = recorded(0);
    host.write_after(1000, true, b'A');
    assert_eq!(host.rows()[0], "A");
    host.assert_error(Rule::Busy, 1000, 54_000);
}

#[test]
fn a_rule_that_was_not_tested_does_not_pass() {
    let verdicts = Host::ready("jhd204a", Wiring::Gpio4).lcd.verdicts();
    let outcome = |rule| verdicts.iter().find(|each| each.rule == rule).map(|each| each.outcome);
    assert_eq!(outcome(Rule::EPulseWidth), Some(Outcome::Pass));
    assert_eq!(outcome(Rule::ReadDelay), Some(Outcome::NotExercised));
    assert_eq!([Rule::EdgeTime, Rule::LogicLevels].map(outcome), [Some(Outcome::NotCheckable); 2]);
    assert_eq!(outcome(Rule::CsHold), None);
}
