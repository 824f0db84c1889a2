//! I2C transfers, from SCL and SDA.

use lcdspec_model::format::TimingRole;

use super::Intervals;
use crate::Picoseconds;

/// One step of a transfer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct I2cEvent {
    /// The ninth rise of SCL, or the stop or start that ends the transfer.
    pub at: Picoseconds,
    /// The transfer's 7-bit address. Bits that were never sent are 0.
    pub address: u8,
    /// Whether the transfer is a read.
    pub read: bool,
    /// What happened.
    pub step: I2cStep,
    /// The timing since the last event.
    pub intervals: Intervals,
}

/// What an [`I2cEvent`] tells.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub enum I2cStep {
    /// The address has been sent.
    Address { is_acknowledged: bool },
    /// A byte has been written or read, with `index` bytes before it.
    Byte { index: u32, value: u8, is_acknowledged: bool },
    /// A stop or a new start comes after so many of the nine clocks of a byte.
    End { stray_bits: u8 },
    /// A stop or a new start comes after so many bits of the address.
    CutAddress { bits: u8 },
}

/// A transfer under way.
#[derive(Clone, Copy, Default)]
struct Transfer {
    /// The address byte, once it is complete.
    head: Option<u8>,
    bytes: u32,
    value: u8,
    bits: u8,
    first_clock: Picoseconds,
}

/// Takes the levels of SCL and SDA in order of time. Whatever precedes the first start is skipped.
#[derive(Clone)]
pub struct I2cDecoder {
    scl: bool,
    sda: bool,
    transfer: Option<Transfer>,
    intervals: Intervals,
    /// Each time is that of an edge that a later one is still to be measured from.
    scl_rose: Option<Picoseconds>,
    scl_fell: Option<Picoseconds>,
    sda_moved: Option<Picoseconds>,
    started: Option<Picoseconds>,
    stopped: Option<Picoseconds>,
}

impl I2cDecoder {
    /// A decoder for wires that stand at these levels.
    pub fn new(scl: bool, sda: bool) -> Self {
        Self {
            scl,
            sda,
            transfer: None,
            intervals: Intervals::default(),
            scl_rose: None,
            scl_fell: None,
            sda_moved: None,
            started: None,
            stopped: None,
        }
    }

    /// SDA that moves at the same moment as SCL is data: it follows a fall and precedes a rise.
    #[inline(always)]
    pub fn push(&mut self, at: Picoseconds, scl: bool, sda: bool) -> Option<I2cEvent> {
        let was_high = std::mem::replace(&mut self.scl, scl);
        let has_moved = std::mem::replace(&mut self.sda, sda) != sda;
        if was_high && scl {
            return if has_moved { self.start_or_stop(at) } else { None };
        }
        if was_high {
            self.intervals.since(TimingRole::SclPulseWidth, self.scl_rose, at);
            self.intervals.since(TimingRole::StartHold, self.started.take(), at);
            (self.scl_fell, self.sda_moved) = (Some(at), None);
        }
        if has_moved {
            // A device lets go of SDA as SCL falls, which is no doing of the host's.
            if self.sda_moved.is_none() && self.is_within_byte_from_host() {
                self.intervals.since(TimingRole::DataHold, self.scl_fell, at);
            }
            self.sda_moved = Some(at);
        }
        if scl { self.clock(at) } else { None }
    }

    /// The address byte or written byte whose acknowledge is next, with whether it is the address.
    pub(crate) fn awaiting_acknowledge(&self) -> Option<(u8, bool)> {
        let transfer = self.transfer.as_ref().filter(|it| it.bits == 8 && !self.is_reading())?;
        Some((transfer.head.unwrap_or(transfer.value), transfer.head.is_none()))
    }

    /// In a read, how many bits of the byte have been clocked.
    pub(crate) fn bits_read(&self) -> Option<u8> {
        self.transfer.as_ref().filter(|_| self.is_reading()).map(|transfer| transfer.bits)
    }

    /// The address of a transfer that is within a byte.
    pub fn unfinished(&self) -> Option<u8> {
        self.transfer.as_ref().filter(|transfer| transfer.bits > 1)?.head.map(|head| head >> 1)
    }

    fn is_reading(&self) -> bool {
        self.transfer.as_ref().and_then(|transfer| transfer.head).is_some_and(|head| head & 1 == 1)
    }

    fn is_within_byte_from_host(&self) -> bool {
        !self.is_reading() && self.transfer.as_ref().is_some_and(|it| (1..8).contains(&it.bits))
    }

    #[inline(always)]
    fn clock(&mut self, at: Picoseconds) -> Option<I2cEvent> {
        let is_reading = self.is_reading();
        let last_rise = self.scl_rose.replace(at);
        let transfer = self.transfer.as_mut()?;
        self.intervals.since(TimingRole::SclCycle, last_rise, at);
        self.intervals.since(TimingRole::SclLowWidth, self.scl_fell, at);
        if is_reading == (transfer.bits == 8) {
            self.intervals.since(TimingRole::DataSetup, self.sda_moved, at);
        }
        if transfer.bits == 0 {
            transfer.first_clock = at;
        }
        transfer.bits = (transfer.bits + 1) % 9;
        if transfer.bits != 0 {
            transfer.value = transfer.value << 1 | u8::from(self.sda);
            return None;
        }
        self.end_byte(at)
    }

    fn end_byte(&mut self, at: Picoseconds) -> Option<I2cEvent> {
        let transfer = self.transfer.as_mut()?;
        self.intervals.mean_cycle = Some(Picoseconds((at - transfer.first_clock).0 / 8));
        let (value, index, is_acknowledged) = (transfer.value, transfer.bytes, !self.sda);
        let step = match transfer.head {
            None => I2cStep::Address { is_acknowledged },
            Some(_) => {
                transfer.bytes = index.saturating_add(1);
                I2cStep::Byte { index, value, is_acknowledged }
            }
        };
        let head = *transfer.head.get_or_insert(value);
        Some(self.event(at, head, step))
    }

    fn start_or_stop(&mut self, at: Picoseconds) -> Option<I2cEvent> {
        let (is_stop, last_rise) = (self.sda, self.scl_rose.take());
        if is_stop {
            self.intervals.since(TimingRole::StopSetup, last_rise, at);
        }
        let ended = self.transfer.take().and_then(|transfer| {
            // The last rise of SCL belongs to the stop or the start.
            let bits = transfer.bits.saturating_sub(1);
            match transfer.head {
                // That rise was taken for an acknowledge, during which a device would hold SDA low.
                Some(head) if is_stop && transfer.bits == 0 => {
                    Some(self.event(at, head, I2cStep::End { stray_bits: 8 }))
                }
                Some(head) => Some(self.event(at, head, I2cStep::End { stray_bits: bits })),
                None if bits == 0 => None,
                None => {
                    let head = transfer.value >> 1 << (8 - bits);
                    Some(self.event(at, head, I2cStep::CutAddress { bits }))
                }
            }
        });
        self.intervals = Intervals::default();
        if is_stop {
            (self.started, self.stopped) = (None, Some(at));
            return ended;
        }
        match self.stopped.take() {
            Some(stopped) => self.intervals.since(TimingRole::BusFree, Some(stopped), at),
            None => self.intervals.since(TimingRole::StartSetup, last_rise, at),
        }
        (self.started, self.transfer) = (Some(at), Some(Transfer::default()));
        ended
    }

    fn event(&mut self, at: Picoseconds, head: u8, step: I2cStep) -> I2cEvent {
        let intervals = std::mem::take(&mut self.intervals);
        I2cEvent { at, address: head >> 1, read: head & 1 == 1, step, intervals }
    }
}

impl std::fmt::Debug for I2cDecoder {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("I2cDecoder").finish_non_exhaustive()
    }
}
