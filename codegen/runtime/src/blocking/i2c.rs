// Derived from ../asynch by tests/twin.rs. Edit that, not this.
//! A controller's own I2C port.

use embedded_hal::{delay::DelayNs, i2c::I2c};

use super::Bus;
use crate::{
    Error, interface,
    tables::{Timing, Transfer},
};

/// The control byte before one instruction.
const INSTRUCTION: u8 = 0x80;
/// The control byte before data up to the stop.
const DATA: u8 = 0x40;
const BATCH: usize = 20;

/// The least time that a byte and its acknowledge take.
pub(super) const fn byte_ns(clock_hz: u32) -> u32 {
    match 1_000_000_000u32.checked_div(clock_hz) {
        Some(period) => period.saturating_mul(9),
        None => 0,
    }
}

/// A controller with an I2C port of its own.
#[derive(Debug)]
pub struct NativeI2c<I, Delay> {
    pub(super) i2c: I,
    address: u8,
    byte_ns: u32,
    delay: Delay,
}

impl<I: I2c, Delay: DelayNs> NativeI2c<I, Delay> {
    /// `address` is the module's `I2C_ADDRESS`. Time on the wire counts towards each wait, so
    /// `clock_hz` must not be less than the real clock.
    pub const fn new(i2c: I, address: u8, clock_hz: u32, delay: Delay) -> Self {
        Self { i2c, address, byte_ns: byte_ns(clock_hz), delay }
    }

    /// Gives the bus and the delay back.
    pub fn release(self) -> (I, Delay) {
        (self.i2c, self.delay)
    }

    fn send(&mut self, bytes: &[u8], busy_ns: u32) -> Result<(), Error<I::Error>> {
        self.i2c.write(self.address, bytes).map_err(Error::Bus)?;
        // An address and a control byte come before anything that the controller must be free for.
        let left_ns = busy_ns.saturating_sub(self.byte_ns.saturating_mul(2));
        if left_ns > 0 {
            self.wait(left_ns);
        }
        Ok(())
    }
}

impl<I: I2c, Delay: DelayNs> Bus for NativeI2c<I, Delay> {
    type Error = I::Error;
    type Interface = interface::I2c;

    /// Each start condition resets the port, so there is nothing to do.
    fn rest(&mut self, _: &Timing) -> Result<(), Error<I::Error>> {
        Ok(())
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
    ) -> Result<(), Error<I::Error>> {
        self.send(&[if transfer == Transfer::Data { DATA } else { INSTRUCTION }, byte], busy_ns)
    }

    fn write_data(
        &mut self,
        mut bytes: &[u8],
        busy_ns: u32,
        _: &Timing,
    ) -> Result<(), Error<I::Error>> {
        // Bytes may follow each other only if the wire is slower than the controller.
        let batch = if self.byte_ns >= busy_ns { BATCH } else { 1 };
        let mut buffer = [DATA; 1 + BATCH];
        while !bytes.is_empty() {
            let (now, later) = bytes.split_at_checked(batch).unwrap_or((bytes, &[]));
            buffer.iter_mut().skip(1).zip(now).for_each(|(slot, byte)| *slot = *byte);
            self.send(buffer.get(..=now.len()).unwrap_or(&buffer), busy_ns)?;
            bytes = later;
        }
        Ok(())
    }
}
