//! The pins around a finding as SVG, with the interval that fell short marked.

use lcdspec_emulator::{Finding, Picoseconds, Pin, Pins, Rule};

const LABELS: usize = 44;
const COLUMN: usize = 46;
const LANE: usize = 22;
const HEADER: usize = 22;
/// How many moments are drawn on either side of the interval, and at most within it.
const AROUND: usize = 3;
const WITHIN: usize = 12;

/// Gaps run from nanoseconds to milliseconds, so each moment gets a column of one width, and its gap in figures.
pub fn svg(finding: &Finding) -> Option<String> {
    let interval = interval(finding);
    let moments = moments(&finding.excerpt, interval)?;
    let pins = pins_that_matter(finding);
    let (width, height) = (LABELS + moments.len() * COLUMN, HEADER + pins.len() * LANE + 20);
    let x_of = |index: usize| LABELS + index * COLUMN;
    let x_at = |time| x_of(moments.iter().position(|(at, _)| *at >= time).unwrap_or(moments.len()));

    let (left, right) = (x_at(interval.0), x_at(interval.1));
    let label = finding.measured.map_or("here".into(), |measured| measured.to_string());
    let mut shapes = format!(
        r#"<rect class="short" x="{}" y="{}" width="{}" height="{}"/><text class="measured" x="{}" y="13">{label}</text>"#,
        left - 2,
        HEADER - 4,
        right - left + 4,
        pins.len() * LANE + 4,
        (left + right) / 2
    );
    for (lane, pin) in pins.iter().enumerate() {
        let y_of =
            |levels: Pins| HEADER + lane * LANE + if levels.has(*pin) { 2 } else { LANE - 7 };
        let steps: String = moments
            .iter()
            .enumerate()
            .map(|(index, (_, levels))| format!("V{}H{}", y_of(*levels), x_of(index + 1)))
            .collect();
        shapes += &format!(
            r#"<text class="pin" x="0" y="{}">{}</text><path d="M{LABELS} {}{steps}"/>"#,
            HEADER + lane * LANE + 13,
            pin.name(),
            y_of(moments[0].1)
        );
    }
    for (index, pair) in
        moments.windows(2).enumerate().filter(|(_, pair)| (pair[1].0 - pair[0].0).0 > 1)
    {
        shapes += &format!(
            r#"<text x="{}" y="{}">{}</text>"#,
            x_of(index) + COLUMN / 2,
            height - 6,
            rounded(pair[1].0 - pair[0].0)
        );
    }
    Some(format!(
        r#"<svg class="waveform" role="img" aria-label="The pins around the finding" width="{width}" height="{height}">{shapes}</svg>"#
    ))
}

/// A finding's time is the end of what was measured, and a negative measure ran from E rising to it.
fn interval(finding: &Finding) -> (Picoseconds, Picoseconds) {
    (
        finding.at
            - Picoseconds(finding.measured.map_or(0, |measured| measured.0.saturating_abs())),
        finding.at,
    )
}

/// The levels at the end of each moment in and around the interval.
fn moments(
    excerpt: &[(Picoseconds, Pins)],
    (start, end): (Picoseconds, Picoseconds),
) -> Option<Vec<(Picoseconds, Pins)>> {
    let mut moments: Vec<_> =
        excerpt.chunk_by(|a, b| a.0 == b.0).filter_map(|changes| changes.last().copied()).collect();
    // The first entry is the only record of the levels before a change at that same moment.
    if excerpt.first() != moments.first() {
        moments.splice(..0, excerpt.first().map(|&(at, levels)| (at - Picoseconds(1), levels)));
    }
    let last = moments.partition_point(|(at, _)| *at <= end);
    let first = moments
        .partition_point(|(at, _)| *at < start)
        .saturating_sub(AROUND)
        .max(last.saturating_sub(WITHIN + AROUND));
    moments.truncate(last + AROUND);
    Some(moments.split_off(first)).filter(|moments| moments.len() > 1)
}

/// The pins that move, even for no time at all.
fn pins_that_matter(finding: &Finding) -> Vec<Pin> {
    let moving =
        finding.excerpt.windows(2).fold(Pins::NONE, |pins, pair| pins | (pair[0].1 ^ pair[1].1));
    let mut pins: Vec<_> = Pin::ALL
        .iter()
        .copied()
        .filter(|&pin| {
            moving.has(pin)
                || pin == Pin::Rs
                || pin == Pin::Rw && finding.rule == Rule::BusContention
        })
        .collect();
    pins.sort_by_key(|pin| Pin::DATA.iter().rev().position(|data| data == pin));
    pins
}

fn rounded(gap: Picoseconds) -> String {
    let units = [(1e9, "s"), (1e6, "ms"), (1e3, "µs")];
    let (scale, unit) =
        units.into_iter().find(|(scale, _)| gap.ns() >= *scale).unwrap_or((1.0, "ns"));
    let value = gap.ns() / scale;
    format!("{value:.0$} {unit}", usize::from(value < 100.0 && value.fract() != 0.0))
}
