//! The rows are as many and as long as the glass, lie in display RAM, and do not overlap.

use super::Report;
use crate::{Module, format::AddressSpan, load::at};

const CODE: &str = "row-map";

pub(super) fn check(module: &Module, report: &mut Report) {
    let geometry = &module.sheet.geometry;
    if !(1..=2).contains(&geometry.lines) {
        return report.error(
            CODE,
            at!["geometry", "lines"],
            "the line mode is 1 or 2",
            "a duty of 1/16 is 2, also with four rows",
        );
    }
    if module.geometry.rows.len() != usize::from(geometry.rows)
        || geometry.rows == 0
        || geometry.columns == 0
    {
        let message = format!(
            "the map has {} rows for a glass of {}x{}",
            module.geometry.rows.len(),
            geometry.columns,
            geometry.rows
        );
        report.error(
            CODE,
            at!["geometry", "row_map", "rows"],
            message,
            "give one list of spans for each row",
        );
    }
    let lines = module.controller.lines(&module.controller.start_state());
    let valid: Vec<_> = lines.iter().map(AddressSpan::to_string).collect();
    let mut earlier: Vec<(AddressSpan, _)> = Vec::new();
    for (row, spans) in module.geometry.rows.iter().enumerate() {
        let length = module.geometry.cells(row).count();
        if length != usize::from(geometry.columns) {
            report.error(
                CODE,
                at!["geometry", "row_map", "rows", row],
                format!("row {row} has {length} addresses for {} columns", geometry.columns),
                "a span includes its last address",
            );
        }
        for (index, &span) in spans.iter().enumerate() {
            let path = at!["geometry", "row_map", "rows", row, index];
            if !lines.iter().any(|line| line.contains(span.first) && line.contains(span.last)) {
                report.error(
                    CODE,
                    path.clone(),
                    format!("{span} leaves display RAM"),
                    format!(
                        "with `lines: {}` the {} has: {}",
                        geometry.lines,
                        module.controller.name,
                        valid.join(", ")
                    ),
                );
            }
            if let Some((other, other_path)) =
                earlier.iter().find(|(other, _)| other.overlaps(span))
            {
                report.clash(
                    CODE,
                    [&path, other_path],
                    format!("{span} overlaps {other}"),
                    "each cell has its own address",
                );
            }
            earlier.push((span, path));
        }
    }
}
