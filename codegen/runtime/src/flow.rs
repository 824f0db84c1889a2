//! From a terminal's text to the cells that it lands in.

use crate::{
    Code, Codes, DrawError, Module,
    charmap::CharacterMap,
    fallback::{FromRom, Speller},
    text::{Size, TextCursor},
};

pub(crate) struct Flow<'a> {
    pub cursor: TextCursor,
    text: Speller<'a>,
    /// What is left of the last character.
    codes: Codes,
    characters: CharacterMap,
    fallback: Option<FromRom>,
}

impl<'a> Flow<'a> {
    pub fn new(
        text: &'a str,
        cursor: TextCursor,
        characters: CharacterMap,
        fallback: Option<FromRom>,
    ) -> Self {
        let codes = Codes::NONE;
        Self { cursor, text: Speller::new(text), codes, characters, fallback }
    }

    /// The column, the row and the code of the next cell that is on the glass.
    pub fn next<M: Module>(&mut self) -> Result<Option<(u8, u8, Code)>, DrawError> {
        loop {
            if let Some(code) = self.codes.next() {
                match self.cursor.next_cell(Size::of::<M>()) {
                    Some((column, row)) => return Ok(Some((column, row, code))),
                    None => continue,
                }
            }
            let character = match self.fallback {
                Some(spell) => spell(&mut self.text, self.characters, self.cursor.column),
                None => self.text.next_as_written(),
            };
            let Some(character) = character else { return Ok(None) };
            if self.cursor.obey(character) {
                continue;
            }
            self.codes = match u32::from(character) < M::GLYPHS.into() {
                true => Code::new(character as u8).into(),
                false => self.characters.codes(character),
            };
            if self.codes.is_empty() {
                let error = DrawError::MissingCharacter(character);
                self.codes = self.cursor.stand_in(self.characters, Code::space::<M>(), error)?;
            }
        }
    }
}
