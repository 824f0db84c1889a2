//! Where a packed character map is kept for lookups at run time.
//!
//! An AVR copies every constant to its RAM, so there the `progmem` feature puts the map in program memory.

#[cfg(not(all(feature = "progmem", target_arch = "avr")))]
mod place {
    /// A packed map.
    #[derive(Clone, Copy, Debug)]
    pub struct Stored(pub &'static [[u8; 2]]);

    impl Stored {
        pub(crate) const EMPTY: Self = Self(&[]);

        pub(crate) fn pairs(self) -> impl Iterator<Item = [u8; 2]> {
            self.0.iter().copied()
        }
    }

    /// Stores a constant of packed runs.
    #[doc(hidden)]
    #[macro_export]
    macro_rules! stored_runs {
        ($runs:expr) => {
            $crate::tables::Stored($crate::packed_runs!($runs))
        };
    }
}

#[cfg(all(feature = "progmem", target_arch = "avr"))]
mod place {
    pub use avr_progmem::progmem;

    /// A packed map, as its length and the function that loads a pair of it.
    #[derive(Clone, Copy, Debug)]
    pub struct Stored(pub usize, pub fn(usize) -> u16);

    impl Stored {
        pub(crate) const EMPTY: Self = Self(0, |_| 0);

        pub(crate) fn pairs(self) -> impl Iterator<Item = [u8; 2]> {
            (0..self.0).map(move |index| self.1(index).to_le_bytes())
        }
    }

    /// Stores a constant of packed runs.
    #[doc(hidden)]
    #[macro_export]
    macro_rules! stored_runs {
        ($runs:expr) => {{
            const LENGTH: usize = $crate::tables::packed_length($runs);
            $crate::tables::progmem! {
                static progmem PAIRS: [[u8; 2]; LENGTH] = $crate::tables::pack($runs);
            }
            $crate::tables::Stored(LENGTH, |index| {
                if index < LENGTH { u16::from_le_bytes(PAIRS.load_at(index)) } else { 0 }
            })
        }};
    }
}

pub use place::*;

/// Packs a module's runs into a `&'static [[u8; 2]]`.
#[doc(hidden)]
#[macro_export]
macro_rules! packed_runs {
    ($runs:expr) => {
        &$crate::tables::pack::<{ $crate::tables::packed_length($runs) }>($runs)
    };
}
