//! What crosses the pipe. Both ends are always built from the same source.

use std::io::{self, Read, Write};

macro_rules! tags {
    ($(#[$doc:meta])* $name:ident { $($(#[$variant_doc:meta])* $variant:ident,)* }) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum $name { $($(#[$variant_doc])* $variant,)* }

        impl Tag for $name {
            const ALL: &[Self] = &[$(Self::$variant),*];

            fn index(self) -> u8 {
                self as u8
            }
        }
    };
}

/// A closed set that crosses the pipe as one byte.
pub trait Tag: Copy + 'static {
    /// Every member, by its index.
    const ALL: &[Self];

    /// Its place in [`ALL`](Self::ALL).
    fn index(self) -> u8;
}

tags! {
    /// A call on the driver. Each says which bytes go with it.
    Action {
        /// Gives the fastest clock of an [`Attachment`] as four bytes.
        FastestClock,
        /// Makes a new driver: [`Attachment`], margin in percent, four bytes of clock, board's name.
        Connect,
        /// `Lcd::with`: value, name.
        Preset,
        /// `Lcd::init`.
        Init,
        /// `Lcd::reset`.
        Reset,
        /// `Lcd::recover`.
        Recover,
        /// `Lcd::clear`.
        Clear,
        /// `Lcd::home`.
        Home,
        /// `Lcd::set_position`: column, row.
        Position,
        /// `Lcd::set_address`: address.
        Address,
        /// `Lcd::write_bytes`: the bytes.
        Bytes,
        /// `Lcd::set_display`: on.
        Display,
        /// `Lcd::set_cursor`: on.
        Cursor,
        /// `Lcd::set_blink`: on.
        Blink,
        /// `Lcd::set_entry_mode`: right, shift.
        EntryMode,
        /// `Lcd::shift_cursor`: right.
        ShiftCursor,
        /// `Lcd::shift_display`: right.
        ShiftDisplay,
        /// `Lcd::define_glyph`: slot, eight rows.
        Glyph,
        /// `Lcd::send` of a decoded command: RS, page, byte, operand bytes.
        Send,
        /// `Lcd::set`: value, name.
        Set,
        /// `Lcd::set_brightness`: level.
        Brightness,
        /// `Lcd::set_contrast`: level.
        Contrast,
        /// `Lcd::set_backlight`: on.
        Backlight,
        /// `Lcd::set_backlight_rgb`: red, green, blue.
        BacklightRgb,
        /// `Lcd::read_bytes`: count.
        ReadBytes,
        /// `Lcd::read_glyph`: slot.
        ReadGlyph,
        /// Sets up the terminal and a new screen: clip, fail on a missing character, use the fallback chain.
        TextOptions,
        /// `Terminal::set_position`: column, row.
        TerminalPosition,
        /// `Terminal::write_str`: UTF-8.
        TerminalText,
        /// `Screen::with_rom`: value.
        ScreenRom,
        /// `Screen::clear`.
        ScreenClear,
        /// `Screen::set_position`: column, row.
        ScreenPosition,
        /// `Screen::write_str`: UTF-8.
        ScreenText,
        /// Gives the column of `Screen::position`.
        ScreenColumn,
        /// `Screen::write_glyph`: eight rows.
        ScreenGlyph,
        /// `Screen::write_bar`: cells, value, full.
        ScreenBar,
        /// `Lcd::flush`.
        Flush,
        /// `Lcd::flush_some`: cells. Gives whether it is done.
        FlushSome,
        /// `Lcd::restore`.
        Restore,
        /// For the port of a C driver: two bytes of the number of the call that is to fail, or 0; and the
        /// longest I2C write, or 0. Gives whether a call has failed since the last such request.
        Strain,
    }
}

tags! {
    /// How the driver is wired to the module.
    #[allow(missing_docs)]
    Attachment { Gpio4, Gpio8, Polled4, Polled8, Spi, GpioSerial, I2c, Pcf8574, Mcp23008, Mcp23017, Hc595, }
}

tags! {
    /// A pin of the module.
    #[allow(missing_docs)]
    Line { D0, D1, D2, D3, D4, D5, D6, D7, Rs, Rw, E, E2, Cs, Scl, Si, Reset, }
}

tags! {
    /// Something that the driver does. Each says which bytes go with it.
    Signal {
        /// Sets a push-pull pin: [`Line`], level.
        Pin,
        /// Sets an open-drain pin: [`Line`], level.
        OpenDrain,
        /// Reads D7 to D0. The answer is their levels, four bytes of nanoseconds that polling would find them so,
        /// and whether the first poll after that is sure to find the busy flag clear.
        Sample,
        /// Reads D7 to D0 as so forecast, without a round trip: the levels taken, for the suite to verify.
        SampleAgain,
        /// Waits: four bytes of nanoseconds.
        Delay,
        /// One SPI transaction: the bytes.
        Spi,
        /// One I2C write: address, the bytes.
        I2c,
        /// The call has succeeded: what it gave.
        Done,
        /// The call has failed: the error as `Debug` prints it.
        Failed,
    }
}

/// The address of every I2C backpack.
pub const BACKPACK_ADDRESS: u8 = 0x27;

/// Stands before the answer to a sample, which may come behind requests that were sent ahead.
pub const SAMPLED: u8 = u8::MAX;

/// A call on the driver.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Request {
    /// The call.
    pub action: Action,
    /// Its arguments.
    pub bytes: Vec<u8>,
}

/// Writes one message.
pub fn send(pipe: &mut impl Write, tag: impl Tag, bytes: &[u8]) -> io::Result<()> {
    let length = u16::try_from(bytes.len())
        .map_err(|_| io::Error::other("a message is longer than 65535 bytes"))?;
    pipe.write_all(&[tag.index()])?;
    pipe.write_all(&length.to_le_bytes())?;
    pipe.write_all(bytes)
}

/// Reads one message's bytes into a buffer, and gives its tag.
pub fn receive<T: Tag>(pipe: &mut impl Read, bytes: &mut Vec<u8>) -> io::Result<T> {
    let mut header = [0; 3];
    pipe.read_exact(&mut header)?;
    bytes.resize(u16::from_le_bytes([header[1], header[2]]).into(), 0);
    pipe.read_exact(bytes)?;
    tag(header[0])
}

/// Takes a message's tag and bytes off the start of what has arrived, if all of it has.
#[inline]
pub fn split<'a>(arrived: &mut &'a [u8]) -> Option<(u8, &'a [u8])> {
    let (&[tag, low, high], rest) = arrived.split_first_chunk()?;
    let (bytes, rest) = rest.split_at_checked(u16::from_le_bytes([low, high]).into())?;
    *arrived = rest;
    Some((tag, bytes))
}

/// The member of a set that a byte stands for.
pub fn tag<T: Tag>(index: u8) -> io::Result<T> {
    T::ALL.get(usize::from(index)).copied().ok_or_else(malformed)
}

/// The error for a message that makes no sense.
pub fn malformed() -> io::Error {
    io::Error::new(io::ErrorKind::InvalidData, "a malformed message crossed the harness's pipe")
}
