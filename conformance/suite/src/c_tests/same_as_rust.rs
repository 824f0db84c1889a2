//! For the same calls, C and Rust give the same answers, levels, bytes and waits.

use fastrand::Rng;
use lcdspec_harness::protocol::{Action, Action::*, Request, Signal};
use lcdspec_model::{
    Module,
    format::{PinRole, StateRole},
};

use super::{MODULES, in_c, wirings};
use crate::{Compiled, Link, link::Answer, wiring::Wiring};

const CALLS_ON_EACH_WIRING: usize = 400;

/// What a driver did in one call. Waits in a row are added up.
#[derive(Debug, Default, PartialEq)]
struct Trace {
    /// Each with the nanoseconds before it.
    signals: Vec<(u64, Signal, Vec<u8>)>,
    last_wait_ns: u64,
}

fn trace(link: &mut Link, request: &Request) -> (Answer, Trace) {
    let mut trace = Trace::default();
    let answer = link.call(request, |signal, bytes| {
        match signal {
            Signal::Delay => {
                trace.last_wait_ns += u64::from(u32::from_le_bytes(bytes.try_into().unwrap()))
            }
            _ => {
                trace.signals.push((std::mem::take(&mut trace.last_wait_ns), signal, bytes.into()))
            }
        }
        Ok(None)
    });
    // What Rust's types cannot hold, C refuses when it is called.
    let is_refusal = |error: &str| error.starts_with("the driver has no") || error == "OutOfRange";
    let answer =
        answer.unwrap().map_err(|error| if is_refusal(&error) { "refused".into() } else { error });
    (answer, trace)
}

fn text(module: &Module, rng: &mut Rng) -> Vec<u8> {
    let own = module.roms.iter().chain([&module.font]).flat_map(|font| font.characters());
    let own = Vec::from_iter(own.map(|(character, _)| character).filter(|it| it.is_alphanumeric()));
    let odd = Vec::from_iter("\n\r\0\u{7} ☃😀ガパｱАΩ°".chars());
    let characters = (0..rng.usize(..50)).map(|_| {
        let from = if rng.u8(..5) == 0 { &odd } else { &own };
        from[rng.usize(..from.len())]
    });
    String::from_iter(characters).into()
}

fn command(module: &Module, rng: &mut Rng) -> Vec<u8> {
    let written = Vec::from_iter(module.controller.instructions.iter().filter(|it| !it.code.read));
    let instruction = written[rng.usize(..written.len())];
    let (start, keeps_settings) = (module.controller.start_state(), rng.bool());
    let bytes = instruction.parts().map(|part| match keeps_settings {
        true => part.encode(&start) ^ (1 << rng.u8(..8) & !part.code.mask()),
        false => part.code.opcode() | rng.u8(..) & !part.code.mask(),
    });
    [instruction.code.rs.into(), instruction.page.unwrap_or(0)].into_iter().chain(bytes).collect()
}

/// A call, or a few that belong together, with arguments that are now and then out of range.
fn calls(module: &Module, wiring: &Wiring, rng: &mut Rng) -> Vec<(Action, Vec<u8>)> {
    let (controller, geometry) = (&module.controller, &module.geometry);
    let (columns, rows) = (geometry.columns, geometry.rows.len() as u8);
    let has = |role| controller.state_with(role).is_some();
    let has_switch = wiring.adapter.as_ref().is_some_and(|it| it.board.pins.backlight.is_some());
    let state = &controller.state[rng.usize(..controller.state.len())];
    let setting = [&[(rng.u16(..=1 << state.bits)) as u8], state.name.as_bytes()].concat();
    let (flag, byte) = (rng.u8(..2), rng.u8(..));
    vec![match rng.u8(..28) {
        0 => (Init, vec![]),
        1 if module.sheet.pin(PinRole::Reset).is_some() => (Reset, vec![]),
        2 | 3 => (Recover, vec![]),
        4 => (Clear, vec![]),
        5 => (Home, vec![]),
        6 | 7 => (Position, vec![rng.u8(..=columns), rng.u8(..=rows)]),
        8 => (Address, vec![byte]),
        9 => (Display, vec![flag]),
        10 if byte < 128 => (Blink, vec![flag]),
        10 => (Cursor, vec![flag]),
        11 => (EntryMode, vec![flag, byte & 1]),
        12 => (ShiftCursor, vec![flag]),
        13 => (ShiftDisplay, vec![flag]),
        14 => (
            Glyph,
            [rng.u8(..=controller.glyphs)].into_iter().chain(rng.u64(..).to_le_bytes()).collect(),
        ),
        15..=17 => (Send, command(module, rng)),
        18 | 19 => (Set, setting),
        20 if has(StateRole::Brightness) => (Brightness, vec![byte]),
        20 if has(StateRole::Contrast) => (Contrast, vec![byte]),
        21 if has_switch || wiring.has_rgb() => (Backlight, vec![flag]),
        22 if wiring.has_rgb() => (BacklightRgb, vec![byte, rng.u8(..), rng.u8(..) * flag]),
        23 => (TextOptions, vec![flag, u8::from(byte < 64), 0]),
        // A terminal keeps a position of its own, where text in C also follows bytes and addresses.
        24 | 25 => {
            let position = (TerminalPosition, vec![rng.u8(..columns), rng.u8(..rows)]);
            return vec![
                position,
                (TerminalText, text(module, rng)),
                (TerminalText, text(module, rng)),
            ];
        }
        _ => (Bytes, (0..rng.usize(..45)).map(|_| rng.u8(..)).collect()),
    }]
}

#[test]
#[ignore = "needs a C compiler"]
fn random_calls_on_every_wiring_of_the_catalogue() {
    let (c, rust) =
        (in_c(&MODULES), Compiled::build(&MODULES, &Compiled::default_cache(), || ()).unwrap());
    let (mut rng, mut compared) = (Rng::with_seed(16), [0; 3]);
    for module in MODULES.iter() {
        let [mut c, mut rust] = [&c, &rust].map(|compiled| compiled.link(&module.id).unwrap());
        for wiring in wirings(module, &mut c) {
            let random = (0..CALLS_ON_EACH_WIRING).flat_map(|_| calls(module, &wiring, &mut rng));
            let requests = [(Init, vec![])]
                .into_iter()
                .chain(random)
                .map(|(action, bytes)| Request { action, bytes });
            for (index, request) in [wiring.connect(0)].into_iter().chain(requests).enumerate() {
                let [in_c, in_rust] = [&mut c, &mut rust].map(|link| trace(link, &request));
                assert_eq!(
                    in_c, in_rust,
                    "call {index} on {} by {wiring}: {request:02X?}",
                    module.id
                );
                compared[usize::from(in_c.0.is_err())] += 1;
                compared[2] += in_c.1.signals.len();
            }
        }
    }
    let [taken, refused, signals] = compared;
    println!("{taken} calls taken, {refused} refused, {signals} signals");
    assert!(refused > 0 && taken > 4 * refused && signals > 4 * taken);
}
