//! Execution times, the power-on time and the waits of init, exactly on the limit and 1 ns past it.

use lcdspec_emulator::{Options, Rule, Severity};

use crate::host::{Host, LONG, PARALLEL, POWER_ON, READABLE, Wiring, ns};

/// At 190 kHz, in ns: clear and home, other instructions, data. Each is the printed time x 270 / 190.
const TIMES: [(&str, [i64; 3]); 4] = [
    ("jhd204a", [2_160_000, 54_000, 54_000]), // SPLC780D: 1.52 ms, 38 µs, 38 µs
    ("jhd608", [2_160_000, 54_000, 54_000]),
    ("lcd659", [2_174_211, 55_422, 61_106]), // S6A0069: 1.53 ms, 39 µs, 43 µs
    ("jhb2004f", [2_160_000, 52_579, 52_579]), // ST7070: 1.52 ms, 37 µs, 37 µs
];

fn wirings(module: &str) -> Vec<Wiring> {
    if module == "jhb2004f" { vec![Wiring::Serial] } else { PARALLEL.into() }
}

/// Checks that what `start` sends takes `time`.
fn assert_takes(time: i64, start: impl Fn() -> Host) {
    let [on_limit, early] = [time, time - 1].map(|gap| {
        let mut host = start();
        host.write_after(gap, false, 0x0E);
        host
    });
    on_limit.assert_on_limit(Rule::Busy, time);
    early.assert_error(Rule::Busy, time - 1, time);
    assert!(on_limit.lcd.screen().cursor_on);
}

#[test]
fn a_byte_is_lost_if_its_first_latching_edge_is_early() {
    let serial = ("jhb2004f", Wiring::Serial, 52_579);
    let parallel = PARALLEL.map(|wiring| ("jhd204a", wiring, 54_000 - 450));
    for (module, wiring, gap) in parallel.into_iter().chain([serial]) {
        for (gap, row) in [(gap, "A"), (gap - 1, "")] {
            let mut host = Host::ready(module, wiring);
            host.write_after(gap, true, b'A');
            assert_eq!(host.rows()[0], row);
        }
    }
}

#[test]
fn every_write_is_busy_for_its_time_on_every_bus() {
    for (module, [long, short, data]) in TIMES {
        for wiring in wirings(module) {
            let ready = Host::ready(module, wiring);
            let function_set = ready.function_set() | 0x08;
            let commands = [0x06, 0x0C, 0x14, function_set, 0x40, 0x80].map(|byte| (byte, short));
            let commands = [(0x01, long), (0x02, long)].into_iter().chain(commands);
            let writes = commands.map(|(byte, time)| (false, byte, time));
            for (rs, byte, time) in writes.chain([(true, b'A', data)]) {
                assert_takes(time, || {
                    let mut host = ready.clone();
                    host.write_after(LONG, rs, byte);
                    host
                });
            }
        }
    }
}

#[test]
fn a_data_read_is_busy_for_its_time() {
    for (module, [.., data]) in &TIMES[..3] {
        for wiring in READABLE {
            assert_takes(*data, || {
                let mut host = Host::ready(module, wiring);
                host.commands(&[0x80]);
                host.read();
                host
            });
        }
    }
}

#[test]
fn the_extended_instructions_are_busy_for_their_time() {
    for byte in [0x04, 0x40] {
        assert_takes(52_579, || {
            let mut host = Host::ready("jhb2004f", Wiring::Serial);
            host.commands(&[0x3C, byte]);
            host
        });
    }
}

#[test]
fn times_follow_the_oscillator() {
    for (hz, time) in [(270_000, 1_520_000), (350_000, 1_172_572), (135_000, 3_040_000)] {
        assert_takes(time, || {
            let options = Options::default().oscillator_hz(hz);
            let mut host = Host::with("jhd204a", Wiring::Gpio4, options).init(0x08);
            host.commands(&[0x01]);
            host
        });
    }
}

#[test]
fn the_first_access_waits_40_ms() {
    for (module, _) in TIMES {
        // The ST7070's figure is borrowed from another chip.
        let severity = if module == "jhb2004f" { Severity::Warning } else { Severity::Error };
        for wiring in wirings(module) {
            let [on_limit, early] = [40_000_000, 39_999_999].map(|at| {
                let mut host = Host::new(module, wiring);
                host.strobe_after(at, false, 0x30);
                host
            });
            on_limit.assert_on_limit(Rule::PowerOn, 40_000_000);
            assert_eq!(early.only(Rule::PowerOn, severity).measured, Some(ns(39_999_999)));
        }
    }
}

#[test]
fn a_module_that_is_already_powered_listens_at_once() {
    let mut host = Host::with("jhd204a", Wiring::Gpio8, Options::default().already_powered());
    host.write_after(1000, true, b'A');
    assert_eq!(host.rows()[0], "A");
    host.assert_clean();
}

#[test]
fn the_wake_up_waits_4_1_ms_and_then_100_us() {
    for wiring in PARALLEL {
        let wake = |first, second| {
            let mut host = Host::new("jhd204a", wiring);
            [POWER_ON, first, second]
                .into_iter()
                .for_each(|gap| host.strobe_after(gap, false, 0x30));
            host
        };
        wake(4_100_000, LONG).assert_on_limit(Rule::InitWait, 4_100_000);
        wake(LONG, 100_000).assert_on_limit(Rule::InitWait, 100_000);
        wake(4_099_999, LONG).assert_error(Rule::InitWait, 4_099_999, 4_100_000);
        wake(LONG, 99_999).assert_error(Rule::InitWait, 99_999, 100_000);
    }
}

#[test]
fn the_nibble_that_selects_four_lines_is_a_whole_instruction() {
    assert_takes(54_000, || {
        let mut host = Host::new("jhd204a", Wiring::Gpio4);
        host.strobe_after(POWER_ON, false, 0x20);
        host
    });
}

#[test]
fn the_s6a0069_wants_half_a_clock_after_its_flag_clears() {
    for wiring in READABLE {
        let write_falls_after = |gap: i64| {
            let mut host = Host::ready("lcd659", wiring);
            let ready_at = host.latched + 55_422;
            assert_eq!(host.read_after(55_422, false), 0x00);
            host.write_after(ready_at + gap - 450 - host.latched, true, b'A');
            host
        };
        // 0.5 / 190 kHz
        write_falls_after(2632).assert_on_limit(Rule::ReadyGap, 2632);
        write_falls_after(2631).assert_error(Rule::ReadyGap, 2631, 2632);
    }
}
