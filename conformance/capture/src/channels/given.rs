//! The channels that the user names.

use std::str::FromStr;

use super::{Link, Pin, Probe, channel_listing, data_lines, is_one_wire, listing, names, probes};
use crate::{Error, Signal, quoted};

/// Pins with the channels that are on them. Parses from text such as `RS=D0,E=Channel 1`.
///
/// `D=NAME` takes all data lines from a vector, and `PIN=none` ignores a channel of that name.
#[derive(Clone, Debug, Default)]
pub struct ChannelMap(Vec<(String, String)>);

impl FromStr for ChannelMap {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let entry = |entry: &str| {
            let (pin, channel) = entry.split_once('=').unwrap_or_default();
            if pin.trim().is_empty() || channel.trim().is_empty() {
                return Err(format!("{} is not PIN=CHANNEL", quoted(entry)));
            }
            Ok((pin.trim().to_owned(), channel.trim().to_owned()))
        };
        let entries = text.split(',').filter(|entry| !entry.trim().is_empty());
        entries.map(entry).collect::<Result<_, _>>().map(Self)
    }
}

impl FromIterator<ChannelMap> for ChannelMap {
    fn from_iter<I: IntoIterator<Item = Self>>(maps: I) -> Self {
        Self(maps.into_iter().flat_map(|map| map.0).collect())
    }
}

/// The pin that the user means by a name.
pub(crate) fn pin_called(name: &str, link: Link) -> Option<Pin> {
    names::pin_named(name, link).map(|(pin, _)| pin)
}

fn is_data_bus(name: &str, link: Link) -> bool {
    link == Link::Parallel && names::data_bus_named(name).is_some()
}

impl ChannelMap {
    pub(crate) fn entries(&self) -> &[(String, String)] {
        &self.0
    }

    /// Whether each of its pins is one of the link's.
    pub(super) fn suits(&self, link: Link) -> bool {
        self.0.iter().all(|(name, _)| pin_called(name, link).is_some() || is_data_bus(name, link))
    }

    pub(super) fn resolve<'a>(
        &self,
        signals: &'a [Signal],
        link: Link,
    ) -> Result<Vec<(Pin, Option<Probe<'a>>)>, Error> {
        let mut given: Vec<(Pin, Option<Probe>)> = Vec::new();
        for (name, channel) in &self.0 {
            let is_unwired = ["none", "gnd"].iter().any(|word| channel.eq_ignore_ascii_case(word));
            let entries = match pin_called(name, link) {
                Some(pin) if is_unwired => vec![(pin, None)],
                Some(pin) => {
                    let all = signals.iter().flat_map(probes);
                    vec![(pin, Some(find(signals, all, channel)?))]
                }
                None if is_data_bus(name, link) => {
                    let buses = signals.iter().filter(|signal| matches!(signal.width(), 4 | 8));
                    let buses = buses.map(|signal| Probe { signal, number: None });
                    let name = channel.rsplit_once('[').map_or(channel.as_str(), |(name, _)| name);
                    let lines = data_lines(find(signals, buses, name)?.signal);
                    lines.into_iter().map(|(pin, probe)| (pin, Some(probe))).collect()
                }
                None => return Err(unknown_pin(name, link)),
            };
            for (pin, probe) in entries {
                check_distinct(&given, pin, probe.as_ref(), link)?;
                given.push((pin, probe));
            }
        }
        Ok(given)
    }
}

fn unknown_pin(name: &str, link: Link) -> Error {
    let pins = link.pins();
    let pins: Vec<_> = pins.map(|pin| link.name_of(pin)).collect();
    let (name, pins) = (quoted(name), pins.join(", "));
    Error::Usage(format!("--map takes PIN=CHANNEL, and {name} is not one of the pins {pins}"))
}

fn check_distinct(
    given: &[(Pin, Option<Probe>)],
    pin: Pin,
    probe: Option<&Probe>,
    link: Link,
) -> Result<(), Error> {
    let name = link.name_of(pin);
    for (earlier, its_probe) in given {
        if *earlier == pin {
            return Err(Error::Usage(format!("--map gives {name} twice")));
        }
        if let Some((probe, _)) =
            probe.zip(its_probe.as_ref()).filter(|(a, b)| a.channel() == b.channel())
        {
            let (channel, earlier) = (quoted(probe.leaf()), link.name_of(*earlier));
            return Err(Error::Usage(format!("--map puts {channel} on both {earlier} and {name}")));
        }
    }
    Ok(())
}

/// The channel with this name, read ever more loosely until one fits.
fn find<'a>(
    signals: &[Signal],
    probes: impl Iterator<Item = Probe<'a>> + Clone,
    name: &str,
) -> Result<Probe<'a>, Error> {
    let loose = |text: &str| text.to_lowercase().replace(' ', "");
    let path = |probe: &Probe| format!("{}.{}", probe.signal.scope, probe.leaf());
    let ending = format!(".{}", loose(name));
    let readings: [&dyn Fn(&Probe) -> bool; 4] = [
        &|probe| path(probe) == name,
        &|probe| probe.leaf() == name || probe.signal.width() == 1 && probe.signal.name == name,
        &|probe| format!(".{}", loose(&path(probe))).ends_with(&ending),
        // `3` for `Channel 3` or `D3`.
        &|probe| probe.leaf().trim_start_matches(|first: char| !first.is_ascii_digit()) == name,
    ];
    for reading in readings {
        let fitting: Vec<_> = probes.clone().filter(|probe| reading(probe)).collect();
        let Some(first) = fitting.first() else { continue };
        if is_one_wire(&fitting) {
            return Ok(first.clone());
        }
        let choices = listing(fitting.iter().map(|probe| probe.label(signals)));
        let name = quoted(name);
        return Err(Error::Usage(format!("{name} in --map is ambiguous: it could be {choices}")));
    }
    Err(Error::Usage(format!(
        "{} in --map is not a channel of the recording\n  channels found: {}",
        quoted(name),
        channel_listing(signals)
    )))
}
