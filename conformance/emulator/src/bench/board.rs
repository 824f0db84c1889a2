//! What the bench's handles share: the clock, the emulator and the injected faults.

use lcdspec_model::format::{AdapterFile, Expander};

use super::BenchError;
use crate::{Emulator, Picoseconds, Pin, Pins, Rule, Severity};

/// Reads with no write between them that count as endless, once they have also outlasted any instruction.
const ENDLESS_READS: u64 = 100_000;
/// Reads after which even a ready flag has evidently not ended the loop.
const HOPELESS_READS: u64 = 50 * ENDLESS_READS;
/// Reads at one instant after which the loop is taken to spin without a delay.
const SPINNING_READS: u64 = 256;

pub(super) struct Board {
    pub emulator: Emulator,
    pub now: Picoseconds,
    pub pin_cost: Picoseconds,
    pub calls: u64,
    pub failing_call: Option<u64>,
    pub has_shift_register: bool,
    stuck: Pins,
    stuck_high: Pins,
    /// The count of writes at the last read, and the reads since it changed.
    polling: (u64, u64),
    /// The time of the last read, and the reads made at it.
    spinning: (Picoseconds, u64),
}

impl Board {
    pub fn new(emulator: Emulator) -> Self {
        let now = Picoseconds(0);
        Self {
            emulator,
            now,
            pin_cost: now,
            calls: 0,
            failing_call: None,
            has_shift_register: false,
            stuck: Pins::NONE,
            stuck_high: Pins::NONE,
            polling: (0, 0),
            spinning: (now, 0),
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
        if !self.stuck.has(pin) {
            self.emulator.set(self.now, pin, high);
        }
    }

    pub fn release(&mut self, pin: Pin) {
        if !self.stuck.has(pin) {
            self.emulator.release(self.now, pin.into());
        }
    }

    pub fn stick(&mut self, pin: Pin, level: Option<bool>) {
        match level {
            Some(true) => self.emulator.release(self.now, pin.into()),
            Some(false) => self.emulator.set(self.now, pin, false),
            None => {}
        }
        self.stuck = self.stuck.with(pin, level.is_some());
        self.stuck_high = self.stuck_high.with(pin, level == Some(true));
    }

    pub fn sample(&mut self) -> Pins {
        let is_endless = self.count_read();
        let levels = self.emulator.sample(self.now).overlaid(self.stuck, self.stuck_high);
        // Showing a ready flag lets the driver's loop end, so that the test can go on to the findings.
        if is_endless { levels & !Pins::DATA } else { levels }
    }

    /// Counts a read, and tells whether the polling has become endless.
    ///
    /// # Panics
    ///
    /// When the loop goes on even then: a failed test is better than one that hangs.
    pub fn count_read(&mut self) -> bool {
        let machine = self.emulator.machine();
        self.polling =
            (machine.writes, if self.polling.0 == machine.writes { self.polling.1 + 1 } else { 1 });
        self.spinning =
            (self.now, if self.spinning.0 == self.now { self.spinning.1 + 1 } else { 1 });
        let ready_at = (0..machine.units.len())
            .filter_map(|unit| machine.ready_at(unit))
            .max()
            .unwrap_or_default();
        // On hardware such a loop takes time, so it ends when the controller is ready.
        if self.spinning.1 > SPINNING_READS {
            self.now = self.now.max(ready_at);
        }
        let reads = self.polling.1;
        let is_endless = reads > ENDLESS_READS
            && self.now >= ready_at + Picoseconds::from_ns(100_000)
            || self.spinning.1 > ENDLESS_READS;
        let message = || {
            format!(
                "the host has read the pins {reads} times without writing, and the controller is long ready"
            )
        };
        machine.ledger.require(!is_endless, Rule::EndlessPoll, Severity::Error, self.now, message);
        assert!(
            !is_endless || reads < HOPELESS_READS,
            "error[{}]: {}",
            Rule::EndlessPoll,
            message()
        );
        is_endless
    }
}
