// Derived from ../asynch by tests/twin.rs. Edit that, not this.
//! A controller's own I2C port, with a backlight's chip on the same bus.

use embedded_hal::{delay::DelayNs, i2c::I2c};

use super::{BacklightBus, Bus, NativeI2c, RgbBus};
use crate::{
    Error, RgbChip, interface,
    rgb::Light,
    tables::{Timing, Transfer},
};

/// A [`NativeI2c`] that also drives the backlight, which is white until it is given a colour or switched off.
#[derive(Debug)]
pub struct RgbI2c<I, Delay> {
    bus: NativeI2c<I, Delay>,
    chip: RgbChip,
    light: Light,
    is_set_up: bool,
}

impl<I: I2c, Delay: DelayNs> RgbI2c<I, Delay> {
    /// `chip` is the one of the module's `rgb_backlights` that the board has.
    pub const fn new(bus: NativeI2c<I, Delay>, chip: RgbChip) -> Self {
        Self { bus, chip, light: Light::WHITE, is_set_up: false }
    }

    /// Gives the bus back.
    pub fn release(self) -> NativeI2c<I, Delay> {
        self.bus
    }

    fn write_register(&mut self, write: [u8; 2]) -> Result<(), Error<I::Error>> {
        self.bus.i2c.write(self.chip.address, &write).map_err(Error::Bus)
    }

    fn show_light(&mut self) -> Result<(), Error<I::Error>> {
        if !self.is_set_up {
            for &write in self.chip.setup {
                self.write_register(write)?;
            }
            self.bus.wait(self.chip.setup_ns);
        }
        // A chip's lowest level need not be dark, so a colour at 0 is switched off too.
        let mut switches = 0;
        for ([register, on], level) in self.chip.colours.into_iter().zip(self.light.levels()) {
            self.write_register([register, level])?;
            switches |= if level > 0 { on } else { 0 };
        }
        self.write_register([self.chip.switches, switches])?;
        self.is_set_up = true;
        Ok(())
    }
}

impl<I: I2c, Delay: DelayNs> Bus for RgbI2c<I, Delay> {
    type Error = I::Error;
    type Interface = interface::I2c;

    /// The chip is set up anew before the next instruction, since the supply may still be rising.
    fn rest(&mut self, timing: &Timing) -> Result<(), Error<I::Error>> {
        self.is_set_up = false;
        self.bus.rest(timing)
    }

    fn wait(&mut self, ns: u32) {
        self.bus.wait(ns)
    }

    fn write(
        &mut self,
        transfer: Transfer,
        byte: u8,
        busy_ns: u32,
        timing: &Timing,
    ) -> Result<(), Error<I::Error>> {
        if !self.is_set_up {
            self.show_light()?;
        }
        self.bus.write(transfer, byte, busy_ns, timing)
    }

    fn write_data(
        &mut self,
        bytes: &[u8],
        busy_ns: u32,
        timing: &Timing,
    ) -> Result<(), Error<I::Error>> {
        self.bus.write_data(bytes, busy_ns, timing)
    }
}

impl<I: I2c, Delay: DelayNs> BacklightBus for RgbI2c<I, Delay> {
    fn set_backlight(&mut self, on: bool) -> Result<(), Error<I::Error>> {
        self.light.is_on = on;
        self.show_light()
    }
}

impl<I: I2c, Delay: DelayNs> RgbBus for RgbI2c<I, Delay> {
    fn set_rgb(&mut self, rgb: [u8; 3]) -> Result<(), Error<I::Error>> {
        self.light = Light::of(rgb);
        self.show_light()
    }
}
