//! A character is as large as its dots make it, and no larger than its pitch.

use super::Report;
use crate::{
    format::{Length, ModuleFile, Size},
    load::at,
};

/// Datasheets round their dimensions to a hundredth or a twentieth of a millimetre.
const ROUNDING_UM: u32 = 60;

pub(super) fn check(sheet: &ModuleFile, report: &mut Report) {
    let Some(mechanics) = &sheet.mechanics else { return };
    for axis in ["width", "height"] {
        let along = |size: &Size| if axis == "width" { size.width } else { size.height };
        for (key, size, pitch) in [
            ("character_size", &mechanics.character_size, &mechanics.character_pitch),
            ("dot_size", &mechanics.dot_size, &mechanics.dot_pitch),
        ] {
            if let (Some(size), Some(pitch)) = (size.as_ref().map(along), pitch.as_ref().map(along))
                && size > pitch
            {
                report.error(
                    "character-size",
                    at!["mechanics", key, axis],
                    format!("the {axis} {size} exceeds its pitch of {pitch}"),
                    "size and pitch may be swapped",
                );
            }
        }
        let (Some(dots), Some(character), Some(dot), Some(pitch)) = (
            &mechanics.character_dots,
            &mechanics.character_size,
            &mechanics.dot_size,
            &mechanics.dot_pitch,
        ) else {
            continue;
        };
        let count = if axis == "width" { dots.columns } else { dots.rows };
        let expected = Length::from_um(
            u32::from(count.saturating_sub(1)) * along(pitch).um() + along(dot).um(),
        );
        if expected.um().abs_diff(along(character).um()) > ROUNDING_UM {
            let message = format!(
                "the {axis} is {}, but {count} dots at a pitch of {} span {expected}",
                along(character),
                along(pitch)
            );
            report.error(
                "character-size",
                at!["mechanics", "character_size", axis],
                message,
                "width and height may be swapped, or the cursor's row left out of `character_dots`",
            );
        }
    }
}
