//! A delay in virtual time.

use super::{SharedBoard, task::yield_once};
use crate::Picoseconds;

/// A delay that advances the bench's clock, blocking or async.
#[derive(Clone, Debug)]
pub struct BenchDelay {
    pub(super) board: SharedBoard,
}

impl embedded_hal::delay::DelayNs for BenchDelay {
    #[inline]
    fn delay_ns(&mut self, ns: u32) {
        self.board.borrow_mut().now += Picoseconds::from_ns(ns.into());
    }
}

impl embedded_hal_async::delay::DelayNs for BenchDelay {
    async fn delay_ns(&mut self, ns: u32) {
        yield_once().await;
        embedded_hal::delay::DelayNs::delay_ns(self, ns);
    }
}
