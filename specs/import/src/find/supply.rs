//! The module's nominal supply, and the supply that a table holds for.

use std::fmt;

use super::{alternatives, distinct, pin_lists::PinList, reading::Reading};
use crate::{
    Place,
    draft::node::{Entry, Node},
    figure::{quantity, with_decimal_point},
    sheet::Line,
};

/// A range of supply voltages. Both ends are equal where one figure is printed.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Supply(f64, f64);

impl Supply {
    /// Reads `VDD = 2.7 to 4.5 V` or `VCC = 5 V ± 10%` from a table's caption or a row's condition.
    pub fn stated_in(text: &str) -> Option<Self> {
        let pattern = regex!(
            r"(?i)(?:^|v ?(?:dd|cc)(?: ?- ?vss)? ?[=:]? ?)\+? ?([1-5](?:\.\d+)?) ?(?:v? ?(?:to|~|-) ?\+?([2-6](?:\.\d+)?) ?v|v\b|± ?[\d.]+ ?v)"
        );
        let text = with_decimal_point(text);
        let mut ranges = pattern.captures_iter(&text).filter_map(|found| {
            let low = found[1].parse().ok()?;
            Some(Self(low, found.get(2).map_or(Some(low), |high| high.as_str().parse().ok())?))
        });
        ranges.next().filter(|first| ranges.all(|other| other == *first))
    }

    pub fn includes(self, volts: f64) -> bool {
        // Figures for 2.7 V or 3 V are the ones that a 3.3 V module has.
        let (below, above) = if self.0 == self.1 { (0.35, 0.65) } else { (0.0, 0.0) };
        (self.0 - below..=self.1 + above).contains(&volts)
    }
}

impl fmt::Display for Supply {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.0 == self.1 {
            true => write!(f, "VDD = {} V", self.0),
            false => write!(f, "VDD = {} to {} V", self.0, self.1),
        }
    }
}

pub(super) fn volts(supply: &Entry) -> Option<f64> {
    let Node::Text(text) = &supply.node else { return None };
    Some(quantity(text)?.nanos() as f64 / 1e9)
}

fn voltages_in(text: &str, place: Place) -> Vec<(String, Place)> {
    let text = regex!(r"(\d) ?(~|to|-|/|or) ?").replace_all(text, "$1 V, ");
    let voltages = regex!(r"(?i)(?:^|[^\w.])([2-5](?:\.\d+)?) ?v(dc)?\b").captures_iter(&text);
    voltages
        .filter_map(|found| Some((quantity(&format!("{} V", &found[1]))?.to_string(), place)))
        .collect()
}

pub(super) fn nominal(lines: &[Line], pins: Option<&PinList>, readings: &[Reading]) -> Entry {
    let supply_pins = pins.into_iter().flatten().filter(|pin| pin.roles == ["supply"]);
    let at_pin = supply_pins.flat_map(|pin| voltages_in(&pin.description, pin.place));
    let rows = readings.iter().filter(|reading| reading.table == "dc" && reading.key == "supply");
    let typical = rows.filter_map(|row| {
        Some((quantity(row.values.as_ref().ok()?[1].as_ref()?)?.to_string(), row.place))
    });
    let mut stated = distinct(at_pin.chain(typical));
    if stated.is_empty() {
        let phrase = regex!(
            r"(?i)^\W*(\d\. )?(single )?\+? ?[\d.]+ ?v (single )?(power )?supply|^\W*(power supply|(logic )?supply voltage|operating voltage)\W+(single )?\+?[\d.]+ ?v"
        );
        let features = lines.iter().filter(|line| phrase.is_match(&line.text));
        stated = distinct(features.flat_map(|line| voltages_in(&line.text, line.place)));
    }
    if stated.is_empty() {
        let tested = readings
            .iter()
            .filter(|reading| reading.table == "dc" || reading.table.starts_with("timing"));
        let voltages = tested.filter_map(|reading| Some((reading.supply?, reading.place)));
        stated = distinct(
            voltages.map(|(range, place)| (range.to_string().replace("VDD = ", ""), place)),
        );
        // A range is no nominal voltage.
        if stated.iter().any(|(volts, _)| quantity(volts).is_none()) {
            stated.clear();
        }
    }
    match &stated[..] {
        [] => Entry::open("supply", "the sheet states no nominal voltage"),
        [(volts, place)] => Entry::text("supply", volts).at(*place),
        several => Entry::open("supply", alternatives(several)),
    }
}
