//! The named rules.

use std::fmt;

use lcdspec_model::format::TimingRole;
use serde::{Serialize, Serializer};

macro_rules! rules {
    ($($variant:ident $name:literal $subject:literal $advice:literal;)*) => {
        /// A limit or a duty that the datasheet puts on the host.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[non_exhaustive]
        pub enum Rule {
            $(#[doc = concat!("`", $name, "`: ", $subject, ".")] $variant,)*
        }

        impl Rule {
            /// Every rule.
            pub const ALL: &[Self] = &[$(Self::$variant),*];

            /// Its name in reports.
            pub fn name(self) -> &'static str {
                match self { $(Self::$variant => $name),* }
            }

            /// What it measures or looks for.
            pub fn subject(self) -> &'static str {
                match self { $(Self::$variant => $subject),* }
            }

            /// What to change when it is broken.
            pub fn advice(self) -> &'static str {
                match self { $(Self::$variant => $advice),* }
            }
        }
    };
}

rules! {
    ECycle "e-cycle" "the time from one rise of E to the next" "wait after lowering E, also between two nibbles";
    EPulseWidth "e-pulse-width" "the time that E is high" "wait between raising and lowering E";
    ELowWidth "e-low-width" "the time that E is low" "wait between lowering E and raising it again";
    SclCycle "scl-cycle" "the period of SCL" "lower the clock rate";
    SclPulseWidth "scl-pulse-width" "the time that SCL is high or low" "wait after each edge of SCL";
    AddressSetup "address-setup" "the setup time of RS and R/W" "set RS and R/W first, wait, and leave them alone during the strobe";
    AddressHold "address-hold" "the hold time of RS and R/W" "wait after the strobe before changing RS or R/W";
    DataSetup "data-setup" "the setup time of the data" "put the data out earlier";
    DataHold "data-hold" "the hold time of the data" "wait after the strobe before changing the data";
    CsSetup "cs-setup" "the time from lowering CS to the first rise of SCL" "wait after lowering CS";
    CsHold "cs-hold" "the time from the last rise of SCL to raising CS" "wait before raising CS";
    ReadDelay "read-delay" "the time from raising E to sampling the data" "wait after raising E before reading the pins";
    ReadHold "read-hold" "the time from lowering E to sampling the data" "read the pins while E is still high";
    ReadyGap "ready-gap" "the time from the busy flag clearing to the next fall of E" "wait after the poll that finds the controller ready";
    ResetPulse "reset-pulse" "the time that the reset pin is low" "hold reset low for longer, and send nothing until it is high";
    Busy "busy" "the time left for an instruction to execute" "wait longer after this instruction, or poll the busy flag; times grow as the oscillator slows";
    PowerOn "power-on" "the time from power-on to the first access" "wait longer before init";
    InitWait "init-wait" "the wait after a step of the init flow" "wait as long as the init flow asks";
    InvalidAddress "invalid-address" "an address outside display RAM" "check the row addresses, and the line mode in the function set";
    BusContention "bus-contention" "the host driving the data pins during a read" "make the data pins inputs before raising E with R/W high";
    NibbleMismatch "nibble-mismatch" "RS or R/W changing between the halves of a byte" "look for a lost strobe, a read of only one nibble, or a second writer";
    PartialByte "partial-byte" "CS rising in the middle of a byte" "keep CS low for whole bytes";
    StaleRead "stale-read" "a data read with no address set before it" "set the address between writing and reading";
    UnknownInstruction "unknown-instruction" "a byte that is no instruction" "check the byte, and the instruction page";
    LateModeChange "late-mode-change" "a change of a mode that is fixed after init" "choose the mode in the first function set";
    UnknownGlyph "unknown-glyph" "a custom glyph that was never defined" "define all rows of the glyph before showing it";
    NotModelled "not-modelled" "behaviour that the emulator does not model" "check the result on hardware";
    EndlessPoll "endless-poll" "polling that does not end" "give the polling loop a timeout";
    UndefinedLevel "undefined-level" "a sampled pin with no recorded level" "drive the pin before the strobe, and record every pin that is in use";
    NoAcknowledge "no-acknowledge" "an I2C byte that is not acknowledged" "check the address, the supply and the pull-ups";
    UnknownStart "unknown-start" "characters at an address that was not recorded" "start recording earlier";
    UnfinishedByte "unfinished-byte" "a recording that ends within a byte" "record for longer, or look for a lost strobe";
    EdgeTime "edge-time" "the rise and fall time of the strobe" "measure it with an oscilloscope";
    LogicLevels "logic-levels" "the voltages on the pins" "compare the board with the DC characteristics";
}

impl Rule {
    pub(crate) fn of(role: TimingRole) -> Option<Self> {
        Some(match role {
            TimingRole::ECycle => Self::ECycle,
            TimingRole::EPulseWidth => Self::EPulseWidth,
            TimingRole::ELowWidth => Self::ELowWidth,
            TimingRole::SclCycle => Self::SclCycle,
            TimingRole::SclPulseWidth | TimingRole::SclLowWidth => Self::SclPulseWidth,
            TimingRole::EdgeTime => Self::EdgeTime,
            TimingRole::AddressSetup => Self::AddressSetup,
            TimingRole::AddressHold => Self::AddressHold,
            TimingRole::DataSetup => Self::DataSetup,
            TimingRole::DataHold => Self::DataHold,
            TimingRole::ReadDelay => Self::ReadDelay,
            TimingRole::ReadHold => Self::ReadHold,
            TimingRole::ReadyGap => Self::ReadyGap,
            TimingRole::CsSetup => Self::CsSetup,
            TimingRole::CsHold => Self::CsHold,
            TimingRole::PowerOn => Self::PowerOn,
            TimingRole::ResetPulse => Self::ResetPulse,
            _ => return None,
        })
    }

    /// Whether it measures a time. Those rules are listed first.
    pub(crate) fn is_timed(self) -> bool {
        self <= Self::InitWait
    }

    /// Whether only a recording can break it.
    pub(crate) fn is_about_recording(self) -> bool {
        (Self::UndefinedLevel..=Self::UnfinishedByte).contains(&self)
    }

    /// Whether its limit is a maximum.
    pub(crate) fn is_maximum(self) -> bool {
        matches!(self, Self::ReadHold | Self::EdgeTime)
    }

    /// Whether it is about the strobe that has just ended.
    pub(crate) fn is_hold(self) -> bool {
        matches!(self, Self::AddressHold | Self::DataHold | Self::CsHold | Self::ReadHold)
    }

    /// Whether it is about the wait after the last instruction.
    pub(crate) fn is_wait(self) -> bool {
        matches!(self, Self::Busy | Self::InitWait)
    }
}

impl fmt::Display for Rule {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

impl Serialize for Rule {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(self.name())
    }
}
