//! Published drivers, unmodified. They know nothing of the specs, so a right screen vouches for
//! the emulator; each test's comment gives the cause of its findings in the driver's source.

mod hd44780_driver;
mod i2c_character_display;
mod lcd;
mod lcd1602_driver;

use std::fmt::Write;

use embedded_hal::delay::DelayNs;
use lcdspec_emulator::{Bench, Options, Rule, model::Catalogue};

const TEXT: [&str; 4] = [
    "Row zero, twenty ch.",
    "Row one: 0123456789!",
    "row two abcdefghijkl",
    "ROW THREE MNOPQRSTUV",
];

/// A typical controller, powered long before the firmware runs, and pin calls of this cost.
fn slow_mcu(module: &str, pin_cost_ns: u32) -> Bench {
    let module = Catalogue::built_in().module(module).unwrap();
    let options = Options::default().oscillator_hz(module.oscillator.typ.hz());
    let bench = Bench::new(module, options);
    bench.set_pin_cost_ns(pin_cost_ns);
    bench.delay().delay_ms(300);
    bench
}

/// The slowest controller, pin calls that cost nothing, and firmware that runs at power-on.
fn worst_corner(module: &str) -> Bench {
    Bench::load(module).unwrap()
}

/// The same, for a driver that leaves the power-on wait to its caller.
fn worst_corner_after_power_on(module: &str) -> Bench {
    let bench = worst_corner(module);
    bench.delay().delay_ms(40);
    bench
}

#[track_caller]
fn assert_shows(bench: &Bench, text: &[impl AsRef<str>], broken: &[Rule]) {
    let (screen, findings) = (bench.screen(), bench.findings());
    let mut rules: Vec<_> = findings.iter().map(|finding| finding.rule).collect();
    rules.sort();
    rules.dedup();
    assert_eq!(
        screen.text,
        text.iter().map(AsRef::as_ref).collect::<Vec<_>>(),
        "{}",
        report(bench)
    );
    assert_eq!((screen.display_on, &rules[..]), (true, broken), "{}", report(bench));
}

fn report(bench: &Bench) -> String {
    bench.findings().iter().fold(bench.screen().to_string(), |mut report, finding| {
        let instruction = finding.instruction.as_deref().unwrap_or("no instruction");
        let (severity, rule, count) = (finding.severity, finding.rule, finding.count);
        write!(report, "\n{severity}[{rule}] x{count}, {instruction}: {}", finding.message)
            .unwrap();
        report
    })
}
