//! Reading a screen back, so that what draws it can be tested without a display.

use core::fmt::{self, Write};

use super::{Region, Screen, bars::BLOCK, big_digits::STROKES, region::Shared};
use crate::{Code, Glyph, Module, cell::Cell, charmap::CharacterMap, fallback};

/// A glyph or a code that is no known character.
const UNKNOWN: char = '▒';

/// What a cell of a [`Screen`] has.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Content {
    /// A character code.
    Code(Code),
    /// The dots of a custom glyph.
    Glyph(Glyph),
}

/// A row of a [`Screen`] or a [`Region`] as text, in which `▒` is a glyph or a code that is no known character.
///
/// It equals a string that differs only in look-alikes and trailing spaces. So it equals `"Насос"`
/// also where the ROM shows that in Latin letters, as which it is displayed.
#[derive(Clone, Copy)]
pub struct RowText<'a> {
    cells: &'a [Cell],
    shared: &'a Shared,
    map: CharacterMap,
}

impl<M: Module> Screen<M> {
    /// What has been drawn in a cell, if it exists.
    pub fn cell(&self, column: u8, row: u8) -> Option<Content> {
        self.row_in(CharacterMap::EMPTY, row).contents().nth(column.into())
    }

    /// What has been drawn in a row. One that does not exist is empty.
    pub fn text(&self, row: u8) -> RowText<'_> {
        self.row_in(self.characters(), row)
    }

    fn row_in(&self, map: CharacterMap, row: u8) -> RowText<'_> {
        let first = usize::from(row) * usize::from(M::COLUMNS);
        let cells = self.cells.as_ref().get(first..first + usize::from(M::COLUMNS));
        RowText { cells: cells.unwrap_or_default(), shared: &self.shared, map }
    }
}

impl Region<'_> {
    /// What has been drawn in one of its cells, if it exists.
    pub fn cell(&self, column: u8, row: u8) -> Option<Content> {
        self.text(row).contents().nth(column.into())
    }

    /// What has been drawn in one of its rows. One that does not exist is empty.
    pub fn text(&self, row: u8) -> RowText<'_> {
        let first = self.index_of(0, row);
        let cells = self.cells.get(first..first + usize::from(self.width()));
        let cells = cells.filter(|_| row < self.height()).unwrap_or_default();
        RowText { cells, shared: self.shared, map: self.characters }
    }
}

impl RowText<'_> {
    fn contents(self) -> impl Iterator<Item = Content> {
        self.cells.iter().map(|cell| cell.wanted()).map(move |code| {
            self.shared.slots.glyph_of(code).copied().map_or(Content::Code(code), Content::Glyph)
        })
    }

    fn characters(self) -> impl Iterator<Item = char> {
        let mut cells = self.contents().peekable();
        core::iter::from_fn(move || {
            let character = match (cells.next()?, cells.peek()) {
                (Content::Glyph(glyph), _) => character_of(&glyph, self.shared.extra_glyphs),
                (Content::Code(code), next) => {
                    let voiced = match next {
                        Some(&Content::Code(mark)) => self.map.character(code, Some(mark)),
                        _ => None,
                    };
                    if voiced.is_some() {
                        cells.next();
                    }
                    voiced.or_else(|| self.map.character(code, None))
                }
            };
            Some(character.unwrap_or(UNKNOWN))
        })
    }

    fn looks_like(self, mut others: impl Iterator<Item = char>) -> bool {
        let is_alike = |own: char, other: char| {
            own == other
                || match self.map.codes(other) {
                    codes if !codes.is_empty() => codes == self.map.codes(own),
                    _ => fallback::are_drawn_alike(own, other),
                }
        };
        self.characters().all(|own| is_alike(own, others.next().unwrap_or(' ')))
            && others.all(|other| other == ' ')
    }
}

fn character_of(glyph: &Glyph, extra: &[(char, Glyph)]) -> Option<char> {
    let listed = extra.iter().chain(STROKES).chain(&[('█', BLOCK)]).find(|(_, own)| own == glyph);
    listed.map(|&(character, _)| character).or_else(|| fallback::character_drawn_as(glyph))
}

impl PartialEq<&str> for RowText<'_> {
    fn eq(&self, text: &&str) -> bool {
        self.looks_like(text.chars()) || self.looks_like(fallback::with_look_alikes(text, self.map))
    }
}

impl fmt::Display for RowText<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.characters().try_for_each(|character| f.write_char(character))
    }
}

impl fmt::Debug for RowText<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "\"{self}\"")
    }
}

/// Its [rows](Screen::text), a line each.
impl<M: Module> fmt::Display for Screen<M> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        (0..M::ROWS).try_for_each(|row| writeln!(f, "{}", self.text(row)))
    }
}
