//! The pins are numbered without gap or repeat, and make up a whole interface.

use super::Report;
use crate::{Module, format::PinRole, load::at};

pub(super) fn check(module: &Module, report: &mut Report) {
    let pins = &module.sheet.pins.rows;
    let numbers =
        pins.iter().enumerate().map(|(index, pin)| (pin.pin, at!["pins", "rows", index, "pin"]));
    report.repeats(
        "repeated-pin",
        numbers,
        |number| format!("pin {number} is listed twice"),
        "correct one of the numbers",
    );
    if let Some((index, pair)) = pins
        .windows(2)
        .enumerate()
        .find(|(_, pair)| pair[1].pin != pair[0].pin && pair[1].pin != pair[0].pin.wrapping_add(1))
    {
        report.error(
            "missing-pin",
            at!["pins", "rows", index + 1, "pin"],
            format!("pin {} follows pin {}", pair[1].pin, pair[0].pin),
            "list every pin in order; an unused one has `role: other`",
        );
    }

    let may_repeat = |role: &PinRole| {
        matches!(
            role,
            PinRole::Other
                | PinRole::Ground
                | PinRole::Supply
                | PinRole::BacklightAnode
                | PinRole::BacklightCathode
        )
    };
    let roles = pins.iter().enumerate().flat_map(|(index, pin)| {
        [Some(pin.role), pin.also]
            .into_iter()
            .flatten()
            .map(move |role| (role, at!["pins", "rows", index, "role"]))
    });
    report.repeats(
        "repeated-pin",
        roles.filter(|(role, _)| !may_repeat(role)),
        |role| format!("two pins have the role `{role}`"),
        "correct one of the roles",
    );

    let absent = |roles: &[PinRole]| {
        roles
            .iter()
            .filter(|&&role| module.sheet.pin(role).is_none())
            .map(|role| format!("`{role}`"))
            .collect::<Vec<_>>()
    };
    let mut missing = absent(&[PinRole::Ground, PinRole::Supply]);
    if module.geometry.chips > 1 {
        missing.extend(absent(&[PinRole::E, PinRole::E2]));
    }
    if module.interfaces.is_empty() {
        missing.extend(
            module
                .controller
                .init
                .keys()
                .map(|interface| absent(interface.pins()))
                .min_by_key(Vec::len)
                .unwrap_or(vec!["of any interface that the controller has".into()]),
        );
    }
    let low_nibble = absent(&[PinRole::D0, PinRole::D1, PinRole::D2, PinRole::D3]);
    if low_nibble.len() < 4 {
        missing.extend(low_nibble);
    }
    if !missing.is_empty() {
        report.error(
            "missing-pin",
            at!["pins"],
            format!("no pin has the role {}", missing.join(", ")),
            "add the pin, or correct a role",
        );
    }
}
