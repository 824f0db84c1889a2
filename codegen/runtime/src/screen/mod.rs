//! A buffer of what the glass should show, beside what it does show.

mod bars;
mod big_digits;
mod changes;
mod layout;
mod reading;
mod region;
mod slots;
mod spelling;

use bars::Fillers;
pub use layout::{Align, Towards};
pub use reading::{Content, RowText};
pub(crate) use region::Cursor;
pub use region::{CursorStyle, Region};
use region::{Pen, Shared};
use slots::{Purpose, Slots};

use crate::{
    Code, DrawError, Glyph, Missing, Module, Overflow, RomChoice, charmap::CharacterMap,
    encode_char, painted::Fingerprint,
};

/// What the glass should show. Drawing sends nothing; `Lcd::flush` sends what has changed.
///
/// The screen hands out the first eight glyph slots itself, and a slot is free again once no cell shows it.
/// It takes three bytes a cell, and about 190 more.
#[derive(Clone, Debug)]
#[repr(C)] // The small fields first, where a Cortex-M0 reaches them with one instruction.
pub struct Screen<M: Module> {
    pub(crate) fingerprint: Fingerprint,
    pen: Pen,
    shared: Shared,
    rom: M::Rom,
    cells: M::Cells,
}

impl<M: Module> Default for Screen<M> {
    fn default() -> Self {
        Self::new(M::default())
    }
}

impl<M: Module> Screen<M> {
    /// A blank screen. Its first flush paints every cell.
    pub const fn new(_module: M) -> Self {
        Self {
            fingerprint: Fingerprint::UNKNOWN,
            pen: Pen::for_whole::<M>(),
            shared: Shared {
                cursor: None,
                columns: M::COLUMNS,
                space: M::SPACE,
                fallback: None,
                write_extra: None,
                extra_glyphs: &[],
                slots: Slots::new::<M>(),
            },
            rom: M::START_ROM,
            cells: M::CELLS,
        }
    }

    /// Chooses what happens to text at the end of a row.
    #[must_use]
    pub const fn with_overflow(mut self, overflow: Overflow) -> Self {
        self.pen.text.overflow = overflow;
        self
    }

    /// Chooses what happens to a character that is neither in the ROM nor gets a glyph slot.
    #[must_use]
    pub const fn with_missing(mut self, missing: Missing) -> Self {
        self.pen.text.missing = missing;
        self
    }

    /// Draws these characters with custom glyphs where the ROM lacks them; see [`glyphs::COMMON`](crate::glyphs::COMMON).
    #[must_use]
    pub const fn with_glyphs(mut self, glyphs: &'static [(char, Glyph)]) -> Self {
        self.shared.extra_glyphs = glyphs;
        self.shared.write_extra = Some(region::write_extra);
        self
    }

    /// Shows what the ROM lacks of Latin, Greek and Cyrillic text as a look-alike, else as a custom
    /// glyph, and with no slot free as the plain letter or a transliteration.
    #[must_use]
    pub const fn with_fallback(mut self) -> Self {
        self.shared.fallback = Some(spelling::write_with_fallback);
        self
    }

    /// Keeps so many glyph slots back from text, for bars, big digits and [`write_glyph`](Self::write_glyph).
    #[must_use]
    pub const fn with_reserved_slots(mut self, count: u8) -> Self {
        self.shared.slots.keep(count);
        self
    }

    /// Makes text past the last row scroll the others up.
    #[must_use]
    pub const fn with_scrolling(mut self) -> Self {
        self.pen.scroll = Some(layout::scroll_to_pen);
        self
    }

    /// Draws text for this ROM. Select the same on the display, with `Lcd::with` or `Lcd::set`.
    #[must_use]
    pub fn with_rom(mut self, rom: impl RomChoice<M>) -> Self {
        self.rom.as_mut().fill(rom.to_bits());
        self
    }

    /// A rectangle to draw in, cut to fit. It has a position of its own.
    pub fn region(&mut self, column: u8, row: u8, width: u8, height: u8) -> Region<'_> {
        self.with_own_pen(self.characters()).narrowed(column, row, width, height)
    }

    /// One row as a region.
    pub fn row(&mut self, row: u8) -> Region<'_> {
        self.region(0, row, M::COLUMNS, 1)
    }

    /// All of it as a region.
    pub fn whole(&mut self) -> Region<'_> {
        self.region(0, 0, M::COLUMNS, M::ROWS)
    }

    /// Blanks every cell, hides its cursor, and goes to the top left.
    pub fn clear(&mut self) {
        self.cells.as_mut().iter_mut().for_each(|cell| cell.want(Code::space::<M>()));
        (self.pen.text.column, self.pen.text.row) = (0, 0);
        self.hide_cursor();
    }

    /// Goes to a cell, counted from 0.
    pub fn set_position(&mut self, column: u8, row: u8) -> Result<(), DrawError> {
        self.pen.text.move_to(crate::text::Size::of::<M>(), column, row)
    }

    /// The column and the row that the next character goes to. Clipped text counts on past the edge.
    pub fn position(&self) -> (u8, u8) {
        self.pen.text.position()
    }

    /// Gives it a cursor, which each flush leaves on this cell.
    pub fn show_cursor(
        &mut self,
        column: u8,
        row: u8,
        style: CursorStyle,
    ) -> Result<(), DrawError> {
        self.with_own_pen(CharacterMap::EMPTY).show_cursor(column, row, style)
    }

    /// Takes its cursor away.
    pub fn hide_cursor(&mut self) {
        self.shared.cursor = None;
    }

    /// Its cursor's column, row and style.
    pub const fn cursor(&self) -> Option<(u8, u8, CursorStyle)> {
        self.shared.cursor
    }

    /// Draws text. With [`Missing::Fail`], it stops before the first character that cannot be shown.
    #[inline(never)] // Each call would otherwise have a copy of the loop.
    pub fn write_str(&mut self, text: &str) -> Result<(), DrawError> {
        self.draw(self.characters(), |all| all.write_str(text))
    }

    /// Draws codes of the ROM's first page, such as those of [`encode!`](crate::encode).
    pub fn write_bytes(&mut self, bytes: &[u8]) {
        self.draw(CharacterMap::EMPTY, |all| all.write_bytes(bytes));
    }

    /// Draws codes of the ROM, such as those of [`encode_paged!`](crate::encode_paged).
    pub fn write_codes(&mut self, codes: &[Code]) {
        self.draw(CharacterMap::EMPTY, |all| all.write_codes(codes));
    }

    /// Draws a custom glyph in one cell. Equal glyphs share a slot. If no slot is free, nothing changes.
    pub fn write_glyph(&mut self, glyph: &Glyph) -> Result<(), DrawError> {
        self.draw(CharacterMap::EMPTY, |all| all.write_glyph(glyph))
    }

    /// Draws a bar that is `cells` wide and filled from the left, as [`Region::draw_bar`] does. It cannot fail.
    #[inline(never)]
    pub fn write_bar(&mut self, cells: u8, value: u16, full: u16) -> Result<(), DrawError> {
        let fillers = match M::ROMS {
            [_] => const { Fillers::new(encode_char::<M>('█'), encode_char::<M>('#')) },
            _ => self.whole().fillers(),
        };
        self.draw(CharacterMap::EMPTY, |all| all.write_bar(cells, value, full, fillers));
        Ok(())
    }

    /// How many more custom glyphs it can show.
    pub fn free_glyph_slots(&self) -> u8 {
        self.shared.slots.count_free(self.cells.as_ref(), Purpose::Graphics)
    }

    /// The cell that stands for its position. After a newline on the last row, that takes a scroll.
    pub(crate) fn cell_of_position(&mut self) -> (u8, u8) {
        if self.pen.text.row >= M::ROWS {
            self.draw(CharacterMap::EMPTY, |all| all.make_room());
        }
        let (column, row) = self.position();
        (column.min(M::COLUMNS - 1), row.min(M::ROWS - 1))
    }

    pub(crate) fn rom(&self) -> u8 {
        self.rom.as_ref().first().copied().unwrap_or(0)
    }

    fn characters(&self) -> CharacterMap {
        CharacterMap::of::<M>(self.rom())
    }

    /// A call that needs no characters passes an empty map, so that it does not link the real one.
    #[inline(never)] // Each call would otherwise build a region of its own.
    fn with_own_pen(&mut self, characters: CharacterMap) -> Region<'_> {
        Region {
            cells: self.cells.as_mut(),
            shared: &mut self.shared,
            characters,
            // Field by field, since on an AVR a copy of the whole would link `memcpy`.
            pen: Pen { text: self.pen.text, scroll: self.pen.scroll, ..Pen::for_whole::<M>() },
            is_marquee: false,
        }
    }

    fn draw<T>(&mut self, characters: CharacterMap, draw: impl FnOnce(&mut Region<'_>) -> T) -> T {
        let mut all = self.with_own_pen(characters);
        let outcome = draw(&mut all);
        (self.pen.text.column, self.pen.text.row) = (all.pen.text.column, all.pen.text.row);
        outcome
    }
}
