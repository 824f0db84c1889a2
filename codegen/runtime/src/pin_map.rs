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

    /// The same with the enable of a second controller; `None` if its output is past 7 or taken.
    pub const fn with_second_enable(self, output: u8) -> Option<DualPinMap> {
        let e2 = mask(output) & !self.bus_outputs() & !self.backlight;
        if e2 == 0 { None } else { Some(DualPinMap { first: self, e2 }) }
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
        let (mut outputs, mut bits) = (0, usize::from(byte));
        for &output in &self.data {
            if bits & 0x10 != 0 {
                outputs |= output;
            }
            bits >>= 1;
        }
        outputs
    }
}

/// A [`PinMap`] with two enables, from [`PinMap::with_second_enable`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct DualPinMap {
    pub(crate) first: PinMap,
    pub(crate) e2: u8,
}

impl DualPinMap {
    /// For generated code, whose maps have been checked.
    #[doc(hidden)]
    pub const fn from_masks(first: PinMap, e2: u8) -> Self {
        Self { first, e2 }
    }
}

/// Which output of an expander with two ports, 0 to 15, goes to each pin of the module.
///
/// A pin that the map does not name stays an input.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct WidePinMap {
    /// RS, E and the data, within their port.
    pub(crate) bus: PinMap,
    /// Their port's first output: 0 or 8.
    pub(crate) bus_shift: u8,
    /// All that is wired.
    pub(crate) outputs: u16,
    /// The outputs that red, green and blue switch on.
    pub(crate) lights: [u16; 3],
    /// Those of them that are low when on.
    pub(crate) inverted: u16,
}

impl WidePinMap {
    /// A map from the outputs of RS, E, and DB4 to DB7; `None` unless they differ, and are all
    /// among 0 to 7 or all among 8 to 15.
    pub const fn new(rs: u8, e: u8, [d4, d5, d6, d7]: [u8; 4]) -> Option<Self> {
        let shift = e & 8;
        match PinMap::new(rs ^ shift, e ^ shift, [d4 ^ shift, d5 ^ shift, d6 ^ shift, d7 ^ shift]) {
            Some(bus) => {
                Some(Self::from_masks(bus, shift, (bus.bus_outputs() as u16) << shift, [0; 3], 0))
            }
            None => None,
        }
    }

    /// The same with R/W, which is kept low; `None` if its output is past 15 or taken.
    pub const fn with_rw(self, output: u8) -> Option<Self> {
        self.with_outputs(wide_mask(output), 1)
    }

    /// The same with a backlight switch; `None` if its output is past 15 or taken.
    pub const fn with_backlight(self, output: u8, active_low: bool) -> Option<Self> {
        self.with_lights([wide_mask(output); 3], 1, active_low)
    }

    /// The same with switches for red, green and blue; `None` if an output is past 15 or taken.
    pub const fn with_rgb(self, [red, green, blue]: [u8; 3], active_low: bool) -> Option<Self> {
        self.with_lights([wide_mask(red), wide_mask(green), wide_mask(blue)], 3, active_low)
    }

    /// For generated code, whose maps have been checked.
    #[doc(hidden)]
    pub const fn from_masks(
        bus: PinMap,
        bus_shift: u8,
        outputs: u16,
        lights: [u16; 3],
        inverted: u16,
    ) -> Self {
        Self { bus, bus_shift, outputs, lights, inverted }
    }

    const fn with_lights(self, lights: [u16; 3], count: u32, active_low: bool) -> Option<Self> {
        let [red, green, blue] = lights;
        let all = red | green | blue;
        Self { lights, inverted: if active_low { all } else { 0 }, ..self }.with_outputs(all, count)
    }

    const fn with_outputs(self, added: u16, count: u32) -> Option<Self> {
        if (added & !self.outputs).count_ones() == count {
            Some(Self { outputs: self.outputs | added, ..self })
        } else {
            None
        }
    }
}

const fn wide_mask(output: u8) -> u16 {
    if output < 16 { 1 << output } else { 0 }
}

const fn mask(output: u8) -> u8 {
    if output < 8 { 1 << output } else { 0 }
}
