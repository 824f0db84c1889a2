// Derived from ../asynch by tests/twin.rs. Edit that, not this.
//! The driver, its buses and the terminal.

mod backpack;
mod bus;
mod commands;
mod expander;
mod flush;
mod gpio;
mod i2c;
mod lcd;
mod margins;
mod polled;
mod read;
mod run;
mod serial;
mod terminal;

pub use backpack::Backpack;
pub use bus::{BacklightBus, Bus, ReadableBus};
pub use expander::{Expander, Hc595, Mcp23008, Pcf8574};
pub use gpio::Gpio;
pub use i2c::NativeI2c;
pub use lcd::Lcd;
pub use margins::Margins;
pub use polled::PolledGpio;
pub use serial::{GpioSerial, Spi};
pub use terminal::Terminal;

/// Whether a call can stop halfway without an error.
const CAN_BE_DROPPED: bool = false;
