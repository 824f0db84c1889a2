// Derived from ../asynch by tests/twin.rs. Edit that, not this.
//! The write-only parallel bus on GPIO pins.

use core::convert::Infallible;

use embedded_hal::digital::OutputPin;
use embedded_hal::delay::DelayNs;

use super::{Bus, Sent};
use crate::{
    Error, Line, PinError,
    for_blocking::{call_if, to_caller},
    pins::{self, DataPort, Enable},
    tables::{Strobe, Timing, Transfer},
};

/// The 4-bit or 8-bit bus on GPIO pins, with R/W tied to ground.
#[derive(Debug)]
pub struct Gpio<Rs, E, Data, Delay> {
    pub(super) rs: Rs,
    pub(super) e: E,
    pub(super) data: Data,
    pub(super) delay: Delay,
}

impl<Rs: OutputPin, E: Enable, Data: DataPort, Delay: DelayNs> Gpio<Rs, E, Data, Delay> {
    /// `data` is `(d4, d5, d6, d7)`, `(d0, …, d7)` or an array. The pins and the delay may be `&mut`.
    ///
    /// The `Timer` of rp2040-hal or nrf-hal must be wrapped in a [`TickDelay`](crate::delay::TickDelay).
    pub const fn new(rs: Rs, e: E, data: Data, delay: Delay) -> Self {
        Self { rs, e, data, delay }
    }

    /// Gives the pins and the delay back.
    pub fn release(self) -> (Rs, E, Data, Delay) {
        (self.rs, self.e, self.data, self.delay)
    }

    fn finish_pulse(&mut self, timing: &Timing) -> Result<(), PinError> {
        self.delay.delay_ns(timing.write.lead_ns.max(timing.read.lead_ns));
        Ok(())
    }

    // An AVR repaints 4% faster with a copy for data alone, for 110 bytes of flash.
    #[cfg_attr(target_arch = "avr", inline(always))]
    fn send(
        &mut self,
        transfer: Transfer,
        mut byte: u8,
        busy_ns: u32,
        strobe: &Strobe,
    ) -> Sent<Self> {
        pins::set(&mut self.rs, Line::Rs, transfer == Transfer::Data)?;
        self.delay.delay_ns(strobe.setup_ns);
        let mut is_last = Data::WIDTH == 8 || transfer == Transfer::InitNibble;
        loop {
            self.data.write(byte)?;
            self.e.set(true)?;
            self.delay.delay_ns(strobe.lead_ns);
            self.e.set(false)?;
            self.delay.delay_ns(if is_last { busy_ns } else { strobe.trail_ns });
            if is_last {
                return Ok(());
            }
            (byte, is_last) = (byte << 4, true);
        }
    }
}

impl<Rs: OutputPin, E: Enable, Data: DataPort, Delay: DelayNs> Bus for Gpio<Rs, E, Data, Delay> {
    type Error = Infallible;
    type Interface = Data::Interface;
    const CHIPS: u8 = E::CHIPS;
    const CAN_FAIL: bool = pins::can_fail::<Rs>() || E::CAN_FAIL || Data::CAN_FAIL;

    fn rest(&mut self, timing: &Timing) -> Result<(), Error> {
        // One enable may have risen just before the other failed.
        call_if!(E::CHIPS > 1 && E::CAN_FAIL, self.finish_pulse(timing))?;
        Ok(self.e.set(false)?)
    }

    fn wait(&mut self, ns: u32) {
        self.delay.delay_ns(ns)
    }

    #[inline(always)]
    fn write(
        &mut self,
        transfer: Transfer,
        byte: u8,
        busy_ns: u32,
        timing: &Timing,
    ) -> Result<(), Error> {
        to_caller(self.send(transfer, byte, busy_ns, &timing.write))
    }

    fn select(&mut self, chips: u8) {
        self.e.select(chips);
    }
}
