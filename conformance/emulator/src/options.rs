//! How an emulator is set up.

use lcdspec_model::format::Frequency;

use crate::Picoseconds;

/// How an [`Emulator`](crate::Emulator) is set up. The default is the worst case for a driver.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Options {
    /// The controller's clock; the slowest that the spec allows if `None`.
    pub oscillator: Option<Frequency>,
    /// When the power came on; `None` if that is unknown or long ago.
    pub power_on: Option<Picoseconds>,
    /// The pins come from a recording. An early access is then reported but carried out, and
    /// reads take their data from the recording, whose busy flag is believed.
    pub recorded: bool,
    /// The time between a recording's samples; zero where times are exact.
    pub resolution: Picoseconds,
    /// Keep each decoded [`Transaction`](crate::Transaction).
    pub keep_transactions: bool,
    /// Of status reads in a row that give one byte, keep only the first. All are still judged.
    #[doc(hidden)]
    pub omit_repeated_polls: bool,
    /// Keep each change of the pins.
    pub keep_waveform: bool,
    /// Keep the changes of the pins around each [`Finding`](crate::Finding).
    pub keep_excerpts: bool,
    /// Keep the screen as it changes, for [`Emulator::frames`](crate::Emulator::frames).
    pub keep_frames: bool,
}

impl Options {
    /// With the controller's clock at this frequency.
    #[must_use]
    pub fn oscillator_hz(self, hz: u32) -> Self {
        Self { oscillator: Some(Frequency::from_hz(hz)), ..self }
    }

    /// With the power on since long ago, as when only the MCU restarts.
    #[must_use]
    pub fn already_powered(self) -> Self {
        Self { power_on: None, ..self }
    }

    /// With each decoded [`Transaction`](crate::Transaction) kept.
    #[must_use]
    pub fn with_transactions(self) -> Self {
        Self { keep_transactions: true, ..self }
    }
}

impl Default for Options {
    fn default() -> Self {
        Self {
            oscillator: None,
            power_on: Some(Picoseconds(0)),
            recorded: false,
            resolution: Picoseconds(0),
            keep_transactions: false,
            omit_repeated_polls: false,
            keep_waveform: false,
            keep_excerpts: false,
            keep_frames: false,
        }
    }
}
