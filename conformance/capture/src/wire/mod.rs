//! From the levels of wires to strobes and bytes.

mod i2c;
mod shift_register;

use lcdspec_emulator::{Picoseconds, Pin, Pins};

use crate::Sample;
pub(crate) use i2c::i2c_events;
pub(crate) use shift_register::latched_bytes;

/// The levels of the pins from one time on, with no `x` or `z` left.
#[derive(Clone, Copy)]
pub(crate) struct Levels {
    pub at: Picoseconds,
    pub high: Pins,
    /// Those that were recorded as `x`, and those recorded as `z`.
    pub unknown: u16,
    pub floating: u16,
}

/// An unknown pin keeps its level. A floating one is pulled up, except E, which has no pull-up.
pub(crate) fn resolved(samples: impl Iterator<Item = Sample>) -> impl Iterator<Item = Levels> {
    let idle_high = Pins::from_iter([Pin::Cs, Pin::Scl, Pin::Si, Pin::Reset]);
    let pulled_up = !Pins::from_iter([Pin::E, Pin::E2]);
    samples.scan(idle_high, move |high, Sample { at, high: driven, floating, unknown }| {
        *high =
            Pins(driven.into()) | Pins(floating.into()) & pulled_up | Pins(unknown.into()) & *high;
        Some(Levels { at, high: *high, unknown, floating })
    })
}

/// Each item but the first, with the one before it.
pub(crate) fn steps<T: Copy>(mut items: impl Iterator<Item = T>) -> impl Iterator<Item = (T, T)> {
    let mut last = items.next();
    items.filter_map(move |item| Some((last.replace(item)?, item)))
}

/// What a backpack or a controller's I2C port is given.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Event {
    /// One byte of an I2C transfer, after its address.
    I2c(I2cByte),
    /// A shift register puts out a byte.
    Latch(Picoseconds, u8),
    /// The reset pin moves.
    Reset(Picoseconds, bool),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct I2cByte {
    pub address: u8,
    pub read: bool,
    /// How many bytes of the transfer came before it.
    pub index: u32,
    pub value: u8,
    /// Whether the device acknowledged its address, and this byte if it was written.
    pub is_acknowledged: bool,
    /// The first and the ninth rise of SCL.
    pub first_clock: Picoseconds,
    pub ack_clock: Picoseconds,
}

impl Event {
    pub fn at(self) -> Picoseconds {
        match self {
            Self::I2c(byte) => byte.ack_clock,
            Self::Latch(at, _) | Self::Reset(at, _) => at,
        }
    }

    pub fn i2c(self) -> Option<I2cByte> {
        match self {
            Self::I2c(byte) => Some(byte),
            _ => None,
        }
    }
}
