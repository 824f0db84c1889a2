//! Compares a resolved spec with its vectors.

use std::{
    collections::{BTreeMap, BTreeSet},
    fmt::{Debug, Display},
};

use lcdspec_model::{
    Controller, Instruction, Module, StepAction,
    format::{Interface, StateRole},
};

use super::{Transfer, Vectors};

#[derive(Default)]
struct Mismatches(Vec<String>);

impl Mismatches {
    fn compare<T: PartialEq + Debug>(&mut self, what: impl Display, datasheet: T, spec: T) {
        if datasheet != spec {
            self.0.push(format!("{what}: the datasheet has {datasheet:?}, the spec {spec:?}"));
        }
    }
}

impl Vectors {
    /// One line for each place where a module's spec departs from these vectors.
    pub fn mismatches(&self, module: &Module) -> Vec<String> {
        let mut found = Mismatches::default();
        self.meanings_and_times(module, &mut found);
        self.every_byte(&module.controller, &mut found);
        self.memory(module, &mut found);
        self.timing(module, &mut found);
        self.init_flows(module, &mut found);

        let pins = module.sheet.pins.rows.iter().map(|pin| pin.symbol.clone()).collect();
        found.compare("pins", &self.pins, &pins);
        if module.interfaces.contains(&Interface::I2c) {
            found.compare("I2C address", self.i2c_address, module.controller.i2c_address);
        }
        for (&character, &code) in &self.characters {
            let own = module.font.characters().find(|&(each, _)| each == character);
            found.compare(format!("code of `{character}`"), Some(code), own.map(|own| own.1));
        }
        found.0
    }

    fn meanings_and_times(&self, module: &Module, found: &mut Mismatches) {
        let controller = &module.controller;
        for (name, row) in &self.codes {
            for (transfer, words) in row.cases() {
                let instruction = decode(controller, transfer);
                let words = words.split_whitespace().map(String::from).collect();
                let own = instruction.map(|each| meaning(controller, each, transfer.byte));
                found.compare(format!("meaning of {transfer}"), Some(words), own);
                let time = instruction.map(|each| each.time.at(module.oscillator.min).ns());
                found.compare(format!("time of {transfer}"), Some(self.time(name)), time);
            }
        }
    }

    /// Each byte on each page stands for the same instruction as its row's cases, or for none.
    fn every_byte(&self, controller: &Controller, found: &mut Mismatches) {
        // All matches, not the first, so that an overlap shows too.
        let names = |Transfer { rs, read, byte, page }| -> Vec<_> {
            let matches = controller.instructions.iter().filter(|each| {
                (each.code.rs, each.code.read) == (rs, read)
                    && byte & each.code.mask() == each.code.opcode()
                    && each.is_on_page(page)
            });
            matches.map(|each| &each.name).collect()
        };
        let bits = controller.state_with(StateRole::Page).map_or(0, |at| controller.state[at].bits);
        for page in 0..1 << bits {
            for (rs, read) in [(false, false), (true, false), (false, true), (true, true)] {
                for byte in 0..=u8::MAX {
                    let transfer = Transfer { rs, read, byte, page };
                    let case = self.row_of(transfer).and_then(|row| self.codes[row].cases().next());
                    let expected = case.and_then(|(case, _)| decode(controller, case));
                    let expected = expected.map(|each| &each.name).into_iter().collect();
                    found.compare(transfer, expected, names(transfer));
                }
            }
        }
    }

    fn memory(&self, module: &Module, found: &mut Mismatches) {
        let controller = &module.controller;
        found.compare("rows", &self.rows, &module.geometry.rows);
        found.compare("glyphs", self.glyphs, controller.glyphs);
        for (two_lines, lines) in
            [(0, self.ddram.one_line.as_ref()), (1, Some(&self.ddram.two_lines))]
        {
            let Some(lines) = lines else { continue };
            let state = state_with_role(controller, StateRole::TwoLines, two_lines);
            found.compare(
                format!("DDRAM with N = {two_lines}"),
                &**lines,
                controller.lines(&state),
            );
        }
        for (name, lines) in &self.ddram.one_line_with {
            let mut state = state_with_role(controller, StateRole::TwoLines, 0);
            let own = controller.state.iter().position(|each| each.name == *name).map(|index| {
                state[index] = 1;
                controller.lines(&state)
            });
            found.compare(format!("DDRAM with {name}"), Some(&**lines), own);
        }
    }

    fn timing(&self, module: &Module, found: &mut Mismatches) {
        let (clock, own) = (&self.oscillator, &module.oscillator);
        let own = [own.min, own.typ, own.max].map(|frequency| frequency.hz());
        found.compare("oscillator", [clock.min, clock.typ, clock.max], own);

        let limits: BTreeMap<_, _> = self
            .limits
            .iter()
            .flat_map(|(&access, rows)| rows.iter().map(move |(&role, &ns)| ((access, role), ns)))
            .collect();
        let keys: BTreeSet<_> = limits.keys().chain(module.timing.keys()).collect();
        for key @ &(access, role) in keys {
            let own = module.limit(access, role).map(|time| time.ns());
            found.compare(format!("{access} {role}"), limits.get(key).copied(), own);
        }
    }

    fn init_flows(&self, module: &Module, found: &mut Mismatches) {
        found.compare("interfaces", &self.init.keys().copied().collect(), &module.interfaces);
        for (interface, init) in self.init.iter().filter(|each| module.interfaces.contains(each.0))
        {
            let nibbles =
                init.nibbles.iter().map(|&(nibble, wait)| format!("{nibble:X} {wait} ns"));
            let bytes = init.bytes.iter().map(|&(byte, wait)| format!("{byte:02X} {wait} ns"));
            let steps = nibbles.chain(bytes).collect();
            found.compare(format!("init on {interface}"), steps, init_steps(module, *interface));
        }
    }
}

fn decode(controller: &Controller, transfer: Transfer) -> Option<&Instruction> {
    let index = controller.decode(transfer.rs, transfer.read, transfer.byte, transfer.page)?;
    Some(&controller.instructions[index])
}

/// A byte's effects and values, with state going by its role if it has one.
fn meaning(controller: &Controller, instruction: &Instruction, byte: u8) -> BTreeSet<String> {
    let state = |index: usize, value: u8| match &controller.state[index].role {
        Some(role) => format!("{role}={value}"),
        None => format!("{}={value}", controller.state[index].name),
    };
    let Instruction { does, sets, forces, operands, .. } = instruction;
    does.iter()
        .map(ToString::to_string)
        .chain(sets.iter().map(|set| state(set.state, set.field.read(byte) << set.state_shift)))
        .chain(forces.iter().map(|&(index, value)| state(index, value)))
        .chain(operands.iter().map(|(operand, field)| format!("{operand}={}", field.read(byte))))
        .collect()
}

/// The start state, with one role's value replaced.
fn state_with_role(controller: &Controller, role: StateRole, value: u8) -> Vec<u8> {
    let mut state = controller.start_state();
    if let Some(index) = controller.state_with(role) {
        state[index] = value;
    }
    state
}

fn init_steps(module: &Module, interface: Interface) -> Vec<String> {
    let controller = &module.controller;
    let flow = &controller.init[&interface];
    let start = match interface {
        Interface::Parallel4 => state_with_role(controller, StateRole::Bus8Bit, 0),
        _ => controller.start_state(),
    };
    let steps = flow.wake.iter().chain(&flow.setup).map(|step| {
        let (sent, instruction) = match &step.action {
            StepAction::Nibble(nibble) => {
                let transfer = Transfer { rs: false, read: false, byte: nibble << 4, page: 0 };
                (format!("{nibble:X}"), decode(controller, transfer))
            }
            StepAction::Send(index, with) => {
                let (instruction, mut state) = (&controller.instructions[*index], start.clone());
                with.iter().for_each(|&(index, value)| state[index] = value);
                (format!("{:02X}", encode(instruction, &state)), Some(instruction))
            }
        };
        let time = instruction.map(|each| each.time.at(module.oscillator.min));
        format!("{sent} {} ns", time.max(step.wait).map_or(0, |time| time.ns()))
    });
    steps.collect()
}

fn encode(instruction: &Instruction, state: &[u8]) -> u8 {
    instruction.sets.iter().fold(instruction.code.opcode(), |byte, set| {
        byte | ((state[set.state] >> set.state_shift) << set.field.shift) & set.field.mask()
    })
}
