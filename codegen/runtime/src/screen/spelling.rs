//! The fallback chain in a region, where letters can take glyph slots.

use super::{Region, slots::Purpose};
use crate::{
    DrawError, Glyph,
    fallback::{self, Letter, Means, Speller},
};

impl Means for Region<'_> {
    fn rom_has(&self, character: char) -> bool {
        self.characters.has(character)
    }

    fn column(&self) -> i16 {
        self.pen.text.column
    }

    fn spells_whole_lines(&self) -> bool {
        self.is_marquee
    }

    fn own_glyph(&self, character: char) -> Option<Glyph> {
        self.extra_glyph(character).copied()
    }

    fn glyph(&self, character: char) -> Option<Glyph> {
        self.own_glyph(character).or_else(|| fallback::drawing_of(character))
    }

    fn needs_slot(&self, glyph: &Glyph) -> bool {
        !self.shared.slots.is_wanted(self.cells, glyph)
    }

    fn free_slots(&self) -> u8 {
        self.shared.slots.count_free(self.cells, Purpose::Text)
    }
}

pub(super) fn write_with_fallback(region: &mut Region<'_>, text: &str) -> Result<(), DrawError> {
    let mut speller = Speller::new(text);
    loop {
        // The row that scrolls out may free slots for the next word.
        if speller.has_more_in_line() {
            region.make_room();
        }
        match speller.next(region) {
            Some(Letter::Plain(character)) => region.write_character(character)?,
            Some(Letter::Drawn(glyph)) => region.write_glyph_for(&glyph, Purpose::Text)?,
            None => return Ok(()),
        }
    }
}
