//! A number that fits its field.

/// A number of at most `BITS` bits.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Uint<const BITS: u32>(u8);

impl<const BITS: u32> Uint<BITS> {
    /// The number, if it fits.
    pub const fn new(value: u8) -> Option<Self> {
        if u8::BITS - value.leading_zeros() <= BITS { Some(Self(value)) } else { None }
    }

    /// The number.
    pub const fn get(self) -> u8 {
        self.0
    }
}
