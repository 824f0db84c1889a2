//! How a backpack's expander is wired to the module.

/// Which output of an expander, 0 to 7, goes to each pin of the module.
///
/// A generated crate's `backpacks` module has the maps of common boards.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct PinMap {
    pub(crate) rs: u8,
    pub(crate) e: u8,
    pub(crate) data: [u8; 4],
    /// The backlight's output, if any, and its level when the light is on.
    pub(crate) backlight: u8,
    pub(crate) backlight_on: u8,
}

impl PinMap {
    /// A map from the outputs of RS, E, and DB4 to DB7; `None` if one is past 7 or used twice.
    ///
    /// Every other output is kept low, so R/W needs no mention.
    pub const fn new(rs: u8, e: u8, [d4, d5, d6, d7]: [u8; 4]) -> Option<Self> {
        let map = Self {
            rs: mask(rs),
            e: mask(e),
            data: [mask(d4), mask(d5), mask(d6), mask(d7)],
            backlight: 0,
            backlight_on: 0,
        };
        if map.bus_outputs().count_ones() == 6 { Some(map) } else { None }
    }

    /// The same with a backlight switch; `None` if its output is past 7 or taken.
    pub const fn with_backlight(self, output: u8, active_low: bool) -> Option<Self> {
        let backlight = mask(output) & !self.bus_outputs();
        if backlight == 0 {
            None
        } else {
            Some(Self { backlight, backlight_on: if active_low { 0 } else { backlight }, ..self })
        }
    }

    /// For generated code, whose maps have been checked.
    #[doc(hidden)]
    pub const fn from_masks(rs: u8, e: u8, data: [u8; 4], backlight: u8, backlight_on: u8) -> Self {
        Self { rs, e, data, backlight, backlight_on }
    }

    const fn bus_outputs(self) -> u8 {
        let [d4, d5, d6, d7] = self.data;
        self.rs | self.e | d4 | d5 | d6 | d7
    }

    /// The outputs that put the high nibble of a byte on DB7 to DB4.
    pub(crate) fn high_nibble(&self, byte: u8) -> u8 {
        self.data
            .iter()
            .zip(4..8)
            .filter(|(_, bit)| byte >> bit & 1 != 0)
            .fold(0, |outputs, (mask, _)| outputs | mask)
    }
}

const fn mask(output: u8) -> u8 {
    if output < 8 { 1 << output } else { 0 }
}
