//! The scenarios. Each is written in cells and characters, and fits itself to any module.

mod buffer;
mod cells;
mod commands;
mod modes;
mod recovery;
mod text;

use lcdspec_harness::protocol::Action;
use lcdspec_model::{
    Module, State,
    format::{AddressSpan, PinRole, StateRole},
};

use crate::{
    Language, Skipped,
    grid::Grid,
    step::{Check, Fault, Step, call, fails},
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
    /// Whether the driver has a screen buffer and margins. One in C has neither.
    is_rust: bool,
}

/// The steps after init, or why the scenario does not apply.
type Script = Result<Vec<Step>, String>;
type Scenario = fn(Setup) -> Script;

/// The values that scenarios are written for: text goes left to right, and shows with no cursor.
const PLAIN: [(StateRole, u8); 6] = [
    (StateRole::Increment, 1),
    (StateRole::EntryShift, 0),
    (StateRole::DisplayOn, 1),
    (StateRole::CursorOn, 0),
    (StateRole::Blink, 0),
    (StateRole::FontPage, 0),
];

const POWER_ON: &str = "power-on";

const ON_ANY_GLASS: &[(&str, Scenario)] = &[
    (POWER_ON, recovery::power_on),
    ("every cell", cells::every_cell),
    ("past the edge", cells::past_the_edge),
    ("every setting", modes::every_setting),
    ("every command", commands::every_command),
    ("every character", text::every_character),
    ("host restart", recovery::host_restart),
];

/// Each is for something that few modules have, and has no steps for the others.
const ON_SOME_MODULES: &[(&str, Scenario)] = &[
    ("every ROM", text::every_rom),
    ("brightness and contrast", modes::levels),
    ("moved rows", cells::moved_rows),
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
    ("noise", recovery::noise),
    ("text flow", text::flow),
    ("missing characters", text::missing_characters),
    ("buffer changes", buffer::changes),
    ("buffer glyphs", buffer::glyphs),
];

/// The scenarios that fit, each with its steps, and those that do not.
pub(crate) fn all(
    module: &Module,
    wiring: &Wiring,
    language: Language,
) -> (Vec<(&'static str, Vec<Step>)>, Vec<Skipped>) {
    let geometry = &module.geometry;
    let rows = geometry.rows.len() as u8;
    let run = geometry
        .rows
        .iter()
        .filter_map(|row| row.first())
        .map(|span| span.length())
        .min()
        .unwrap_or(0);
    let setup = Setup {
        module,
        wiring,
        columns: geometry.columns,
        rows,
        last_row: rows - 1,
        run,
        is_rust: language == Language::Rust,
    };
    let on_a_run = |scenario: Scenario| match run {
        LEAST_RUN.. => scenario(setup),
        _ => Err(format!("it needs {LEAST_RUN} consecutive addresses at the start of each row")),
    };
    let scripts = (ON_ANY_GLASS.iter().map(|&(name, scenario)| (name, scenario(setup))))
        .chain(ON_A_RUN.iter().map(|&(name, scenario)| (name, on_a_run(scenario))))
        .chain(ON_SOME_MODULES.iter().map(|&(name, scenario)| (name, scenario(setup))));
    let (mut fitting, mut skipped) = (Vec::new(), Vec::new());
    for (scenario, script) in scripts {
        match script {
            Ok(steps) if steps.is_empty() => {}
            Ok(steps) => {
                let presets = setup.presets().filter(|_| scenario != POWER_ON);
                fitting.push((scenario, steps![presets, [start(module)], steps]));
            }
            Err(reason) => skipped.push(Skipped { scenario, reason }),
        }
    }
    if module.controller.instructions.iter().any(commands::is_burst) {
        let reason = "what it does on a bus with an RS pin is not known".into();
        skipped.push(Skipped { scenario: "data burst", reason });
    }
    (fitting, skipped)
}

/// Starts the module, through its reset pin if it has one.
pub(crate) fn start(module: &Module) -> Step {
    call(if module.sheet.pin(PinRole::Reset).is_some() { Action::Reset } else { Action::Init }, &[])
}

impl<'a> Setup<'a> {
    fn blank(self) -> Grid {
        Grid::blank(self.module)
    }

    fn require_screen(self) -> Result<(), String> {
        if self.is_rust { Ok(()) } else { Err("the C driver has no screen buffer".into()) }
    }

    /// The steps, if the driver has a screen buffer.
    fn on_screen(self, steps: Vec<Step>) -> Vec<Step> {
        if self.is_rust { steps } else { Vec::new() }
    }

    /// Whether the bus is parallel, and the controller can be half a byte out of step on it.
    fn can_slip(self) -> bool {
        self.module.controller.can_resync_on(self.wiring.bus.interface())
    }

    /// Whether the datasheet lets the controller go from one state to another.
    fn allows(self, before: &[u8], after: &[u8]) -> bool {
        self.module.controller.forbids(before, after).is_none()
    }

    /// A new driver with these settings, on a controller that has just been powered.
    fn started_with(self, values: &[(usize, u8)]) -> Vec<Step> {
        let state = &self.module.controller.state;
        let presets =
            values.iter().map(|&(index, value)| modes::set(Action::Preset, &state[index], value));
        let wanted = self.plain_with(values);
        let init = match self.allows(&wanted, &wanted) {
            true => vec![call(Action::Init, &[]), self.holds(wanted)],
            false => steps![refused(Action::Init, &[]), self.started_with(&[])],
        };
        steps![[Step::Inject(Fault::BrownOut)], self.restart(0), presets, init]
    }

    fn plain_with(self, values: &[(usize, u8)]) -> Vec<u8> {
        let mut state = self.plain_state();
        values.iter().for_each(|&(index, value)| state[index] = value);
        state
    }

    fn lines(self) -> &'a [AddressSpan] {
        self.module.controller.lines(&self.start_state())
    }

    /// The controller's state after an init with the module's own settings.
    fn start_state(self) -> Vec<u8> {
        self.module.controller.start_state_on(self.wiring.bus.interface())
    }

    /// Each setting that the module does not start as [`PLAIN`] has it, with the plain value.
    fn unusual_settings(self) -> impl Iterator<Item = (&'a State, u8)> {
        let plain = self.plain_state();
        let states = self.module.controller.state.iter().zip(self.start_state()).zip(plain);
        states
            .filter(|((_, start), plain)| start != plain)
            .map(|((state, _), plain)| (state, plain))
    }

    /// The controller's state after an init with the [`presets`](Self::presets).
    fn plain_state(self) -> Vec<u8> {
        let mut values = self.start_state();
        for (index, state) in modes::settings(self) {
            let plain = PLAIN.iter().find(|(role, _)| state.role == Some(*role));
            values[index] = plain.map_or(values[index], |&(_, value)| value);
        }
        values
    }

    fn presets(self) -> impl Iterator<Item = Step> {
        self.unusual_settings().map(|(state, value)| modes::set(Action::Preset, state, value))
    }

    /// A new driver, ready for init.
    fn restart(self, extra_percent: u8) -> Vec<Step> {
        steps![[Step::Restart { extra_percent }], self.presets()]
    }

    fn is_set(self, role: StateRole) -> bool {
        self.module.controller.state_with(role).is_some_and(|index| self.plain_state()[index] != 0)
    }

    /// The first controller has this state, while the cursor is at the top left.
    fn holds(self, mut state: Vec<u8>) -> Step {
        let has_cursor = self.module.geometry.rows[0][0].chip == 0;
        for (index, each) in modes::settings(self).filter(|_| !has_cursor) {
            if matches!(each.role, Some(StateRole::CursorOn | StateRole::Blink)) {
                state[index] = 0;
            }
        }
        Step::Expect(Check::State(state))
    }

    /// A glyph of 5x10 dots takes two slots.
    fn slots_per_glyph(self) -> u8 {
        1 + u8::from(self.is_set(StateRole::TallFont) && !self.is_set(StateRole::TwoLines))
    }

    /// A cell shows a glyph, and below it nothing.
    fn has_dots(self, column: u8, row: u8, glyph: [u8; 8]) -> Step {
        let below: &[u8] = if self.slots_per_glyph() > 1 { &[0; 3] } else { &[] };
        Step::Expect(Check::Dots { column, row, dots: [&glyph, below].concat() })
    }

    /// The ROM's codes for some text, if it has them all on its first page.
    fn codes(self, text: &str) -> Result<Vec<u16>, String> {
        let code = |wanted| {
            let mut characters = self.module.font.characters();
            let found = characters.find(|&(character, code)| character == wanted && code < 0x100);
            found
                .map(|(_, code)| code)
                .ok_or_else(|| format!("the font's first page has no `{wanted}`"))
        };
        text.chars().map(code).collect()
    }
}

/// The driver refuses a call, and sends nothing.
fn refused(action: Action, bytes: &[u8]) -> [Step; 3] {
    [Step::Mark, fails(action, bytes, "Reserved"), Step::Expect(Check::Writes(0))]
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
