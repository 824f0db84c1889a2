//! Each erratum concerns a key that its file still has.

use super::Report;
use crate::{format::Erratum, load::at};

pub(super) fn check(errata: &[Erratum], report: &mut Report) {
    for (index, erratum) in errata.iter().enumerate() {
        if !report.has_own_path(&erratum.target.split('.').map(String::from).collect::<Vec<_>>()) {
            report.error(
                "erratum-target",
                at!["errata", index, "target"],
                format!("this file has no `{}`", erratum.target),
                "name a key of this file, with dots between the levels, or remove the erratum",
            );
        }
    }
}
