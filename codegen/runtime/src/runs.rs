//! Character maps, packed while compiling into about half the flash that their rows would take.
//!
//! A map is pairs of bytes. The runs are in order, and each is one pair: its distance from the end
//! of the last, and its first code. Other pairs may come before it:
//!
//! | First byte | The second is |
//! |---|---|
//! | `FAR` | More of its distance, in steps of 128 |
//! | `COUNT` | How many characters it has, if not one |
//! | `MARK` | The code of its voicing mark |
//! | `PAGE` | Its page, and that of those after it |

const FAR: u8 = 0xFC;
const COUNT: u8 = 0xFD;
const MARK: u8 = 0xFE;
const PAGE: u8 = 0xFF;

/// Consecutive characters that have consecutive codes.
#[derive(Clone, Copy, Debug)]
pub struct CharacterRun {
    pub(crate) first: u16,
    pub(crate) count: u8,
    pub(crate) page: u8,
    pub(crate) code: u8,
    /// The code of a voicing mark that follows each, or 0.
    pub(crate) mark: u8,
}

impl CharacterRun {
    /// A row of generated code.
    pub const fn new(first: char, count: u8, code: u16, mark: u8) -> Self {
        Self { first: first as u16, count, page: (code >> 8) as u8, code: code as u8, mark }
    }

    /// What is known of the next run before any of its pairs.
    const fn successor(self) -> Self {
        Self { first: self.first.wrapping_add(self.count as u16), count: 1, mark: 0, ..self }
    }
}

/// Puts runs together from their pairs.
pub(crate) struct Unpacker(CharacterRun);

impl Unpacker {
    pub const fn new() -> Self {
        Self(CharacterRun::new('\0', 1, 0, 0))
    }

    /// Takes the next pair, and gives the run that it completes, if any.
    #[inline(always)]
    pub const fn take(&mut self, [kind, value]: [u8; 2]) -> Option<CharacterRun> {
        let next = &mut self.0;
        if kind < FAR {
            let first = next.first.wrapping_add(kind as u16);
            let run = CharacterRun { first, code: value, ..*next };
            *next = run.successor();
            return Some(run);
        }
        match kind {
            FAR => next.first = next.first.wrapping_add((value as u16) << 7),
            COUNT => next.count = value,
            MARK => next.mark = value,
            _ => next.page = value,
        }
        None
    }
}

/// How many pairs [`pack`] gives.
pub const fn packed_length(runs: &[CharacterRun]) -> usize {
    pack_into(runs, &mut [])
}

/// The packed runs.
pub const fn pack<const LENGTH: usize>(runs: &[CharacterRun]) -> [[u8; 2]; LENGTH] {
    let mut pairs = [[0; 2]; LENGTH];
    pack_into(runs, &mut pairs);
    pairs
}

/// Fills in as many pairs as there is room for, and counts them all.
#[allow(clippy::indexing_slicing, reason = "it runs only while compiling")]
const fn pack_into(mut runs: &[CharacterRun], pairs: &mut [[u8; 2]]) -> usize {
    let (mut length, mut reader) = (0, Unpacker::new());
    while let [run, rest @ ..] = runs {
        let (known, distance) = (reader.0, run.first.wrapping_sub(reader.0.first));
        let pair = if distance >= FAR as u16 {
            [FAR, if distance >> 7 > 0xFF { 0xFF } else { (distance >> 7) as u8 }]
        } else if run.count != known.count {
            [COUNT, run.count]
        } else if run.mark != known.mark {
            [MARK, run.mark]
        } else if run.page != known.page {
            [PAGE, run.page]
        } else {
            [distance as u8, run.code]
        };
        if length < pairs.len() {
            pairs[length] = pair;
        }
        length += 1;
        if reader.take(pair).is_some() {
            runs = rest;
        }
    }
    length
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn runs_come_back_as_they_were_packed() {
        const RUNS: &[CharacterRun] = &[
            CharacterRun::new('\0', 1, 0xFF, 0),
            CharacterRun::new('\u{FC}', 1, 0xFC, 0),
            CharacterRun::new('\u{1F9}', 255, 0x301, 0),
            CharacterRun::new('\u{2F8}', 2, 0x3FD, 0xDE),
            CharacterRun::new('\u{2FA}', 1, 0x020, 0),
            CharacterRun::new('\u{FFFE}', 2, 0x700, 0xFF),
        ];
        let fields = |run: CharacterRun| (run.first, run.count, run.page, run.code, run.mark);
        let mut unpacker = Unpacker::new();
        let pairs = pack::<{ packed_length(RUNS) }>(RUNS);
        let unpacked = pairs.into_iter().filter_map(|pair| unpacker.take(pair));
        assert!(unpacked.map(fields).eq(RUNS.iter().copied().map(fields)));
    }
}
