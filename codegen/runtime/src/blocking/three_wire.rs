// Derived from ../asynch by tests/twin.rs. Edit that, not this.
//! The serial bus without an RS pin, on an SPI peripheral or on GPIO pins.

use core::convert::Infallible;

use embedded_hal::digital::OutputPin;
use embedded_hal::{delay::DelayNs, spi::SpiDevice};

use super::Bus;
use crate::{
    Error, Framed, FramedInBytes, Line,
    interface::ThreeWire,
    pins::{self, can_fail},
    tables::{Frame, Timing, Transfer},
};

/// The three-wire serial bus on an SPI device.
///
/// Set the device to mode 3, highest bit first, at no more than the module's `timing::SPI_MAX_HZ`.
/// The bus puts the bits in the order that the controller wants.
#[derive(Debug)]
pub struct ThreeWireSpi<Device, Delay> {
    frame: &'static Frame,
    device: Device,
    delay: Delay,
}

impl<Device: SpiDevice, Delay: DelayNs> ThreeWireSpi<Device, Delay> {
    /// The device and the delay may be `&mut`.
    pub const fn new<M: FramedInBytes>(_module: M, device: Device, delay: Delay) -> Self {
        Self { frame: M::FRAME, device, delay }
    }

    /// Gives the device and the delay back.
    pub fn release(self) -> (Device, Delay) {
        (self.device, self.delay)
    }
}

impl<Device: SpiDevice, Delay: DelayNs> Bus for ThreeWireSpi<Device, Delay> {
    type Error = Device::Error;
    type Interface = ThreeWire;

    /// A transfer that was cut off may have left part of a frame. An empty one ends it.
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
        _: &Timing,
    ) -> Result<(), Error<Self::Error>> {
        let bytes = self.frame.around(transfer, byte).to_be_bytes();
        let used = bytes.get(..usize::from(self.frame.clocks / 8)).unwrap_or(&bytes);
        self.device.write(used).map_err(Error::Bus)?;
        self.wait(busy_ns);
        Ok(())
    }
}

/// The three-wire serial bus on GPIO pins. Its frames need not be whole bytes.
#[derive(Debug)]
pub struct ThreeWireGpio<Cs, Scl, Si, Delay> {
    frame: &'static Frame,
    cs: Cs,
    scl: Scl,
    si: Si,
    delay: Delay,
}

impl<Cs: OutputPin, Scl: OutputPin, Si: OutputPin, Delay: DelayNs>
    ThreeWireGpio<Cs, Scl, Si, Delay>
{
    /// The pins and the delay may be `&mut`.
    pub const fn new<M: Framed>(_module: M, cs: Cs, scl: Scl, si: Si, delay: Delay) -> Self {
        Self { frame: M::FRAME, cs, scl, si, delay }
    }

    /// Gives the pins and the delay back.
    pub fn release(self) -> (Cs, Scl, Si, Delay) {
        (self.cs, self.scl, self.si, self.delay)
    }

    fn select_chip(&mut self, is_selected: bool) -> Result<(), Error> {
        Ok(pins::set(&mut self.cs, Line::Cs, is_selected == self.frame.cs_active_high)?)
    }
}

impl<Cs: OutputPin, Scl: OutputPin, Si: OutputPin, Delay: DelayNs> Bus
    for ThreeWireGpio<Cs, Scl, Si, Delay>
{
    type Error = Infallible;
    type Interface = ThreeWire;
    const CAN_FAIL: bool = can_fail::<Cs>() || can_fail::<Scl>() || can_fail::<Si>();

    fn rest(&mut self, _: &Timing) -> Result<(), Error> {
        self.select_chip(false)?;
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
        let mut bits = self.frame.around(transfer, byte);
        self.select_chip(true)?;
        for _ in 0..self.frame.clocks {
            pins::set(&mut self.scl, Line::Scl, false)?;
            pins::set(&mut self.si, Line::Data, bits >> 31 != 0)?;
            self.wait(timing.write.lead_ns);
            pins::set(&mut self.scl, Line::Scl, true)?;
            self.wait(timing.write.trail_ns);
            bits <<= 1;
        }
        self.select_chip(false)?;
        self.wait(busy_ns.saturating_sub(timing.write.trail_ns));
        Ok(())
    }
}
