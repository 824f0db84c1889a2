//! A host that places every edge to the nanosecond.

use std::{
    collections::BTreeMap,
    sync::{Arc, Mutex},
};

use lcdspec_emulator::{
    Emulator, Finding, Options, Picoseconds, Pin, Pins, Rule, Severity,
    model::{Catalogue, Module},
};

/// Longer than any instruction or step of init.
pub const LONG: i64 = 5_000_000;
pub const POWER_ON: i64 = 40_000_000;
const ADDRESS: u8 = 0x27;

pub fn ns(ns: i64) -> Picoseconds {
    Picoseconds::from_ns(ns)
}

/// Loading a spec takes far longer than a test.
pub fn load(name: &str) -> Arc<Module> {
    static LOADED: Mutex<BTreeMap<String, Arc<Module>>> = Mutex::new(BTreeMap::new());
    let read = || Catalogue::built_in().module(name).unwrap().into();
    LOADED.lock().unwrap().entry(name.into()).or_insert_with(read).clone()
}

/// A backpack, with the output of each line as its maker wires it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Board {
    pub id: &'static str,
    pub is_mcp23008: bool,
    pub rs: u8,
    pub rw: Option<u8>,
    pub e: u8,
    pub data: [u8; 4],
}

pub const PCF8574: Board =
    Board { id: "ywrobot", is_mcp23008: false, rs: 0, rw: Some(1), e: 2, data: [4, 5, 6, 7] };
pub const MCP23008: Board =
    Board { id: "adafruit-292-i2c", is_mcp23008: true, rs: 1, rw: None, e: 2, data: [3, 4, 5, 6] };
pub const HC595: Board =
    Board { id: "adafruit-292-spi", is_mcp23008: false, data: [6, 5, 4, 3], ..MCP23008 };

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Wiring {
    Gpio4,
    Gpio8,
    Behind(Board),
    Serial,
}

pub const READABLE: [Wiring; 3] = [Wiring::Gpio4, Wiring::Gpio8, Wiring::Behind(PCF8574)];
pub const PARALLEL: [Wiring; 5] = [
    Wiring::Gpio4,
    Wiring::Gpio8,
    Wiring::Behind(PCF8574),
    Wiring::Behind(MCP23008),
    Wiring::Behind(HC595),
];

/// The shape of one strobe of E, or one clock of SCL, in ns.
#[derive(Clone, Copy)]
pub struct Shape {
    pub cycle: i64,
    pub high: i64,
    pub address_setup: i64,
    pub address_hold: i64,
    pub data_setup: i64,
    pub data_hold: i64,
    pub read_delay: i64,
    pub read_hold: i64,
    pub cs_setup: i64,
    pub cs_hold: i64,
}

/// Section 9 of JHD204A, JHD608 and LCD659, with every figure on its limit.
pub const PARALLEL_LIMITS: Shape = Shape {
    cycle: 1000,
    high: 450,
    address_setup: 60,
    address_hold: 20,
    data_setup: 195,
    data_hold: 10,
    read_delay: 360,
    read_hold: 5,
    cs_setup: 0,
    cs_hold: 0,
};

/// Section 7.2 of JHB2004F, with every figure on its limit.
pub const SERIAL_LIMITS: Shape = Shape {
    cycle: 800,
    high: 40,
    address_setup: 50,
    address_hold: 10,
    data_setup: 10,
    data_hold: 50,
    read_delay: 0,
    read_hold: 0,
    cs_setup: 60,
    cs_hold: 135,
};

enum Event {
    Set(Pin, bool),
    Data(u8),
    ReleaseData,
    Sample,
}

#[derive(Clone)]
pub struct Host {
    pub lcd: Emulator,
    pub shape: Shape,
    /// The last fall of E or rise of SCL, in ns.
    pub latched: i64,
    wiring: Wiring,
    /// What a backpack is to put on the pins.
    levels: Pins,
}

impl Host {
    /// At power-on, with the slowest oscillator.
    pub fn new(module: &str, wiring: Wiring) -> Self {
        Self::with(module, wiring, Options::default())
    }

    pub fn with(module: &str, wiring: Wiring, options: Options) -> Self {
        let module = load(module);
        let mut lcd = Emulator::new(module.clone(), options);
        if let Wiring::Behind(board) = wiring {
            let adapter = module.adapters.iter().find(|each| each.id == board.id).unwrap();
            lcd.attach(&adapter.board, ADDRESS);
            if board.is_mcp23008 {
                write_register(&mut lcd, ns(0), 0x00, 0x00);
            } else if board.rw.is_some() {
                // A PCF8574 starts with every output high, so E has to fall alone.
                lcd.backpack_write(ns(0), !(1 << board.e));
                lcd.backpack_write(ns(1000), 0x00);
            }
        }
        let shape = if wiring == Wiring::Serial { SERIAL_LIMITS } else { PARALLEL_LIMITS };
        Self { lcd, shape, latched: 0, wiring, levels: Pins::NONE }
    }

    /// With two lines and the display on.
    pub fn ready(module: &str, wiring: Wiring) -> Self {
        Self::new(module, wiring).init(0x08)
    }

    /// Relies on the power-on reset. `mode` has the function set's N and F bits.
    pub fn init(mut self, mode: u8) -> Self {
        self.latched = POWER_ON;
        if self.is_four_bit() {
            self.strobe_after(0, false, 0x20);
        }
        self.commands(&[self.function_set() | mode, 0x0C]);
        self
    }

    pub fn function_set(&self) -> u8 {
        if self.is_four_bit() { 0x20 } else { 0x30 }
    }

    pub fn is_four_bit(&self) -> bool {
        !matches!(self.wiring, Wiring::Gpio8 | Wiring::Serial)
    }

    pub fn commands(&mut self, bytes: &[u8]) {
        bytes.iter().for_each(|&byte| self.write_after(LONG, false, byte));
    }

    pub fn data(&mut self, bytes: &[u8]) {
        bytes.iter().for_each(|&byte| self.write_after(LONG, true, byte));
    }

    /// Writes a byte whose first rise of E or SCL comes `gap` after the last latch.
    pub fn write_after(&mut self, gap: i64, rs: bool, byte: u8) {
        self.strobe_after(gap, rs, byte);
        if self.is_four_bit() {
            self.strobe_after(self.shape.cycle - self.shape.high, rs, byte << 4);
        }
    }

    pub fn read_after(&mut self, gap: i64, rs: bool) -> u8 {
        let first = self.strobe(gap, rs, None);
        match self.is_four_bit() {
            true => first & 0xF0 | self.strobe(self.shape.cycle - self.shape.high, rs, None) >> 4,
            false => first,
        }
    }

    pub fn status(&mut self) -> u8 {
        self.read_after(LONG, false)
    }

    pub fn read(&mut self) -> u8 {
        self.read_after(LONG, true)
    }

    /// One write strobe, or one serial byte.
    pub fn strobe_after(&mut self, gap: i64, rs: bool, lines: u8) {
        match self.wiring {
            Wiring::Serial => self.shift_out(gap, rs, lines, 8),
            _ => _ = self.strobe(gap, rs, Some(lines)),
        }
    }

    /// Each line has its right level for no longer than the shape says.
    pub fn strobe(&mut self, gap: i64, rs: bool, written: Option<u8>) -> u8 {
        let (shape, rise) = (self.shape, self.latched + gap);
        let fall = rise + shape.high;
        let mut events = vec![
            (rise - 100, Event::Set(Pin::Rs, !rs)),
            (rise - shape.address_setup, Event::Set(Pin::Rs, rs)),
            (rise - shape.address_setup, Event::Set(Pin::Rw, written.is_none())),
            (rise, Event::Set(Pin::E, true)),
            (fall, Event::Set(Pin::E, false)),
            (fall + shape.address_hold, Event::Set(Pin::Rs, !rs)),
            (fall + shape.address_hold, Event::Set(Pin::Rw, false)),
        ];
        events.extend(match written {
            Some(lines) => [
                (rise - 100, Event::Data(!lines)),
                (fall - shape.data_setup, Event::Data(lines)),
                (fall + shape.data_hold, Event::Data(!lines)),
            ],
            None => [
                (rise - 100, Event::ReleaseData),
                (rise + shape.read_delay, Event::Sample),
                (fall + shape.read_hold, Event::Sample),
            ],
        });
        self.latched = fall;
        let samples = self.play(events);
        assert_eq!(samples.first(), samples.last(), "the data changed within its hold time");
        samples.first().copied().unwrap_or(0)
    }

    /// Clocks out the highest `bits` of a byte, with SCL idle low.
    pub fn shift_out(&mut self, gap: i64, rs: bool, byte: u8, bits: i64) {
        let (shape, first) = (self.shape, self.latched + gap);
        let last = first + (bits - 1) * shape.cycle;
        let mut events = vec![
            (first - 200, Event::Set(Pin::Scl, false)),
            (first - 200, Event::Set(Pin::Rs, !rs)),
            (first - shape.cs_setup, Event::Set(Pin::Cs, false)),
            (last - shape.address_setup, Event::Set(Pin::Rs, rs)),
        ];
        for bit in 0..bits {
            let (rise, level) = (first + bit * shape.cycle, byte << bit & 0x80 != 0);
            events.extend([
                (rise - 100, Event::Set(Pin::Si, !level)),
                (rise - shape.data_setup, Event::Set(Pin::Si, level)),
                (rise, Event::Set(Pin::Scl, true)),
                (rise + shape.data_hold, Event::Set(Pin::Si, !level)),
                (rise + shape.high, Event::Set(Pin::Scl, false)),
            ]);
        }
        events.push((last + shape.address_hold, Event::Set(Pin::Rs, !rs)));
        events.push((last + shape.cs_hold, Event::Set(Pin::Cs, true)));
        self.latched = last;
        self.play(events);
    }

    fn play(&mut self, mut events: Vec<(i64, Event)>) -> Vec<u8> {
        let lines = Pins(if self.is_four_bit() { 0xF0 } else { 0xFF });
        let mut samples = Vec::new();
        events.sort_by_key(|(at, _)| *at);
        for (at, event) in events {
            match event {
                Event::Set(pin, high) => self.drive(ns(at), pin.into(), Pins::NONE.with(pin, high)),
                Event::Data(byte) => self.drive(ns(at), lines, Pins(byte.into())),
                Event::ReleaseData if matches!(self.wiring, Wiring::Behind(_)) => {
                    self.drive(ns(at), lines, lines)
                }
                Event::ReleaseData => self.lcd.release(ns(at), lines),
                Event::Sample => samples.push(self.sample(ns(at)) & lines.data()),
            }
        }
        samples
    }

    fn drive(&mut self, at: Picoseconds, pins: Pins, high: Pins) {
        let Wiring::Behind(board) = self.wiring else { return self.lcd.drive(at, pins, high) };
        self.levels = self.levels & !pins | high & pins;
        let control = [(Pin::Rs, Some(board.rs)), (Pin::Rw, board.rw), (Pin::E, Some(board.e))];
        let data = Pin::DATA[4..].iter().copied().zip(board.data.map(Some));
        let wires = control.into_iter().chain(data).filter(|(pin, _)| self.levels.has(*pin));
        let port = wires.filter_map(|(_, output)| Some(1 << output?)).sum();
        match board.is_mcp23008 {
            true => write_register(&mut self.lcd, at, 0x09, port),
            false => self.lcd.backpack_write(at, port),
        }
    }

    fn sample(&mut self, at: Picoseconds) -> u8 {
        let Wiring::Behind(board) = self.wiring else { return self.lcd.sample(at).data() };
        let port = self.lcd.i2c_read(at);
        (4..).zip(board.data).map(|(bit, output)| (port >> output & 1) << bit).sum()
    }

    /// The rows, without their trailing spaces.
    pub fn rows(&self) -> Vec<String> {
        self.lcd.screen().text.iter().map(|row| row.trim_end().into()).collect()
    }

    pub fn address(&self) -> u8 {
        self.lcd.screen().address_counter
    }

    #[track_caller]
    pub fn assert_clean(&self) {
        assert_eq!(self.lcd.findings(), [], "on {:?}", self.wiring);
    }

    /// The one finding, which must be of this rule.
    #[track_caller]
    pub fn only(&self, rule: Rule, severity: Severity) -> Finding {
        let findings = self.lcd.findings();
        let found: Vec<_> = findings.iter().map(|each| (each.rule, each.severity)).collect();
        assert_eq!(found, [(rule, severity)], "on {:?}: {findings:#?}", self.wiring);
        findings[0].clone()
    }

    /// The traffic is clean, and came to the rule's limit exactly.
    #[track_caller]
    pub fn assert_on_limit(&self, rule: Rule, limit: i64) {
        self.assert_clean();
        let verdict = self.lcd.verdicts().into_iter().find(|each| each.rule == rule).unwrap();
        assert_eq!((verdict.limit, verdict.margin), (Some(ns(limit)), Some(ns(0))), "{rule}");
    }

    #[track_caller]
    pub fn assert_error(&self, rule: Rule, measured: i64, limit: i64) {
        let finding = self.only(rule, Severity::Error);
        assert_eq!((finding.measured, finding.limit), (Some(ns(measured)), Some(ns(limit))));
    }
}

fn write_register(lcd: &mut Emulator, at: Picoseconds, register: u8, value: u8) {
    assert!(lcd.i2c_start(ADDRESS, false));
    lcd.i2c_write(register, at, at);
    lcd.i2c_write(value, at, at);
}
