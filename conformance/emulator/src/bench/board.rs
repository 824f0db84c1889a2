//! What the bench's handles share: the clock, the emulator and the injected faults.

use lcdspec_model::format::{AdapterFile, Expander};

use super::{BenchError, poll_watch::PollWatch};
use crate::{Emulator, Picoseconds, Pin, Pins, Rule, Severity};

pub(super) struct Board {
    pub emulator: Emulator,
    pub now: Picoseconds,
    pub pin_cost: Picoseconds,
    pub calls: u64,
    pub failing_call: Option<u64>,
    pub has_shift_register: bool,
    /// The level of the backlight's pin, once it has been set.
    pub backlight: Option<bool>,
    poll_watch: PollWatch,
}

impl Board {
    pub fn new(emulator: Emulator) -> Self {
        Self {
            emulator,
            now: Picoseconds(0),
            pin_cost: Picoseconds(0),
            calls: 0,
            failing_call: None,
            has_shift_register: false,
            backlight: None,
            poll_watch: PollWatch::default(),
        }
    }

    pub fn attach(&mut self, board: &AdapterFile, address: u8) {
        self.has_shift_register = board.chip == Expander::Hc595;
        self.emulator.attach(board, address);
    }

    #[inline]
    pub fn begin_call(&mut self) -> Result<(), BenchError> {
        self.calls += 1;
        if self.failing_call == Some(self.calls - 1) { Err(BenchError::Injected) } else { Ok(()) }
    }

    #[inline]
    pub fn set(&mut self, pin: Pin, high: bool) {
        self.emulator.set(self.now, pin, high);
    }

    /// Reports a strobe that can reach nothing, which would otherwise leave a blank screen and no finding.
    #[inline]
    pub fn expect_strobe(&mut self, pin: Pin) {
        if matches!(pin, Pin::E | Pin::E2 | Pin::Scl) && !self.emulator.listens_to(pin) {
            let machine = self.emulator.machine();
            let module = &machine.module.sheet.name;
            machine.ledger.require(false, Rule::NotModelled, Severity::Warning, self.now, || {
                format!("the host drives {}, but the {module} has no such strobe", pin.name())
            });
        }
    }

    pub fn sample(&mut self) -> Pins {
        let is_endless = self.count_read();
        let levels = self.emulator.sample(self.now);
        // Showing a ready flag lets the driver's loop end, so that the test can go on to the findings.
        if is_endless { levels & !Pins::DATA } else { levels }
    }

    /// Counts a read, and tells whether the polling has become endless.
    pub fn count_read(&mut self) -> bool {
        self.poll_watch.read(&mut self.now, self.emulator.machine())
    }
}

impl std::fmt::Debug for Board {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Board")
            .field("now", &self.now)
            .field("emulator", &self.emulator)
            .finish_non_exhaustive()
    }
}
