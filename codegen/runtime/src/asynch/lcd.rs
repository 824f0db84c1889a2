//! The driver, and its calls for starting the controller.

use core::fmt;

use embedded_hal::digital::OutputPin;

use super::Bus;
use crate::{
    Error, HasReset, Line, Module, Setting, Supports,
    for_async::to_caller,
    module::TextNeedsATerminalOrAScreen,
    pins,
    shadow::{Shadow, Unfinished},
};

/// The driver of the module `M` on the bus `B`.
///
/// Every call returns with the controller ready for the next. After a call has failed on the bus,
/// or its future has been dropped, the next call first does what [`recover`](Self::recover) does,
/// or repeats [`init`](Self::init) if that was the call.
pub struct Lcd<M: Module, B> {
    pub(crate) bus: B,
    pub(crate) shadow: Shadow<M>,
}

impl<M: Module, B: fmt::Debug> fmt::Debug for Lcd<M, B> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Lcd")
            .field("bus", &self.bus)
            .field("unfinished", &self.shadow.unfinished)
            .finish_non_exhaustive()
    }
}

#[doc(hidden)]
impl<M: Module, B> Lcd<M, B>
where
    Self: TextNeedsATerminalOrAScreen,
{
    pub fn write_str(&mut self, _: &str) {}
    pub fn write_fmt(&mut self, _: fmt::Arguments<'_>) {}
}

impl<M: Supports<B::Interface>, B: Bus> Lcd<M, B> {
    /// A driver whose display has been started by [`init`](Self::init), and is blank and on.
    ///
    /// To try again after an error, lend it the bus as `&mut`.
    pub async fn start(module: M, bus: B) -> Result<Self, Error<B::Error>> {
        let mut lcd = Self::new(module, bus);
        lcd.init().await?;
        Ok(lcd)
    }

    /// A driver that has sent nothing yet, for a start with other settings or by the reset pin.
    /// Nothing shows until [`init`](Self::init) or [`reset`](Self::reset) is called.
    pub const fn new(_module: M, bus: B) -> Self {
        const {
            assert!(
                B::CHIPS == M::CHIPS,
                "the bus needs one enable line for each of the module's controllers"
            );
            assert!(!B::READS || M::READ_NS.is_some(), "this module cannot be read");
        }
        Self { bus, shadow: Shadow::new(M::START) }
    }

    /// Changes a setting that [`init`](Self::init) will send, such as the contrast or the font size.
    #[must_use]
    pub fn with<S: Setting<M>>(mut self, setting: S) -> Self {
        self.shadow.put_setting(S::BITS, setting.to_bits());
        self
    }

    /// Gives the bus back, also after a failed init.
    pub fn release(self) -> B {
        self.bus
    }

    /// Waits out the power-on time, then starts the controller from whatever state it is in.
    ///
    /// The display is then blank and on, with no cursor, unless other settings have been made.
    /// Settings that the datasheet forbids together give [`Error::Reserved`].
    #[inline(always)]
    pub fn init(&mut self) -> impl Future<Output = Result<(), Error<B::Error>>> {
        to_caller(self.bring_into_step(Unfinished::Init))
    }

    /// Like [`init`](Self::init), for a supply that takes `extra_ms` longer to rise.
    pub async fn init_after(&mut self, extra_ms: u16) -> Result<(), Error<B::Error>> {
        self.check_startable()?;
        if !M::NEEDS_RESET {
            self.mark(Unfinished::Init);
        }
        for _ in 0..extra_ms {
            self.bus.wait(1_000_000).await;
        }
        self.init().await
    }

    /// Pulses the reset pin, then does [`init`](Self::init).
    ///
    /// If this fails or is dropped the pin may be left active, so call it again.
    pub async fn reset(&mut self, pin: &mut impl OutputPin) -> Result<(), Error<B::Error>>
    where
        M: HasReset,
    {
        pins::set(pin, Line::Reset, M::RESET_ACTIVE_HIGH)?;
        self.bus.wait(M::RESET_PULSE_NS).await;
        pins::set(pin, Line::Reset, !M::RESET_ACTIVE_HIGH)?;
        if M::NEEDS_RESET {
            self.mark(Unfinished::Nothing);
        }
        self.init().await
    }

    /// Brings the bus back into step after noise, and restores the settings, the shift and the position.
    ///
    /// It neither clears the display nor switches it off. [`restore`](Self::restore) also repaints text and glyphs.
    #[inline(always)]
    pub fn recover(&mut self) -> impl Future<Output = Result<(), Error<B::Error>>> {
        to_caller(self.bring_into_step(Unfinished::Call))
    }
}
