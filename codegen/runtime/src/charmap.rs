//! From Unicode to a module's character codes, and back.

use core::fmt;

use crate::{
    Module,
    runs::{CharacterRun, Unpacker},
    stored::Stored,
};

/// A character code, with the page of the ROM that it is on.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Code {
    /// The page: 0, unless the module has more than 256 characters.
    pub page: u8,
    /// The byte that is written.
    pub byte: u8,
}

impl Code {
    /// A code on the first page.
    pub const fn new(byte: u8) -> Self {
        Self { page: 0, byte }
    }

    pub(crate) const fn space<M: Module>() -> Self {
        Self::new(M::SPACE)
    }
}

/// The cells that show one character: one, or two for a katakana and its voicing mark.
// One word, since two `Option<Code>`s take five times the flash to pass on. From the lowest byte
// up: the next code, the mark or 0, the page, and whether there is a next code.
#[derive(Clone, PartialEq, Eq)]
pub struct Codes(u32);

impl Codes {
    pub(crate) const NONE: Self = Self(0);

    pub(crate) const fn new(Code { page, byte }: Code, mark: u8) -> Self {
        Self(u32::from_le_bytes([byte, mark, page, 1]))
    }

    pub(crate) const fn is_empty(&self) -> bool {
        matches!(self.0.to_le_bytes(), [.., 0])
    }

    pub(crate) const fn first(&self) -> Option<Code> {
        let [byte, _, page, _] = self.0.to_le_bytes();
        if self.is_empty() { None } else { Some(Code { page, byte }) }
    }

    /// [`Iterator::next`], for constants.
    pub(crate) const fn take_first(&mut self) -> Option<Code> {
        let (first, [_, mark, page, _]) = (self.first(), self.0.to_le_bytes());
        *self = if mark == 0 { Self::NONE } else { Self::new(Code { page, byte: mark }, 0) };
        first
    }

    /// Those of a character, if it is in the run.
    #[inline(always)]
    const fn in_run(run: Option<CharacterRun>, character: u16) -> Self {
        let Some(CharacterRun { first, count, page, code, mark }) = run else { return Self::NONE };
        let offset = character.wrapping_sub(first);
        match offset < count as u16 {
            true => Self::new(Code { page, byte: code.wrapping_add(offset as u8) }, mark),
            false => Self::NONE,
        }
    }
}

impl fmt::Debug for Codes {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut codes = self.clone();
        f.debug_struct("Codes").field("first", &codes.next()).field("mark", &codes.next()).finish()
    }
}

impl From<Code> for Codes {
    fn from(code: Code) -> Self {
        Self::new(code, 0)
    }
}

impl Iterator for Codes {
    type Item = Code;

    fn next(&mut self) -> Option<Code> {
        self.take_first()
    }
}

/// The codes that show a character or its look-alike, if the module's ROM has either.
///
/// Where a setting chooses the ROM, this is the one that the module's spec starts with.
pub const fn encode_char<M: Module>(character: char) -> Option<Codes> {
    let (mut pairs, mut unpacker) = (M::CHARACTERS, Unpacker::new());
    while let [pair, rest @ ..] = pairs
        && character as u32 <= u16::MAX as u32
    {
        let codes = Codes::in_run(unpacker.take(*pair), character as u16);
        if !codes.is_empty() {
            return Some(codes);
        }
        pairs = rest;
    }
    None
}

/// The characters of one ROM.
#[derive(Clone, Copy, Debug)]
pub(crate) struct CharacterMap(Stored);

impl CharacterMap {
    pub const EMPTY: Self = Self(Stored::EMPTY);

    pub fn of<M: Module>(rom: u8) -> Self {
        Self(match M::ROMS {
            [only] => *only,
            roms => roms.get(usize::from(rom)).copied().unwrap_or(Stored::EMPTY),
        })
    }

    /// They are empty if the ROM lacks the character.
    #[inline(never)] // Its callers would each get a copy of the loop.
    pub fn codes(self, character: char) -> Codes {
        let Ok(character) = u16::try_from(character) else { return Codes::NONE };
        let mut unpacker = Unpacker::new();
        for pair in self.0.pairs() {
            let codes = Codes::in_run(unpacker.take(pair), character);
            if !codes.is_empty() {
                return codes;
            }
        }
        Codes::NONE
    }

    pub fn has(self, character: char) -> bool {
        !self.codes(character).is_empty()
    }

    /// The first character that is shown by a code, or by a code and a voicing mark.
    pub fn character(self, code: Code, mark: Option<Code>) -> Option<char> {
        // A ligature of two letters, which are far more often meant as themselves.
        const KOTO: u16 = 0x30FF;
        let mark = match mark {
            Some(mark) if mark.page != code.page || mark.byte == 0 => return None,
            mark => mark.map_or(0, |mark| mark.byte),
        };
        let mut unpacker = Unpacker::new();
        self.0.pairs().filter_map(|pair| unpacker.take(pair)).find_map(|run| {
            let offset = code.byte.wrapping_sub(run.code);
            let fits = (run.page, run.mark) == (code.page, mark) && offset < run.count;
            let character = run.first.wrapping_add(offset.into());
            char::from_u32(character.into()).filter(|_| fits && (mark == 0 || character != KOTO))
        })
    }
}
