//! A serial-in shift register with an output latch.

use lcdspec_emulator::Pin;

use super::{Event, Levels, steps};

/// The byte at each rise of the latch, once eight bits of it have been seen.
pub(crate) fn latched_bytes(levels: impl Iterator<Item = Levels>) -> impl Iterator<Item = Event> {
    let (mut byte, mut unknown_bits) = (0u8, 0xFFu8);
    steps(levels).filter_map(move |(before, after)| {
        let rose = after.high & !before.high;
        if rose.has(Pin::Scl) {
            byte = byte << 1 | u8::from(after.high.has(Pin::Si));
            unknown_bits <<= 1;
        }
        (rose.has(Pin::Cs) && unknown_bits == 0).then_some(Event::Latch(after.at, byte))
    })
}
