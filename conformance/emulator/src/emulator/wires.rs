//! The wires to a backpack or to a controller's I2C port, for a host that is running now. They go
//! through the decoders that recordings go through.

use super::Emulator;
use crate::{
    Picoseconds, Pin, Pins,
    port::LedChip,
    wire::{I2cDecoder, I2cEvent, I2cStep, ShiftRegisterDecoder},
};

const SDA: Pin = Pin::Si;
const IDLE: Pins = Pins(1 << Pin::Scl as u32 | 1 << SDA as u32 | 1 << Pin::Cs as u32);

#[derive(Clone)]
pub(super) struct Wires {
    /// The levels that the host asks for.
    host: Pins,
    i2c: I2cDecoder,
    shift_register: ShiftRegisterDecoder,
    /// The device holds SDA low.
    is_pulling: bool,
    /// The byte that the device is sending.
    answer: Option<u8>,
    waveform: Vec<(Picoseconds, Pins)>,
}

impl Default for Wires {
    fn default() -> Self {
        Self {
            host: IDLE,
            i2c: I2cDecoder::new(true, true),
            shift_register: ShiftRegisterDecoder::new(IDLE),
            is_pulling: false,
            answer: None,
            waveform: vec![(Picoseconds(0), IDLE)],
        }
    }
}

impl Emulator {
    /// The levels of SCL, SI or SDA, and CS or the latch, on their way to a backpack or to the
    /// controller's I2C port; see [`Options::keep_waveform`](crate::Options::keep_waveform).
    pub fn wire_waveform(&self) -> &[(Picoseconds, Pins)] {
        &self.wires.waveform
    }

    /// Whether a pin of the bench is such a wire, and not a pin of the module's serial port.
    #[inline]
    pub(crate) fn is_wire(&self, pin: Pin) -> bool {
        IDLE.has(pin) && (self.backpack.is_some() || self.i2c.is_some() && self.serial.is_none())
    }

    pub(crate) fn has_shift_register(&self) -> bool {
        self.backpack.as_ref().is_some_and(|backpack| !backpack.is_on_i2c())
    }

    pub(crate) fn host_wire_levels(&self) -> Pins {
        self.wires.host
    }

    pub(crate) fn wire_levels(&self) -> Pins {
        let sda = self.wires.host.has(SDA) && !self.wires.is_pulling;
        self.wires.host.with(SDA, sda).overlaid(self.stuck & IDLE, self.levels)
    }

    /// Drives one of the wires to whatever is attached.
    pub(crate) fn set_wire(&mut self, at: Picoseconds, pin: Pin, high: bool) {
        if !self.has_shift_register() {
            return self.set_i2c_wire(at, pin, high);
        }
        self.wires.host = self.wires.host.with(pin, high);
        if let Some(latch) = self.wires.shift_register.push(at, self.wire_levels()) {
            self.latch_event(&latch);
        }
        self.keep_wires(at);
    }

    /// Pulls SCL or SDA low, or lets go of it.
    // With the pin and the level known, most of this falls away.
    #[inline(always)]
    pub(crate) fn set_i2c_wire(&mut self, at: Picoseconds, pin: Pin, high: bool) {
        if self.wires.host.has(pin) == high {
            return;
        }
        self.wires.host = self.wires.host.with(pin, high);
        if pin == Pin::Scl && !high {
            self.wires.is_pulling = self.pulls_next_bit();
        }
        let levels = self.wire_levels();
        if let Some(event) = self.wires.i2c.push(at, levels.has(Pin::Scl), levels.has(SDA)) {
            self.answer_i2c(&event);
        }
        self.keep_wires(at);
    }

    fn answer_i2c(&mut self, event: &I2cEvent) {
        self.i2c_event(event);
        let goes_on = matches!(
            event.step,
            I2cStep::Address { is_acknowledged: true }
                | I2cStep::Byte { is_acknowledged: true, .. }
        );
        self.wires.answer = match goes_on && event.read {
            true if self.answers(event.address, true) => Some(self.i2c_read(event.at)),
            true => self.led_chips.at(event.address).map(LedChip::read),
            false => None,
        };
    }

    /// Whether the device holds SDA low for the clock that comes next.
    #[inline]
    fn pulls_next_bit(&self) -> bool {
        if let Some((head, is_address)) = self.wires.i2c.awaiting_acknowledge() {
            return self.answers(head >> 1, is_address && head & 1 == 1)
                || self.led_chips.answers(head >> 1);
        }
        let bit = || self.wires.i2c.bits_read().filter(|&bits| bits < 8);
        self.wires.answer.is_some_and(|byte| bit().is_some_and(|bit| byte << bit & 0x80 == 0))
    }

    #[inline]
    fn keep_wires(&mut self, at: Picoseconds) {
        if self.machine.options.keep_waveform {
            let levels = self.wire_levels();
            if self.wires.waveform.last().is_none_or(|&(_, last)| last != levels) {
                self.wires.waveform.push((at, levels));
            }
        }
    }
}
