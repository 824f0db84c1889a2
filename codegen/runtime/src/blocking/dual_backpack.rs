// Derived from ../asynch by tests/twin.rs. Edit that, not this.
//! The 4-bit bus of a module with two controllers, behind a port expander.

use embedded_hal::delay::DelayNs;

use super::{BacklightBus, Backpack, Bus, Expander};
use crate::{
    DualPinMap, Error, PinMap,
    interface::Parallel4,
    tables::{Timing, Transfer},
};

/// A [`Backpack`] with two enables, as a 40x4 module needs.
#[derive(Debug)]
pub struct DualBackpack<X, Delay> {
    /// Its E is the enables that are selected.
    backpack: Backpack<X, Delay>,
    enables: [u8; 2],
}

impl<X: Expander, Delay: DelayNs> DualBackpack<X, Delay> {
    /// `map` is one of the module's `backpacks`, or your own.
    pub const fn new(expander: X, map: DualPinMap, delay: Delay) -> Self {
        let both = PinMap { e: map.first.e | map.e2, ..map.first };
        Self { backpack: Backpack::new(expander, both, delay), enables: [map.first.e, map.e2] }
    }

    /// Gives the expander and the delay back.
    pub fn release(self) -> (X, Delay) {
        self.backpack.release()
    }
}

impl<X: Expander, Delay: DelayNs> Bus for DualBackpack<X, Delay> {
    type Error = X::Error;
    type Interface = Parallel4;
    const CHIPS: u8 = 2;

    fn rest(&mut self, timing: &Timing) -> Result<(), Error<X::Error>> {
        self.select(0b11);
        self.backpack.rest(timing)
    }

    fn wait(&mut self, ns: u32) {
        self.backpack.wait(ns)
    }

    fn write(
        &mut self,
        transfer: Transfer,
        byte: u8,
        busy_ns: u32,
        timing: &Timing,
    ) -> Result<(), Error<X::Error>> {
        self.backpack.write(transfer, byte, busy_ns, timing)
    }

    fn write_data(
        &mut self,
        bytes: &[u8],
        busy_ns: u32,
        timing: &Timing,
    ) -> Result<(), Error<X::Error>> {
        self.backpack.write_data(bytes, busy_ns, timing)
    }

    fn select(&mut self, chips: u8) {
        let [first, second] = self.enables;
        let chosen = |bit: u8, enable| if chips & bit != 0 { enable } else { 0 };
        self.backpack.outputs.map.e = chosen(0b01, first) | chosen(0b10, second);
    }
}

impl<X: Expander, Delay: DelayNs> BacklightBus for DualBackpack<X, Delay> {
    fn set_backlight(&mut self, on: bool) -> Result<(), Error<X::Error>> {
        self.backpack.set_backlight(on)
    }
}
