//! The scenarios. Each is written in cells and characters, and fits itself to any module.

mod buffer;
mod cells;
mod modes;
mod recovery;
mod text;

use lcdspec_harness::protocol::Action;
use lcdspec_model::{
    Module,
    format::{Interface, PinRole, StateRole},
};

use crate::{
    grid::Grid,
    step::{Step, call},
    wiring::Wiring,
};

/// The scenarios put a few characters side by side, and shift them.
const LEAST_RUN: u8 = 8;

/// The module and the wiring that a scenario is made for.
#[derive(Clone, Copy)]
struct Setup<'a> {
    module: &'a Module,
    wiring: &'a Wiring,
    columns: u8,
    rows: u8,
    last_row: u8,
    /// How many cells from the start of any row have consecutive addresses.
    run: u8,
}

/// The steps after init; none if the scenario does not apply.
type Scenario = fn(Setup) -> Vec<Step>;

const ON_ANY_GLASS: &[(&str, Scenario)] = &[
    ("power-on", recovery::power_on),
    ("every cell", cells::every_cell),
    ("past the edge", cells::past_the_edge),
    ("every setting", modes::every_setting),
    ("every command", modes::every_command),
    ("every character", text::every_character),
];

const ON_A_RUN: &[(&str, Scenario)] = &[
    ("clear and home", cells::clear_and_home),
    ("shifts", cells::shifts),
    ("off-screen memory", cells::off_screen_memory),
    ("glyphs", cells::glyphs),
    ("read-back", cells::read_back),
    ("display and cursor", modes::display_and_cursor),
    ("entry modes", modes::entry_modes),
    ("backlight", modes::backlight),
    ("margins", modes::margins),
    ("host restart", recovery::host_restart),
    ("noise", recovery::noise),
    ("text flow", text::flow),
    ("missing characters", text::missing_characters),
    ("buffer changes", buffer::changes),
    ("buffer glyphs", buffer::glyphs),
];

pub(crate) fn all(module: &Module, wiring: &Wiring) -> Vec<(&'static str, Vec<Step>)> {
    let geometry = &module.geometry;
    let rows = geometry.rows.len() as u8;
    let run = geometry
        .rows
        .iter()
        .filter_map(|row| row.first())
        .map(|span| span.length())
        .min()
        .unwrap_or(0);
    let setup = Setup { module, wiring, columns: geometry.columns, rows, last_row: rows - 1, run };
    let fitting = ON_ANY_GLASS.iter().chain(ON_A_RUN.iter().filter(|_| run >= LEAST_RUN));
    let made = fitting
        .map(|(name, scenario)| (*name, scenario(setup)))
        .filter(|(_, steps)| !steps.is_empty());
    made.map(|(name, steps)| (name, [vec![start(module)], steps].concat())).collect()
}

/// Starts the module, through its reset pin if it has one.
pub(crate) fn start(module: &Module) -> Step {
    call(if module.sheet.pin(PinRole::Reset).is_some() { Action::Reset } else { Action::Init }, &[])
}

impl Setup<'_> {
    fn blank(self) -> Grid {
        Grid::blank(self.module)
    }

    fn is_parallel(self) -> bool {
        matches!(self.wiring.bus.interface(), Interface::Parallel4 | Interface::Parallel8)
    }

    /// The controller's state after init.
    fn start_state(self) -> Vec<u8> {
        let mut state = self.module.controller.start_state();
        if let Some(index) = self.module.controller.state_with(StateRole::Bus8Bit) {
            state[index] = u8::from(self.wiring.bus.interface() != Interface::Parallel4);
        }
        state
    }

    /// The ROM's codes for some text, if it has them all on its first page.
    fn codes(self, text: &str) -> Option<Vec<u16>> {
        text.chars()
            .map(|wanted| {
                self.module
                    .font
                    .characters()
                    .find(|&(character, code)| character == wanted && code < 0x100)
                    .map(|(_, code)| code)
            })
            .collect()
    }
}

fn write_at(column: u8, row: u8, bytes: &[u8]) -> [Step; 2] {
    [call(Action::Position, &[column, row]), call(Action::Bytes, bytes)]
}

fn draw_at(column: u8, row: u8, text: &str) -> [Step; 2] {
    [call(Action::ScreenPosition, &[column, row]), call(Action::ScreenText, text.as_bytes())]
}

/// A glyph unlike those of other numbers, whose rows all differ.
fn glyph(number: u8) -> [u8; 8] {
    std::array::from_fn(|row| (number * 2 + row as u8 * 3 + 1) % 32)
}

/// Strings steps and lists of steps together.
macro_rules! steps {
    ($($part:expr),* $(,)?) => {{
        let mut steps = Vec::<$crate::step::Step>::new();
        $(steps.extend($part);)*
        steps
    }};
}
use steps;
