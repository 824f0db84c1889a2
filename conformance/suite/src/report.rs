//! What the suite found.

use lcdspec_emulator::{Finding, Outcome, Screen, Transaction, Verdict};
use serde::Serialize;

use crate::Bus;

/// The outcome for one module.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Report {
    /// The module's name in the catalogue.
    pub module: String,
    /// Each scenario on each wiring at each corner.
    pub runs: Vec<Run>,
    /// Each rule over all the runs, with its least margin.
    pub rules: Vec<Verdict>,
    /// The scenarios that ran on none of the wirings.
    pub skipped: Vec<Skipped>,
}

/// A scenario that does not fit a module or its buses, or a bus that the driver's language lacks.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Skipped {
    /// The scenario's name, or the bus's.
    pub scenario: &'static str,
    /// Why it does not fit.
    pub reason: String,
}

/// One scenario on one wiring, at one oscillator frequency.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Run {
    /// The scenario's name.
    pub scenario: &'static str,
    /// The bus.
    pub bus: Bus,
    /// The bus with its board, mode and clock.
    pub wiring: String,
    /// The controller's clock.
    pub oscillator_hz: u32,
    /// The first expectation that did not hold.
    pub failure: Option<String>,
    /// The rules that were broken.
    pub findings: Vec<Finding>,
    /// Limits that the wiring breaks on purpose: it clocks an expander as only its faster look-alikes allow.
    pub warnings: Vec<Finding>,
    /// The traffic, if [`Selection::keep_traffic`](crate::Selection::keep_traffic) asks for it.
    #[serde(skip)]
    pub traffic: Vec<Transaction>,
    /// The glass at the end.
    #[serde(skip)]
    pub screen: Screen,
}

impl Run {
    /// Whether every expectation held, with no finding of any severity.
    pub fn passed(&self) -> bool {
        self.failure.is_none() && self.findings.is_empty()
    }
}

impl Report {
    pub(crate) fn new(module: &str) -> Self {
        Self { module: module.into(), runs: Vec::new(), rules: Vec::new(), skipped: Vec::new() }
    }

    /// Notes what the latest runs have left out, and keeps only the scenarios that no run has covered.
    pub(crate) fn skip(&mut self, more: Vec<Skipped>) {
        for each in more {
            if !self.skipped.iter().any(|known| known.scenario == each.scenario) {
                self.skipped.push(each);
            }
        }
        self.skipped.retain(|each| !self.runs.iter().any(|run| run.scenario == each.scenario));
    }

    /// The runs that did not pass.
    pub fn failures(&self) -> impl Iterator<Item = &Run> {
        self.runs.iter().filter(|run| !run.passed())
    }

    /// What a pass does not cover, a sentence each: runs beyond a rating, and rules that were not judged.
    pub fn notes(&self) -> Vec<String> {
        let hasty: Vec<_> = self.runs.iter().filter(|run| !run.warnings.is_empty()).collect();
        let beyond_ratings = hasty.chunk_by(|a, b| a.wiring == b.wiring).map(|runs| {
            let (count, wiring, warning) = (runs.len(), &runs[0].wiring, &runs[0].warnings[0]);
            format!(
                "Warning: the {count} runs on {wiring} are outside the expander's datasheet: {}.",
                warning.message
            )
        });
        let reasons = [
            (Outcome::NotExercised, "no run does what they apply to"),
            (Outcome::NotCheckable, "logic levels cannot show them"),
        ];
        let groups = reasons.into_iter().filter_map(|(outcome, reason)| {
            let rules = self.rules.iter().filter(|verdict| verdict.outcome == outcome);
            let names: Vec<_> = rules.map(|verdict| verdict.rule.name()).collect();
            (!names.is_empty()).then(|| format!("{} ({reason})", names.join(", ")))
        });
        let not_judged = format!("Not judged: {}.", groups.collect::<Vec<_>>().join("; "));
        beyond_ratings.chain([not_judged]).collect()
    }
}

impl std::fmt::Display for Run {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let oscillator = lcdspec_model::format::Frequency::from_hz(self.oscillator_hz);
        write!(f, "`{}` on {}, oscillator {oscillator}", self.scenario, self.wiring)?;
        self.findings.iter().try_for_each(|finding| write!(f, "\n{finding}"))?;
        self.failure.iter().try_for_each(|failure| write!(f, "\n{failure}"))
    }
}
