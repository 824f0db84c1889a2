//! Settings, typed commands, and what the buses add.

use lcdspec_emulator::Picoseconds;
use lcdspec_harness::protocol::Action::{self, *};
use lcdspec_model::{
    Instruction, State,
    format::{Effect, Operand},
};

use super::{Setup, steps, write_at};
use crate::step::{Check, Step, Step::*, call, fails, shows};

/// The values other than its start that show each bit of a setting.
pub(super) fn other_values(state: &State) -> Vec<u8> {
    let mut values: Vec<_> = if state.values.is_empty() {
        (0..state.bits).map(|bit| state.start ^ 1 << bit).collect()
    } else {
        (0..=u8::MAX).take(state.values.len()).collect()
    };
    values.retain(|&value| value != state.start);
    values
}

/// The state that a program may set, with its index.
pub(super) fn settings(setup: Setup<'_>) -> impl Iterator<Item = (usize, &State)> {
    let controller = &setup.module.controller;
    let is_set = |index| {
        controller
            .instructions
            .iter()
            .flat_map(|each| &each.sets)
            .any(|binding| binding.state == index)
    };
    controller
        .state
        .iter()
        .enumerate()
        .filter(move |&(index, state)| !state.is_reserved() && is_set(index))
}

pub(super) fn set(action: Action, state: &State, value: u8) -> Step {
    call(action, &[&[value], state.name.as_bytes()].concat())
}

/// Each setting changes its own state and no other.
pub(super) fn every_setting(setup: Setup) -> Vec<Step> {
    let mut steps = Vec::new();
    for (index, state) in settings(setup) {
        for value in other_values(state).into_iter().chain([state.start]) {
            let mut wanted = setup.start_state();
            wanted[index] = value;
            if state.fixed_after_init {
                steps.extend([
                    Inject(crate::step::Fault::BrownOut),
                    Restart { extra_percent: 0 },
                    set(Preset, state, value),
                    call(Init, &[]),
                ]);
            } else {
                steps.push(set(Set, state, value));
            }
            steps.push(Expect(Check::State(wanted)));
        }
    }
    steps
}

fn send(instruction: &Instruction, byte: u8) -> [u8; 3] {
    [instruction.code.rs.into(), byte, instruction.page.unwrap_or(0)]
}

/// Each instruction goes out as a typed command, on its own page, and leaves the driver on page 0.
pub(super) fn every_command(setup: Setup) -> Vec<Step> {
    let (controller, start, mut steps) =
        (&setup.module.controller, setup.start_state(), Vec::new());
    // What a burst does on a bus with an RS pin is not known.
    for instruction in controller
        .instructions
        .iter()
        .filter(|each| !each.code.read && !each.does.contains(&Effect::DataBurst))
    {
        let byte = match instruction.operand(Operand::Data) {
            Some(_) => b'A',
            None => instruction.encode(&start),
        };
        steps.extend([
            call(Position, &[0, 0]),
            call(Send, &send(instruction, byte)),
            Expect(Check::State(start.clone())),
        ]);
        for binding in
            instruction.sets.iter().filter(|binding| controller.state[binding.state].is_reserved())
        {
            steps.extend([
                Mark,
                fails(Send, &send(instruction, byte ^ 1 << binding.field.shift), "Reserved"),
                Expect(Check::Writes(0)),
            ]);
        }
    }
    steps![steps, [call(Clear, &[]), call(Bytes, b"Z"), shows(setup.blank().with(0, 0, b"Z"))]]
}

pub(super) fn display_and_cursor(setup: Setup) -> Vec<Step> {
    let row = setup.last_row;
    let cursor_at = |column, row| Expect(Check::Cursor(Some((column, row))));
    steps![
        write_at(2, row, b"on"),
        [
            call(Display, &[0]),
            Expect(Check::DisplayOn(false)),
            call(Display, &[1]),
            Expect(Check::DisplayOn(true))
        ],
        [
            shows(setup.blank().with(2, row, b"on")),
            Expect(Check::Cursor(None)),
            call(Cursor, &[1]),
            cursor_at(4, row)
        ],
        [
            call(Position, &[1, 0]),
            cursor_at(1, 0),
            call(Position, &[3, row]),
            cursor_at(3, row),
            call(Clear, &[]),
            cursor_at(0, 0)
        ],
        [call(Cursor, &[0]), Expect(Check::Cursor(None))],
    ]
}

pub(super) fn entry_modes(setup: Setup) -> Vec<Step> {
    steps![
        [call(EntryMode, &[0, 0])],
        write_at(4, 0, b"cba"),
        [shows(setup.blank().with(2, 0, b"abc")), call(Clear, &[])],
        write_at(3, 0, b"ed"),
        [shows(setup.blank().with(2, 0, b"de")), call(Clear, &[]), call(EntryMode, &[1, 1])],
        write_at(5, 0, b"fg"),
        [shows(setup.blank().with(3, 0, b"fg"))],
    ]
}

pub(super) fn backlight(setup: Setup) -> Vec<Step> {
    if setup.wiring.adapter.as_ref().is_none_or(|adapter| adapter.board.pins.backlight.is_none()) {
        return Vec::new();
    }
    steps![
        [
            Expect(Check::Backlight(true)),
            call(Backlight, &[0]),
            call(Bytes, b"dark"),
            call(Recover, &[]),
            Expect(Check::Backlight(false))
        ],
        [
            call(Backlight, &[1]),
            call(Bytes, b"!"),
            Expect(Check::Backlight(true)),
            shows(setup.blank().with(0, 0, b"dark!"))
        ],
    ]
}

/// With 100% more, the driver waits as if the oscillator ran at half its speed.
pub(super) fn margins(setup: Setup) -> Vec<Step> {
    let module = setup.module;
    let Some(clear) = module
        .controller
        .instruction_with(Effect::BlankDdram)
        .filter(|_| !setup.wiring.bus.is_polled())
    else {
        return Vec::new();
    };
    let time = Picoseconds::from(clear.time.at(module.oscillator.min));
    vec![
        Restart { extra_percent: 100 },
        call(Init, &[]),
        Mark,
        call(Clear, &[]),
        Expect(Check::TakesAtLeast(time + time)),
        call(Bytes, b"slow"),
        shows(setup.blank().with(0, 0, b"slow")),
    ]
}
