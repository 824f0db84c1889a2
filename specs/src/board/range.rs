//! A board's figures as people type them.

use std::{fmt, str::FromStr};

use crate::format::{Dimension, Quantity};

/// The lowest and the highest value of something, written `4.75V..5.25V`, or `5V` for both.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Range {
    pub(super) low: Quantity,
    pub(super) high: Quantity,
}

impl Range {
    /// Reads a voltage or a range of them. A bare number is in volts.
    pub fn volts(text: &str) -> Result<Self, String> {
        Self::parse(text, volts)
    }

    /// Reads a temperature or a range of them. A bare number is in degrees Celsius.
    pub fn celsius(text: &str) -> Result<Self, String> {
        Self::parse(text, |end| absolute(end, Dimension::Temperature))
    }

    fn parse(text: &str, end: fn(&str) -> Result<Quantity, String>) -> Result<Self, String> {
        let (low, high) = text.split_once("..").unwrap_or((text, text));
        let (low, high) = (end(low)?, end(high)?);
        match low.nanos() <= high.nanos() {
            true => Ok(Self { low, high }),
            false => Err(format!("{low} is above {high}; give the lower end first")),
        }
    }
}

impl fmt::Display for Range {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.low == self.high {
            true => write!(f, "{}", self.low),
            false => write!(f, "{} to {}", self.low, self.high),
        }
    }
}

/// Reads one voltage. A bare number is in volts.
pub fn volts(text: &str) -> Result<Quantity, String> {
    // Schematics write 3.3 V as 3V3.
    let is_number = |part: &str| !part.is_empty() && part.bytes().all(|byte| byte.is_ascii_digit());
    match text
        .split_once(['V', 'v'])
        .filter(|(whole, tenths)| is_number(whole) && is_number(tenths))
    {
        Some((whole, tenths)) => absolute(&format!("{whole}.{tenths}"), Dimension::Voltage),
        None => absolute(text, Dimension::Voltage),
    }
}

fn absolute(text: &str, dimension: Dimension) -> Result<Quantity, String> {
    match Quantity::from_str(text)? {
        value if value.follows_supply() => Err(format!("give `{text}` in volts")),
        value if value.dimension() == Dimension::Number => {
            Ok(Quantity::new(dimension, value.nanos()))
        }
        value => value.expect(dimension),
    }
}

impl From<Quantity> for Range {
    fn from(value: Quantity) -> Self {
        Self { low: value, high: value }
    }
}
