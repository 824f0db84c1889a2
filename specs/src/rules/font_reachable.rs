//! The controller can select every page of the font, and the font shows every glyph of CGRAM.

use super::Report;
use crate::{Module, format::StateRole, load::at};

pub(super) fn check(Module { controller, font, .. }: &Module, report: &mut Report) {
    let pages = controller
        .state_with(StateRole::FontPage)
        .map_or(1, |index| 1u16 << controller.state[index].bits);
    if u16::from(font.pages()) > pages {
        let message = format!(
            "the font has {} pages, but the {} selects {pages}",
            font.pages(),
            controller.name
        );
        report.error(
            "font-mismatch",
            at!["font", "name"],
            message,
            "name the font of this controller",
        );
    }
    if !(0..controller.glyphs).all(|code| font.is_cgram(code.into())) {
        let message = format!(
            "the {} has {} glyphs from code 0, but the font shows CGRAM at {}",
            controller.name, controller.glyphs, font.cgram
        );
        report.error(
            "font-mismatch",
            at!["font", "name"],
            message,
            "name the font of this controller",
        );
    }
}
