//! Room for bytes that are gathered before they are sent.

/// An array of at least so many bytes, in pairs. `as_flattened_mut` makes it a slice.
///
/// The bytes are unequal, since equal ones would link `memset`, which takes 150 bytes of flash. A
/// function that gave them would link `memcpy`.
macro_rules! room {
    ($bytes:expr) => {
        [[0_u8, 1]; usize::div_ceil($bytes, 2)]
    };
}

pub(crate) use room;
