//! The levels that a backpack's outputs go through for a write.

use crate::{
    PinMap,
    tables::{Strobe, Transfer},
};

/// The most frames in one write to an expander: twenty characters, and a change of RS.
pub(crate) const BATCH: usize = 81;

/// Whether a wait is to end the write. One of up to four frames is filled by repeating the frame.
pub(crate) const fn is_long(hold_ns: u32, frame_ns: u32) -> bool {
    hold_ns > frame_ns.wrapping_mul(4)
}

/// An expander's outputs: how they are wired, and the last frame that was made for them.
#[derive(Debug)]
pub(crate) struct Outputs {
    pub map: PinMap,
    pub levels: u8,
}

/// The frames that some bytes still need.
pub(crate) struct Frames<'a> {
    bytes: core::slice::Iter<'a, u8>,
    busy_ns: u32,
    transfer: Transfer,
    /// What is left of the byte under way, from the top.
    byte: u8,
    nibbles_left: u8,
}

impl<'a> Frames<'a> {
    pub fn of_byte(transfer: Transfer, byte: u8, busy_ns: u32) -> Self {
        let nibbles_left = if transfer == Transfer::InitNibble { 1 } else { 2 };
        Self { bytes: [].iter(), busy_ns, transfer, byte, nibbles_left }
    }

    pub fn of_data(bytes: &'a [u8], busy_ns: u32) -> Self {
        Self { bytes: bytes.iter(), busy_ns, transfer: Transfer::Data, byte: 0, nibbles_left: 0 }
    }

    /// Moves the outputs on to the next frame, and gives how long that must stand.
    #[inline(never)] // In its caller's loop it would run out of registers, at a cost in flash.
    pub fn next(&mut self, Outputs { map, levels }: &mut Outputs, strobe: &Strobe) -> Option<u32> {
        let Strobe { setup_ns, lead_ns, trail_ns } = *strobe;
        if *levels & map.e != 0 {
            *levels &= !map.e;
            return Some(if self.nibbles_left == 0 { self.busy_ns } else { trail_ns });
        }
        let rs = if self.transfer == Transfer::Data { map.rs } else { 0 };
        let base = *levels & map.backlight | rs;
        // All outputs move at once, so RS needs a frame of its own before E rises.
        if (*levels ^ base) & map.rs != 0 {
            *levels = base;
            return Some(setup_ns);
        }
        if self.nibbles_left == 0 {
            (self.byte, self.nibbles_left) = (*self.bytes.next()?, 2);
        }
        let byte = self.byte;
        (self.byte, self.nibbles_left) = (byte << 4, self.nibbles_left.wrapping_sub(1));
        *levels = base | map.e | map.high_nibble(byte);
        Some(lead_ns)
    }
}
