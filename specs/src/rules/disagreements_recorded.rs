//! Where the controller overrules the module's own datasheet, an erratum says so.

use super::Report;
use crate::Module;

pub(super) fn check(module: &Module, report: &mut Report) {
    if report.doubts(&["supply", "errata.*.target", "errata.*.relaxes", "instructions.clock"]) {
        return;
    }
    for found in module.disagreements.iter().filter(|found| found.controller_holds) {
        if !module.sheet.errata.iter().any(|erratum| erratum.covers(&found.key)) {
            let message = format!(
                "{} is overruled: the {}'s own datasheet gives {}, which is stricter",
                found.module, module.controller.name, found.controller
            );
            let help = format!(
                "check the figure, then add an erratum with `target: {}`; with `relaxes: true` the module's figure holds",
                found.key
            );
            report.warning(
                "overruled",
                found.key.split('.').map(String::from).collect(),
                message,
                help,
            );
        }
    }
}
