//! A backlight on a GPIO or PWM pin.

use super::{BacklightBus, Bus, Lcd, ReadableBus};
use crate::{
    Error, Supports,
    pins::Backlight,
    tables::{Timing, Transfer},
};

/// Any bus, with a pin that drives the backlight. `init` switches it on, unless it has been switched off.
#[derive(Debug)]
pub struct WithBacklight<B, L> {
    bus: B,
    light: L,
    level: u8,
    is_on: bool,
    is_active_low: bool,
}

impl<B: Bus, L: Backlight> WithBacklight<B, L> {
    /// `light` is an output pin or a [`Pwm`](crate::pins::Pwm), which is high for light.
    pub const fn new(bus: B, light: L) -> Self {
        Self { bus, light, level: u8::MAX, is_on: true, is_active_low: false }
    }

    /// The same for a pin that is low for light.
    #[must_use]
    pub const fn active_low(mut self) -> Self {
        self.is_active_low = true;
        self
    }

    /// Gives the bus and the pin back.
    pub fn release(self) -> (B, L) {
        (self.bus, self.light)
    }

    fn show_light(&mut self) -> Result<(), Error<B::Error>> {
        Ok(self.light.set_level(if self.is_on { self.level } else { 0 }, self.is_active_low)?)
    }
}

impl<M: Supports<B::Interface>, B: Bus, L: Backlight> Lcd<M, WithBacklight<B, L>> {
    /// Switches the backlight on at a duty cycle of `level / 255`, which `set_backlight` comes back to.
    /// A plain pin is on at any level but 0.
    pub fn set_backlight_level(&mut self, level: u8) -> Result<(), Error<B::Error>> {
        (self.bus.level, self.bus.is_on) = (level, true);
        self.bus.show_light()
    }
}

impl<B: Bus, L: Backlight> Bus for WithBacklight<B, L> {
    type Error = B::Error;
    type Interface = B::Interface;
    const CHIPS: u8 = B::CHIPS;
    const READS: bool = B::READS;
    const CAN_FAIL: bool = B::CAN_FAIL || L::CAN_FAIL;

    async fn rest(&mut self, timing: &Timing) -> Result<(), Error<B::Error>> {
        self.bus.rest(timing).await?;
        self.show_light()
    }

    fn wait(&mut self, ns: u32) -> impl Future<Output = ()> {
        self.bus.wait(ns)
    }

    async fn write(
        &mut self,
        transfer: Transfer,
        byte: u8,
        busy_ns: u32,
        timing: &Timing,
    ) -> Result<(), Error<B::Error>> {
        self.bus.write(transfer, byte, busy_ns, timing).await
    }

    async fn write_data(
        &mut self,
        bytes: &[u8],
        busy_ns: u32,
        timing: &Timing,
    ) -> Result<(), Error<B::Error>> {
        self.bus.write_data(bytes, busy_ns, timing).await
    }

    fn select(&mut self, chips: u8) {
        self.bus.select(chips);
    }

    fn lengthened(&self, ns: u32) -> u32 {
        self.bus.lengthened(ns)
    }
}

impl<B: ReadableBus, L: Backlight> ReadableBus for WithBacklight<B, L> {
    async fn read_data(&mut self, busy_ns: u32, timing: &Timing) -> Result<u8, Error<B::Error>> {
        self.bus.read_data(busy_ns, timing).await
    }
}

impl<B: Bus, L: Backlight> BacklightBus for WithBacklight<B, L> {
    async fn set_backlight(&mut self, on: bool) -> Result<(), Error<B::Error>> {
        self.is_on = on;
        self.show_light()
    }
}
