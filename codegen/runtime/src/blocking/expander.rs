// Derived from ../asynch by tests/twin.rs. Edit that, not this.
//! The chips on backpacks.

use embedded_hal::{i2c::I2c, spi::SpiDevice};

use super::i2c::byte_ns;
use crate::frames::BATCH;

/// A chip with eight outputs that all change at once. A frame is one byte of their levels.
pub trait Expander {
    /// The error of its bus.
    type Error;

    /// Its outputs after power-on.
    const POWER_ON: u8 = 0;

    /// Makes its pins outputs, at these levels.
    fn configure(&mut self, frame: u8) -> Result<(), Self::Error> {
        self.write(&[frame])
    }

    /// Puts out up to 81 frames, one after the other.
    fn write(&mut self, frames: &[u8]) -> Result<(), Self::Error>;

    /// The least time from one frame to the next; 0 if that is unknown.
    fn frame_ns(&self) -> u32;
}

macro_rules! i2c_expander {
    ($(#[$doc:meta])* $name:ident) => {
        $(#[$doc])*
        #[derive(Debug)]
        pub struct $name<I> {
            i2c: I,
            address: u8,
            frame_ns: u32,
        }

        impl<I: I2c> $name<I> {
            /// Time on the wire counts towards each wait, so `clock_hz` must not be less than the real clock.
            pub const fn new(i2c: I, address: u8, clock_hz: u32) -> Self {
                Self { i2c, address, frame_ns: byte_ns(clock_hz) }
            }

            /// Gives the bus back.
            pub fn release(self) -> I {
                self.i2c
            }
        }
    };
}

i2c_expander! {
    /// A PCF8574 at an address from 0x20 to 0x27, or a PCF8574A from 0x38 to 0x3F. It is rated for 100 kHz.
    Pcf8574
}

i2c_expander! {
    /// An MCP23008 at an address from 0x20 to 0x27.
    Mcp23008
}

i2c_expander! {
    /// An MCP23017 at an address from 0x20 to 0x27, for a [`WideBackpack`](super::WideBackpack).
    Mcp23017
}

impl<I: I2c> Expander for Pcf8574<I> {
    type Error = I::Error;
    const POWER_ON: u8 = 0xFF;

    fn write(&mut self, frames: &[u8]) -> Result<(), I::Error> {
        self.i2c.write(self.address, frames)
    }

    fn frame_ns(&self) -> u32 {
        self.frame_ns
    }
}

const IODIR: u8 = 0x00;
const IOCON: u8 = 0x05;
const OLAT: u8 = 0x0A;
/// In IOCON: the register pointer stays where it is, so that every byte is a frame.
const SEQOP: u8 = 0x20;

impl<I: I2c> Expander for Mcp23008<I> {
    type Error = I::Error;

    fn configure(&mut self, frame: u8) -> Result<(), I::Error> {
        for write in [[IOCON, SEQOP], [OLAT, frame], [IODIR, 0]] {
            self.i2c.write(self.address, &write)?;
        }
        Ok(())
    }

    fn write(&mut self, frames: &[u8]) -> Result<(), I::Error> {
        let mut buffer = [OLAT; 1 + BATCH];
        for frames in frames.chunks(BATCH) {
            buffer.iter_mut().skip(1).zip(frames).for_each(|(slot, frame)| *slot = *frame);
            self.i2c.write(self.address, buffer.get(..=frames.len()).unwrap_or(&buffer))?;
        }
        Ok(())
    }

    fn frame_ns(&self) -> u32 {
        self.frame_ns
    }
}

/// With two ports, the registers come in pairs: port A's, then port B's.
impl<I: I2c> Mcp23017<I> {
    /// Makes some pins outputs at these levels, and the others inputs.
    pub(super) fn configure(&mut self, outputs: u16, levels: u16) -> Result<(), I::Error> {
        let ([in_a, in_b], [a, b]) = ((!outputs).to_le_bytes(), levels.to_le_bytes());
        // Other firmware may have left the ports in banks, where IOCON has the MCP23008's number.
        // Otherwise that write only switches port B's interrupts off.
        let writes: [&[u8]; 4] =
            [&[IOCON, 0], &[2 * IOCON, SEQOP], &[2 * OLAT, a, b], &[2 * IODIR, in_a, in_b]];
        for write in writes {
            self.i2c.write(self.address, write)?;
        }
        Ok(())
    }

    /// Puts out the levels of each frame. With SEQOP, the bytes go to the two latches in turn.
    pub(super) fn write(
        &mut self,
        frames: &[u8],
        levels: impl Fn(u8) -> u16,
    ) -> Result<(), I::Error> {
        let mut buffer = [2 * OLAT; BATCH];
        for frames in frames.chunks(BATCH / 2) {
            let bytes = frames.iter().flat_map(|&frame| levels(frame).to_le_bytes());
            buffer.iter_mut().skip(1).zip(bytes).for_each(|(slot, byte)| *slot = byte);
            let length = frames.len().saturating_mul(2);
            self.i2c.write(self.address, buffer.get(..=length).unwrap_or(&buffer))?;
        }
        Ok(())
    }

    pub(super) fn frame_ns(&self) -> u32 {
        self.frame_ns.saturating_mul(2)
    }
}

/// A 74HC595 on an SPI device in mode 0, highest bit first, with CS on its latch pin.
#[derive(Debug)]
pub struct Hc595<Device>(Device);

impl<Device: SpiDevice> Hc595<Device> {
    /// The device may run at any clock that the 74HC595 takes.
    pub const fn new(device: Device) -> Self {
        Self(device)
    }

    /// Gives the device back.
    pub fn release(self) -> Device {
        self.0
    }
}

impl<Device: SpiDevice> Expander for Hc595<Device> {
    type Error = Device::Error;

    fn write(&mut self, frames: &[u8]) -> Result<(), Device::Error> {
        for &frame in frames {
            self.0.write(&[frame])?;
        }
        Ok(())
    }

    fn frame_ns(&self) -> u32 {
        0
    }
}
