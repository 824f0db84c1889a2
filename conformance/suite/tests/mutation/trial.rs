//! Puts each mutant before the spec checks, the literal vectors and the suite.

use std::path::Path;

use lcdspec_codegen::Output;
use lcdspec_conformance::{Compiled, Selection, conform};
use lcdspec_model::Module;

use crate::{literal::Vectors, mutants::Mutant};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fate {
    /// The spec checks refuse it, so no driver is built.
    Refused,
    /// The driver only waits longer.
    Cautious,
    /// The driver's code is the true driver's.
    SameDriver,
    Caught,
    Survived,
}

pub struct Trial {
    pub name: String,
    /// With the mutant on the driver's side only.
    pub by_suite: Fate,
    /// With the mutant on both sides, where the suite could see nothing.
    pub by_vectors: Fate,
}

pub fn all(truth: &Module, mutants: Vec<Mutant>) -> Vec<Trial> {
    let (vectors, true_code) = (Vectors::of(&truth.id), code(truth));
    let (mut trials, mut to_compile) = (Vec::new(), Vec::new());
    for Mutant { name, is_cautious, specs, .. } in mutants {
        let Some(module) = specs.load() else {
            trials.push(Trial { name, by_suite: Fate::Refused, by_vectors: Fate::Refused });
            continue;
        };
        let by_vectors = caught_if(!vectors.mismatches(&module).is_empty());
        if is_cautious {
            trials.push(Trial { name, by_suite: Fate::Cautious, by_vectors });
        } else if code(&module) == true_code {
            trials.push(Trial { name, by_suite: Fate::SameDriver, by_vectors });
        } else {
            to_compile.push((module, (name, by_vectors)));
        }
    }
    let (drivers, rest): (_, Vec<_>) = to_compile.into_iter().unzip();
    let fates = run_suite(truth, drivers).into_iter().zip(rest);
    trials.extend(fates.map(|(by_suite, (name, by_vectors))| Trial { name, by_suite, by_vectors }));
    trials
}

fn caught_if(is_caught: bool) -> Fate {
    if is_caught { Fate::Caught } else { Fate::Survived }
}

/// The generated lines that can change what a driver does. The constants that only restate the
/// datasheet's timing are left out, and so are comments.
fn code(module: &Module) -> Vec<String> {
    let output = Output::with_runtime_at(std::slice::from_ref(module), "").unwrap();
    let lines = output.files().flat_map(|(path, text)| {
        let is_restated = path.ends_with("/timing.rs");
        text.lines().filter(move |line| !is_restated || line.contains("_MAX_HZ"))
    });
    lines.filter(|line| !line.trim_start().starts_with("//")).map(String::from).collect()
}

/// Compiles the drivers into one program, and runs each against the emulator of the true module.
pub fn run_suite(truth: &Module, mut drivers: Vec<Module>) -> Vec<Fate> {
    (0..).zip(&mut drivers).for_each(|(index, module)| module.id = format!("mutant{index}"));
    let cache = Path::new(env!("CARGO_TARGET_TMPDIR")).join("mutation");
    let compiled =
        Compiled::build(&drivers, &cache, || ()).unwrap_or_else(|error| panic!("{error}"));
    let mut selection = Selection::default();
    selection.fail_fast = true;
    let fate = |driver: &Module| {
        let report = conform(truth, &mut compiled.link(&driver.id).unwrap(), &selection).unwrap();
        caught_if(report.failures().next().is_some())
    };
    drivers.iter().map(fate).collect()
}
