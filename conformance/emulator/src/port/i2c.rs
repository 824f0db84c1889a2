//! A controller's own I2C port: control bytes, and what follows them.

use lcdspec_model::format::{Access, Interface, TimingRole};

use crate::{Picoseconds, ledger::Limit, machine::Machine};

const CONTINUATION: u8 = 0x80;
const RS: u8 = 0x40;

#[derive(Clone)]
pub(crate) struct I2cPort {
    cycle: Option<Limit>,
    /// The control byte in force; `None` when the next byte is one.
    control: Option<u8>,
}

impl I2cPort {
    pub fn new(machine: &mut Machine) -> Self {
        machine.ledger.ac_limit(&machine.module, Access::I2c, TimingRole::EdgeTime);
        Self {
            cycle: machine.ledger.ac_limit(&machine.module, Access::I2c, TimingRole::SclCycle),
            control: None,
        }
    }

    pub fn start(&mut self) {
        self.control = None;
    }

    pub fn byte(
        &mut self,
        byte: u8,
        [first_clock, ack_clock]: [Picoseconds; 2],
        machine: &mut Machine,
    ) {
        if let Some(limit) = self.cycle {
            machine.ledger.measure(limit, Picoseconds((ack_clock - first_clock).0 / 8), ack_clock);
        }
        match self.control {
            None => self.control = Some(byte),
            Some(control) => {
                // The port buffers a byte, so the controller need only be free once it is complete.
                machine.receive(Interface::I2c, control & RS != 0, byte, [ack_clock; 2]);
                self.control = self.control.filter(|_| control & CONTINUATION == 0);
            }
        }
    }
}
