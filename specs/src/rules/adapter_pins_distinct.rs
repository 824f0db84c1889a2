//! Each output of an expander exists, and goes to one pin.

use super::Report;
use crate::{format::AdapterFile, load::at};

pub(super) fn check(adapter: &AdapterFile, report: &mut Report) {
    let pins = &adapter.pins;
    let control = [
        ("rs", Some(pins.rs)),
        ("rw", pins.rw),
        ("e", Some(pins.e)),
        ("backlight", pins.backlight),
    ];
    let mut outputs: Vec<_> =
        control.iter().filter_map(|(key, output)| Some(((*output)?, at!["pins", key]))).collect();
    outputs.extend(
        pins.data.iter().enumerate().map(|(index, output)| (*output, at!["pins", "data", index])),
    );
    for (output, path) in outputs.iter().filter(|(output, _)| *output > 7) {
        report.malformed(
            "field-overflow",
            path.clone(),
            format!("the expander has no output {output}"),
            "its outputs are 0 to 7",
        );
    }
    report.repeats(
        "repeated-pin",
        outputs,
        |output| format!("output {output} goes to two pins"),
        "check the board's schematic",
    );
}
