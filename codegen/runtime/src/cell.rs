//! One cell of a screen buffer.

use crate::Code;

/// Which cells are to be sent.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Due {
    /// Those that have been drawn anew.
    Drawn,
    /// Also those that may have been written over.
    All,
}

/// What a cell should show, beside what it does show.
#[derive(Clone, Copy, Debug)]
pub struct Cell {
    wanted: u8,
    shown: u8,
    /// The wanted page in the low three bits, then `DOUBTED`, and the shown page in the high half.
    pages: u8,
}

impl Cell {
    /// Something else may have been written over what was sent.
    const DOUBTED: u8 = 0x08;

    /// A space is wanted. The first flush doubts what is shown, so that is chosen to make the
    /// three bytes alike, and a new screen needs no table to be copied from.
    pub const fn new(space: u8) -> Self {
        Self { wanted: space, shown: space, pages: space & 0xF0 }
    }

    pub(crate) fn wanted(&self) -> Code {
        Code { page: self.pages & 0x07, byte: self.wanted }
    }

    pub(crate) fn shown(&self) -> Code {
        Code { page: self.pages >> 4, byte: self.shown }
    }

    pub(crate) fn want(&mut self, code: Code) {
        (self.wanted, self.pages) = (code.byte, self.pages & 0xF8 | code.page & 0x07);
    }

    pub(crate) fn doubt(&mut self) {
        self.pages |= Self::DOUBTED;
    }

    pub(crate) fn is_due(&self, due: Due) -> bool {
        self.wanted() != self.shown() || due == Due::All && self.pages & Self::DOUBTED != 0
    }

    /// The wanted code if it is due. From then on it counts as shown.
    pub(crate) fn take_change(&mut self, due: Due) -> Option<Code> {
        let code = Some(self.wanted()).filter(|_| self.is_due(due))?;
        (self.shown, self.pages) = (code.byte, code.page << 4 | code.page);
        Some(code)
    }
}
