//! The 4-bit bus and a backlight behind an expander with two ports.

use embedded_hal_async::{delay::DelayNs, i2c::I2c};

use super::{BacklightBus, Backpack, Bus, Expander, Mcp23017, RgbBus};
use crate::{
    Error, WidePinMap,
    interface::Parallel4,
    rgb::Light,
    tables::{Timing, Transfer},
};

/// A backpack with an MCP23017. The backlight is white until it is given a colour or switched off.
///
/// Each colour is on or off: on from a level of 128. The driver sets the direction and the latch of
/// all sixteen pins, and leaves their pull-ups alone.
#[derive(Debug)]
pub struct WideBackpack<I, Delay> {
    backpack: Backpack<BusPort<I>, Delay>,
}

/// The port with RS, E and the data, as an expander of its own.
#[derive(Debug)]
struct BusPort<I> {
    chip: Mcp23017<I>,
    map: WidePinMap,
    light: Light,
}

impl<I> BusPort<I> {
    /// What turns a frame into the levels of both ports.
    fn levels(&self) -> impl Fn(u8) -> u16 + use<I> {
        let colours = self.map.lights.into_iter().zip(self.light.levels());
        let lit =
            colours.fold(0, |lit, (outputs, level)| if level < 128 { lit } else { lit | outputs });
        let (lights, shift) = (lit ^ self.map.inverted, self.map.bus_shift);
        move |frame| u16::from(frame) << (shift & 8) | lights
    }
}

impl<I: I2c> Expander for BusPort<I> {
    type Error = I::Error;

    async fn configure(&mut self, frame: u8) -> Result<(), I::Error> {
        let levels = self.levels()(frame);
        self.chip.configure(self.map.outputs, levels).await
    }

    async fn write(&mut self, frames: &[u8]) -> Result<(), I::Error> {
        let levels = self.levels();
        self.chip.write(frames, levels).await
    }

    fn frame_ns(&self) -> u32 {
        self.chip.frame_ns()
    }
}

impl<I: I2c, Delay: DelayNs> WideBackpack<I, Delay> {
    /// `map` is one of the module's `backpacks`, or your own.
    pub const fn new(chip: Mcp23017<I>, map: WidePinMap, delay: Delay) -> Self {
        Self { backpack: Backpack::new(BusPort { chip, map, light: Light::WHITE }, map.bus, delay) }
    }

    /// Gives the expander and the delay back.
    pub fn release(self) -> (Mcp23017<I>, Delay) {
        let (port, delay) = self.backpack.release();
        (port.chip, delay)
    }
}

impl<I: I2c, Delay: DelayNs> Bus for WideBackpack<I, Delay> {
    type Error = I::Error;
    type Interface = Parallel4;

    async fn rest(&mut self, timing: &Timing) -> Result<(), Error<I::Error>> {
        self.backpack.rest(timing).await
    }

    fn wait(&mut self, ns: u32) -> impl Future<Output = ()> {
        self.backpack.wait(ns)
    }

    async fn write(
        &mut self,
        transfer: Transfer,
        byte: u8,
        busy_ns: u32,
        timing: &Timing,
    ) -> Result<(), Error<I::Error>> {
        self.backpack.write(transfer, byte, busy_ns, timing).await
    }

    async fn write_data(
        &mut self,
        bytes: &[u8],
        busy_ns: u32,
        timing: &Timing,
    ) -> Result<(), Error<I::Error>> {
        self.backpack.write_data(bytes, busy_ns, timing).await
    }
}

impl<I: I2c, Delay: DelayNs> BacklightBus for WideBackpack<I, Delay> {
    async fn set_backlight(&mut self, on: bool) -> Result<(), Error<I::Error>> {
        self.backpack.expander.light.is_on = on;
        // The port's own map has no backlight, so this repeats the last frame with the new light.
        self.backpack.set_backlight(on).await
    }
}

impl<I: I2c, Delay: DelayNs> RgbBus for WideBackpack<I, Delay> {
    async fn set_rgb(&mut self, rgb: [u8; 3]) -> Result<(), Error<I::Error>> {
        self.backpack.expander.light.rgb = rgb;
        self.set_backlight(true).await
    }
}
