//! Guesses from the traffic which unnamed channel is which pin of a parallel bus. The guess is only
//! ever offered in a message, since a wrong one could pass for a faulty host.

use lcdspec_emulator::{Picoseconds, Pin};
use lcdspec_model::Controller;

use super::start::{self, Start, Strobe};
use crate::{Channel, Recording, Sample, Selection, wire::steps};

const SAMPLES_STUDIED: usize = 1 << 15;
const STROBES_STUDIED: usize = 256;
/// Text and an init are hard to come by with the wrong wires.
const LETTER: usize = 4;
const INIT: usize = 100;

/// Each pin with its index in `channels`. The data lines are taken to be neighbours.
pub(super) fn parallel_wiring(
    recording: Recording,
    controller: &Controller,
    channels: &[Channel],
) -> Option<Vec<(Pin, usize)>> {
    let selection: Selection = std::array::from_fn(|slot| channels.get(slot).copied());
    let mut samples = Vec::new();
    let take = |batch| {
        samples.extend(batch);
        samples.len() < SAMPLES_STUDIED
    };
    recording.read(&selection, take).ok()?;

    let wires = || 0..channels.len().min(selection.len());
    let most_falls = wires().map(|wire| falls(&samples, wire).len()).max()?;
    let busy = wires().filter(|&wire| falls(&samples, wire).len() * 2 > most_falls);
    // A strobe is seldom high while another line moves.
    let stays_high =
        |from: &Sample, to: &Sample, wire: usize| (from.high & to.high) >> wire & 1 == 1;
    let e = busy.min_by_key(|&wire| {
        steps(samples.iter()).filter(|(a, b)| stays_high(a, b, wire)).count()
    })?;
    let strobes = falls(&samples, e);
    let (mut best, mut best_score) = (None, 0);
    for rw in [None].into_iter().chain(wires().filter(|&wire| wire != e).map(Some)) {
        let writes = strobes.iter().filter(|(_, high)| rw.is_none_or(|rw| high >> rw & 1 == 0));
        let writes: Vec<_> = writes.copied().take(STROBES_STUDIED).collect();
        let free = || wires().filter(|&wire| wire != e && Some(wire) != rw);
        for rs in free() {
            let up: Vec<_> = free().filter(|&wire| wire != rs).collect();
            let down: Vec<_> = up.iter().rev().copied().collect();
            for data in [4, 8].into_iter().flat_map(|n| up.windows(n).chain(down.windows(n))) {
                let score = plausibility(controller, &writes, rs, data);
                if score > best_score {
                    let controls = [(Pin::Rs, rs)].into_iter().chain(rw.map(|rw| (Pin::Rw, rw)));
                    let lines = Pin::DATA.into_iter().skip(8 - data.len()).zip(data.to_vec());
                    best = Some(controls.chain([(Pin::E, e)]).chain(lines).collect());
                    best_score = score;
                }
            }
        }
    }
    best
}

/// The time of each fall of a wire, with the levels just before it.
fn falls(samples: &[Sample], wire: usize) -> Vec<(Picoseconds, u16)> {
    let falls = steps(samples.iter()).filter(|(from, to)| (from.high & !to.high) >> wire & 1 == 1);
    falls.map(|(from, to)| (to.at, from.high)).collect()
}

fn plausibility(
    controller: &Controller,
    writes: &[(Picoseconds, u16)],
    rs: usize,
    data: &[usize],
) -> usize {
    let strobe = |&(at, high): &(Picoseconds, u16)| {
        let level = |wire: usize| high >> wire & 1 == 1;
        let lines = data.iter().fold(0, |lines, &wire| lines >> 1 | u8::from(level(wire)) << 7);
        Strobe { at, rs: level(rs), read: false, lines }
    };
    let strobes: Vec<_> = writes.iter().map(strobe).collect();
    let has_init = start::opens_with_wake_up(controller, &strobes);
    let (bytes, sense) = match data.len() {
        4 => {
            let (start, sense) = start::from_nibbles(controller, &strobes);
            (start::bytes_from(controller, &strobes, start), sense.try_into().unwrap_or(0))
        }
        _ if has_init && start::from_bytes(controller, &strobes) != Start::Reset => return 0,
        _ => (strobes.clone(), strobes.len()),
    };
    let characters = || bytes.iter().filter(|byte| byte.rs).map(|byte| byte.lines);
    let letters = characters().filter(|code| *code == b' ' || code.is_ascii_alphanumeric()).count();
    let is_text = letters * 4 > characters().count() * 3 && characters().count() < bytes.len();
    if sense >= strobes.len() && letters >= 4 && (is_text || has_init) {
        sense + letters * LETTER + usize::from(has_init) * INIT
    } else {
        0
    }
}
