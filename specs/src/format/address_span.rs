//! A run of display addresses.

use std::{fmt, ops::RangeInclusive, str::FromStr};

use super::parse_integer;

/// Consecutive addresses, written `0x40-0x53`, or `e2:0x40-0x67` on a second controller.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct AddressSpan {
    /// The controller: 0 on the pin E, 1 on E2.
    pub chip: u8,
    /// The first address.
    pub first: u8,
    /// The last address.
    pub last: u8,
}

written_as_text!(AddressSpan, "address-span");

impl AddressSpan {
    /// Its addresses in order.
    pub fn addresses(self) -> RangeInclusive<u8> {
        self.first..=self.last
    }

    /// How many addresses it has.
    pub fn length(self) -> u8 {
        self.last - self.first + 1
    }

    /// Whether it has this address.
    pub fn contains(self, address: u8) -> bool {
        self.addresses().contains(&address)
    }

    pub(crate) fn overlaps(self, other: Self) -> bool {
        self.chip == other.chip && self.first <= other.last && other.first <= self.last
    }
}

impl FromStr for AddressSpan {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let (chip, range) = text.strip_prefix("e2:").map_or((0, text), |range| (1, range));
        let address = |text| {
            parse_integer(text).filter(|&address| address < 0x80).map(|address| address as u8)
        };
        let ends =
            range.split_once(['-', '–', '−']).map(|(first, last)| (address(first), address(last)));
        match ends {
            Some((Some(first), Some(last))) if first <= last => Ok(Self { chip, first, last }),
            _ => Err(format!(
                "`{text}` is not a rising span of addresses below 0x80, such as `0x40-0x53`"
            )),
        }
    }
}

impl fmt::Display for AddressSpan {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let chip = if self.chip == 0 { "" } else { "e2:" };
        write!(f, "{chip}{:#04X}-{:#04X}", self.first, self.last)
    }
}
