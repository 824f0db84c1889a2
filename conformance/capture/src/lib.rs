//! Recordings of a character LCD's bus.

mod write;

pub use write::write_vcd;
