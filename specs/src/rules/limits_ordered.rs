//! In every row, the minimum is no more than the typical value, and that no more than the maximum.

use super::Report;
use crate::{
    format::{Dimension, Limit, ModuleFile, Oscillator, Quantity},
    load::{KeyPath, at},
};

pub(super) fn check_sheet(sheet: &ModuleFile, report: &mut Report) {
    for (key, table) in sheet.limit_tables() {
        for (name, limit) in &table.rows {
            check(limit, sheet.supply, at![key, "rows", name], report);
        }
    }
    if let Some(oscillator) = &sheet.oscillator {
        check_oscillator(oscillator, report);
    }
}

pub(super) fn check_oscillator(oscillator: &Oscillator, report: &mut Report) {
    let values = [oscillator.min, oscillator.typ, oscillator.max];
    if !values.is_sorted() {
        report_disorder(&values.map(Quantity::from), at!["oscillator"], report);
    }
}

pub(super) fn check<T: Copy + Into<Quantity>>(
    limit: &Limit<T>,
    supply: Quantity,
    path: KeyPath,
    report: &mut Report,
) {
    let values: Vec<Quantity> =
        [limit.min, limit.typ, limit.max].into_iter().flatten().map(Into::into).collect();
    let numbers = || values.iter().map(|value| value.nanos_at(supply));
    let is_comparable = values.windows(2).all(|pair| pair[0].dimension() == pair[1].dimension());
    // Datasheets order a current that flows out of a pin by its size.
    let is_outflow =
        values.iter().all(|value| value.dimension() == Dimension::Current && value.nanos() < 0);
    if is_comparable && !numbers().is_sorted() && !(is_outflow && numbers().rev().is_sorted()) {
        report_disorder(&values, path, report);
    }
}

fn report_disorder(values: &[Quantity], path: KeyPath, report: &mut Report) {
    let values: Vec<_> = values.iter().map(Quantity::to_string).collect();
    report.error(
        "min-above-max",
        path,
        format!("the values fall from min to max: {}", values.join(", ")),
        "if the sheet prints them so, put them in order and add an erratum",
    );
}
