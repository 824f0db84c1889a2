//! What was written against release 0.1. Add to this file and to `frozen/`; change nothing in them.

use std::path::Path;

use embedded_hal::{delay::DelayNs, digital::OutputPin};
use lcdspec_codegen::{Output, Scope};
use lcdspec_emulator::{Bench, Options, Picture, Pin, Rule, Severity};
use lcdspec_model::Catalogue;
use serde_json::Value;

use crate::desk::Desk;

fn frozen_specs() -> String {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/frozen/schema-1").display().to_string()
}

#[test]
fn specs_of_schema_1_load_whole_and_conform() {
    let (desk, folder) = (Desk::new(), frozen_specs());
    assert_eq!(
        desk.run(&format!("lcdspec check \"{folder}\" --format json")).exits(0).json()["diagnostics"],
        serde_json::json!([])
    );
    let shown =
        desk.run(&format!("lcdspec show \"{folder}/serial.yaml\" --format json")).exits(0).json();
    assert_eq!(
        [&shown["controller"], &shown["sheet"]["mechanics"]["dot_pitch"]["width"]],
        ["FROZEN-PAGED", "0.6 mm"]
    );
    desk.run(&format!("lcdspec conform \"{folder}/serial.yaml\"")).exits(0);
}

#[test]
fn the_json_keys_are_all_there() {
    fn has(value: &Value, pointers: &str) {
        pointers.split(' ').for_each(|pointer| {
            assert!(value.pointer(pointer).is_some(), "no {pointer} in {value}")
        });
    }

    let desk = Desk::new();
    let json = |line: &str| desk.run(&format!("lcdspec {line} --format json")).json();
    desk.write("bad.yaml", "schema: 9\n");
    has(&json("list"), "/modules/0");
    has(
        &json("show lcd659"),
        "/columns /rows /controller /pins/15 /row_addresses/1 /buses /timing/0/limit_ns /errata/0/reason",
    );
    has(
        &json("check bad.yaml")["diagnostics"][0],
        "/severity /code /message /file /line /column /help",
    );
    has(&json("generate lcd659 --check"), "/modules /out /differences/0");
    has(
        &json("conform lcd659 --bus gpio8"),
        "/passed /failed /modules/0 /reports/0/runs/0/scenario /reports/0/rules/0/margin_ns",
    );
    has(
        &json("preview lcd659 --row A --vcd a.vcd"),
        "/screen/codes/1/15 /screen/text/1 /screen/display_on /findings",
    );
    let replayed = json("replay a.vcd --module lcd659 --fosc 100kHz --map E=E");
    has(&replayed, "/screen/codes /screen/text /screen/display_on");
    has(
        &replayed["findings"][0],
        "/rule /severity /at_ns /message /source /measured_ns /limit_ns /instruction /advice /count",
    );
}

#[test]
fn a_program_on_the_libraries_builds_and_runs() -> Result<(), Box<dyn std::error::Error>> {
    let module = Catalogue::built_in().module("lcd659")?;
    let folder = tempfile::tempdir()?;
    let output = Output::standalone(std::slice::from_ref(&module))?;
    output.write(folder.path(), Scope::OwnCrates)?;
    assert!(output.compare(folder.path(), Scope::WholeFolder)?.is_empty());
    assert!(lcdspec_codegen::single_file(&module)?.contains("pub mod lcd659"));

    let bench =
        Bench::new(module.clone(), Options::default().oscillator_hz(270_000).already_powered());
    bench.set_pin_cost_ns(10);
    let mut e = bench.pin(Pin::E);
    e.set_high()?;
    bench.delay().delay_ns(100);
    e.set_low()?;
    let finding = &bench.findings()[0];
    assert_eq!(
        (finding.rule, finding.severity, finding.measured.map(|time| time.ns())),
        (Rule::EPulseWidth, Severity::Error, Some(110.0))
    );
    assert_eq!(bench.screen().text.len(), 2);
    assert!(Picture::of_screen(&module, &bench.screen()).png()?.starts_with(b"\x89PNG"));
    Ok(())
}
