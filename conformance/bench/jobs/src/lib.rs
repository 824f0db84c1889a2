//! One job for every driver: init, clear, then four positions and 80 characters on a 20x4.
//!
//! The same source runs on the emulator for the times and is cross-built for the sizes.

#![no_std]

pub mod ours;
pub mod peers;

use embedded_hal::{
    delay::DelayNs,
    digital::{OutputPin, StatefulOutputPin},
    i2c::I2c,
};
use embedded_hal_02::blocking::delay::{DelayMs, DelayUs};

/// The rows that every driver paints.
pub const TEXT: [&str; 4] = [
    "Row zero, twenty ch.",
    "Row one: 0123456789!",
    "row two abcdefghijkl",
    "ROW THREE MNOPQRSTUV",
];

/// The backpack's address.
pub const ADDRESS: u8 = 0x27;
/// The clock of the I2C bus.
pub const I2C_HZ: u32 = 100_000;

/// The hardware that a job runs on, for both generations of embedded-hal.
pub trait Board {
    /// A type for each pin, as most HALs have it. RS is 0, E is 1, and D4 to D7 are 4 to 7.
    type Pin<const N: u8>: OutputPin + embedded_hal_02::digital::v2::OutputPin;
    /// One type for all pins, for the drivers that need that.
    type AnyPin: OutputPin;
    /// lcd1602-driver asks for this type even where there is no such pin.
    type Backlight: StatefulOutputPin;
    type Delay: DelayNs + DelayUs<u16> + DelayMs<u8> + embedded_hal_async::delay::DelayNs;
    type I2c: I2c + embedded_hal_02::blocking::i2c::Write + embedded_hal_async::i2c::I2c;

    fn pin<const N: u8>(&self) -> Self::Pin<N>;
    /// RS, E and D4 to D7.
    fn any_pins(&self) -> [Self::AnyPin; 6];
    fn delay(&self) -> Self::Delay;
    fn i2c(&self) -> Self::I2c;

    /// A row of [`TEXT`], which the compiler cannot see through.
    fn row(&self, row: u8) -> &'static str;

    /// Told when init and clear are over.
    fn repaint_begins(&self) {}

    /// Makes a part of the repaint, which a board may put in a function of its own.
    #[inline(always)]
    fn apart(&self, mut part: impl FnMut() -> Option<()>) -> Option<()> {
        part()
    }
}

type Pin<B, const N: u8> = <B as Board>::Pin<N>;
/// RS, E and D4 to D7.
type Pins<B> = (Pin<B, 0>, Pin<B, 1>, Pin<B, 4>, Pin<B, 5>, Pin<B, 6>, Pin<B, 7>);

#[inline(always)]
fn pins<B: Board>(board: &B) -> Pins<B> {
    (board.pin(), board.pin(), board.pin(), board.pin(), board.pin(), board.pin())
}

/// Hands each row and its number to `paint`, until that fails.
#[inline(always)]
fn each_row(board: &impl Board, mut paint: impl FnMut(u8, &str) -> Option<()>) -> Option<()> {
    for row in 0..4 {
        let text = board.row(row);
        board.apart(|| paint(row, text))?;
    }
    Some(())
}
