//! Scores a draft against labels: `cargo run -p lcdspec-import --example measure -- DRAFT LABELS`.
//!
//! A label is `key = value | value | ...`, with the values of one row in the order of [`FIELDS`].
//! A pin is its symbol and its role, and `?` is a field's cell in an instruction's code.
//! A value in the draft that no label has counts as wrong.

use std::{env, error::Error, fs};

use lcdspec_model::format::Quantity;
use serde_yaml::Value;

const FIELDS: [&[&str]; 4] = [
    &["min", "typ", "max"],
    &["width", "height", "thickness"],
    &["code", "time"],
    &["columns", "rows"],
];

/// A key, a value's position in its row, and the value.
type Fact = (String, usize, String);

fn main() -> Result<(), Box<dyn Error>> {
    let [_, draft, labels] = &env::args().collect::<Vec<_>>()[..] else {
        return Err("usage: measure DRAFT LABELS".into());
    };
    let mut drafted = Vec::new();
    collect(&serde_yaml::from_str(&fs::read_to_string(draft)?)?, "", &mut drafted);
    let (mut core, mut other) = ([0, 0], [0, 0]);
    for label in fs::read_to_string(labels)?.lines().filter(|line| !line.starts_with('#')) {
        let (key, values) = label.split_once(" = ").ok_or(format!("malformed label: {label}"))?;
        let is_core = ["geometry.columns", "geometry.rows", "controller", "pins", "timing"]
            .iter()
            .any(|start| key.starts_with(start) && !key.starts_with("timing.other"));
        let [right, printed] = if is_core { &mut core } else { &mut other };
        for (index, value) in values.split('|').map(str::trim).enumerate() {
            if value.is_empty() {
                continue;
            }
            *printed += 1;
            // `lcd_voltage` stands for `lcd_voltage_2` too.
            let is_row = |name: &str| name == key || name.starts_with(&format!("{key}_"));
            let same = |fact: &Fact| is_row(&fact.0) && fact.1 == index && is_same(&fact.2, value);
            match drafted.iter().position(same).map(|at| drafted.remove(at)) {
                Some(_) => *right += 1,
                None => println!("missing {key}: {value}"),
            }
        }
    }
    for (key, index, value) in &drafted {
        println!("wrong {key}[{index}]: {value}");
    }
    let ([a, b], [c, d]) = (core, other);
    println!("size, controller, pins, timing {a}/{b}; other {c}/{d}; wrong {}", drafted.len());
    Ok(())
}

fn is_same(a: &str, b: &str) -> bool {
    a.eq_ignore_ascii_case(b) || a.parse::<Quantity>().is_ok_and(|a| b.parse() == Ok(a))
}

fn collect(value: &Value, path: &str, facts: &mut Vec<Fact>) {
    let under = |key: &str| if path.is_empty() { key.into() } else { format!("{path}.{key}") };
    let field = |key: &str| value[key].as_str().filter(|text| !text.starts_with("TODO"));
    match value {
        Value::Mapping(_) if value.get("pin").is_some() => {
            let pin = field("symbol").zip(field("role"));
            facts.extend(pin.map(|(symbol, role)| (path.into(), 0, format!("{symbol} {role}"))));
        }
        Value::Mapping(map) => {
            for (key, inner) in map.iter().filter_map(|(key, inner)| Some((key.as_str()?, inner))) {
                let position =
                    FIELDS.iter().find_map(|row| row.iter().position(|name| *name == key));
                match (key, position, text(inner)) {
                    (
                        "schema" | "kind" | "document" | "source" | "errata" | "symbol"
                        | "condition",
                        ..,
                    ) => {}
                    ("name", ..) if path.starts_with("instructions") => {}
                    ("code", _, Some(code)) => facts.push((path.into(), 0, shape(&code))),
                    (_, Some(index), Some(text)) if path != "geometry" => {
                        facts.push((path.into(), index, text))
                    }
                    ("rows", _, None) => collect(inner, path, facts),
                    _ => collect(inner, &under(key), facts),
                }
            }
        }
        Value::Sequence(spans) if spans.iter().all(Value::is_string) => {
            facts.push((
                path.into(),
                0,
                spans.iter().filter_map(text).collect::<Vec<_>>().join(" "),
            ));
        }
        Value::Sequence(items) => {
            for (index, item) in items.iter().enumerate() {
                collect(item, &under(&(index + 1).to_string()), facts);
            }
        }
        _ => facts.extend(text(value).map(|text| (path.into(), 0, text))),
    }
}

fn text(value: &Value) -> Option<String> {
    let text = value.as_str().map(String::from).or(value.as_u64().map(|number| number.to_string()));
    text.filter(|text| !text.starts_with("TODO"))
}

fn shape(code: &str) -> String {
    code.split_whitespace()
        .map(|cell| if matches!(cell, "0" | "1" | "x") { cell } else { "?" })
        .collect()
}
