//! The parallel bus with R/W wired, which polls the busy flag.

use core::convert::Infallible;

use embedded_hal::digital::OutputPin;
use embedded_hal_async::delay::DelayNs;

use super::{Bus, Gpio, ReadableBus};
use crate::{
    Error, Line, PinError,
    pins::{self, Enable, ReadablePort},
    tables::{Strobe, Timing, Transfer},
};

const BUSY_FLAG: u8 = 0x80;
/// A long instruction is polled about this often, so that it does not keep the host busy too.
const POLLS: u32 = 64;

/// The 4-bit or 8-bit bus on GPIO pins, which goes on as soon as the busy flag clears.
///
/// Polling ends with [`Error::Timeout`] after twice the instruction's longest execution time.
/// A 5 V module drives 5 V into the data pins.
#[derive(Debug)]
pub struct PolledGpio<Rs, Rw, E, Data, Delay> {
    gpio: Gpio<Rs, E, Data, Delay>,
    rw: Rw,
    chips: u8,
}

impl<Rs: OutputPin, Rw: OutputPin, E: Enable, Data: ReadablePort, Delay: DelayNs>
    PolledGpio<Rs, Rw, E, Data, Delay>
{
    /// `data` is a [`ReadablePort`], such as `OpenDrain((d4, d5, d6, d7))`.
    pub const fn new(rs: Rs, rw: Rw, e: E, data: Data, delay: Delay) -> Self {
        Self { gpio: Gpio::new(rs, e, data, delay), rw, chips: u8::MAX }
    }

    /// Gives the pins and the delay back.
    pub fn release(self) -> (Rs, Rw, E, Data, Delay) {
        let (rs, e, data, delay) = self.gpio.release();
        (rs, self.rw, e, data, delay)
    }

    async fn read(&mut self, rs: bool, strobe: Strobe) -> Result<u8, PinError> {
        self.gpio.data.release()?;
        pins::set(&mut self.gpio.rs, Line::Rs, rs)?;
        pins::set(&mut self.rw, Line::Rw, true)?;
        self.gpio.delay.delay_ns(strobe.setup_ns).await;
        let mut byte = self.sample(strobe, true).await?;
        if Data::WIDTH == 4 {
            // The low half of the status must be strobed out, but holds only the address.
            byte = byte & 0xF0 | self.sample(strobe, rs).await? >> 4;
        }
        pins::set(&mut self.rw, Line::Rw, false)?;
        Ok(byte)
    }

    async fn sample(&mut self, strobe: Strobe, is_wanted: bool) -> Result<u8, PinError> {
        let Gpio { e, data, delay, .. } = &mut self.gpio;
        e.set(true)?;
        delay.delay_ns(strobe.lead_ns).await;
        let levels = if is_wanted { data.read()? } else { 0 };
        e.set(false)?;
        delay.delay_ns(strobe.trail_ns).await;
        Ok(levels)
    }

    async fn wait_until_ready(&mut self, busy_ns: u32, timing: &Timing) -> Result<(), Error> {
        let strobe_ns = timing.read.lead_ns.saturating_add(timing.read.trail_ns);
        let poll_ns = strobe_ns
            .saturating_mul(if Data::WIDTH == 4 { 2 } else { 1 })
            .saturating_add(timing.read.setup_ns)
            .max(1);
        let pause_ns = (busy_ns / POLLS).saturating_sub(poll_ns);
        // Two controllers must not answer at once.
        let selected = self.chips;
        for chip in (0..E::CHIPS).map(|chip| 1 << (chip & 7)).filter(|chip| selected & chip != 0) {
            self.gpio.select(chip);
            let mut left_ns = busy_ns.saturating_mul(2);
            while self.read(false, timing.read).await? & BUSY_FLAG != 0 {
                // One poll may outlast the limit, so only a poll that begins after it can fail.
                if left_ns == 0 {
                    return Err(Error::Timeout);
                }
                left_ns = left_ns.saturating_sub(poll_ns.saturating_add(pause_ns));
                if pause_ns > 0 {
                    self.wait(pause_ns).await;
                }
            }
        }
        self.gpio.select(selected);
        if timing.ready_gap_ns > 0 {
            self.wait(timing.ready_gap_ns).await;
        }
        Ok(())
    }
}

impl<Rs: OutputPin, Rw: OutputPin, E: Enable, Data: ReadablePort, Delay: DelayNs> Bus
    for PolledGpio<Rs, Rw, E, Data, Delay>
{
    type Error = Infallible;
    type Interface = Data::Interface;
    const CHIPS: u8 = E::CHIPS;
    const READS: bool = true;

    async fn rest(&mut self, timing: &Timing) -> Result<(), Error> {
        self.gpio.rest(timing).await?;
        self.wait(timing.read.trail_ns).await;
        Ok(pins::set(&mut self.rw, Line::Rw, false)?)
    }

    fn wait(&mut self, ns: u32) -> impl Future<Output = ()> {
        self.gpio.wait(ns)
    }

    async fn write(
        &mut self,
        transfer: Transfer,
        byte: u8,
        busy_ns: u32,
        timing: &Timing,
    ) -> Result<(), Error> {
        if matches!(transfer, Transfer::Init | Transfer::InitNibble) {
            return self.gpio.write(transfer, byte, busy_ns, timing).await;
        }
        self.gpio.write(transfer, byte, timing.write.trail_ns, timing).await?;
        self.wait_until_ready(busy_ns, timing).await
    }

    fn select(&mut self, chips: u8) {
        self.chips = chips;
        self.gpio.select(chips);
    }
}

impl<Rs: OutputPin, Rw: OutputPin, E: Enable, Data: ReadablePort, Delay: DelayNs> ReadableBus
    for PolledGpio<Rs, Rw, E, Data, Delay>
{
    async fn read_data(&mut self, busy_ns: u32, timing: &Timing) -> Result<u8, Error> {
        let byte = self.read(true, timing.read).await?;
        self.wait_until_ready(busy_ns, timing).await?;
        Ok(byte)
    }
}
