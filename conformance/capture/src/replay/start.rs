//! Works out from the first traffic what state the controller was in.

use lcdspec_emulator::{Picoseconds, Pin, Pins};
use lcdspec_model::{
    Controller, Instruction,
    format::{Effect, StateRole},
};

use crate::wire::steps;

/// How many strobes or bytes are studied.
pub(super) const STUDIED: usize = 2048;
/// Pins float while a processor boots, so init may follow this many accidental strobes.
const STRAYS: usize = 2;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Start {
    /// The recording holds the init.
    Reset,
    Running {
        four_bit: bool,
        /// The first strobe is the second half of a byte.
        mid_byte: bool,
        /// An address is set before the first character is written.
        is_addressed: bool,
    },
}

/// One pulse of E, or one byte of a serial bus.
#[derive(Clone, Copy, Debug)]
pub(super) struct Strobe {
    pub at: Picoseconds,
    pub rs: bool,
    pub read: bool,
    pub lines: u8,
}

/// One controller's strobes in a waveform.
pub(super) fn strobes(
    waveform: impl Iterator<Item = (Picoseconds, Pins)>,
    enable: Pin,
) -> Vec<Strobe> {
    let falls = steps(waveform).filter(|((_, from), (_, to))| from.has(enable) && !to.has(enable));
    let strobe = |((_, pins), (at, _)): ((_, Pins), (_, _))| Strobe {
        at,
        rs: pins.has(Pin::Rs),
        read: pins.has(Pin::Rw),
        lines: pins.data(),
    };
    falls.map(strobe).take(STUDIED).collect()
}

fn instruction<'a>(controller: &'a Controller, strobe: &Strobe) -> Option<&'a Instruction> {
    let index = controller.decode(strobe.rs, strobe.read, strobe.lines, 0)?;
    controller.instructions.get(index)
}

/// If a byte sets the bus width, whether it sets eight bits.
fn width_set_by(controller: &Controller, byte: &Strobe) -> Option<bool> {
    let state = controller.state_with(StateRole::Bus8Bit)?;
    let binding = instruction(controller, byte)?.sets.iter().find(|each| each.state == state)?;
    Some(binding.field.read(byte.lines) != 0)
}

/// Whether an instruction with one of these effects comes before the first character.
fn precedes_data(controller: &Controller, bytes: &[Strobe], effects: &[Effect]) -> bool {
    let has_effect = |byte: &Strobe| {
        instruction(controller, byte).is_some_and(|it| it.does.iter().any(|e| effects.contains(e)))
    };
    bytes.iter().find(|byte| byte.rs || has_effect(byte)).is_none_or(|byte| !byte.rs)
}

fn running(controller: &Controller, bytes: &[Strobe], four_bit: bool, mid_byte: bool) -> Start {
    let addressing =
        [Effect::ResetAddress, Effect::SelectDdram, Effect::SelectCgram, Effect::SelectOther];
    Start::Running {
        four_bit,
        mid_byte,
        is_addressed: precedes_data(controller, bytes, &addressing),
    }
}

/// Whether the traffic opens with the repeated instruction that wakes a parallel bus.
pub(super) fn opens_with_wake_up(controller: &Controller, strobes: &[Strobe]) -> bool {
    let wakes = |strobe: &Strobe| width_set_by(controller, strobe) == Some(true);
    strobes.windows(2).take(STRAYS + 1).any(|pair| pair.iter().all(wakes))
}

/// The start of a bus that carries whole bytes. The instruction that opens init also turns pages
/// in normal use, so it counts only if the display is then cleared or switched.
pub(super) fn from_bytes(controller: &Controller, bytes: &[Strobe]) -> Start {
    let opening = bytes.iter().take(STRAYS + 1).position(|b| width_set_by(controller, b).is_some());
    let display_on = controller.state_with(StateRole::DisplayOn);
    let is_setup = |it: &Instruction| {
        it.does.contains(&Effect::BlankDdram) || it.sets.iter().any(|b| Some(b.state) == display_on)
    };
    let goes_on = |first: usize| {
        let mut commands = bytes[first..].iter().take_while(|byte| !byte.rs);
        commands.any(|byte| instruction(controller, byte).is_some_and(is_setup))
    };
    if opening.is_some_and(goes_on) {
        Start::Reset
    } else {
        running(controller, bytes, false, false)
    }
}

/// The start of a bus of four lines, and how much of the traffic makes sense from it.
pub(super) fn from_nibbles(controller: &Controller, strobes: &[Strobe]) -> (Start, i64) {
    let from_reset = Reading::new(controller, strobes, true);
    if strobes.is_empty() || opens_with_wake_up(controller, strobes) {
        return (Start::Reset, from_reset.sense);
    }
    let read_from = |first: usize| Reading::new(controller, &strobes[first..], false);
    let (aligned, shifted) = (read_from(0), read_from(1));
    let mid_byte = shifted.sense > aligned.sense;
    let joined = if mid_byte { shifted } else { aligned };
    let holds_init = || from_bytes(controller, &joined.bytes) == Start::Reset;
    if from_reset.is_set_up && (from_reset.sense >= joined.sense || holds_init()) {
        (Start::Reset, from_reset.sense)
    } else {
        (running(controller, &joined.bytes, true, mid_byte), joined.sense)
    }
}

/// The bytes that nibbles make from a start.
pub(super) fn bytes_from(controller: &Controller, strobes: &[Strobe], start: Start) -> Vec<Strobe> {
    let skipped = usize::from(matches!(start, Start::Running { mid_byte: true, .. }));
    Reading::new(controller, &strobes[skipped..], start == Start::Reset).bytes
}

/// Nibbles put together in one of the possible ways.
struct Reading {
    bytes: Vec<Strobe>,
    /// Grows with each plausible strobe, and falls with each sign of a wrong pairing.
    sense: i64,
    /// Whether a lone nibble chooses four bits and a whole byte confirms it, before any data.
    is_set_up: bool,
}

impl Reading {
    const PLAUSIBLE_STROBE: i64 = 2;
    const SPLIT_ACCESS: i64 = -20;
    const NONSENSE: i64 = -8;
    const UNEVEN_GAP: i64 = -3;
    const UNUSUAL_CHARACTER: i64 = -1;

    fn new(controller: &Controller, mut strobes: &[Strobe], mut eight_bit: bool) -> Self {
        let sense = strobes.len() as i64 * Self::PLAUSIBLE_STROBE;
        let mut reading = Self { bytes: Vec::new(), sense, is_set_up: false };
        let mut has_data = false;
        loop {
            let byte = match (eight_bit, strobes) {
                (true, [whole, rest @ ..]) => {
                    strobes = rest;
                    let is_needed = whole.read || width_set_by(controller, whole).is_some();
                    reading.weigh(!is_needed, Self::NONSENSE);
                    *whole
                }
                (false, [high, low, rest @ ..]) => {
                    strobes = rest;
                    reading.weigh((high.rs, high.read) != (low.rs, low.read), Self::SPLIT_ACCESS);
                    // The controller needs time after a byte, and none between its halves.
                    let after = rest.first().map(|next| next.at - low.at);
                    reading
                        .weigh(after.is_some_and(|gap| gap < low.at - high.at), Self::UNEVEN_GAP);
                    Strobe { lines: high.lines & 0xF0 | low.lines >> 4, ..*low }
                }
                _ => return reading,
            };
            reading.weigh(instruction(controller, &byte).is_none(), Self::NONSENSE);
            reading.weigh(byte.rs && !byte.lines.is_ascii(), Self::UNUSUAL_CHARACTER);
            let width = width_set_by(controller, &byte);
            has_data |= byte.rs && reading.bytes.len() >= STRAYS;
            reading.is_set_up |= !eight_bit && width == Some(false) && !has_data;
            eight_bit = width.unwrap_or(eight_bit);
            reading.bytes.push(byte);
        }
    }

    fn weigh(&mut self, applies: bool, weight: i64) {
        self.sense += i64::from(applies) * weight;
    }
}

/// How many of the first rises of a serial clock end a byte that began before the recording did.
/// `rises` are those before CS first goes high, and `is_closed` says that it does.
pub(super) fn leftover_bits(rises: &[Picoseconds], is_closed: bool) -> usize {
    if is_closed {
        return rises.len() % 8;
    }
    let gaps: Vec<_> = steps(rises.iter()).map(|(from, to)| (*to - *from).0).collect();
    let mut sorted = gaps.clone();
    sorted.sort_unstable();
    let usual = sorted.get(sorted.len() / 2).copied().unwrap_or_default();
    let pauses_before = |bit: &usize| {
        let before = gaps.iter().skip((bit + 7) % 8).step_by(8);
        before.filter(|&&gap| gap / 2 > usual).count()
    };
    (0..8).rev().max_by_key(pauses_before).unwrap_or(0)
}
