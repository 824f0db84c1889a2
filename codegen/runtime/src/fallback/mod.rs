//! Spells text with the means at hand: the ROM, a look-alike, a custom glyph, and then the plain
//! letter or a transliteration.

mod accents;
mod drawings;
mod letters;

use core::str::Chars;

pub(crate) use drawings::{are_drawn_alike, character_drawn_as, drawing_of};

use crate::{Glyph, charmap::CharacterMap};

/// What text can be shown with. The defaults are for a writer that has no glyph slots.
pub(crate) trait Means {
    fn rom_has(&self, character: char) -> bool;

    fn column(&self) -> i16;

    /// Whether a whole line is spelt one way, as a word always is.
    fn spells_whole_lines(&self) -> bool {
        true
    }

    /// A glyph that the program has given, which is preferred to a look-alike.
    fn own_glyph(&self, _: char) -> Option<Glyph> {
        None
    }

    fn glyph(&self, _: char) -> Option<Glyph> {
        None
    }

    fn needs_slot(&self, _: &Glyph) -> bool {
        true
    }

    fn free_slots(&self) -> u8 {
        0
    }
}

/// What to show next.
pub(crate) enum Letter {
    /// It is in the ROM, or is a control character, or nothing can stand in for it.
    Plain(char),
    /// There is a slot for it.
    Drawn(Glyph),
}

impl Letter {
    fn plain(self) -> Option<char> {
        if let Self::Plain(character) = self { Some(character) } else { None }
    }
}

/// How the word under way is spelt.
#[derive(Clone, Copy)]
enum Word {
    NotBegun,
    /// So many slots are left for the letters that have another way to be shown. With
    /// `u8::MAX`, there is one for each.
    InOwnScript {
        spare_slots: u8,
    },
    /// All of it, since Latin letters among Greek or Cyrillic ones would be misread.
    Transliterated,
}

pub(crate) struct Speller<'a> {
    rest: Chars<'a>,
    /// The rest of what stands in for the last character.
    pending: Chars<'static>,
    is_pending_in_capitals: bool,
    word: Word,
    last: char,
}

/// [`from_rom`], as a pointer that is set only by the call that asks for it.
pub(crate) type FromRom = fn(&mut Speller<'_>, CharacterMap, i16) -> Option<char>;

impl<'a> Speller<'a> {
    pub fn new(text: &'a str) -> Self {
        Self {
            rest: text.chars(),
            pending: "".chars(),
            is_pending_in_capitals: false,
            word: Word::NotBegun,
            last: ' ',
        }
    }

    pub fn next_as_written(&mut self) -> Option<char> {
        self.rest.next()
    }

    pub fn has_more_in_line(&self) -> bool {
        !matches!(self.rest.clone().next(), None | Some('\n' | '\r'))
    }

    pub fn next(&mut self, means: &impl Means) -> Option<Letter> {
        loop {
            if let Some(character) = self.pending.next() {
                let capital = character.to_ascii_uppercase();
                return Some(Letter::Plain(if self.is_pending_in_capitals {
                    capital
                } else {
                    character
                }));
            }
            self.is_pending_in_capitals = false;
            let from_here = self.rest.clone();
            let character = accents::next_composed(&mut self.rest)?;
            self.word = match self.word {
                _ if !is_in_word(character, means) => Word::NotBegun,
                Word::NotBegun => plan(from_here, means),
                under_way => under_way,
            };
            let letter = self.spell(character, means);
            self.last = character;
            if letter.is_some() {
                return letter;
            }
        }
    }

    /// Gives the letter, or leaves what stands in for it pending.
    fn spell(&mut self, mut character: char, means: &impl Means) -> Option<Letter> {
        if let Word::Transliterated = self.word
            && let Some((latin, is_capital)) = letters::transliteration(character)
        {
            let mut neighbours = self.rest.clone().take(1).chain([self.last]);
            self.is_pending_in_capitals = is_capital
                && neighbours.any(|it| matches!(letters::transliteration(it), Some((_, true))));
            self.pending = latin.chars();
            let first = self.pending.next()?;
            return Some(Letter::Plain(if is_capital {
                first.to_ascii_uppercase()
            } else {
                first
            }));
        }
        if character == '\t' {
            self.pending = "    ".get(means.column() as usize % 4..)?.chars();
            return None;
        }
        let written = character;
        // Each turn takes a step towards ASCII.
        loop {
            if means.rom_has(character) {
                return Some(Letter::Plain(character));
            }
            let look_alike = look_alike(character, means);
            let glyph = if look_alike.is_some() {
                means.own_glyph(character)
            } else {
                means.glyph(character)
            };
            if let Some(glyph) = glyph.filter(|glyph| self.take_slot(character, glyph, means)) {
                return Some(Letter::Drawn(glyph));
            }
            let text = match (look_alike, letters::plainer(character)) {
                (Some(text), _) => text,
                (None, Some(plainer)) => {
                    character = plainer;
                    continue;
                }
                (None, None) => match letters::spelt_out(character, self.last.is_ascii_digit()) {
                    Some(text) => text,
                    None => return Some(Letter::Plain(written)),
                },
            };
            self.pending = text.chars();
            return None;
        }
    }

    fn take_slot(&mut self, character: char, glyph: &Glyph, means: &impl Means) -> bool {
        if !means.needs_slot(glyph) {
            return true;
        }
        match &mut self.word {
            Word::InOwnScript { .. } if is_irreplaceable(character, means) => {}
            Word::InOwnScript { spare_slots: 0 } | Word::Transliterated => return false,
            Word::InOwnScript { spare_slots: u8::MAX } | Word::NotBegun => {}
            Word::InOwnScript { spare_slots } => *spare_slots -= 1,
        }
        means.free_slots() > 0
    }
}

/// The next character for a writer that has only the ROM.
pub(crate) fn from_rom(speller: &mut Speller<'_>, map: CharacterMap, column: i16) -> Option<char> {
    struct Rom(CharacterMap, i16);

    impl Means for Rom {
        fn rom_has(&self, character: char) -> bool {
            self.0.has(character)
        }

        fn column(&self) -> i16 {
            self.1
        }
    }

    speller.next(&Rom(map, column))?.plain()
}

/// Text with its marks put on, and with look-alikes for what the ROM lacks.
pub(crate) fn with_look_alikes(text: &str, map: CharacterMap) -> impl Iterator<Item = char> {
    struct AllButLookAlikes(CharacterMap, i16);

    impl Means for AllButLookAlikes {
        fn rom_has(&self, character: char) -> bool {
            self.0.has(character) || letters::look_alike(character).is_none()
        }

        fn column(&self) -> i16 {
            self.1
        }
    }

    let mut speller = Speller::new(text);
    (0..i16::MAX).map_while(move |column| speller.next(&AllButLookAlikes(map, column))?.plain())
}

/// Sets a slot aside for each letter of the word, or of the line, that only a glyph can show.
fn plan(start: Chars<'_>, means: &impl Means) -> Word {
    let all = || {
        let mut text = start.clone();
        core::iter::from_fn(move || accents::next_composed(&mut text))
            .take_while(|&character| is_in_word(character, means))
    };
    let distinct = || {
        let numbered = (0..usize::MAX).zip(all());
        numbered.filter(|&(index, own)| all().take(index).all(|it| it != own)).map(|(_, own)| own)
    };
    // `None` for a character that has no glyph.
    let needs_slot = |character| {
        ever_plainer(character).find_map(|it| means.glyph(it)).map(|glyph| means.needs_slot(&glyph))
    };

    let mut spare_slots = means.free_slots();
    for character in distinct().filter(|&it| is_irreplaceable(it, means)) {
        match needs_slot(character) {
            Some(false) => {}
            Some(true) if spare_slots > 0 => spare_slots -= 1,
            // Among Latin letters, as in kΩ, it is a symbol.
            _ if letters::spelt_out(character, false).is_some()
                && all().all(|it| it == character || letters::transliteration(it).is_none()) => {}
            _ => return Word::Transliterated,
        }
    }
    if means.spells_whole_lines() {
        // All or none, so that what is clipped makes no difference to the rest.
        let others = distinct().filter(|&it| !means.rom_has(it) && !is_irreplaceable(it, means));
        let mut others =
            others.filter(|&it| look_alike(it, means).is_none() && needs_slot(it) == Some(true));
        spare_slots = if others.nth(spare_slots.into()).is_none() { u8::MAX } else { 0 };
    }
    Word::InOwnScript { spare_slots }
}

fn is_in_word(character: char, means: &impl Means) -> bool {
    if means.spells_whole_lines() { character != '\n' } else { letters::is_letter(character) }
}

fn is_irreplaceable(character: char, means: &impl Means) -> bool {
    letters::transliteration(character).is_some()
        && !ever_plainer(character).any(|it| means.rom_has(it) || look_alike(it, means).is_some())
}

fn ever_plainer(character: char) -> impl Iterator<Item = char> {
    core::iter::successors(Some(character), |&character| letters::plainer(character))
}

fn look_alike(character: char, means: &impl Means) -> Option<&'static str> {
    letters::look_alike(character).filter(|text| text.chars().all(|it| means.rom_has(it)))
}
