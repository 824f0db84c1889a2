//! A module's start values name state that it may choose, and fit it.

use super::{Report, state_fits::check_value};
use crate::{Module, format::StateRole, load::at};

pub(super) fn check(module: &Module, report: &mut Report) {
    let all = &module.controller.state;
    for (name, &value) in module.sheet.settings.iter().flat_map(|settings| &settings.rows) {
        let path = at!["settings", "rows", name];
        match all.iter().find(|state| state.name == *name) {
            None => report.unknown(
                path,
                &format!("the {} has no state", module.controller.name),
                name,
                all.iter().map(|state| &state.name),
            ),
            Some(state)
                if matches!(
                    state.role,
                    Some(StateRole::Bus8Bit | StateRole::TwoLines | StateRole::Page)
                ) =>
            {
                report.error(
                    "not-drivable",
                    path,
                    format!("`{name}` is not a module's choice: drivers set it from the bus and the geometry"),
                    "remove the setting",
                );
            }
            Some(state) => check_value(name, value, state.bits, &state.values, path, report),
        }
    }
}
