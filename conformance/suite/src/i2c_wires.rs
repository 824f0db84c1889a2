//! Draws I2C writes as levels of SCL and SDA, with the timing that the bench gives them.

use lcdspec_emulator::Picoseconds;

pub(crate) const NAMES: [&str; 2] = ["SCL", "SDA"];
const SCL: u32 = 0b01;
const SDA: u32 = 0b10;

/// Each write is its start, then its address and bytes.
pub(crate) fn draw(writes: &[(Picoseconds, Vec<u8>)], clock_hz: u32) -> Vec<(Picoseconds, u32)> {
    let period = 1_000_000_000_000u64.div_ceil(clock_hz.max(1).into()) as i64;
    let mut changes = vec![(Picoseconds(0), SCL | SDA)];
    for (start, bytes) in writes {
        let at = |clock: i64, quarters: i64| {
            *start + Picoseconds(clock * period + quarters * period / 4)
        };
        let framed = bytes
            .iter()
            .enumerate()
            .map(|(index, &byte)| if index == 0 { byte << 1 } else { byte });
        // Eight bits and the acknowledge for each byte, then the low level that the stop rises from.
        let bits = framed
            .flat_map(|byte| (0..9).rev().map(move |bit| u16::from(byte) << 1 >> bit & 1 != 0))
            .chain([false]);
        changes.push((at(0, 3), SCL));
        let (mut sda, mut last_clock) = (0, 0);
        for (clock, bit) in (1..).zip(bits) {
            let next = if bit { SDA } else { 0 };
            changes.extend([(at(clock, 1), sda), (at(clock, 2), next), (at(clock, 3), next | SCL)]);
            (sda, last_clock) = (next, clock);
        }
        changes.push((at(last_clock, 4), SCL | SDA));
    }
    changes
}
