// Derived from ../asynch by tests/twin.rs. Edit that, not this.
//! The 4-bit bus behind a port expander.

use core::mem::take;

use embedded_hal::delay::DelayNs;

use super::{BacklightBus, Bus, Expander, Sent};
use crate::{
    Error, PinMap,
    for_blocking::{Fault, to_caller},
    frames::{BATCH, Frames, Outputs, is_long},
    interface::Parallel4,
    room::room,
    tables::{Timing, Transfer},
};

/// The 4-bit bus behind a port expander. The backlight is on until it is switched off.
#[derive(Debug)]
#[repr(C)] // The small fields first, where a Cortex-M0 reaches them with one instruction.
pub struct Backpack<X, Delay> {
    pub(super) outputs: Outputs,
    /// All outputs after a write that stopped halfway, and else none. `rest` takes the others to be
    /// as after power-on, since E is low unless the expander has lost its power.
    cut_off_outputs: u8,
    pub(super) expander: X,
    delay: Delay,
}

impl<X: Expander, Delay: DelayNs> Backpack<X, Delay> {
    /// `map` is one of the module's `backpacks`, or your own.
    pub const fn new(expander: X, map: PinMap, delay: Delay) -> Self {
        // With E low, or a write before `rest` would take it for a strobe to be ended.
        let levels = X::POWER_ON & !(map.e | map.backlight) | map.backlight_on;
        Self { expander, delay, outputs: Outputs { map, levels }, cut_off_outputs: 0 }
    }

    /// Gives the expander and the delay back.
    pub fn release(self) -> (X, Delay) {
        (self.expander, self.delay)
    }

    /// Sends the frames in as few writes as their waits allow. One `write` does for all, to save flash.
    fn send(
        &mut self,
        mut frames: Frames<'_>,
        timing: &Timing,
    ) -> Sent<Self> {
        let batch = &mut room!(BATCH);
        let (mut length, mut hold_ns) = (0_usize, 0);
        self.cut_off_outputs = u8::MAX;
        loop {
            let next = match hold_ns {
                0 => frames.next(&mut self.outputs, &timing.write),
                _ => Some(hold_ns),
            };
            let frame_ns = self.expander.frame_ns();
            if let (Some(ns), Some(slot)) = (next, batch.as_flattened_mut().get_mut(length)) {
                (*slot, length, hold_ns) =
                    (self.outputs.levels, length.wrapping_add(1), ns.saturating_sub(frame_ns));
                if length < BATCH && !is_long(hold_ns, frame_ns) {
                    continue;
                }
            }
            let Some(filled @ [_, ..]) = batch.as_flattened().get(..take(&mut length)) else {
                break;
            };
            self.expander.write(filled).map_err(Fault::Bus)?;
            if is_long(hold_ns, self.expander.frame_ns()) {
                self.delay.delay_ns(take(&mut hold_ns));
            }
        }
        self.cut_off_outputs = 0;
        Ok(())
    }
}

impl<X: Expander, Delay: DelayNs> Bus for Backpack<X, Delay> {
    type Error = X::Error;
    type Interface = Parallel4;

    /// E falls alone first: a PCF8574 powers on with E and R/W high, in the middle of a read.
    fn rest(&mut self, timing: &Timing) -> Result<(), Error<X::Error>> {
        let Outputs { map, levels } = self.outputs;
        let known = self.cut_off_outputs | map.backlight;
        let first = (levels & known | X::POWER_ON & !known) & !map.e;
        self.expander.configure(first).map_err(Error::Bus)?;
        self.wait(timing.write.trail_ns);
        self.outputs.levels &= self.outputs.map.backlight;
        self.expander.write(&[self.outputs.levels]).map_err(Error::Bus)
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
    ) -> Result<(), Error<X::Error>> {
        to_caller(self.send(Frames::of_byte(transfer, byte, busy_ns), timing))
    }

    #[inline(always)]
    fn write_data(
        &mut self,
        bytes: &[u8],
        busy_ns: u32,
        timing: &Timing,
    ) -> Result<(), Error<X::Error>> {
        to_caller(self.send(Frames::of_data(bytes, busy_ns), timing))
    }
}

impl<X: Expander, Delay: DelayNs> BacklightBus for Backpack<X, Delay> {
    fn set_backlight(&mut self, on: bool) -> Result<(), Error<X::Error>> {
        let PinMap { backlight, backlight_on, .. } = self.outputs.map;
        self.outputs.levels = self.outputs.levels & !backlight
            | if on { backlight_on } else { backlight_on ^ backlight };
        self.expander.write(&[self.outputs.levels]).map_err(Error::Bus)
    }
}
