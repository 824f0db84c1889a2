//! The module as its pins see it.

mod excerpts;
mod frames;
mod recorded;

use std::sync::Arc;

use lcdspec_model::{
    Module,
    format::{Access, AdapterFile, Interface, PinRole, StateRole, TimingRole},
};

use crate::{
    Finding, Options, Picoseconds, Pin, Pins, Rule, Screen, Severity, Transaction, Verdict,
    ledger::{Ledger, Limit},
    machine::Machine,
    port::{Backpack, Edge, I2cPort, ParallelPort, SerialPort},
};

/// A module that takes changes of its pins, in order of time.
///
/// At first CS, SCL and the reset pin are high, and the other pins low and undriven.
#[derive(Clone)]
pub struct Emulator {
    machine: Machine,
    parallel: Option<ParallelPort>,
    serial: Option<SerialPort>,
    i2c: Option<I2cPort>,
    backpack: Option<Backpack>,
    levels: Pins,
    /// The pins that the host drives hard.
    driven: Pins,
    /// The levels that the host has asked for, which a stuck line does not follow.
    host_levels: Pins,
    stuck: Pins,
    now: Picoseconds,
    reset_pulse: Option<Limit>,
    reset_fell: Option<Picoseconds>,
    waveform: Vec<(Picoseconds, Pins)>,
    excerpts: excerpts::Excerpts,
    frames: frames::Frames,
}

impl Emulator {
    /// A module fresh from its power-on reset.
    pub fn new(module: impl Into<Arc<Module>>, options: Options) -> Self {
        let mut machine = Machine::new(module.into(), options);
        let module = machine.module.clone();
        let has = |interface| module.interfaces.contains(&interface);
        let mut emulator = Self {
            parallel: (has(Interface::Parallel4) || has(Interface::Parallel8))
                .then(|| ParallelPort::new(&mut machine)),
            serial: has(Interface::Serial).then(|| SerialPort::new(&mut machine)),
            i2c: has(Interface::I2c).then(|| I2cPort::new(&mut machine)),
            reset_pulse: machine.ledger.ac_limit(&module, Access::Start, TimingRole::ResetPulse),
            machine,
            backpack: None,
            levels: Pins::NONE,
            driven: Pins::NONE,
            host_levels: Pins::NONE,
            stuck: Pins::NONE,
            now: Picoseconds(0),
            reset_fell: None,
            waveform: Vec::new(),
            excerpts: Default::default(),
            frames: Default::default(),
        };
        let idle_high = [Pin::Cs, Pin::Scl, Pin::Reset].into_iter().collect();
        emulator.assume(idle_high, idle_high);
        emulator
    }

    /// The module's spec.
    pub fn module(&self) -> &Module {
        &self.machine.module
    }

    /// Gives pins the levels that they had all along, with no edge.
    pub fn assume(&mut self, pins: Pins, high: Pins) {
        self.host_levels = self.host_levels.overlaid(pins, high);
        self.levels = self.levels.overlaid(pins & !self.stuck, high);
        self.machine.is_in_reset = !self.levels.has(Pin::Reset) && self.listens_to(Pin::Reset);
        self.note_wiring(pins);
        if self.machine.options.keep_waveform {
            self.waveform.retain(|&(at, _)| at < self.now);
            self.waveform.push((self.now, self.levels));
        }
    }

    /// Drives one pin.
    #[inline]
    pub fn set(&mut self, at: Picoseconds, pin: Pin, high: bool) {
        self.drive(at, pin.into(), Pins::NONE.with(pin, high));
    }

    /// Drives several pins at one moment; those also in `high` go high.
    #[inline]
    pub fn drive(&mut self, at: Picoseconds, pins: Pins, high: Pins) {
        self.apply(at, pins, high, if self.machine.options.recorded { Pins::NONE } else { pins });
    }

    /// Stops driving pins, which the module's pull-ups then hold high.
    pub fn release(&mut self, at: Picoseconds, pins: Pins) {
        self.apply(at, pins, pins, Pins::NONE);
    }

    /// Reads the pins as the host would, the controller's answer to a read included.
    pub fn sample(&mut self, at: Picoseconds) -> Pins {
        self.parallel
            .as_mut()
            .map_or(self.levels, |port| port.sample(self.levels, at, &mut self.machine))
            .overlaid(self.stuck, self.levels)
    }

    /// The levels on the pins, apart from the controller's answer to a read.
    pub fn levels(&self) -> Pins {
        self.levels
    }

    pub(crate) fn host_levels(&self) -> Pins {
        self.host_levels
    }

    /// Whether the module has this strobe or reset pin. Other pins do nothing without one.
    #[inline]
    pub(crate) fn listens_to(&self, pin: Pin) -> bool {
        match pin {
            Pin::E => self.parallel.is_some(),
            Pin::E2 => self.machine.units.len() > 1,
            Pin::Scl => self.serial.is_some(),
            Pin::Reset => self.module().sheet.pin(PinRole::Reset).is_some(),
            _ => true,
        }
    }

    #[inline]
    fn apply(&mut self, at: Picoseconds, pins: Pins, high: Pins, driven: Pins) {
        self.host_levels = self.host_levels.overlaid(pins, high);
        self.change(at, pins & !self.stuck, high, self.driven.overlaid(pins, driven));
    }

    #[inline]
    fn change(&mut self, at: Picoseconds, pins: Pins, high: Pins, driven: Pins) {
        let edge = Edge { at, before: self.levels, after: self.levels.overlaid(pins, high) };
        self.advance(at);
        if edge.before == edge.after && driven == self.driven {
            return;
        }
        (self.levels, self.driven) = (edge.after, driven);
        self.note_wiring(pins);
        if edge.changed().has(Pin::Reset) && self.listens_to(Pin::Reset) {
            self.reset_edge(edge);
        }
        if let Some(port) = &mut self.parallel {
            port.edge(edge, driven, &mut self.machine);
        }
        if let Some(port) = &mut self.serial {
            port.edge(edge, &mut self.machine);
        }
        if self.machine.options.keep_waveform && edge.before != edge.after {
            self.waveform.push((at, edge.after));
        }
        if self.machine.options.keep_excerpts {
            self.excerpts.record(edge, self.machine.ledger.finding_times());
        }
    }

    #[inline]
    fn advance(&mut self, at: Picoseconds) {
        if self.machine.options.keep_frames {
            self.keep_frame_before(at);
        }
        self.now = at;
    }

    #[inline]
    fn note_wiring(&mut self, pins: Pins) {
        if let Some(port) = &mut self.parallel {
            port.is_eight_wire |= pins.has_any(Pins(0x0F));
        }
    }

    fn reset_edge(&mut self, edge: Edge) {
        self.machine.is_in_reset = edge.fell(Pin::Reset);
        if self.machine.is_in_reset {
            self.reset_fell = Some(edge.at);
            self.reset();
        } else {
            self.machine.ledger.since(self.reset_pulse, self.reset_fell, edge.at);
        }
    }

    fn reset(&mut self) {
        self.machine.reset();
        self.parallel.iter_mut().for_each(|port| port.set_pending_nibble(None, self.now));
        self.serial.iter_mut().for_each(SerialPort::drop_partial_byte);
    }
}

/// Backpacks and I2C.
impl Emulator {
    /// Wires a backpack to the pins, in its power-on state. A 74HC595 ignores the address.
    pub fn attach(&mut self, board: &AdapterFile, address: u8) {
        let backpack = Backpack::at_power_on(board, address);
        let [wired, high, _] = backpack.pins();
        self.assume(wired, high);
        self.backpack = Some(backpack);
    }

    /// Begins an I2C transfer, and tells whether the backpack or the controller answers to the address.
    pub fn i2c_start(&mut self, address: u8, read: bool) -> bool {
        match (&mut self.backpack, &mut self.i2c) {
            (Some(backpack), _) if backpack.is_on_i2c() && backpack.address == address => {
                backpack.start(read)
            }
            (None, Some(port))
                if !read && self.machine.module.controller.i2c_address == Some(address) =>
            {
                port.start()
            }
            _ => return false,
        }
        true
    }

    /// Takes one byte of an answered I2C write, with the times of its first and its ninth rise of SCL.
    pub fn i2c_write(&mut self, byte: u8, first_clock: Picoseconds, ack_clock: Picoseconds) {
        self.advance(ack_clock);
        match &mut self.i2c {
            Some(port) if self.backpack.is_none() => {
                port.byte(byte, [first_clock, ack_clock], &mut self.machine)
            }
            _ => self.backpack_write(ack_clock, byte),
        }
    }

    /// Gives one byte of an answered I2C read.
    pub fn i2c_read(&mut self, at: Picoseconds) -> u8 {
        let Some(mut backpack) = self.backpack.take() else { return 0xFF };
        let byte = backpack.read(|| self.sample(at));
        self.backpack = Some(backpack);
        byte
    }

    /// Hands the backpack a byte: for a 74HC595, the one that it latches.
    pub fn backpack_write(&mut self, at: Picoseconds, byte: u8) {
        if let Some(backpack) = &mut self.backpack {
            let was_written = backpack.is_written;
            backpack.write(byte);
            let [wired, high, driven] = backpack.pins();
            // What the outputs were before a recording began is not known.
            let Options { recorded, power_on, .. } = self.machine.options;
            if backpack.is_written && !was_written && recorded && power_on.is_none() {
                self.now = at;
                self.assume(wired, high);
            }
            self.apply(at, wired, high, driven);
        }
    }
}

/// Starting states and faults.
impl Emulator {
    /// Sets the state that has a role, as earlier traffic might have. Returns whether the controller has such state.
    pub fn set_state(&mut self, role: StateRole, value: u8) -> bool {
        let index = self.module().controller.state_with(role);
        index
            .inspect(|&index| {
                self.machine.units.iter_mut().for_each(|unit| unit.chip.state[index] = value)
            })
            .is_some()
    }

    /// Leaves the controller in 4-bit mode, with the first half of a byte received.
    pub fn set_pending_nibble(&mut self, rs: bool, nibble: u8) {
        self.set_state(StateRole::Bus8Bit, 0);
        self.parallel
            .iter_mut()
            .for_each(|port| port.set_pending_nibble(Some((rs, nibble)), self.now));
    }

    /// Holds a line at one level whatever drives it, or with `None` gives it back to the host.
    pub fn stick(&mut self, at: Picoseconds, pin: Pin, level: Option<bool>) {
        self.stuck = self.stuck.with(pin, level.is_some());
        let high = Pins::NONE.with(pin, level.unwrap_or(self.host_levels.has(pin)));
        self.change(at, pin.into(), high, self.driven);
    }

    /// Makes the controller latch the pins, as noise on E would.
    pub fn stray_pulse(&mut self, at: Picoseconds) {
        self.parallel
            .iter_mut()
            .for_each(|port| port.latch(0, self.levels, None, at, &mut self.machine));
    }

    /// Resets the controller as a dip in its supply would. The power-on time starts again.
    pub fn brown_out(&mut self, at: Picoseconds) {
        self.machine.options.power_on = Some(at);
        self.reset();
    }

    /// Fills display RAM and glyph RAM with noise that depends only on the seed.
    pub fn scramble_ram(&mut self, seed: u64) {
        self.machine.units.iter_mut().for_each(|unit| unit.chip.memory.scramble(seed));
    }
}

/// Results.
impl Emulator {
    /// What the glass shows now.
    pub fn screen(&self) -> Screen {
        let chips: Vec<_> = self.machine.units.iter().map(|unit| &unit.chip).collect();
        Screen::new(
            self.module(),
            &chips,
            self.backpack.as_ref().and_then(Backpack::is_backlight_on),
        )
    }

    /// The first controller's value of a piece of state, by its name in the spec.
    pub fn state(&self, name: &str) -> Option<u8> {
        self.module()
            .controller
            .state
            .iter()
            .position(|state| state.name == name)
            .map(|index| self.machine.units[0].chip.state[index])
    }

    /// The rules broken so far, and what is in doubt about the present screen; errors first.
    pub fn findings(&self) -> Vec<Finding> {
        let findings = self.closed_ledger().findings(self.module()).into_iter();
        findings
            .map(|finding| Finding { excerpt: self.excerpts.around(finding.at), ..finding })
            .collect()
    }

    /// How each rule that the module has stands.
    pub fn verdicts(&self) -> Vec<Verdict> {
        self.closed_ledger().verdicts(self.module())
    }

    /// Hands over the transactions kept since the last call; see [`Options::keep_transactions`].
    pub fn take_transactions(&mut self) -> Vec<Transaction> {
        std::mem::take(&mut self.machine.transactions)
    }

    /// The levels at time 0 and after each change; see [`Options::keep_waveform`].
    pub fn waveform(&self) -> &[(Picoseconds, Pins)] {
        &self.waveform
    }

    /// The ledger with the checks of the present screen added.
    fn closed_ledger(&self) -> Ledger {
        let (mut ledger, screen, module) =
            (self.machine.ledger.clone(), self.screen(), self.module());
        for (row, (codes, pages)) in
            (0..).zip(screen.codes.iter().zip(&screen.pages)).filter(|_| screen.display_on)
        {
            for (column, (&code, _)) in
                (0..).zip(codes.iter().zip(pages)).filter(|(_, (code, page))| {
                    module.font.is_cgram(u16::from_be_bytes([**page, **code]))
                })
            {
                let message = || {
                    let place = format!("column {column} of row {row}");
                    format!("{place} shows the custom glyph {code}, whose dots were never written")
                };
                let is_known = screen.dots(column, row).is_some();
                ledger.require(is_known, Rule::UnknownGlyph, Severity::Warning, self.now, message);
            }
        }
        for (state, value) in module
            .controller
            .state
            .iter()
            .zip(&self.machine.units[0].chip.state)
            .filter(|(state, _)| state.not_modelled)
        {
            ledger.require(
                *value == state.start,
                Rule::NotModelled,
                Severity::Warning,
                self.now,
                || {
                    format!(
                        "`{}` is {value}, which changes the picture in a way that is not drawn",
                        state.name
                    )
                },
            );
        }
        ledger
    }

    pub(crate) fn machine(&mut self) -> &mut Machine {
        &mut self.machine
    }
}

impl std::fmt::Debug for Emulator {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Emulator")
            .field("module", &self.module().id)
            .field("levels", &self.levels)
            .finish_non_exhaustive()
    }
}
