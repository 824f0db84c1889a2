//! Longer waits than the datasheet asks for.

use super::{BacklightBus, Bus, ReadableBus};
use crate::{
    Error,
    tables::{Strobe, Timing, Transfer},
};

/// Lengthens every wait of a bus, for a slow unit or a long cable.
#[derive(Debug)]
pub struct Margins<B> {
    bus: B,
    extra_percent: u16,
}

impl<B: Bus> Margins<B> {
    /// With 50, each strobe, execution time and the power-on time take half as long again.
    pub const fn new(bus: B, extra_percent: u16) -> Self {
        Self { bus, extra_percent }
    }

    /// Gives the bus back.
    pub fn release(self) -> B {
        self.bus
    }

    fn longer(&self, ns: u32) -> u32 {
        ns.saturating_add(ns.div_ceil(100).saturating_mul(self.extra_percent.into()))
    }

    fn slower(&self, timing: &Timing) -> Timing {
        let [write, read] = [timing.write, timing.read].map(|strobe| {
            Strobe::new(
                self.longer(strobe.setup_ns),
                self.longer(strobe.lead_ns),
                self.longer(strobe.trail_ns),
            )
        });
        Timing::new(write, read, self.longer(timing.ready_gap_ns))
    }
}

impl<B: Bus> Bus for Margins<B> {
    type Error = B::Error;
    type Interface = B::Interface;
    const CHIPS: u8 = B::CHIPS;
    const READS: bool = B::READS;
    const CAN_FAIL: bool = B::CAN_FAIL;

    async fn rest(&mut self, timing: &Timing) -> Result<(), Error<B::Error>> {
        self.bus.rest(&self.slower(timing)).await
    }

    async fn wait(&mut self, ns: u32) {
        self.bus.wait(self.longer(ns)).await;
    }

    async fn write(
        &mut self,
        transfer: Transfer,
        byte: u8,
        busy_ns: u32,
        timing: &Timing,
    ) -> Result<(), Error<B::Error>> {
        self.bus.write(transfer, byte, self.longer(busy_ns), &self.slower(timing)).await
    }

    async fn write_data(
        &mut self,
        bytes: &[u8],
        busy_ns: u32,
        timing: &Timing,
    ) -> Result<(), Error<B::Error>> {
        self.bus.write_data(bytes, self.longer(busy_ns), &self.slower(timing)).await
    }

    fn select(&mut self, chips: u8) {
        self.bus.select(chips);
    }
}

impl<B: ReadableBus> ReadableBus for Margins<B> {
    async fn read_data(&mut self, busy_ns: u32, timing: &Timing) -> Result<u8, Error<B::Error>> {
        self.bus.read_data(self.longer(busy_ns), &self.slower(timing)).await
    }
}

impl<B: BacklightBus> BacklightBus for Margins<B> {
    async fn set_backlight(&mut self, on: bool) -> Result<(), Error<B::Error>> {
        self.bus.set_backlight(on).await
    }
}
