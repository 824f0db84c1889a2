//! Virtual time.

use std::{
    fmt,
    ops::{Add, AddAssign, Sub},
};

use lcdspec_model::format::Time;
use serde::{Serialize, Serializer};

/// A moment or an interval. It serialises as a number of nanoseconds.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Picoseconds(pub i64);

impl Picoseconds {
    /// From whole nanoseconds.
    pub const fn from_ns(ns: i64) -> Self {
        Self(ns.saturating_mul(1000))
    }

    /// In nanoseconds.
    pub fn ns(self) -> f64 {
        self.0 as f64 / 1000.0
    }
}

impl From<Time> for Picoseconds {
    fn from(time: Time) -> Self {
        Self::from_ns(time.ns().into())
    }
}

impl Add for Picoseconds {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self(self.0.saturating_add(other.0))
    }
}

impl AddAssign for Picoseconds {
    fn add_assign(&mut self, other: Self) {
        *self = *self + other;
    }
}

impl Sub for Picoseconds {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        Self(self.0.saturating_sub(other.0))
    }
}

impl Serialize for Picoseconds {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        if self.0 % 1000 == 0 {
            serializer.serialize_i64(self.0 / 1000)
        } else {
            serializer.serialize_f64(self.ns())
        }
    }
}

impl fmt::Display for Picoseconds {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let size = self.0.unsigned_abs();
        let (places, unit) = match size {
            ..10_000_000 => (3, "ns"),
            10_000_000..1_000_000_000 => (6, "µs"),
            _ => (9, "ms"),
        };
        let scale = 10u64.pow(places as u32);
        let number = format!(
            "{}{}.{:0places$}",
            if self.0 < 0 { "-" } else { "" },
            size / scale,
            size % scale
        );
        f.pad(&format!("{} {unit}", number.trim_end_matches('0').trim_end_matches('.')))
    }
}
