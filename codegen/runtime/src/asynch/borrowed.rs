//! A bus that a driver only borrows.

use super::{BacklightBus, Bus, ReadableBus, RgbBus};
use crate::{
    Error,
    tables::{Timing, Transfer},
};

impl<B: Bus> Bus for &mut B {
    type Error = B::Error;
    type Interface = B::Interface;
    const CHIPS: u8 = B::CHIPS;
    const READS: bool = B::READS;
    const CAN_FAIL: bool = B::CAN_FAIL;

    async fn rest(&mut self, timing: &Timing) -> Result<(), Error<B::Error>> {
        B::rest(self, timing).await
    }

    fn wait(&mut self, ns: u32) -> impl Future<Output = ()> {
        B::wait(self, ns)
    }

    async fn write(
        &mut self,
        transfer: Transfer,
        byte: u8,
        busy_ns: u32,
        timing: &Timing,
    ) -> Result<(), Error<B::Error>> {
        B::write(self, transfer, byte, busy_ns, timing).await
    }

    async fn write_data(
        &mut self,
        bytes: &[u8],
        busy_ns: u32,
        timing: &Timing,
    ) -> Result<(), Error<B::Error>> {
        B::write_data(self, bytes, busy_ns, timing).await
    }

    fn select(&mut self, chips: u8) {
        B::select(self, chips);
    }

    fn lengthened(&self, ns: u32) -> u32 {
        B::lengthened(self, ns)
    }
}

impl<B: ReadableBus> ReadableBus for &mut B {
    async fn read_data(&mut self, busy_ns: u32, timing: &Timing) -> Result<u8, Error<B::Error>> {
        B::read_data(self, busy_ns, timing).await
    }
}

impl<B: BacklightBus> BacklightBus for &mut B {
    async fn set_backlight(&mut self, on: bool) -> Result<(), Error<B::Error>> {
        B::set_backlight(self, on).await
    }
}

impl<B: RgbBus> RgbBus for &mut B {
    async fn set_rgb(&mut self, rgb: [u8; 3]) -> Result<(), Error<B::Error>> {
        B::set_rgb(self, rgb).await
    }
}
