// Derived from ../asynch by tests/twin.rs. Edit that, not this.
//! The driver, its buses and the terminal.

mod backpack;
mod borrowed;
mod bus;
mod commands;
mod dual_backpack;
mod expander;
mod find_backpack;
mod flush;
mod gpio;
mod i2c;
mod in_step;
mod lcd;
mod margins;
mod polled;
mod read;
mod rgb;
mod rgb_i2c;
pub(crate) mod run;
mod scrolling;
mod send;
mod serial;
mod settings;
mod terminal;
mod three_wire;
mod top_left;
mod wide_backpack;
mod with_backlight;

pub use backpack::Backpack;
pub use bus::{BacklightBus, Bus, ReadableBus};
pub use dual_backpack::DualBackpack;
pub use expander::{Expander, Hc595, Mcp23008, Mcp23017, Pcf8574};
pub use find_backpack::find_backpack;
pub use gpio::Gpio;
pub use i2c::NativeI2c;
pub use lcd::Lcd;
pub use margins::Margins;
pub use polled::PolledGpio;
pub use rgb::RgbBus;
pub use rgb_i2c::RgbI2c;
pub use scrolling::ScrollingTerminal;
pub use serial::{GpioSerial, Spi};
pub use terminal::Terminal;
pub use three_wire::{ThreeWireGpio, ThreeWireSpi};
pub use wide_backpack::WideBackpack;
pub use with_backlight::WithBacklight;

/// How a call inside the driver ended.
type Sent<B, T = ()> = Result<T, crate::for_blocking::Fault<<B as Bus>::Error>>;
