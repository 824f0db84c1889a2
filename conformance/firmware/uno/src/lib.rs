//! The little of a HAL that these programs need, for an ATmega328P at 16 MHz.
//!
//! The display is wired as in Arduino's tutorials: RS to pin 12, E to 11, DB4 to DB7 to 5, 4, 3
//! and 2, and R/W to ground.

#![no_std]
#![feature(asm_experimental_arch)]

use core::{arch::asm, convert::Infallible, panic::PanicInfo};

use lcdspec_jhd204a::{
    blocking::Gpio,
    embedded_hal::{
        delay::DelayNs,
        digital::{ErrorType, OutputPin},
    },
};

// Addresses in I/O space. A port's direction register lies just below it.
const PORTB: u8 = 0x05;
const PORTD: u8 = 0x0B;
const SMCR: u8 = 0x33;

type DataPins = (Pin<PORTD, 5>, Pin<PORTD, 4>, Pin<PORTD, 3>, Pin<PORTD, 2>);

/// The display's bus.
pub fn display_bus() -> Gpio<Pin<PORTB, 4>, Pin<PORTB, 3>, DataPins, Delay> {
    let data = (Pin::output(), Pin::output(), Pin::output(), Pin::output());
    Gpio::new(Pin::output(), Pin::output(), data, Delay)
}

/// The LED on pin 13.
pub fn led() -> Pin<PORTB, 5> {
    Pin::output()
}

/// An output pin.
pub struct Pin<const PORT: u8, const BIT: u8>(());

impl<const PORT: u8, const BIT: u8> Pin<PORT, BIT> {
    fn output() -> Self {
        // SAFETY: it changes only this pin's bit, in one instruction.
        unsafe { asm!("sbi {}, {}", const PORT - 1, const BIT, options(preserves_flags)) };
        Self(())
    }
}

impl<const PORT: u8, const BIT: u8> ErrorType for Pin<PORT, BIT> {
    type Error = Infallible;
}

impl<const PORT: u8, const BIT: u8> OutputPin for Pin<PORT, BIT> {
    fn set_low(&mut self) -> Result<(), Infallible> {
        // SAFETY: as in `output`.
        unsafe { asm!("cbi {}, {}", const PORT, const BIT, options(preserves_flags)) };
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        // SAFETY: as in `output`.
        unsafe { asm!("sbi {}, {}", const PORT, const BIT, options(preserves_flags)) };
        Ok(())
    }
}

/// A busy wait, rounded up to the next 375 ns.
pub struct Delay;

impl DelayNs for Delay {
    /// Counts the nanoseconds themselves down: a 32-bit division would take longer than most waits.
    fn delay_ns(&mut self, ns: u32) {
        /// Six cycles. The `nop` makes up for the last round's branch, which takes one less.
        const ROUND_NS: u16 = 375;
        let [byte0, byte1, byte2, byte3] = ns.to_le_bytes();
        // SAFETY: it touches only the registers that it is given.
        unsafe {
            asm!(
                "1: subi {0}, {low}",
                "sbci {1}, {high}",
                "sbci {2}, 0",
                "sbci {3}, 0",
                "brcc 1b",
                "nop",
                inout(reg_upper) byte0 => _,
                inout(reg_upper) byte1 => _,
                inout(reg_upper) byte2 => _,
                inout(reg_upper) byte3 => _,
                low = const ROUND_NS & 0xFF,
                high = const ROUND_NS >> 8,
                options(nostack),
            );
        }
    }
}

/// Sleeps for good, which also ends a simulation.
pub fn halt() -> ! {
    const SLEEP_ENABLE: u8 = 1;
    loop {
        // SAFETY: nothing runs afterwards.
        unsafe { asm!("cli", "out {}, {}", "sleep", const SMCR, in(reg) SLEEP_ENABLE) };
    }
}

#[panic_handler]
fn panic(_: &PanicInfo) -> ! {
    halt()
}
