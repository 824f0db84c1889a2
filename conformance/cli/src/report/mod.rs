//! Reports on `conform` and `replay` as files: HTML for people, JUnit XML for CI.

mod html;
mod junit;
mod markup;
pub mod unfinished;
mod waveform;

use std::path::PathBuf;

use lcdspec_emulator::{Finding, Screen, Verdict};
use lcdspec_model::{Module, format::Frequency};

use crate::files::{Outputs, Product, Uses};

#[derive(clap::Args)]
pub struct Files {
    /// Write a report as one self-contained HTML file
    #[arg(long, value_name = "FILE")]
    html: Option<PathBuf>,

    /// Write a report as JUnit XML
    #[arg(long, value_name = "FILE")]
    junit: Option<PathBuf>,
}

impl Files {
    pub fn declare(&self, uses: &mut Uses) {
        uses.output("--html", &self.html, Product::Html);
        uses.output("--junit", &self.junit, Product::Junit);
    }

    pub fn wants_waveforms(&self) -> bool {
        self.html.is_some()
    }

    pub fn write(
        &self,
        outputs: &mut Outputs,
        title: &str,
        sections: &[Section],
    ) -> anyhow::Result<()> {
        if let Some(path) = &self.html {
            outputs.write(path, html::page(title, sections).as_bytes())?;
        }
        self.junit
            .iter()
            .try_for_each(|path| outputs.write(path, junit::document(title, sections).as_bytes()))
    }
}

/// Whether this is the start of a report that lcdspec wrote.
pub fn is_report(text: &str) -> bool {
    let names_a_report =
        |line: &str| line.starts_with("<testsuites ") && line.contains(" report\" ");
    text.contains("Checked by lcdspec ") || text.lines().take(2).any(names_a_report)
}

/// What the suite left out: for each reason, the names and the reason.
pub fn skipped(report: &lcdspec_conformance::Report) -> impl Iterator<Item = String> {
    report.skipped.chunk_by(|one, next| one.reason == next.reason).map(|group| {
        let names: Vec<_> = group.iter().map(|each| format!("`{}`", each.scenario)).collect();
        format!("{}: {}", names.join(", "), group[0].reason)
    })
}

/// All that was checked against one module.
pub struct Section<'a> {
    title: String,
    module: &'a Module,
    notes: Vec<String>,
    cases: Vec<Case<'a>>,
    verdicts: &'a [Verdict],
    /// Each with its caption.
    screens: Vec<(String, &'a Screen)>,
}

/// One run of a scenario, or one recording.
struct Case<'a> {
    name: &'a str,
    wiring: String,
    oscillator: Frequency,
    passed: bool,
    failure: Option<&'a str>,
    findings: Vec<&'a Finding>,
    screen: &'a Screen,
}

/// The scenarios whose last screens show the most.
const PICTURED: [&str; 2] = ["every cell", "glyphs"];

impl<'a> Section<'a> {
    pub fn of_suite(
        module: &'a Module,
        driver: &str,
        report: &'a lcdspec_conformance::Report,
    ) -> Self {
        let cases = report.runs.iter().map(|run| Case {
            name: run.scenario,
            wiring: run.wiring.clone(),
            oscillator: Frequency::from_hz(run.oscillator_hz),
            passed: run.passed(),
            failure: run.failure.as_deref(),
            findings: run.findings.iter().chain(&run.warnings).collect(),
            screen: &run.screen,
        });
        let pictured =
            PICTURED.iter().filter_map(|name| report.runs.iter().find(|run| run.scenario == *name));
        let screens = pictured
            .map(|run| (format!("After “{}” on {}", run.scenario, run.wiring), &run.screen))
            .collect();
        let title = if driver == module.id {
            module.sheet.name.clone()
        } else {
            format!("{driver} against {}", module.sheet.name)
        };
        Self {
            title,
            module,
            notes: skipped(report)
                .map(|line| format!("Skipped {line}."))
                .chain(report.notes())
                .collect(),
            cases: cases.collect(),
            verdicts: &report.rules,
            screens,
        }
    }

    pub fn of_replay(
        module: &'a Module,
        file: &'a str,
        oscillator: Frequency,
        report: &'a lcdspec_capture::Report,
    ) -> Self {
        let case = Case {
            name: file,
            wiring: report.bus.to_string(),
            oscillator,
            passed: report.passed,
            failure: None,
            findings: report.findings.iter().collect(),
            screen: &report.screen,
        };
        let checkpoints =
            report.checkpoints.iter().map(|(at, screen)| (format!("At {at}"), screen));
        let screens =
            checkpoints.chain([(format!("At the end, {}", report.end), &report.screen)]).collect();
        Self {
            title: format!("{file} on {}", module.sheet.name),
            module,
            notes: report.notes.clone(),
            cases: vec![case],
            verdicts: &report.verdicts,
            screens,
        }
    }

    fn failed(&self) -> usize {
        self.cases.iter().filter(|case| !case.passed).count()
    }
}
