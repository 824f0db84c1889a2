//! A controller's own I2C port: the AiP31068 of JHD1804, and the ST7032i.

use lcdspec_emulator::{Emulator, Options, Picoseconds, Rule};

use crate::host::{LONG, POWER_ON, load, ns};

const COMMANDS: u8 = 0x00;
const DATA: u8 = 0x40;
const MODULES: [&str; 2] = ["jhd1804", "st7032i-16x2"];

struct Master {
    lcd: Emulator,
    period: i64,
    /// The last acknowledge, in ns.
    now: i64,
}

impl Master {
    fn new(module: &str) -> Self {
        Self { lcd: Emulator::new(load(module), Options::default()), period: 2500, now: 0 }
    }

    fn ready(module: &str) -> Self {
        let mut master = Self::new(module);
        master.write(POWER_ON, &[COMMANDS, 0x38]);
        master
    }

    /// One transfer, whose second byte is acknowledged `gap` after the last transfer's last.
    fn write(&mut self, gap: i64, bytes: &[u8]) {
        assert!(self.lcd.i2c_start(0x3E, false));
        self.now += gap - 2 * 9 * self.period;
        for &byte in bytes {
            self.now += 9 * self.period;
            self.lcd.i2c_write(byte, ns(self.now - 8 * self.period), ns(self.now));
        }
    }

    fn commands(&mut self, bytes: &[u8]) {
        bytes.iter().for_each(|&byte| self.write(LONG, &[COMMANDS, byte]));
    }

    fn first_row(&self) -> String {
        self.lcd.screen().text[0].trim_end().into()
    }

    /// Each broken rule, with its worst value and its limit in ns.
    fn faults(&self) -> Vec<(Rule, Option<(i64, i64)>)> {
        let findings = self.lcd.findings().into_iter();
        let in_ns =
            |(measured, limit): (Picoseconds, Picoseconds)| (measured.0 / 1000, limit.0 / 1000);
        findings.map(|each| (each.rule, each.measured.zip(each.limit).map(in_ns))).collect()
    }
}

#[track_caller]
fn assert_limit(rule: Rule, limit: i64, traffic: impl Fn(i64) -> Master) {
    assert_eq!(traffic(limit).faults(), []);
    assert_eq!(traffic(limit - 1).faults(), [(rule, Some((limit - 1, limit)))]);
}

#[test]
fn the_clock_may_reach_400_khz() {
    for module in MODULES {
        assert_limit(Rule::SclCycle, 2500, |period| {
            let mut master = Master { period, ..Master::ready(module) };
            master.commands(&[0x0C]);
            master
        });
    }
}

#[test]
fn the_first_byte_waits_40_ms() {
    for module in MODULES {
        assert_limit(Rule::PowerOn, 40_000_000, |at| {
            let mut master = Master::new(module);
            master.write(at, &[COMMANDS, 0x38]);
            master
        });
    }
}

#[test]
fn the_busy_time_runs_from_acknowledge_to_acknowledge() {
    for (module, transfer, time) in [
        // 1.53 ms, 39 µs and 43 µs, x 270 / 190
        ("jhd1804", [COMMANDS, 0x01], 2_174_211),
        ("jhd1804", [COMMANDS, 0x0C], 55_422),
        ("jhd1804", [DATA, b'A'], 61_106),
        // 1.08 ms and 26.3 µs, x 380 / 350
        ("st7032i-16x2", [COMMANDS, 0x01], 1_172_572),
        ("st7032i-16x2", [DATA, b'A'], 28_555),
    ] {
        assert_limit(Rule::Busy, time, |gap| {
            let mut master = Master::ready(module);
            master.write(LONG, &transfer);
            master.write(gap, &[DATA, b'B']);
            master
        });
    }
}

#[test]
fn streamed_data_outruns_the_controller_at_400_khz_but_not_at_100() {
    let stream = |period| {
        let mut master = Master { period, ..Master::ready("jhd1804") };
        master.write(LONG, b"\x40abcd");
        (master.first_row(), master.faults())
    };
    assert_eq!(stream(10_000), ("abcd".into(), vec![]));
    assert_eq!(stream(2500), ("ad".into(), vec![(Rule::Busy, Some((22_500, 61_106)))]));
}

#[test]
fn a_control_byte_with_co_set_covers_one_byte_and_one_without_covers_the_rest() {
    for module in MODULES {
        let mut master = Master { period: 10_000, ..Master::ready(module) };
        master.write(LONG, &[0x80, 0x81, 0xC0, b'a', 0x80, 0x83, DATA, b'b', DATA]);
        assert_eq!((master.first_row().as_str(), master.faults()), (" a b@", vec![]));
    }
}

#[test]
fn only_a_write_to_3e_is_acknowledged() {
    for module in MODULES {
        let answers = |(address, read)| Master::new(module).lcd.i2c_start(address, read);
        assert_eq!([(0x3E, false), (0x3E, true), (0x7C, false)].map(answers), [true, false, false]);
    }
}

#[test]
fn the_st7032s_follower_takes_200_ms_to_settle() {
    assert_limit(Rule::InitWait, 200_000_000, |gap| {
        let mut master = Master::ready("st7032i-16x2");
        master.commands(&[0x39, 0x6C]);
        master.write(gap, &[COMMANDS, 0x38]);
        master
    });
}

#[test]
fn the_st7032s_contrast_is_set_by_two_instructions() {
    let mut master = Master::ready("st7032i-16x2");
    master.commands(&[0x39, 0x79, 0x55]);
    assert_eq!(master.lcd.state("contrast"), Some(0x19));
}

#[test]
fn the_st7032s_icon_ram_is_reported_as_not_modelled() {
    let mut master = Master::ready("st7032i-16x2");
    master.commands(&[0x39, 0x40]);
    master.write(LONG, &[DATA, b'A']);
    assert_eq!(
        (master.first_row().as_str(), master.faults()),
        ("", vec![(Rule::NotModelled, None)])
    );
}
