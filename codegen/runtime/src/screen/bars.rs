//! Bars that are filled to the nearest dot.

use super::{Region, Towards};
use crate::{Code, Codes, Glyph, text::TextCursor};

const DOTS_ACROSS: u8 = 5;
const DOTS_DOWN: u8 = 8;
const ROW: u8 = 0x1F;
pub(super) const BLOCK: Glyph = [ROW; 8];

/// The ROM's ways to fill a cell.
#[derive(Clone, Copy)]
pub(super) struct Fillers {
    block: Option<Code>,
    /// For when the ROM has no block, and no slot is free.
    hash: Option<Code>,
}

impl Fillers {
    pub const fn new(block: Option<Codes>, hash: Option<Codes>) -> Self {
        const fn first(codes: Option<Codes>) -> Option<Code> {
            match codes {
                Some(codes) => codes.first(),
                None => None,
            }
        }
        Self { block: first(block), hash: first(hash) }
    }
}

impl Region<'_> {
    /// Fills it with a bar that has grown to `value / full` of its length, to the nearest dot.
    ///
    /// That takes a glyph slot for the partly filled cells, and another if the ROM has no full
    /// block. With no slot free, it rounds to whole cells.
    pub fn draw_bar(&mut self, towards: Towards, value: u16, full: u16) {
        let mut bar = self.region(0, 0, u8::MAX, u8::MAX);
        let (width, height, fillers) = (bar.width(), bar.height(), bar.fillers());
        let is_upright = matches!(towards, Towards::Up | Towards::Down);
        let (length, breadth) = if is_upright { (height, width) } else { (width, height) };
        // Blanking the old bar first frees its slots for the new one.
        bar.fill(|bar, _, _| bar.space());
        for (step, dots) in (0..length).zip(dots_of_cells(towards, length, value, full)) {
            let along = match towards {
                Towards::Right | Towards::Down => step,
                Towards::Left | Towards::Up => length.wrapping_sub(1).wrapping_sub(step),
            };
            for across in 0..breadth {
                let (column, row) = if is_upright { (across, along) } else { (along, across) };
                (bar.pen.text.column, bar.pen.text.row) = (column.into(), row);
                bar.write_bar_cell(towards, dots, fillers);
            }
        }
    }

    /// A bar in the flow of the text.
    pub(super) fn write_bar(&mut self, cells: u8, value: u16, full: u16, fillers: Fillers) {
        self.make_room();
        // Blanking must not scroll, or the bar would scroll again.
        let (TextCursor { column, row, .. }, scroll) = (self.pen.text, self.pen.scroll.take());
        (0..cells).for_each(|_| self.write_code(self.space()));
        (self.pen.text.column, self.pen.text.row, self.pen.scroll) = (column, row, scroll);
        for dots in dots_of_cells(Towards::Right, cells, value, full) {
            self.write_bar_cell(Towards::Right, dots, fillers);
        }
    }

    pub(super) fn fillers(&self) -> Fillers {
        Fillers {
            block: self.characters.codes('█').first(),
            hash: self.characters.codes('#').first(),
        }
    }

    pub(super) fn write_block(&mut self, fillers: Fillers) {
        match fillers.block {
            Some(block) => self.write_code(block),
            None if self.write_glyph(&BLOCK).is_ok() => {}
            None => self.write_code(fillers.hash.unwrap_or(self.space())),
        }
    }

    #[inline(always)]
    fn write_bar_cell(&mut self, towards: Towards, dots: u8, fillers: Fillers) {
        let all = dots_in_cell(towards);
        if dots == 0 || dots == all || self.write_glyph(&partly_filled(towards, dots)).is_err() {
            match dots > all / 2 {
                true => self.write_block(fillers),
                false => self.write_code(self.space()),
            }
        }
    }
}

const fn dots_in_cell(towards: Towards) -> u8 {
    if matches!(towards, Towards::Up | Towards::Down) { DOTS_DOWN } else { DOTS_ACROSS }
}

/// How far each cell is filled, from the bar's foot.
#[inline(always)]
fn dots_of_cells(towards: Towards, cells: u8, value: u16, full: u16) -> impl Iterator<Item = u8> {
    let (in_cell, full) = (u32::from(dots_in_cell(towards)), u32::from(full));
    let filled = u32::from(cells) * in_cell * u32::from(value).min(full);
    let mut left = (filled + full / 2).checked_div(full).unwrap_or(0) as u16;
    (0..cells).map(move |_| {
        let dots = left.min(in_cell as u16);
        left -= dots;
        dots as u8
    })
}

#[inline(always)]
fn partly_filled(towards: Towards, dots: u8) -> Glyph {
    let (dots, rows) = (u32::from(dots), u64::from_le_bytes(BLOCK));
    match towards {
        Towards::Right => [ROW & !ROW.wrapping_shr(dots); 8],
        Towards::Left => [ROW & !ROW.wrapping_shl(dots); 8],
        Towards::Down => (rows & !rows.wrapping_shl(8 * dots)).to_le_bytes(),
        Towards::Up => (rows & !rows.wrapping_shr(8 * dots)).to_le_bytes(),
    }
}
