// Derived from ../asynch by tests/twin.rs. Edit that, not this.
//! Unicode text, written straight to the display.

use super::{Bus, Lcd, run::Run};
use crate::{
    Error, Missing, Module, Overflow, Supports,
    charmap::CharacterMap,
    fallback::{self, FromRom},
    flow::Flow,
    room::room,
    text::{Size, TextCursor},
};

/// Writes Unicode text through the ROM that is selected, row after row.
///
/// `\n` goes to the start of the next row, `\r` to the start of this one, and `\0` to `\x07` show the
/// custom glyphs. Writing selects left-to-right entry.
#[derive(Debug)]
pub struct Terminal<M: Module, B> {
    lcd: Lcd<M, B>,
    cursor: TextCursor,
    fallback: Option<FromRom>,
}

impl<M: Supports<B::Interface>, B: Bus> Terminal<M, B> {
    /// A terminal at the top left, which wraps text and shows `?` for a missing character.
    pub const fn new(lcd: Lcd<M, B>) -> Self {
        Self { lcd, cursor: TextCursor::new(), fallback: None }
    }

    /// Chooses what happens to text at the end of a row.
    #[must_use]
    pub const fn with_overflow(mut self, overflow: Overflow) -> Self {
        self.cursor.overflow = overflow;
        self
    }

    /// Chooses what happens to a character that the ROM lacks.
    #[must_use]
    pub const fn with_missing(mut self, missing: Missing) -> Self {
        self.cursor.missing = missing;
        self
    }

    /// Shows what the ROM lacks of Latin, Greek and Cyrillic text as a look-alike, the plain letter
    /// or a transliteration. Only a [`Screen`](crate::Screen) also draws it with custom glyphs.
    #[must_use]
    pub const fn with_fallback(mut self) -> Self {
        self.fallback = Some(fallback::from_rom);
        self
    }

    /// The driver, for init, modes and glyphs. The terminal keeps its own position.
    pub const fn lcd_mut(&mut self) -> &mut Lcd<M, B> {
        &mut self.lcd
    }

    /// Gives the driver back.
    pub fn release(self) -> Lcd<M, B> {
        self.lcd
    }

    /// Blanks the display, and goes to the top left.
    pub fn clear(&mut self) -> Result<(), Error<B::Error>> {
        (self.cursor.column, self.cursor.row) = (0, 0);
        self.lcd.clear()
    }

    /// Goes to a cell, counted from 0.
    pub fn set_position(&mut self, column: u8, row: u8) -> Result<(), Error<B::Error>> {
        self.cursor.move_to(Size::of::<M>(), column, row)?;
        self.lcd.set_position(column, row)
    }

    /// Writes text. If that fails the position stays where it was, so the same call can be made again.
    pub fn write_str(&mut self, text: &str) -> Result<(), Error<B::Error>> {
        let room = &mut room!(Run::LONGEST);
        let (run, lcd) =
            (&mut Run::new(room.as_flattened_mut(), self.lcd.shadow.font_page()), &mut self.lcd);
        // Text that may be refused goes through once with nothing sent. One loop does both, to save flash.
        let mut is_trial = self.cursor.missing == Missing::Fail;
        let flow = loop {
            let mut flow = Flow::new(
                text,
                self.cursor,
                CharacterMap::of::<M>(lcd.shadow.rom()),
                self.fallback,
            );
            if !is_trial {
                lcd.begin()?;
            }
            while let Some((column, row, code)) = flow.next::<M>()? {
                if !is_trial && let Some(location) = lcd.shadow.location_of(column, row) {
                    lcd.paint(run, location, code)?;
                }
            }
            if !is_trial {
                break flow;
            }
            is_trial = false;
        };
        lcd.finish_painting(run)?;
        let next = { flow.cursor }.next_cell(Size::of::<M>());
        let cursor = next.filter(|_| lcd.shadow.is_cursor_visible());
        let cursor = cursor.and_then(|(column, row)| lcd.shadow.location_of(column, row));
        lcd.go_to(cursor.unwrap_or(lcd.shadow.location))?;
        self.cursor = flow.cursor;
        lcd.end()
    }
}
