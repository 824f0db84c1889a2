//! `write!` and `uwrite!` for the terminal and the screen buffer.

use core::fmt;

use crate::{
    DrawError, Error, Module, Screen, Supports,
    blocking::{Bus, Terminal},
};

/// Runs the formatter into `write`, and keeps the error that `fmt::Error` has no room for.
fn keeping_error<E>(
    arguments: fmt::Arguments<'_>,
    write: impl FnMut(&str) -> Result<(), E>,
) -> Result<fmt::Result, E> {
    struct Sink<W, E>(W, Result<(), E>);

    impl<W: FnMut(&str) -> Result<(), E>, E> fmt::Write for Sink<W, E> {
        fn write_str(&mut self, text: &str) -> fmt::Result {
            if self.1.is_ok() {
                self.1 = self.0(text);
            }
            self.1.as_ref().map_err(|_| fmt::Error).copied()
        }
    }

    let mut sink = Sink(write, Ok(()));
    let formatted = fmt::write(&mut sink, arguments);
    sink.1.map(|()| formatted)
}

impl<M: Supports<B::Interface>, B: Bus> Terminal<M, B> {
    /// Makes `write!` work without importing a trait, and give the driver's own error.
    pub fn write_fmt(&mut self, arguments: fmt::Arguments<'_>) -> Result<(), Error<B::Error>> {
        keeping_error(arguments, |text| self.write_str(text))?.map_err(|_| Error::Format)
    }
}

impl<M: Module> Screen<M> {
    /// Makes `write!` work without importing a trait, and give the screen's own error.
    pub fn write_fmt(&mut self, arguments: fmt::Arguments<'_>) -> Result<(), DrawError> {
        keeping_error(arguments, |text| self.write_str(text))?.map_err(|_| DrawError::Format)
    }
}

impl<M: Supports<B::Interface>, B: Bus> fmt::Write for Terminal<M, B> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        Terminal::write_str(self, text).map_err(|_| fmt::Error)
    }
}

impl<M: Module> fmt::Write for Screen<M> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        Screen::write_str(self, text).map_err(|_| fmt::Error)
    }
}

#[cfg(feature = "ufmt")]
impl<M: Supports<B::Interface>, B: Bus> ufmt_write::uWrite for Terminal<M, B> {
    type Error = Error<B::Error>;

    fn write_str(&mut self, text: &str) -> Result<(), Self::Error> {
        Terminal::write_str(self, text)
    }
}

#[cfg(feature = "ufmt")]
impl<M: Module> ufmt_write::uWrite for Screen<M> {
    type Error = DrawError;

    fn write_str(&mut self, text: &str) -> Result<(), DrawError> {
        Screen::write_str(self, text)
    }
}
