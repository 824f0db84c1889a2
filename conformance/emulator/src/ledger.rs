//! Keeps count of every check, in memory that does not grow with the traffic.

use lcdspec_model::{
    Module,
    format::{Access, Basis, Source, TimingRole},
};

use crate::{Finding, Outcome, Picoseconds, Rule, Severity, Verdict};

/// A timing limit, small enough to pass around on every edge.
#[derive(Clone, Copy)]
pub(crate) struct Limit {
    pub time: Picoseconds,
    rule: Rule,
    source: u16,
}

/// The access that a finding concerns.
#[derive(Clone, Copy)]
pub(crate) struct Subject {
    pub instruction: Option<usize>,
    pub byte: u8,
}

#[derive(Clone, Copy, Default)]
struct Tally {
    checks: u64,
    /// The least margin, with its value and limit.
    tightest: Option<(Picoseconds, Picoseconds, Limit)>,
    smallest: Option<Picoseconds>,
}

#[derive(Clone)]
enum Detail {
    Timing { measured: Picoseconds, limit: Limit },
    Text(String),
}

/// All repeats of one fault.
#[derive(Clone)]
struct Group {
    rule: Rule,
    severity: Severity,
    at: Picoseconds,
    count: u64,
    detail: Detail,
    subject: Option<Subject>,
    /// The access that it concerns is not complete yet.
    awaits_subject: bool,
}

#[derive(Clone)]
pub(crate) struct Ledger {
    resolution: Picoseconds,
    sources: Vec<Source>,
    /// Every timing limit that the module has.
    limits: Vec<Limit>,
    tallies: [Tally; Rule::ALL.len()],
    groups: Vec<Group>,
    /// The last access other than a poll.
    last_instruction: Option<Subject>,
    /// The last access, until the next has begun to arrive.
    last_access: Option<Subject>,
}

impl Ledger {
    pub fn new(resolution: Picoseconds) -> Self {
        Self {
            resolution,
            sources: Vec::new(),
            limits: Vec::new(),
            tallies: [Tally::default(); Rule::ALL.len()],
            groups: Vec::new(),
            last_instruction: None,
            last_access: None,
        }
    }

    pub fn limit(&mut self, rule: Rule, time: Picoseconds, source: &Source) -> Limit {
        let limit = Limit { time, rule, source: self.sources.len() as u16 };
        self.sources.push(source.clone());
        self.limits.push(limit);
        limit
    }

    pub fn ac_limit(&mut self, module: &Module, access: Access, role: TimingRole) -> Option<Limit> {
        let bound = module.timing.get(&(access, role))?;
        Some(self.limit(Rule::of(role)?, bound.time.into(), &bound.source))
    }

    /// Checks the time since an earlier edge, where there is both a limit and such an edge.
    #[inline]
    pub fn since(&mut self, limit: Option<Limit>, earlier: Option<Picoseconds>, now: Picoseconds) {
        if let (Some(limit), Some(earlier)) = (limit, earlier) {
            self.measure(limit, now - earlier, now);
        }
    }

    #[inline]
    pub fn measure(&mut self, limit: Limit, measured: Picoseconds, at: Picoseconds) {
        let margin = margin(limit, measured);
        let tally = &mut self.tallies[limit.rule as usize];
        tally.checks += 1;
        if tally.tightest.is_none_or(|(least, ..)| margin < least) {
            tally.tightest = Some((margin, measured, limit));
        }
        tally.smallest = Some(tally.smallest.map_or(measured, |smallest| smallest.min(measured)));
        if margin.0 < 0
            || measured <= self.resolution && limit.time.0 > 0 && !limit.rule.is_maximum()
        {
            self.fall_short(limit, measured, at);
        }
    }

    #[cold]
    fn fall_short(&mut self, limit: Limit, measured: Picoseconds, at: Picoseconds) {
        // An interval of one sample, or one short by less than a sample, may lie on either side of the limit.
        let severity = if (margin(limit, measured) + self.resolution).0 > 0 {
            Severity::Inconclusive
        } else if self.sources[usize::from(limit.source)].basis == Basis::Assumed {
            Severity::Warning
        } else {
            Severity::Error
        };
        let group = self.group(limit.rule, severity, at, Detail::Timing { measured, limit });
        let repeated = self.groups.iter_mut().find_map(|known| match known.detail {
            Detail::Timing { measured: worst, limit: other }
                if (other.rule, other.time, known.severity)
                    == (limit.rule, limit.time, severity) =>
            {
                Some((known, worst))
            }
            _ => None,
        });
        match repeated {
            Some((known, worst)) if margin(limit, measured) < margin(limit, worst) => {
                *known = Group { count: known.count + 1, ..group }
            }
            Some((known, _)) => known.count += 1,
            None => self.groups.push(group),
        }
    }

    /// Checks a rule that has no figure.
    #[inline]
    pub fn require(
        &mut self,
        holds: bool,
        rule: Rule,
        severity: Severity,
        at: Picoseconds,
        message: impl FnOnce() -> String,
    ) {
        self.tallies[rule as usize].checks += 1;
        if holds {
            return;
        }
        // What is not modelled has a few fixed messages, and no one of them stands for another.
        let (own, later) =
            if rule == Rule::NotModelled { (Some(message()), None) } else { (None, Some(message)) };
        let is_repeat = |known: &&mut Group| match &known.detail {
            Detail::Text(text) => {
                (known.rule, known.severity) == (rule, severity)
                    && own.as_ref().is_none_or(|own| own == text)
            }
            Detail::Timing { .. } => false,
        };
        match self.groups.iter_mut().find(is_repeat) {
            Some(known) => known.count += 1,
            None => {
                let text = own.or(later.map(|message| message())).unwrap_or_default();
                self.groups.push(self.group(rule, severity, at, Detail::Text(text)));
            }
        }
    }

    fn group(&self, rule: Rule, severity: Severity, at: Picoseconds, detail: Detail) -> Group {
        let subject = match rule.is_wait() {
            true => self.last_instruction,
            false => self.last_access.filter(|_| rule.is_hold()),
        };
        Group {
            rule,
            severity,
            at,
            count: 1,
            detail,
            subject,
            awaits_subject: subject.is_none()
                && !rule.is_wait()
                && rule != Rule::ResetPulse
                && !rule.is_about_recording(),
        }
    }

    /// Notes that a part of a byte has come, so that a hold time now concerns that byte.
    #[inline]
    pub fn begin_byte(&mut self) {
        self.last_access = None;
    }

    /// Names the access that has just ended as the subject of what was found during it.
    #[inline]
    pub fn attribute(&mut self, subject: Subject, is_poll: bool) {
        if !is_poll {
            self.last_instruction = Some(subject);
        }
        self.last_access = Some(subject);
        for group in self.groups.iter_mut().filter(|group| group.awaits_subject) {
            (group.subject, group.awaits_subject) = (Some(subject), false);
        }
    }

    /// When the worst case of each finding happened.
    #[inline]
    pub fn finding_times(&self) -> impl Iterator<Item = Picoseconds> + Clone {
        self.groups.iter().map(|group| group.at)
    }

    pub fn findings(&self, module: &Module) -> Vec<Finding> {
        let finding = |group: &Group| {
            let Group { rule, severity, at, count, .. } = *group;
            let (message, source, measured, limit) = match &group.detail {
                Detail::Text(message) => {
                    (message.clone(), self.source_of(rule, module), None, None)
                }
                Detail::Timing { measured, limit } => (
                    self.describe(severity, *measured, *limit),
                    self.sources[usize::from(limit.source)].to_string(),
                    Some(*measured),
                    Some(limit.time),
                ),
            };
            let instruction = group.subject.map(|subject| {
                let name = subject
                    .instruction
                    .map_or("unknown", |index| &module.controller.instructions[index].name);
                format!("{name} {:#04X}", subject.byte)
            });
            let advice = if severity == Severity::Inconclusive && measured.is_some() {
                "record at a higher sample rate"
            } else {
                rule.advice()
            };
            Finding {
                rule,
                severity,
                at,
                excerpt: Vec::new(),
                message,
                source,
                measured,
                limit,
                instruction,
                advice,
                count,
            }
        };
        let mut findings: Vec<_> = self.groups.iter().map(finding).collect();
        findings.sort_by_key(|finding| (finding.severity, finding.at, finding.rule));
        findings
    }

    fn describe(&self, severity: Severity, measured: Picoseconds, limit: Limit) -> String {
        let end = if limit.rule.is_maximum() { "maximum" } else { "minimum" };
        let facts =
            format!("{} is {measured}, against a {end} of {}", limit.rule.subject(), limit.time);
        match severity {
            Severity::Inconclusive => {
                format!("{facts}; samples {} apart cannot settle it", self.resolution)
            }
            _ if measured.0 < 0 => format!("{facts}: a line moved during the strobe"),
            _ => facts,
        }
    }

    fn source_of(&self, rule: Rule, module: &Module) -> String {
        let controller = &module.controller;
        let source = match rule {
            Rule::InvalidAddress | Rule::UnknownGlyph => Some(&controller.memory_source),
            Rule::LogicLevels => module.sheet.dc.as_ref().map(|table| &table.source),
            _ => self
                .limits
                .iter()
                .find(|limit| limit.rule == rule)
                .map(|limit| &self.sources[usize::from(limit.source)]),
        };
        source.map_or_else(
            || format!("{}, description of the interface and the instructions", controller.name),
            Source::to_string,
        )
    }

    pub fn verdicts(&self, module: &Module) -> Vec<Verdict> {
        let verdict = |&rule: &Rule| {
            let tally = self.tallies[rule as usize];
            let limit = tally.tightest.map(|(.., limit)| limit).or(self
                .limits
                .iter()
                .copied()
                .find(|limit| limit.rule == rule));
            let worst = self
                .groups
                .iter()
                .filter(|group| group.rule == rule)
                .map(|group| group.severity)
                .min();
            let outcome = match worst {
                Some(Severity::Error) => Outcome::Fail,
                Some(Severity::Warning) => Outcome::Warning,
                Some(Severity::Inconclusive) => Outcome::Inconclusive,
                None if matches!(rule, Rule::EdgeTime | Rule::LogicLevels) => Outcome::NotCheckable,
                None if tally.checks > 0 => Outcome::Pass,
                None if rule.is_timed() && limit.is_none() => return None,
                None if rule.is_about_recording() => return None,
                None => Outcome::NotExercised,
            };
            Some(Verdict {
                rule,
                outcome,
                checks: tally.checks,
                measured: tally.tightest.map(|(_, measured, _)| measured),
                limit: limit.map(|limit| limit.time),
                margin: tally.tightest.map(|(margin, ..)| margin),
                smallest: tally.smallest,
                source: limit.map_or_else(
                    || self.source_of(rule, module),
                    |limit| self.sources[usize::from(limit.source)].to_string(),
                ),
            })
        };
        Rule::ALL.iter().filter_map(verdict).collect()
    }
}

#[inline]
fn margin(limit: Limit, measured: Picoseconds) -> Picoseconds {
    if limit.rule.is_maximum() { limit.time - measured } else { measured - limit.time }
}
