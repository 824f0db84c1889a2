//! What a flush takes from a screen.

use super::Screen;
use crate::{
    Code, Glyph, Module,
    cell::Due,
    painted::{Fingerprint, Painted},
};

impl<M: Module> Screen<M> {
    /// Forgets what the glass shows, so that the next flush sends every cell and glyph.
    ///
    /// A flush knows by itself what else has been written through its driver.
    pub fn invalidate(&mut self) {
        self.fingerprint = Fingerprint::UNKNOWN;
    }

    /// Forgets whatever a driver no longer has of it.
    pub(crate) fn compare_with(&mut self, painted: Painted) {
        let has_cells = painted.has_cells_of(self.fingerprint);
        if !has_cells {
            self.cells.as_mut().iter_mut().for_each(|cell| cell.doubt());
            self.fingerprint = Fingerprint::NOTHING;
        }
        if !has_cells || !painted.has_glyphs() {
            self.shared.slots.forget_sent();
            // A clone still counts its glyphs as sent, so the two must part here.
            self.fingerprint.add(0);
        }
    }

    /// Takes a glyph that a cell needs and the controller lacks.
    pub(crate) fn take_changed_glyph(&mut self) -> Option<(u8, &Glyph)> {
        self.shared.slots.take_glyph(self.cells.as_ref(), &mut self.fingerprint)
    }

    /// Takes the code of a cell in a segment, if the glass shows another.
    pub(crate) fn take_change(&mut self, segment: u8, offset: u8, due: Due) -> Option<Code> {
        let index = usize::from(segment) * usize::from(M::SEGMENT_LENGTH) + usize::from(offset);
        let code = self.cells.as_mut().get_mut(index)?.take_change(due)?;
        self.fingerprint.add(u32::from_le_bytes([code.byte, code.page, index as u8, 2]));
        Some(code)
    }

    pub(crate) fn has_changes(&self) -> bool {
        let cells = self.cells.as_ref();
        cells.iter().any(|cell| cell.is_due(Due::All)) || self.shared.slots.unsent(cells) != 0
    }
}
