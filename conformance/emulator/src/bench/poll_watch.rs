//! Tells a polling loop that will end from one that will not.

use crate::{Picoseconds, Rule, Severity, machine::Machine};

/// Reads with no progress between them that count as endless, once the controller is long ready.
const ENDLESS_READS: u64 = 100_000;
/// Reads after which even a ready flag has evidently not ended the loop.
const HOPELESS_READS: u64 = 20 * ENDLESS_READS;
/// Reads at one instant after which the loop is taken to spin without a delay.
const SPINNING_READS: u64 = 256;
/// How long after the controller is ready a host has to notice it.
const GRACE: Picoseconds = Picoseconds::from_ns(100_000);

#[derive(Default)]
pub(super) struct PollWatch {
    /// The machine's progress when this run of reads began.
    progress: Option<u64>,
    reads: u64,
    /// When the work that was under way then ends.
    ready_at: Picoseconds,
    last_read: Picoseconds,
    reads_at_that_instant: u64,
    is_endless: bool,
}

impl PollWatch {
    /// Counts a read, and tells whether the polling has become endless.
    ///
    /// # Panics
    ///
    /// When the loop goes on even then: a failed test is better than one that hangs.
    #[inline(always)]
    pub fn read(&mut self, now: &mut Picoseconds, machine: &mut Machine) -> bool {
        if self.progress != Some(machine.progress) {
            let ready_at = (0..machine.units.len()).filter_map(|unit| machine.ready_at(unit)).max();
            *self = Self {
                progress: Some(machine.progress),
                ready_at: ready_at.unwrap_or_default(),
                ..Self::default()
            };
        }
        if self.last_read != *now {
            (self.last_read, self.reads_at_that_instant) = (*now, 0);
        }
        self.reads += 1;
        self.reads_at_that_instant += 1;
        // On hardware such a loop takes time, so it ends when the controller is ready.
        if self.reads_at_that_instant > SPINNING_READS {
            *now = self.ready_at.max(*now);
        }
        let reads = self.reads;
        let message = || {
            format!("the host has read {reads} times in a row, and the controller is long ready")
        };
        if !self.is_endless {
            self.is_endless = reads > ENDLESS_READS && *now >= self.ready_at + GRACE
                || self.reads_at_that_instant > ENDLESS_READS;
            machine.ledger.require(
                !self.is_endless,
                Rule::EndlessPoll,
                Severity::Error,
                *now,
                message,
            );
        }
        assert!(
            !self.is_endless || reads < HOPELESS_READS,
            "error[{}]: {}",
            Rule::EndlessPoll,
            message()
        );
        self.is_endless
    }
}
