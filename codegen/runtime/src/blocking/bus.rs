// Derived from ../asynch by tests/twin.rs. Edit that, not this.
//! What the driver asks of a bus.

use crate::{
    Error,
    tables::{Timing, Transfer},
};

/// A way to reach a controller. It keeps the AC limits and waits out each execution time.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not known to be a display's bus",
    note = "code that is generic over an `Lcd<M, B>` needs `M: Supports<B::Interface>, B: Bus`",
    note = "a bus is a `Gpio`, a `Backpack` or the like, from the same one of `blocking` and `asynch` as the `Lcd`"
)]
pub trait Bus {
    /// The error of the SPI or I2C bus beneath it, if there is one.
    type Error;
    /// One of the types in [`interface`](crate::interface).
    type Interface;

    /// How many controllers it reaches.
    const CHIPS: u8 = 1;
    /// Whether it reads the controller.
    const READS: bool = false;
    /// `false` promises that no call fails, which leaves the code for resynchronising out.
    const CAN_FAIL: bool = true;

    /// Puts the lines at rest, from whatever state they are in.
    fn rest(&mut self, timing: &Timing) -> Result<(), Error<Self::Error>>;

    /// Waits for at least this long.
    fn wait(&mut self, ns: u32);

    /// Writes a byte, and sees to it that the controller has `busy_ns` before the next.
    fn write(
        &mut self,
        transfer: Transfer,
        byte: u8,
        busy_ns: u32,
        timing: &Timing,
    ) -> Result<(), Error<Self::Error>>;

    /// Writes data bytes. A bus that can send several at once does so here.
    fn write_data(
        &mut self,
        bytes: &[u8],
        busy_ns: u32,
        timing: &Timing,
    ) -> Result<(), Error<Self::Error>> {
        for &byte in bytes {
            self.write(Transfer::Data, byte, busy_ns, timing)?;
        }
        Ok(())
    }

    /// Chooses the controllers that the following accesses reach, a bit for each.
    fn select(&mut self, _chips: u8) {}

    /// How long it would make a wait of this length, for a caller that waits in its place.
    fn lengthened(&self, ns: u32) -> u32 {
        ns
    }
}

/// A bus with R/W wired.
pub trait ReadableBus: Bus {
    /// Reads a data byte, and sees to it that the controller has `busy_ns` before the next access.
    fn read_data(&mut self, busy_ns: u32, timing: &Timing) -> Result<u8, Error<Self::Error>>;
}

/// A bus that switches the backlight.
pub trait BacklightBus: Bus {
    /// Switches the backlight.
    fn set_backlight(&mut self, on: bool) -> Result<(), Error<Self::Error>>;
}
