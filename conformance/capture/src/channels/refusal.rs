//! Says why no channels were chosen, and what to try.

use lcdspec_emulator::Pin;

use super::{Attempt, Probe, probes};
use crate::{Channel, Error, Signal};

/// How many channels a message lists.
pub(super) const LISTED: usize = 40;

pub(crate) enum Refusal<'a> {
    Missing(Attempt<'a>),
    Other(Error),
}

impl Refusal<'_> {
    /// `guess` may find, in the traffic on some channels, which of them each pin is on.
    pub fn explain(self, guess: impl FnOnce(&[Channel]) -> Option<Vec<(Pin, usize)>>) -> Error {
        let Attempt { signals, link, found, missing } = match self {
            Self::Missing(attempt) => attempt,
            Self::Other(error) => return error,
        };
        let all: Vec<_> = signals.iter().flat_map(probes).take(LISTED).collect();
        let entry = |pin, probe: Option<&Probe>| {
            let channel = probe.map_or("CHANNEL".into(), |probe| probe.label(signals));
            format!("{}={channel}", link.name_of(pin))
        };
        // Without RS and E, channels called D4 to D7 are likely just an analyser's probes.
        let is_unnamed = [Pin::Rs, Pin::E].iter().all(|pin| missing.contains(pin));
        let channels: Vec<_> = all.iter().map(Probe::channel).collect();
        let (lead, entries): (_, Vec<_>) = match is_unnamed.then(|| guess(&channels)).flatten() {
            Some(wiring) => {
                let entries = wiring.iter().map(|&(pin, index)| entry(pin, all.get(index)));
                ("going by the traffic, try", entries.collect())
            }
            None => {
                let (pins, kept) = if is_unnamed {
                    (link.required(), &[][..])
                } else {
                    (&missing[..], &found[..])
                };
                let is_free =
                    |it: &&Probe| kept.iter().all(|(_, own)| own[0].channel() != it.channel());
                let mut free = all.iter().filter(is_free);
                let entries = pins.iter().map(|&pin| entry(pin, free.next()));
                ("say which channel is on each pin, as in", entries.collect())
            }
        };
        Error::Channels(format!(
            "no channel was found for {}\n  channels found: {}\n  {lead}: {}",
            listing(missing.iter().map(|&pin| link.name_of(pin).to_owned())),
            channel_listing(signals),
            map_option(&entries),
        ))
    }
}

pub(crate) fn channel_listing(signals: &[Signal]) -> String {
    let label = |signal| {
        let name = Probe { signal, number: None }.label(signals);
        match signal.range {
            Some((first, last)) if first == last => format!("{name}[{first}]"),
            Some((first, last)) => format!("{name}[{first}:{last}]"),
            None => name,
        }
    };
    if signals.is_empty() { "none".into() } else { listing(signals.iter().map(label)) }
}

pub(super) fn listing(names: impl ExactSizeIterator<Item = String>) -> String {
    let more = names.len().saturating_sub(LISTED);
    let listed = names.take(LISTED).collect::<Vec<_>>().join(", ");
    if more == 0 { listed } else { format!("{listed} and {more} more") }
}

/// The option as a shell takes it.
pub(super) fn map_option(entries: &[String]) -> String {
    let text = entries.join(",");
    let is_plain = |character: char| character.is_alphanumeric() || "=,._-/".contains(character);
    if text.chars().all(is_plain) {
        format!("--map {text}")
    } else {
        format!("--map '{}'", text.replace('\'', r"'\''"))
    }
}
