//! The init flow as a table of writes, with the page changes that it needs.

use lcdspec_model::{
    Module, Step, StepAction,
    format::{Interface, StateRole},
};

use super::{Registers, waits};

pub(crate) struct Init {
    /// The registers after init.
    pub start: Vec<u8>,
    /// Each write, and the ticks to wait after it.
    pub steps: Vec<(Write, u16)>,
    pub wake_steps: usize,
    pub tick_ns: u32,
}

#[derive(Clone, Copy)]
pub(crate) enum Write {
    Nibble(u8),
    Byte(u8),
    /// A register as the driver holds it, with some bits flipped.
    Register(u8, u8),
}

struct Table<'a> {
    module: &'a Module,
    registers: &'a Registers,
    start: Vec<u8>,
    /// The page bits that the controller has at this point.
    page_bits: u8,
    writes: Vec<(Write, u32)>,
}

pub(super) fn plan(module: &Module, registers: &Registers, interface: Interface) -> Init {
    let controller = &module.controller;
    let mut start = controller.start_state();
    if let Some(index) = controller.state_with(StateRole::Bus8Bit) {
        start[index] = u8::from(interface != Interface::Parallel4);
    }
    let mut table = Table { module, registers, start, page_bits: 0, writes: Vec::new() };
    let flow = &controller.init[&interface];
    table.add(&flow.wake);
    let wake_steps = table.writes.len();
    // If half a byte was pending, the first strobe completes an unknown instruction.
    if let (Interface::Parallel4 | Interface::Parallel8, Some((_, wait_ns))) =
        (interface, table.writes.first_mut())
    {
        *wait_ns = waits::longest(module).max(*wait_ns);
    }
    table.add(&flow.setup);

    let longest_ns = table.writes.iter().map(|(_, ns)| *ns).max().unwrap_or(0);
    let tick_ns = longest_ns.div_ceil(u16::MAX.into()).max(1).next_multiple_of(1000);
    Init {
        start: registers
            .all
            .iter()
            .map(|register| controller.instructions[register.instruction].encode(&table.start))
            .collect(),
        steps: table
            .writes
            .iter()
            .map(|&(write, ns)| (write, ns.div_ceil(tick_ns) as u16))
            .collect(),
        wake_steps,
        tick_ns,
    }
}

impl Table<'_> {
    /// Adds steps, and ends on page 0.
    fn add(&mut self, steps: &[Step]) {
        for step in steps {
            let (write, busy_ns) = match &step.action {
                StepAction::Nibble(nibble) => {
                    (Write::Nibble(*nibble), self.busy_ns_of(StateRole::Bus8Bit))
                }
                StepAction::Send(index, with) => self.send(*index, with),
            };
            self.writes.push((write, step.wait.map_or(0, |wait| wait.ns()).max(busy_ns)));
        }
        self.enter_page(0);
    }

    fn send(&mut self, index: usize, with: &[(usize, u8)]) -> (Write, u32) {
        let instruction = &self.module.controller.instructions[index];
        if instruction.page.is_some() {
            self.enter_page(self.registers.page_bits(instruction));
        }
        let mut values = self.start.clone();
        with.iter().for_each(|&(state, value)| values[state] = value);
        let (byte, register) = (instruction.encode(&values), self.registers.index_of(index));
        if let Some(page) =
            self.registers.place_of(StateRole::Page).filter(|page| Some(page.register) == register)
        {
            self.page_bits = byte & page.mask;
        }
        let write = register
            .filter(|_| with.is_empty())
            .map_or(Write::Byte(byte), |register| Write::Register(register, 0));
        (write, waits::after(self.module, instruction))
    }

    fn enter_page(&mut self, page_bits: u8) {
        if let Some(page) =
            self.registers.place_of(StateRole::Page).filter(|_| page_bits != self.page_bits)
        {
            self.writes.push((
                Write::Register(page.register, page_bits),
                self.busy_ns_of(StateRole::Page),
            ));
            self.page_bits = page_bits;
        }
    }

    /// The wait after the instruction that sets the state with a role.
    fn busy_ns_of(&self, role: StateRole) -> u32 {
        self.registers
            .place_of(role)
            .map_or(0, |bits| self.registers.all[usize::from(bits.register)].busy_ns)
    }
}
