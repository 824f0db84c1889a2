//! Runs the scenarios.

use std::{cell::OnceCell, io, sync::Arc, thread};

use lcdspec_emulator::{Emulator, Finding, Options, Rule, Severity, Transaction, Verdict};
use lcdspec_harness::protocol::Request;
use lcdspec_model::Module;

use crate::{
    Bus, Compiled, Error, Language, Link, Report, Run, Skipped, rig::Rig, scenarios, step::Step,
    wiring::Wiring,
};

/// Which part of the suite to run. The default is all of it.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Selection {
    /// Only these buses; all that the module has if empty.
    pub buses: Vec<Bus>,
    /// Stop after the first run that fails.
    pub fail_fast: bool,
    /// Keep each run's decoded traffic.
    pub keep_traffic: bool,
    /// Keep the changes of the pins around each finding.
    pub keep_excerpts: bool,
    /// Leave out the buses that drivers in this language lack.
    pub language: Language,
}

impl Selection {
    /// The chosen buses that a module has. It is an error if it has none of them.
    pub fn buses_of(&self, module: &Module) -> Result<Vec<Bus>, Error> {
        let (buses, left_out) = self.split_by_language(module);
        match (&buses[..], left_out.first(), self.buses.first()) {
            ([], Some(&polled), _) => return Err(Error::NotInC(polled)),
            ([], _, Some(wanted)) => wanted.require_on(module)?,
            _ => {}
        }
        Ok(buses)
    }

    fn split_by_language(&self, module: &Module) -> (Vec<Bus>, Vec<Bus>) {
        let chosen = Bus::of(module)
            .into_iter()
            .filter(|bus| self.buses.is_empty() || self.buses.contains(bus));
        chosen.partition(|bus| bus.is_in(self.language))
    }

    /// A report with no runs yet, which names the buses that the language lacks.
    fn empty_report(&self, module: &Module) -> Report {
        let mut report = Report::new(&module.id);
        let skipped = |bus: Bus| Skipped {
            scenario: bus.name(),
            reason: "the C driver does not read the busy flag".into(),
        };
        report.skip(self.split_by_language(module).1.into_iter().map(skipped).collect());
        report
    }
}

/// Runs the driver at the end of a link against the emulator of a module.
pub fn conform(module: &Module, link: &mut Link, selection: &Selection) -> Result<Report, Error> {
    let module = Arc::new(module.clone());
    let mut report = selection.empty_report(&module);
    let mut corners = vec![module.oscillator.min, module.oscillator.max];
    corners.dedup();
    for bus in selection.buses_of(&module)? {
        for wiring in Wiring::all(&module, bus, link)? {
            let (fitting, skipped) = scenarios::all(&module, &wiring, link.language);
            for (scenario, steps) in fitting {
                for &oscillator in &corners {
                    let mut options = Options::default();
                    (options.oscillator, options.keep_transactions) = (Some(oscillator), true);
                    options.keep_excerpts = selection.keep_excerpts;
                    options.omit_repeated_polls = !selection.keep_traffic;
                    let mut rig = Rig::new(&module, options, &wiring, link);
                    let mut traffic = Vec::new();
                    let failure = play(&mut rig, &steps, &mut traffic)?;
                    merge(
                        &mut report.rules,
                        rig.bench.with_emulator(|emulator| emulator.verdicts()),
                    );
                    let traffic = if selection.keep_traffic { traffic } else { Vec::new() };
                    let is_excused = |finding: &Finding| {
                        let is_clock =
                            (finding.rule, finding.severity) == (Rule::SclCycle, Severity::Warning);
                        is_clock && wiring.is_beyond_rating(&module)
                    };
                    let (warnings, findings) =
                        rig.bench.findings().into_iter().partition(is_excused);
                    let run = Run {
                        scenario,
                        bus,
                        wiring: wiring.to_string(),
                        oscillator_hz: oscillator.hz(),
                        failure,
                        findings,
                        warnings,
                        traffic,
                        screen: rig.bench.screen(),
                    };
                    let stops = selection.fail_fast && !run.passed();
                    report.runs.push(run);
                    if stops {
                        return Ok(report);
                    }
                }
            }
            report.skip(skipped);
        }
    }
    Ok(report)
}

impl Compiled {
    /// Like [`conform`] for one of the compiled drivers, with the buses run side by side.
    pub fn conform(
        &self,
        driver_id: &str,
        module: &Module,
        selection: &Selection,
    ) -> Result<Report, Error> {
        let on_bus = |bus| {
            conform(
                module,
                &mut self.link(driver_id)?,
                &Selection { buses: vec![bus], ..selection.clone() },
            )
        };
        let mut report = selection.empty_report(module);
        thread::scope(|scope| {
            let threads: Vec<_> = selection
                .buses_of(module)?
                .into_iter()
                .map(|bus| scope.spawn(move || on_bus(bus)))
                .collect();
            for thread in threads {
                let part =
                    thread.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic))?;
                report.runs.extend(part.runs);
                report.skip(part.skipped);
                merge(&mut report.rules, part.rules);
            }
            Ok(report)
        })
    }
}

/// Plays steps on a new driver, up to the first that goes wrong, and tells what did.
pub(crate) fn play(
    rig: &mut Rig,
    steps: &[Step],
    traffic: &mut Vec<Transaction>,
) -> Result<Option<String>, Error> {
    let (mut mark, mut screen) = ((0, rig.bench.now()), OnceCell::new());
    for (index, step) in [Step::Restart { extra_percent: 0 }].iter().chain(steps).enumerate() {
        let now = rig.bench.now();
        if !matches!(step, Step::Expect(_)) {
            screen.take();
        }
        let failure = match step {
            Step::Call(request, wanted) => {
                rig.link.send_ahead(calls_until_restart(&steps[index - 1..]))?;
                let answer = rig.call(request)?;
                (answer != *wanted).then(|| {
                    format!(
                        "{:?} of {:02X?} gives {answer:02X?}, not {wanted:02X?}",
                        request.action, request.bytes
                    )
                })
            }
            Step::Restart { extra_percent } => rig.call(&rig.wiring.connect(*extra_percent))?.err(),
            Step::Inject(fault) => {
                rig.bench.with_emulator(|emulator| fault.inject(emulator, now));
                None
            }
            Step::Mark => {
                mark = (traffic.len(), now);
                None
            }
            Step::Expect(check) => rig.bench.with_emulator(|emulator| {
                check.failure(emulator, &screen, &traffic[mark.0..], now - mark.1)
            }),
        };
        traffic.extend(rig.bench.with_emulator(Emulator::take_transactions));
        if let Some(failure) = failure {
            let failure = format!("step {index}: {failure}");
            return match rig.link.drop_calls_ahead() {
                Ok(()) => Ok(Some(failure)),
                Err(lost) => {
                    Err(io::Error::new(lost.kind(), format!("{lost}, after {failure}")).into())
                }
            };
        }
    }
    Ok(None)
}

fn calls_until_restart(steps: &[Step]) -> impl Iterator<Item = &Request> {
    let own = steps.iter().take_while(|step| !matches!(step, Step::Restart { .. }));
    own.filter_map(|step| if let Step::Call(request, _) = step { Some(request) } else { None })
}

fn merge(all: &mut Vec<Verdict>, verdicts: Vec<Verdict>) {
    for verdict in verdicts {
        match all.iter_mut().find(|known| known.rule == verdict.rule) {
            Some(known) => known.merge(&verdict),
            None => all.push(verdict),
        }
    }
}
