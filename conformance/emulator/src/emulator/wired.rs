//! Traffic that reaches the module through a backpack or on I2C.

use lcdspec_model::format::AdapterFile;

use super::Emulator;
use crate::{Options, Picoseconds, port::Backpack};

/// Backpacks and I2C.
impl Emulator {
    /// Wires a backpack to the pins, in its power-on state. A 74HC595 ignores the address.
    pub fn attach(&mut self, board: &AdapterFile, address: u8) {
        let backpack = Backpack::at_power_on(board, address);
        let [wired, high, _] = backpack.pins();
        self.assume(wired, high);
        self.backpack = Some(backpack);
    }

    /// Begins an I2C transfer, and tells whether the backpack or the controller answers to the address.
    pub fn i2c_start(&mut self, address: u8, read: bool) -> bool {
        match (&mut self.backpack, &mut self.i2c) {
            (Some(backpack), _) if backpack.is_on_i2c() && backpack.address == address => {
                backpack.start(read)
            }
            (None, Some(port))
                if !read && self.machine.module.controller.i2c_address == Some(address) =>
            {
                port.start()
            }
            _ => return false,
        }
        true
    }

    /// Takes one byte of an answered I2C write, with the times of its first and its ninth rise of SCL.
    pub fn i2c_write(&mut self, byte: u8, first_clock: Picoseconds, ack_clock: Picoseconds) {
        self.advance(ack_clock);
        match &mut self.i2c {
            Some(port) if self.backpack.is_none() => {
                port.byte(byte, [first_clock, ack_clock], &mut self.machine)
            }
            _ => self.backpack_write(ack_clock, byte),
        }
    }

    /// Gives one byte of an answered I2C read.
    pub fn i2c_read(&mut self, at: Picoseconds) -> u8 {
        let Some(mut backpack) = self.backpack.take() else { return 0xFF };
        let byte = backpack.read(|| self.sample(at));
        self.backpack = Some(backpack);
        byte
    }

    /// Hands the backpack a byte: for a 74HC595, the one that it latches.
    pub fn backpack_write(&mut self, at: Picoseconds, byte: u8) {
        if let Some(backpack) = &mut self.backpack {
            let was_written = backpack.is_written;
            backpack.write(byte);
            let [wired, high, driven] = backpack.pins();
            // What the outputs were before a recording began is not known.
            let Options { recorded, power_on, .. } = self.machine.options;
            if backpack.is_written && !was_written && recorded && power_on.is_none() {
                self.now = at;
                self.assume(wired, high);
            }
            self.apply(at, wired, high, driven);
        }
    }
}
