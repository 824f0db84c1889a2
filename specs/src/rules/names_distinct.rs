//! Each name gives a Rust name, and no two give the same.

use super::Report;
use crate::{
    format::ModuleFile,
    ident,
    load::{KeyPath, at},
    resolve::FlatController,
};

/// A file's name becomes the name of a folder, a crate and a type.
pub(super) fn check_id(id: &str, report: &mut Report) {
    if ident::snake(id).is_empty() {
        report.error(
            "bad-name",
            at!["name"],
            format!("the file's name `{id}` has no ASCII letter or digit"),
            "rename the file",
        );
    }
}

pub(super) fn check_sheet(sheet: &ModuleFile, report: &mut Report) {
    for (key, table) in sheet.limit_tables() {
        check(
            table.rows.keys().map(|name| (name, at![key, "rows", name])),
            ident::constant,
            report,
        );
    }
}

pub(super) fn check_controller(controller: &FlatController, report: &mut Report) {
    check(
        controller.instructions.keys().map(|name| (name, at!["instructions", "rows", name])),
        ident::variant,
        report,
    );
    check(
        controller.state.keys().map(|name| (name, at!["state", "rows", name])),
        ident::type_name,
        report,
    );
    for (name, (row, _)) in &controller.state {
        check(
            row.values
                .iter()
                .enumerate()
                .map(|(index, value)| (value, at!["state", "rows", name, "values", index])),
            ident::variant,
            report,
        );
    }
}

fn check<'a>(
    names: impl Iterator<Item = (&'a String, KeyPath)>,
    to_rust: fn(&str) -> String,
    report: &mut Report,
) {
    let mut rust_names = Vec::new();
    for (name, path) in names {
        match to_rust(name) {
            rust if rust.is_empty() => report.error(
                "bad-name",
                path,
                format!("`{name}` gives no Rust name"),
                "use a name with an ASCII letter or digit",
            ),
            rust => rust_names.push((rust, path)),
        }
    }
    report.repeats(
        "name-clash",
        rust_names,
        |rust| format!("two names both become `{rust}` in Rust"),
        "rename one of them",
    );
}
