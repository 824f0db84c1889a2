// Derived from ../asynch by tests/twin.rs. Edit that, not this.
//! The four-wire serial bus, on an SPI peripheral or on GPIO pins.

use core::convert::Infallible;

use embedded_hal::digital::OutputPin;
use embedded_hal::{delay::DelayNs, spi::SpiDevice};

use super::Bus;
use crate::{
    Error, Line,
    interface::Serial,
    pins::{self, can_fail},
    tables::{Timing, Transfer},
};

/// The serial bus on an SPI device and an RS pin.
///
/// Set the device to mode 3 or 0, highest bit first, at no more than the module's `timing::SPI_MAX_HZ`.
#[derive(Debug)]
pub struct Spi<Device, Rs, Delay> {
    device: Device,
    rs: Rs,
    delay: Delay,
}

impl<Device: SpiDevice, Rs: OutputPin, Delay: DelayNs> Spi<Device, Rs, Delay> {
    /// The device, the pin and the delay may be `&mut`.
    pub const fn new(device: Device, rs: Rs, delay: Delay) -> Self {
        Self { device, rs, delay }
    }

    /// Gives the device, the pin and the delay back.
    pub fn release(self) -> (Device, Rs, Delay) {
        (self.device, self.rs, self.delay)
    }
}

impl<Device: SpiDevice, Rs: OutputPin, Delay: DelayNs> Bus for Spi<Device, Rs, Delay> {
    type Error = Device::Error;
    type Interface = Serial;

    /// A transfer that was cut off may have left CS low with part of a byte. An empty one raises it.
    fn rest(&mut self, _: &Timing) -> Result<(), Error<Self::Error>> {
        self.device.transaction(&mut []).map_err(Error::Bus)
    }

    fn wait(&mut self, ns: u32) {
        self.delay.delay_ns(ns)
    }

    fn write(
        &mut self,
        transfer: Transfer,
        byte: u8,
        busy_ns: u32,
        timing: &Timing,
    ) -> Result<(), Error<Self::Error>> {
        pins::set(&mut self.rs, Line::Rs, transfer == Transfer::Data)?;
        self.wait(timing.write.setup_ns);
        self.device.write(&[byte]).map_err(Error::Bus)?;
        self.wait(busy_ns);
        Ok(())
    }
}

/// The serial bus on four GPIO pins.
#[derive(Debug)]
pub struct GpioSerial<Cs, Scl, Si, Rs, Delay> {
    cs: Cs,
    scl: Scl,
    si: Si,
    rs: Rs,
    delay: Delay,
}

impl<Cs: OutputPin, Scl: OutputPin, Si: OutputPin, Rs: OutputPin, Delay: DelayNs>
    GpioSerial<Cs, Scl, Si, Rs, Delay>
{
    /// The pins and the delay may be `&mut`.
    pub const fn new(cs: Cs, scl: Scl, si: Si, rs: Rs, delay: Delay) -> Self {
        Self { cs, scl, si, rs, delay }
    }

    /// Gives the pins and the delay back.
    pub fn release(self) -> (Cs, Scl, Si, Rs, Delay) {
        (self.cs, self.scl, self.si, self.rs, self.delay)
    }
}

impl<Cs: OutputPin, Scl: OutputPin, Si: OutputPin, Rs: OutputPin, Delay: DelayNs> Bus
    for GpioSerial<Cs, Scl, Si, Rs, Delay>
{
    type Error = Infallible;
    type Interface = Serial;
    const CAN_FAIL: bool =
        can_fail::<Cs>() || can_fail::<Scl>() || can_fail::<Si>() || can_fail::<Rs>();

    fn rest(&mut self, _: &Timing) -> Result<(), Error> {
        pins::set(&mut self.cs, Line::Cs, true)?;
        Ok(pins::set(&mut self.scl, Line::Scl, true)?)
    }

    fn wait(&mut self, ns: u32) {
        self.delay.delay_ns(ns)
    }

    fn write(
        &mut self,
        transfer: Transfer,
        byte: u8,
        busy_ns: u32,
        timing: &Timing,
    ) -> Result<(), Error> {
        pins::set(&mut self.rs, Line::Rs, transfer == Transfer::Data)?;
        self.wait(timing.write.setup_ns);
        pins::set(&mut self.cs, Line::Cs, false)?;
        for bit in (0..8).rev() {
            pins::set(&mut self.scl, Line::Scl, false)?;
            pins::set(&mut self.si, Line::Data, byte >> (bit & 7) & 1 != 0)?;
            self.wait(timing.write.lead_ns);
            pins::set(&mut self.scl, Line::Scl, true)?;
            self.wait(timing.write.trail_ns);
        }
        pins::set(&mut self.cs, Line::Cs, true)?;
        self.wait(busy_ns.saturating_sub(timing.write.trail_ns));
        Ok(())
    }
}
