//! Decides which channel of a recording is which pin.

mod given;
mod link;
mod names;
mod refusal;

use std::collections::BTreeSet;

use lcdspec_emulator::{Pin, Pins};

use crate::{Channel, Error, Selection, Signal};
pub use given::ChannelMap;
pub(crate) use given::pin_called;
pub(crate) use link::{HIGH_DATA, LOW_DATA, Link};
use names::Fit;
pub(crate) use refusal::channel_listing;
use refusal::{LISTED, Refusal, listing, map_option};

/// One bit of a signal, with the name that `--map` knows it by.
#[derive(Clone, Debug)]
struct Probe<'a> {
    signal: &'a Signal,
    /// Its number within a vector.
    number: Option<i32>,
}

impl Probe<'_> {
    fn channel(&self) -> Channel {
        self.number.and_then(|number| self.signal.bit(number)).unwrap_or(self.signal.channel())
    }

    fn leaf(&self) -> String {
        let name = &self.signal.name;
        self.number.map_or_else(|| name.clone(), |number| format!("{name}[{number}]"))
    }

    /// Scopes are shown only in a file that has several.
    fn label(&self, signals: &[Signal]) -> String {
        let scope = &self.signal.scope;
        if scope.is_empty() || signals.iter().all(|other| other.scope == *scope) {
            self.leaf()
        } else {
            format!("{scope}.{}", self.leaf())
        }
    }
}

/// A signal's bits from its last to its first. Nothing wider than a processor's port is a pin.
fn probes(signal: &Signal) -> Vec<Probe<'_>> {
    let probe = |number| Probe { signal, number };
    match signal.range {
        None => vec![probe(None)],
        Some(_) if signal.width() > 64 => Vec::new(),
        Some((first, last)) if first >= last => (last..=first).map(Some).map(probe).collect(),
        Some((first, last)) => (first..=last).rev().map(Some).map(probe).collect(),
    }
}

/// The data line that each bit of a bus is. Four bits are D4 to D7, however they are numbered.
fn data_lines(signal: &Signal) -> Vec<(Pin, Probe<'_>)> {
    let mut probes = probes(signal);
    probes.sort_by_key(|probe| probe.number);
    match probes.len() {
        4 => HIGH_DATA.into_iter().zip(probes).collect(),
        8 => Pin::DATA.into_iter().zip(probes).collect(),
        _ => Vec::new(),
    }
}

/// The channels to replay.
#[derive(Debug)]
pub(crate) struct Assignment {
    pub link: Link,
    pub selection: Selection,
    /// Each pin's name with its channel's.
    pub labels: Vec<(Pin, String)>,
}

impl Assignment {
    pub fn has(&self, pin: Pin) -> bool {
        self.selection[pin as usize].is_some()
    }

    pub fn pins(&self) -> Pins {
        self.labels.iter().map(|&(pin, _)| pin).collect()
    }

    pub fn label(&self, pin: Pin) -> &str {
        self.labels.iter().find(|(each, _)| *each == pin).map_or("", |(_, label)| label)
    }
}

/// What the module and the user ask of an assignment.
pub(crate) struct Needs<'a> {
    pub links: &'a [Link],
    pub map: &'a ChannelMap,
    /// Whether there are eight data lines, if that is known.
    pub eight_lines: Option<bool>,
    pub two_enables: bool,
}

/// Takes the first link whose pins all have a channel.
pub(crate) fn assign<'a>(signals: &'a [Signal], needs: &Needs) -> Result<Assignment, Refusal<'a>> {
    let mut links = needs.links.to_vec();
    if links.iter().any(|&link| needs.map.suits(link)) {
        links.retain(|&link| needs.map.suits(link));
    }
    let mut nearest = None::<Attempt>;
    for link in links {
        let given = needs.map.resolve(signals, link).map_err(Refusal::Other)?;
        let attempt = Attempt::new(signals, link, &given, needs);
        if attempt.missing.is_empty() {
            return attempt.finish().map_err(Refusal::Other);
        }
        nearest = nearest.filter(|best| best.evidence() >= attempt.evidence());
        nearest.get_or_insert(attempt);
    }
    let impossible = || Refusal::Other(Error::Usage("the module has no bus to replay".into()));
    Err(nearest.map_or_else(impossible, Refusal::Missing))
}

/// The channels for one link, as far as they can be found.
pub(crate) struct Attempt<'a> {
    signals: &'a [Signal],
    link: Link,
    /// Each pin's best candidates. More than one wire is an ambiguity.
    found: Vec<(Pin, Vec<Probe<'a>>)>,
    missing: Vec<Pin>,
}

impl<'a> Attempt<'a> {
    fn new(
        signals: &'a [Signal],
        link: Link,
        given: &[(Pin, Option<Probe<'a>>)],
        needs: &Needs,
    ) -> Self {
        let is_given = |pin: &Pin| given.iter().any(|(each, _)| each == pin);
        let taken: Vec<_> = given.iter().filter_map(|(_, p)| Some(p.as_ref()?.channel())).collect();
        let mut named = named_probes(signals, link);
        named.retain(|(_, _, probe)| !taken.contains(&probe.channel()));
        if !named.iter().any(|(pin, ..)| HIGH_DATA.contains(pin)) && !given_data(given) {
            // A four-line bus is often labelled from zero.
            for (pin, ..) in named.iter_mut().filter(|(pin, ..)| Pin::DATA.contains(pin)) {
                *pin = HIGH_DATA[*pin as usize];
            }
        }
        let candidates = |pin: Pin| match given.iter().find(|(each, _)| *each == pin) {
            Some((_, probe)) => probe.iter().cloned().collect(),
            None => best(&named, pin),
        };

        let mut attempt = Self { signals, link, found: Vec::new(), missing: Vec::new() };
        let is_wanted =
            |pin: &Pin| !LOW_DATA.contains(pin) && (*pin != Pin::E2 || needs.two_enables);
        for pin in link.pins().filter(is_wanted) {
            attempt.add(pin, candidates(pin), link.required().contains(&pin) || pin == Pin::E2);
        }
        attempt.settle_by_scope(given);
        if link == Link::Parallel {
            let low = LOW_DATA.map(|pin| {
                let mut probes: Vec<_> = candidates(pin);
                probes.retain(|probe| is_given(&pin) || attempt.is_beside_data(probe));
                (pin, probes)
            });
            // An analyser's spare probes are also called D0 to D3, so a few of those prove nothing.
            let present =
                || low.iter().filter(|(_, probes)| !probes.is_empty()).map(|(pin, _)| pin);
            let seems_wide = present().any(is_given)
                || present().count() >= 3
                    && ![Pin::Rs, Pin::E].iter().all(|pin| attempt.missing.contains(pin))
                    && !HIGH_DATA.iter().any(is_given);
            if needs.eight_lines.unwrap_or(seems_wide) {
                low.into_iter().for_each(|(pin, probes)| attempt.add(pin, probes, true));
            }
        }
        attempt
    }

    fn add(&mut self, pin: Pin, probes: Vec<Probe<'a>>, is_required: bool) {
        if !probes.is_empty() {
            self.found.push((pin, probes));
        } else if is_required {
            self.missing.push(pin);
        }
    }

    /// Whether a wire is in the same vector as D4 to D7, or like them is alone in the same scope.
    fn is_beside_data(&self, probe: &Probe) -> bool {
        let high = self.found.iter().filter(|(pin, _)| HIGH_DATA.contains(pin));
        high.flat_map(|(_, probes)| probes).take(LISTED).any(|other| {
            let (own, other) = (probe.signal, other.signal);
            own.net == other.net
                || (own.width(), other.width()) == (1, 1) && own.scope == other.scope
        })
    }

    /// A simulation has many an `en` and `data`. The display's are beside its other pins. Twins of
    /// one name are two displays, or two ends of a wire, and only `--map` can choose between them.
    fn settle_by_scope(&mut self, given: &[(Pin, Option<Probe<'a>>)]) {
        let scope = |probe: &Probe<'a>| probe.signal.scope.as_str();
        let chosen: BTreeSet<_> = given.iter().filter_map(|(_, p)| p.as_ref()).map(scope).collect();
        let sure = self.found.iter().filter(|(_, probes)| is_one_wire(probes));
        let sure: BTreeSet<_> = sure.flat_map(|(_, probes)| probes).map(scope).collect();
        for (pin, probes) in &mut self.found {
            let are_twins = probes.iter().all(|probe| probe.leaf() == probes[0].leaf());
            let homes = if are_twins && !Pin::DATA.contains(pin) { &chosen } else { &sure };
            if probes.iter().any(|probe| homes.contains(scope(probe))) {
                probes.retain(|probe| homes.contains(scope(probe)));
            }
        }
    }

    /// How much of the link is there.
    fn evidence(&self) -> (usize, bool) {
        (self.found.len(), !self.found.is_empty() && self.missing.len() == 1)
    }

    fn finish(self) -> Result<Assignment, Error> {
        if let Some((pin, probes)) = self.found.iter().find(|(_, probes)| !is_one_wire(probes)) {
            let (pin, first) = (self.link.name_of(*pin), probes[0].label(self.signals));
            return Err(Error::Channels(format!(
                "the channel for {pin} is ambiguous: it could be {}\n  channels found: {}\n  try: {}",
                listing(probes.iter().map(|probe| probe.label(self.signals))),
                channel_listing(self.signals),
                map_option(&[format!("{pin}={first}")]),
            )));
        }
        let mut selection = Selection::default();
        let mut labels = Vec::new();
        for pin in self.link.pins() {
            let Some((_, probes)) = self.found.iter().find(|(own, _)| *own == pin) else {
                continue;
            };
            selection[pin as usize] = Some(probes[0].channel());
            labels.push((pin, probes[0].label(self.signals)));
        }
        Ok(Assignment { link: self.link, selection, labels })
    }
}

fn given_data(given: &[(Pin, Option<Probe>)]) -> bool {
    given.iter().any(|(pin, _)| Pin::DATA.contains(pin))
}

fn named_probes(signals: &[Signal], link: Link) -> Vec<(Pin, Fit, Probe<'_>)> {
    let mut named = Vec::new();
    for signal in signals {
        if signal.width() == 1 {
            for probe in probes(signal) {
                let by_name = |name: &str| names::pin_named(name, link);
                let found = by_name(&probe.leaf()).or_else(|| by_name(&signal.name));
                named.extend(found.map(|(pin, fit)| (pin, fit, probe)));
            }
        } else if let (Link::Parallel, Some(fit)) = (link, names::data_bus_named(&signal.name)) {
            named.extend(data_lines(signal).into_iter().map(|(pin, probe)| (pin, fit, probe)));
        }
    }
    named
}

/// The wires whose names fit a pin best.
fn best<'a>(named: &[(Pin, Fit, Probe<'a>)], pin: Pin) -> Vec<Probe<'a>> {
    let own = || named.iter().filter(|(each, ..)| *each == pin);
    let best_fit = own().map(|(_, fit, _)| *fit).min();
    own().filter(|(_, fit, _)| Some(*fit) == best_fit).map(|(.., probe)| probe.clone()).collect()
}

fn is_one_wire(probes: &[Probe]) -> bool {
    probes.iter().all(|probe| probe.channel() == probes[0].channel())
}
