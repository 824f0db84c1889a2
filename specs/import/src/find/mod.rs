//! Finds each part of a spec in a sheet's lines, and puts the parts together.

mod geometry;
mod identity;
mod instructions;
mod limits;
mod mechanics;
mod pin_lists;
mod pins;
mod reading;
mod settle;
mod supply;
mod timing;

use lcdspec_model::format::SCHEMA_VERSION;

use crate::{
    Contradiction, Draft, Error, Place,
    draft::node::{Entry, Node},
    sheet::{Line, clean},
    table,
};

/// The contradictions met so far.
#[derive(Default)]
struct Doubts(Vec<Contradiction>);

impl Doubts {
    fn report(&mut self, key: &str, message: String) {
        if !self.0.iter().any(|known| known.key == key && known.message == message) {
            self.0.push(Contradiction { key: key.into(), message });
        }
    }
}

pub(crate) fn draft(document: &str, lines: &[Line]) -> Result<Draft, Error> {
    let mut doubts = Doubts::default();
    let size = geometry::size(lines);
    identity::expect_character_module(lines, !size.is_empty())?;

    let pin_lists = pin_lists::find(lines);
    let readings = limits::readings(lines, &table::tables(lines));
    let supply = supply::nominal(lines, pin_lists.first(), &readings);
    let pins = pins::table(&pin_lists, &mut doubts);
    let limits = settle::tables(&readings, supply::volts(&supply), &mut doubts);
    let instructions = instructions::table(lines, &mut doubts);
    let mechanics = mechanics::table(lines, &mut doubts);
    let controller = identity::controller(lines, &mut doubts);

    let is_display = !size.is_empty() || matches!(controller.node, Node::Text(_));
    let has_figures = limits.len() + usize::from(mechanics.is_some()) >= 2;
    if !(pin_lists::has_display_pins(&pin_lists)
        || instructions.is_some()
        || is_display && (has_figures || pins.is_some()))
    {
        return Err(Error::NotADatasheet);
    }

    let mut entries = vec![
        Entry::new("schema", Node::Number(SCHEMA_VERSION as usize)),
        Entry::text("kind", "module"),
        identity::part_number(lines),
        Entry::text("document", clean(document)),
        controller,
        supply,
        identity::font(lines),
        geometry::table(lines, &size, &mut doubts),
    ];
    let mut tables: Vec<_> =
        limits.into_iter().chain(pins).chain(instructions).chain(mechanics).collect();
    for (key, is_expected) in [
        ("pins", true),
        ("oscillator", false),
        ("timing", true),
        ("instructions", true),
        ("ratings", true),
        ("temperature", true),
        ("dc", true),
        ("backlight", false),
        ("backlight_ratings", false),
        ("optics", false),
        ("mechanics", true),
    ] {
        let found = tables.iter().position(|table| table.key == key).map(|at| tables.remove(at));
        entries.extend(found.or(is_expected.then(|| Entry::not_found(key))));
    }
    Ok(Draft { entries, contradictions: doubts.0 })
}

/// The mentions that differ in their value, the first of each.
fn distinct<T: PartialEq>(mentions: impl IntoIterator<Item = (T, Place)>) -> Vec<(T, Place)> {
    let mut all: Vec<(T, Place)> = Vec::new();
    for mention in mentions {
        if all.len() < 8 && all.iter().all(|known| known.0 != mention.0) {
            all.push(mention);
        }
    }
    all
}

/// As in `5 V (line 3) or 3.3 V (line 9)`.
fn alternatives<T: std::fmt::Display>(mentions: &[(T, Place)]) -> String {
    let each: Vec<_> = mentions.iter().map(|(value, place)| format!("{value} ({place})")).collect();
    each.join(" or ")
}

/// A key made of a printed name.
fn key_from(text: &str, otherwise: &str) -> String {
    let words = text.split(|c: char| !c.is_ascii_alphanumeric()).filter(|word| !word.is_empty());
    let key = words.take(4).collect::<Vec<_>>().join("_").to_lowercase();
    if regex!("^[a-z].{2,40}$").is_match(&key)
        && !regex!("^(yes|off|true|false|null)$").is_match(&key)
    {
        key
    } else {
        otherwise.into()
    }
}

/// The key, or else the first of `key_2`, `key_3` and so on that no entry has.
fn free_key(entries: &[Entry], key: &str) -> String {
    let numbered = (2..).map(|number| format!("{key}_{number}"));
    let mut keys = std::iter::once(key.to_owned()).chain(numbered);
    keys.find(|key| entries.iter().all(|entry| entry.key != *key)).unwrap_or_default()
}
