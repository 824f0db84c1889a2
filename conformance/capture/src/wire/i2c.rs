//! I2C transfers, from SCL and SDA.

use lcdspec_emulator::{Picoseconds, Pin};

use super::{Event, I2cByte, Levels, steps};

const SDA: Pin = Pin::Si;

/// A transfer under way.
#[derive(Default)]
struct Transfer {
    /// The address byte, and whether it was acknowledged.
    head: Option<(u8, bool)>,
    bytes: u32,
    value: u8,
    bits: u8,
    first_clock: Picoseconds,
}

impl Transfer {
    fn clock(&mut self, at: Picoseconds, sda: bool) -> Option<I2cByte> {
        if self.bits == 0 {
            self.first_clock = at;
        }
        self.bits = (self.bits + 1) % 9;
        if self.bits != 0 {
            self.value = self.value << 1 | u8::from(sda);
            return None;
        }
        let Some((head, is_answered)) = self.head else {
            self.head = Some((self.value, !sda));
            return None;
        };
        let (read, index) = (head & 1 == 1, self.bytes);
        self.bytes = index.saturating_add(1);
        Some(I2cByte {
            address: head >> 1,
            read,
            index,
            value: self.value,
            is_acknowledged: is_answered && (read || !sda),
            first_clock: self.first_clock,
            ack_clock: at,
        })
    }
}

/// Whatever precedes the first start condition is skipped. SDA that moves in the same sample as
/// SCL is data: it follows a fall and precedes a rise.
pub(crate) fn i2c_events(levels: impl Iterator<Item = Levels>) -> impl Iterator<Item = Event> {
    let mut transfer: Option<Transfer> = None;
    let mut is_reset_high = None;
    steps(levels).flat_map(move |(before, Levels { at, high, .. })| {
        let (sda, reset) = (high.has(SDA), high.has(Pin::Reset));
        let byte = match (before.high.has(Pin::Scl), high.has(Pin::Scl)) {
            (false, true) => transfer.as_mut().and_then(|transfer| transfer.clock(at, sda)),
            (true, true) if sda != before.high.has(SDA) => {
                transfer = (!sda).then(Transfer::default);
                None
            }
            _ => None,
        };
        let reset =
            (is_reset_high.replace(reset) != Some(reset)).then_some(Event::Reset(at, reset));
        reset.into_iter().chain(byte.map(Event::I2c))
    })
}
