//! How text flows over the glass, for the terminal and the screen buffer alike.

use crate::{Code, Codes, DrawError, Module, charmap::CharacterMap};

/// What happens to text at the end of a row. Text past the last row is dropped, unless the rows scroll.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Overflow {
    /// It goes on in the next row.
    #[default]
    Wrap,
    /// It is dropped, up to the next `\n` or `\r`.
    Clip,
}

/// What happens to a character that the module cannot show. The default is `Replace('?')`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Missing {
    /// This character takes its one cell, or a space if that is missing too.
    Replace(char),
    /// The write fails.
    Fail,
}

/// How many cells text can flow over.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Size {
    pub columns: u8,
    pub rows: u8,
}

impl Size {
    pub const fn of<M: Module>() -> Self {
        Self { columns: M::COLUMNS, rows: M::ROWS }
    }

    pub fn has(self, column: u8, row: u8) -> bool {
        column < self.columns && row < self.rows
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct TextCursor {
    /// One past the last column when the row is full. Wrapping waits for another character,
    /// so that a newline after a full row moves down only once. Clipped text lies on either side.
    pub column: i16,
    pub row: u8,
    pub overflow: Overflow,
    pub missing: Missing,
}

impl TextCursor {
    pub const fn new() -> Self {
        Self { column: 0, row: 0, overflow: Overflow::Wrap, missing: Missing::Replace('?') }
    }

    pub fn position(&self) -> (u8, u8) {
        (u8::try_from(self.column).unwrap_or(u8::MAX), self.row)
    }

    pub fn move_to(&mut self, size: Size, column: u8, row: u8) -> Result<(), DrawError> {
        if !size.has(column, row) {
            return Err(DrawError::OutOfRange);
        }
        (self.column, self.row) = (column.into(), row);
        Ok(())
    }

    /// Obeys `\n` and `\r`, and tells whether the character was one of them.
    pub fn obey(&mut self, character: char) -> bool {
        match character {
            '\n' => (self.column, self.row) = (0, self.row.saturating_add(1)),
            '\r' => self.column = 0,
            _ => return false,
        }
        true
    }

    pub fn wrap(&mut self, size: Size) {
        if self.column >= size.columns.into() && self.overflow == Overflow::Wrap {
            self.obey('\n');
        }
    }

    /// Takes the cell that the next code goes to, and gives it unless it is clipped.
    pub fn next_cell(&mut self, size: Size) -> Option<(u8, u8)> {
        self.wrap(size);
        let column = self.column;
        // Plain comparisons, since a Cortex-M0 has no saturating arithmetic.
        if column != i16::MAX {
            self.column = column.wrapping_add(1);
        }
        let is_inside = column.cast_unsigned() < size.columns.into() && self.row < size.rows;
        is_inside.then_some((column as u8, self.row))
    }

    /// What stands in for a character that cannot be shown.
    pub fn stand_in(
        &self,
        characters: CharacterMap,
        space: Code,
        error: DrawError,
    ) -> Result<Codes, DrawError> {
        match self.missing {
            Missing::Replace(character) => {
                Ok(characters.codes(character).first().unwrap_or(space).into())
            }
            Missing::Fail => Err(error),
        }
    }
}
