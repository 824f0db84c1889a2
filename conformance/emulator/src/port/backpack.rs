//! A port expander in front of the 4-bit bus.

use lcdspec_model::format::{AdapterFile, AdapterPins};

use super::{
    WireLimits,
    expander::{ExpanderChip, Reading},
};
use crate::{Pin, Pins, machine::Machine, screen::Backlight};

#[derive(Clone)]
pub(crate) struct Backpack {
    pub address: u8,
    pub limits: WireLimits,
    chip: ExpanderChip,
    board: AdapterPins,
    /// Each pin of the module that it drives, with the mask of its output.
    wires: Vec<(Pin, u16)>,
    wired: Pins,
}

impl Backpack {
    pub fn at_power_on(board: &AdapterFile, address: u8, machine: &mut Machine) -> Self {
        let pins = &board.pins;
        let controls = [
            (Pin::Rs, Some(pins.rs)),
            (Pin::E, Some(pins.e)),
            (Pin::Rw, pins.rw),
            (Pin::E2, pins.e2),
        ];
        let data = Pin::DATA[4..].iter().copied().zip(pins.data.map(Some));
        let wires = controls.into_iter().chain(data);
        let wires = Vec::from_iter(wires.filter_map(|(pin, output)| Some((pin, mask(output?)))));
        Self {
            address,
            limits: WireLimits::of_expander(board.chip, machine),
            chip: ExpanderChip::at_power_on(board.chip.limits()),
            board: pins.clone(),
            wired: wires.iter().filter(|it| it.1 != 0).map(|it| it.0).collect(),
            wires,
        }
    }

    pub fn is_on_i2c(&self) -> bool {
        !self.chip.sheet.addresses.is_empty()
    }

    /// Whether the host has set the level of E yet.
    pub fn is_written(&self) -> bool {
        self.chip.written & mask(self.board.e) != 0
    }

    pub fn start(&mut self, read: bool) {
        self.chip.start(read);
    }

    /// Whether this byte would choose a register that the chip does not have.
    pub fn is_unknown_register(&self, byte: u8) -> bool {
        self.chip.is_unknown_register(byte)
    }

    pub fn write(&mut self, byte: u8) {
        self.chip.write(byte);
    }

    /// The next byte of a read; `sample` gives the levels of the module's pins.
    pub fn read(&mut self, sample: impl FnOnce() -> Pins) -> u8 {
        let shift = match self.chip.read() {
            Reading::Value(byte) => return byte,
            Reading::Pins { shift } => shift,
        };
        let mut levels = self.chip.unloaded_levels();
        // The base of the backlight's NPN transistor is too strong a load for a weak pull-up.
        if self.chip.sheet.is_pulled_high && !self.board.backlight_active_low {
            levels &= !self.board.backlight.map_or(0, mask);
        }
        if self.pins_in(0xFF << shift) != Pins::NONE {
            let high = sample();
            for &(pin, output) in &self.wires {
                levels = if high.has(pin) { levels | output } else { levels & !output };
            }
        }
        (levels >> shift) as u8
    }

    /// If a read that gave this byte was of the pins: which of the module's, and those that were high.
    pub fn pins_read(&mut self, byte: u8) -> Option<[Pins; 2]> {
        let Reading::Pins { shift } = self.chip.read() else { return None };
        Some([0xFF, byte].map(|byte| self.pins_in(u16::from(byte) << shift)))
    }

    fn pins_in(&self, outputs: u16) -> Pins {
        self.wires.iter().filter(|(_, output)| outputs & output != 0).map(|&(pin, _)| pin).collect()
    }

    /// The pins that it is wired to, those that are high, and those that it drives hard.
    pub fn pins(&self) -> [Pins; 3] {
        [self.wired, self.pins_in(self.chip.high()), self.pins_in(self.chip.driven())]
    }

    /// Without `is_from_power_on`, a colour is known only once the host has set it.
    pub fn backlight(&self, is_from_power_on: bool) -> Option<Backlight> {
        let high = self.chip.high();
        let lit = self.chip.enabled() & if self.board.backlight_active_low { !high } else { high };
        let is_lit = |output| lit & mask(output) != 0;
        let Some(rgb) = self.board.rgb else {
            return self.board.backlight.map(|output| Backlight::Plain(is_lit(output)));
        };
        let is_known = is_from_power_on || rgb.iter().all(|&it| self.chip.written & mask(it) != 0);
        is_known.then(|| Backlight::Rgb(rgb.map(|output| if is_lit(output) { u8::MAX } else { 0 })))
    }

    /// The outputs that are high, once the host has set any.
    pub fn outputs(&self) -> Option<u16> {
        (self.chip.written != 0).then(|| self.chip.high())
    }
}

fn mask(output: u8) -> u16 {
    1u16.checked_shl(output.into()).unwrap_or(0)
}
