//! The emulator, with what is gathered from it on the way.

use lcdspec_emulator::{Emulator, Options, Picoseconds, Rule, Screen, Severity, Transaction};
use lcdspec_model::format::StateRole;

use super::{Bus, Job, Report, start::Start};

pub(super) struct Player<'a> {
    pub emulator: Emulator,
    pub resolution: Picoseconds,
    listener: Option<&'a mut dyn FnMut(Transaction)>,
    /// The checkpoints still to come, the next one last.
    due: Vec<Picoseconds>,
    checkpoints: Vec<(Picoseconds, Screen)>,
    notes: Vec<String>,
}

impl<'a> Player<'a> {
    pub fn new(
        job: &Job,
        settings: Options,
        listener: Option<&'a mut dyn FnMut(Transaction)>,
        notes: Vec<String>,
    ) -> Self {
        let mut due = job.options.checkpoints.clone();
        due.sort_by(|a, b| b.cmp(a));
        let resolution = settings.resolution;
        let emulator = Emulator::new(job.module.clone(), settings);
        Self { emulator, resolution, listener, due, checkpoints: Vec::new(), notes }
    }

    pub fn note(&mut self, note: impl Into<String>) {
        self.notes.push(note.into());
    }

    /// Gives the controller the state that it would have when the recording begins.
    pub fn begin(&mut self, start: Start, at: Picoseconds) {
        let Start::Running { four_bit, mid_byte, is_addressed } = start else { return };
        let controller = self.emulator.module().controller.clone();
        for state in &controller.state {
            state.role.map(|role| self.emulator.set_state(role, state.start));
        }
        self.emulator.set_state(StateRole::Bus8Bit, (!four_bit).into());
        if mid_byte {
            self.emulator.join_mid_byte(0);
        }
        let half =
            if mid_byte { " The first strobe ends a byte that was not recorded." } else { "" };
        self.note(format!(
            "The recording starts after init. The display is taken to be on and set up as usual, \
             and cells that are not written are shown blank.{half}"
        ));
        let doubt = (!is_addressed).then_some(|| {
            "characters are written before any address is set; they are shown from address 0".into()
        });
        self.emulator.report(Rule::UnknownStart, Severity::Inconclusive, at, doubt);
    }

    /// Call before each change.
    #[inline]
    pub fn advance(&mut self, to: Picoseconds) {
        while let Some(at) = self.due.pop_if(|at| *at < to) {
            self.checkpoints.push((at, self.emulator.screen()));
        }
        if let Some(listener) = &mut self.listener {
            self.emulator.take_transactions().into_iter().for_each(listener);
        }
    }

    pub fn finish(mut self, job: &Job, bus: Bus, end: Picoseconds) -> Report {
        if self.due.first().is_some_and(|&last| last > end) {
            self.note(format!("The recording ends at {end}; later times show its last screen."));
        }
        self.advance(Picoseconds(i64::MAX));
        let (link, labels) = (job.assignment.link, &job.assignment.labels);
        Report {
            screen: self.emulator.screen(),
            checkpoints: self.checkpoints,
            frames: self.emulator.frames(),
            findings: self.emulator.findings(),
            verdicts: self.emulator.verdicts(),
            bus,
            channels: labels.iter().map(|(pin, name)| (link.name_of(*pin), name.clone())).collect(),
            resolution: self.resolution,
            end,
            writes: self.emulator.writes(),
            notes: self.notes,
        }
    }
}
