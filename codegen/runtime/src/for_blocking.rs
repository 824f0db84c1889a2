//! The twin of each item of `for_async`, for `blocking`.

use crate::{Error, PinError};

/// An [`Error`] without its `char`, so that it comes back in registers. That saves a dozen bytes of
/// flash at each call, and lets the compiler see when a bus gives none.
#[repr(u8)]
pub(crate) enum Fault<E> {
    /// Leaves 0 for `Ok`, which is the cheapest to test for.
    Bus(E) = 1,
    Pin(PinError),
    Timeout,
    OutOfRange,
    /// Only a bus could give this, and a bus is given no characters.
    MissingCharacter,
    NoFreeGlyph,
    Format,
    Reserved,
    WrongRom,
    NeedsReset,
}

macro_rules! convert {
    ($from:ident => $to:ident, $missing:pat => $converted:expr) => {
        impl<E> From<$from<E>> for $to<E> {
            #[inline(always)]
            fn from(error: $from<E>) -> Self {
                match error {
                    $from::Bus(error) => Self::Bus(error),
                    $from::Pin(error) => Self::Pin(error),
                    $from::Timeout => Self::Timeout,
                    $from::OutOfRange => Self::OutOfRange,
                    $missing => $converted,
                    $from::NoFreeGlyph => Self::NoFreeGlyph,
                    $from::Format => Self::Format,
                    $from::Reserved => Self::Reserved,
                    $from::WrongRom => Self::WrongRom,
                    $from::NeedsReset => Self::NeedsReset,
                }
            }
        }
    };
}

convert!(Error => Fault, Error::MissingCharacter(_) => Self::MissingCharacter);
convert!(Fault => Error, Fault::MissingCharacter => Self::MissingCharacter(char::REPLACEMENT_CHARACTER));

impl<E> From<PinError> for Fault<E> {
    fn from(error: PinError) -> Self {
        Self::Pin(error)
    }
}

pub(crate) const CAN_BE_DROPPED: bool = false;

/// Unlike `?`, this and [`to_caller`] are always inlined, and then cost next to nothing.
#[inline(always)]
pub(crate) fn from_bus<E>(outcome: Result<(), Error<E>>) -> Result<(), Fault<E>> {
    match outcome {
        Ok(()) => Ok(()),
        Err(error) => Err(Fault::from(error)),
    }
}

#[inline(always)]
pub(crate) fn to_caller<T, E>(outcome: Result<T, Fault<E>>) -> Result<T, Error<E>> {
    match outcome {
        Ok(value) => Ok(value),
        Err(fault) => Err(Error::from(fault)),
    }
}

macro_rules! call_if {
    ($is_needed:expr, $call:expr) => {
        if const { $is_needed } { $call } else { Ok(()) }
    };
}

macro_rules! call_either {
    ($is_first:expr, $first:expr, $second:expr) => {
        if const { $is_first } { $first } else { $second }
    };
}

pub(crate) use {call_either, call_if, call_if as if_it_can_stop};
