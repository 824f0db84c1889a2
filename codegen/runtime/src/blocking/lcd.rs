// Derived from ../asynch by tests/twin.rs. Edit that, not this.
//! The driver's core: starting the controller, and keeping in step with it.

use core::fmt;

use embedded_hal::digital::OutputPin;

use super::{Bus, Sent};
use crate::{
    Error, HasReset, Line, Module, Setting, Supports,
    for_blocking::{
        CAN_BE_DROPPED, Fault, call_either, call_if, from_bus, if_it_can_stop, to_caller,
    },
    message,
    module::TextNeedsATerminalOrAScreen,
    pins,
    shadow::{Location, Shadow, Unfinished},
    tables::{CLEARED, Timing},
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
    pub(super) const CAN_STOP_HALFWAY: bool = CAN_BE_DROPPED || B::CAN_FAIL;
    const STARTS_AWAY_FROM_HOME: bool =
        Location::top_left::<M>().0 != Location::HOME.0 || !M::ROW_OFFSETS.is_empty();
    pub(super) const HAS_WAY_FROM_HOME: bool = Self::STARTS_AWAY_FROM_HOME || M::CHIPS > 1;
    /// What the controller's own Clear writes is not blank in this ROM.
    pub(super) const CLEARS_BY_WRITING: bool = M::SPACE != CLEARED;

    /// A driver whose display has been started by [`init`](Self::init), and is blank and on.
    ///
    /// To try again after an error, lend it the bus as `&mut`.
    pub fn start(module: M, bus: B) -> Result<Self, Error<B::Error>> {
        let mut lcd = Self::new(module, bus);
        lcd.init()?;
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
    pub fn init(&mut self) -> Result<(), Error<B::Error>> {
        to_caller(self.bring_into_step(Unfinished::Init))
    }

    /// Like [`init`](Self::init), for a supply that takes `extra_ms` longer to rise.
    pub fn init_after(&mut self, extra_ms: u16) -> Result<(), Error<B::Error>> {
        self.check_startable()?;
        if !M::NEEDS_RESET {
            self.mark(Unfinished::Init);
        }
        for _ in 0..extra_ms {
            self.bus.wait(1_000_000);
        }
        self.init()
    }

    /// Pulses the reset pin, then does [`init`](Self::init).
    ///
    /// If this fails or is dropped the pin may be left active, so call it again.
    pub fn reset(&mut self, pin: &mut impl OutputPin) -> Result<(), Error<B::Error>>
    where
        M: HasReset,
    {
        pins::set(pin, Line::Reset, M::RESET_ACTIVE_HIGH)?;
        self.bus.wait(M::RESET_PULSE_NS);
        pins::set(pin, Line::Reset, !M::RESET_ACTIVE_HIGH)?;
        if M::NEEDS_RESET {
            self.mark(Unfinished::Nothing);
        }
        self.init()
    }

    fn check_startable(&self) -> Sent<B> {
        if M::NEEDS_RESET && self.is_out_of_step() {
            return Err(Fault::NeedsReset);
        }
        let settings = &self.shadow.registers;
        if M::is_forbidden(settings, settings) { Err(Fault::Reserved) } else { Ok(()) }
    }

    /// Brings the bus back into step after noise, and restores the settings, the shift and the position.
    ///
    /// It neither clears the display nor switches it off. [`restore`](Self::restore) also repaints text and glyphs.
    #[inline(always)]
    pub fn recover(&mut self) -> Result<(), Error<B::Error>> {
        to_caller(self.bring_into_step(Unfinished::Call))
    }

    /// One function for all three, since each `await` and each `?` costs flash.
    fn bring_into_step(&mut self, at_least: Unfinished) -> Sent<B> {
        {
            let work = at_least.max(self.unfinished());
            if work != Unfinished::Nothing {
                let is_init = work == Unfinished::Init;
                if M::NEEDS_RESET && self.is_out_of_step() {
                    return Err(Fault::NeedsReset);
                }
                if is_init {
                    self.check_startable()?;
                }
                if at_least != Unfinished::Call || self.is_out_of_step() {
                    self.shadow.painted.forget();
                }
                self.mark(work);
                if is_init {
                    self.shadow.go_home();
                } else {
                    self.shadow.take_back(work);
                    // A strobe may have been cut off anywhere, and its end may start any instruction.
                    let Timing { write, read, .. } = M::TIMING;
                    self.bus.wait(write.lead_ns.max(write.trail_ns).max(read.lead_ns));
                }
                from_bus(self.bus.rest(M::TIMING))?;
                self.bus.wait(if is_init { M::POWER_ON_NS } else { M::LONGEST_NS });
                let mut steps = M::INIT
                    .get(..if is_init { M::INIT.len() } else { M::WAKE_STEPS })
                    .unwrap_or_default();
                let mut restored = 0;
                loop {
                    let message = match steps.split_off_first() {
                        Some(step) => {
                            Some(message::init_step::<M, B::Interface>(&self.shadow, step))
                        }
                        None if is_init => None,
                        None => {
                            let place = restored;
                            restored = usize::wrapping_add(restored, 1);
                            message::restoring(&self.shadow, place)
                        }
                    };
                    let Some(message) = message else { break };
                    call_either!(
                        Self::HAS_PAGES,
                        self.send_on_its_page(message),
                        self.send_directly(message)
                    )?;
                }
                if is_init {
                    call_if!(Self::CLEARS_BY_WRITING, self.write_blanks())?;
                    call_if!(Self::HAS_WAY_FROM_HOME, self.leave_home())?;
                }
            }
            self.mark(if at_least == Unfinished::Nothing {
                Unfinished::Call
            } else {
                Unfinished::Nothing
            });
            Ok(())
        }
    }

    /// Fills display RAM with blanks, and leaves every chip at address 0 with no shift.
    pub(super) fn write_blanks(&mut self) -> Sent<B> {
        const BATCH: usize = 20;
        let page = &mut self.shadow.font_page();
        self.turn_font_page(page, 0)?;
        self.broadcast(M::SELECT_DDRAM.with(M::LINES.first().copied().unwrap_or(0)))?;
        let mut left = M::LINES.len().wrapping_mul(M::LINE_LENGTH.into());
        while let Some(blanks @ [_, ..]) = [M::SPACE; BATCH].get(..left.min(BATCH)) {
            self.write_to_selected(blanks)?;
            left = left.saturating_sub(BATCH);
        }
        self.turn_font_page(page, self.shadow.font_page())?;
        self.broadcast(M::HOME)
    }

    /// Starts a call, which counts as cut off until [`end`](Self::end).
    #[inline(always)]
    pub(super) fn begin(&mut self) -> Sent<B> {
        if_it_can_stop!(Self::CAN_STOP_HALFWAY, self.bring_into_step(Unfinished::Nothing))
    }

    pub(crate) fn mark_begun(&mut self) {
        self.mark(Unfinished::Call);
    }

    pub(crate) fn end<E>(&mut self) -> Result<(), E> {
        self.mark(Unfinished::Nothing);
        Ok(())
    }

    pub(crate) fn is_out_of_step(&self) -> bool {
        self.unfinished() != Unfinished::Nothing
    }

    fn unfinished(&self) -> Unfinished {
        if Self::CAN_STOP_HALFWAY { self.shadow.unfinished } else { Unfinished::Nothing }
    }

    fn mark(&mut self, unfinished: Unfinished) {
        if Self::CAN_STOP_HALFWAY {
            self.shadow.unfinished = unfinished;
        }
    }

    /// Goes on from address 0 of every chip to the top left, which not every glass has there.
    pub(super) fn leave_home(&mut self) -> Sent<B> {
        call_if!(Self::STARTS_AWAY_FROM_HOME, self.go_from_home_to_top_left())?;
        call_if!(M::CHIPS > 1, self.move_cursor_to_its_chip())
    }

    fn go_from_home_to_top_left(&mut self) -> Sent<B> {
        match self.shadow.top_left() {
            Location::HOME => Ok(()),
            location => self.point_at(location),
        }
    }
}
