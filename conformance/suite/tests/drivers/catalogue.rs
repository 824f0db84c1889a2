//! Every committed driver passes every scenario. The snapshots record what it sent, for review.

use std::{fmt::Write, path::Path};

use lcdspec_conformance::{Link, Report, Selection, conform};
use lcdspec_emulator::{Outcome, Transaction};
use lcdspec_model::Catalogue;

use crate::{registry, rigs::spec};

/// Scenarios with more writes than this are recorded by their count.
const LISTED: usize = 100;

#[test]
fn the_registry_has_every_module() {
    let mut ids: Vec<_> = registry::drivers().iter().map(|driver| driver.id()).collect();
    ids.sort_unstable();
    assert_eq!(ids, Catalogue::built_in().module_names(), "run `cargo run -- generate`");
}

#[test]
fn every_driver_conforms_on_every_bus() {
    let mut selection = Selection::default();
    selection.keep_traffic = true;
    for driver in registry::drivers() {
        let module = spec(driver.id());
        let report = conform(&module, &mut Link::in_process(driver).unwrap(), &selection).unwrap();
        if let Some(run) = report.failures().next() {
            panic!("{}: {run}", module.id);
        }
        // Sampling after E has fallen is the one timed thing that no driver does.
        let idle = report
            .rules
            .iter()
            .filter(|rule| rule.limit.is_some() && rule.outcome == Outcome::NotExercised);
        let idle: Vec<_> =
            idle.map(|rule| rule.rule.name()).filter(|&name| name != "read-hold").collect();
        assert!(idle.is_empty(), "{}: no scenario exercises {idle:?}", module.id);

        // A new module passes on its verdicts. INSTA_UPDATE=always records its first snapshot.
        let snapshot = Path::new(env!("CARGO_MANIFEST_DIR"))
            .join(format!("tests/drivers/snapshots/{}.snap", module.id));
        if snapshot.exists() || std::env::var_os("INSTA_UPDATE").is_some_and(|mode| mode != "no") {
            insta::with_settings!({ prepend_module_to_snapshot => false, omit_expression => true }, {
                insta::assert_snapshot!(module.id.as_str(), transcript(&report));
            });
        }
    }
}

/// Init on each bus that starts differently, then every other scenario on the first bus.
fn transcript(report: &Report) -> String {
    let (mut text, mut inits) = (String::new(), Vec::new());
    let first = &report.runs[0];
    let slowest = report.runs.iter().filter(|run| run.oscillator_hz == first.oscillator_hz);
    for run in slowest.clone().filter(|run| run.scenario == first.scenario) {
        let decoded: Vec<_> = writes(&run.traffic).map(ToString::to_string).collect();
        if !inits.contains(&decoded) {
            writeln!(text, "# {} on {}", run.scenario, run.wiring).unwrap();
            writes(&run.traffic)
                .for_each(|each| writeln!(text, "{:>13}  {each}", each.start).unwrap());
            writeln!(text).unwrap();
            inits.push(decoded);
        }
    }
    // The first scenario is init and one character.
    let init_length = inits[0].len() - 1;
    for run in slowest.filter(|run| run.wiring == first.wiring).skip(1) {
        let bytes: Vec<_> = writes(&run.traffic)
            .skip(init_length)
            .map(|each| format!("{}{:02X}", if each.rs { "" } else { "c" }, each.byte))
            .collect();
        writeln!(text, "# {}: {} writes after init", run.scenario, bytes.len()).unwrap();
        bytes
            .chunks(24)
            .filter(|_| bytes.len() <= LISTED)
            .for_each(|line| writeln!(text, "{}", line.join(" ")).unwrap());
        if run.screen.text.iter().any(|row| !row.trim().is_empty()) {
            writeln!(text, "{}", run.screen).unwrap();
        }
        writeln!(text).unwrap();
    }
    text
}

fn writes(traffic: &[Transaction]) -> impl Iterator<Item = &Transaction> {
    traffic.iter().filter(|each| !each.read)
}
