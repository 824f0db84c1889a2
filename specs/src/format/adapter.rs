//! A backpack board's file.

use super::{Kind, Source};

words! {
    /// The chip on a backpack.
    pub enum Expander {
        /// PCF8574 or PCF8574A, on I2C.
        Pcf8574,
        /// MCP23008, on I2C.
        Mcp23008,
        /// 74HC595, on SPI.
        #[serde(rename = "74hc595")]
        Hc595,
    }
}

mappings! {
    /// A backpack: a board that drives a module's 4-bit bus from a port expander.
    pub struct AdapterFile {
        /// The format version: 1.
        pub schema: u32,
        /// `adapter`.
        pub kind: Kind,
        /// The boards that are wired this way.
        pub name: String,
        /// The document that gives the wiring.
        pub document: String,
        /// The expander.
        pub chip: Expander,
        /// The wiring.
        pub pins: AdapterPins,
    }

    /// Which output of the expander, 0 to 7, goes to each pin of the module.
    pub struct AdapterPins {
        /// Where the wiring comes from.
        pub source: Source,
        /// RS.
        pub rs: u8,
        /// R/W; left out where it is grounded.
        pub rw: Option<u8>,
        /// E.
        pub e: u8,
        /// DB4, DB5, DB6 and DB7.
        pub data: [u8; 4],
        /// The backlight's switch, if there is one.
        pub backlight: Option<u8>,
        /// The backlight is on when its output is low.
        #[serde(default)]
        pub backlight_active_low: bool,
    }
}
