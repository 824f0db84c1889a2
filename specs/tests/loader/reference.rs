//! The spec reference is in step with the schema, the diagnostics and the limits.

use std::{collections::BTreeSet, fmt::Write, fs, path::Path};

use serde_json::Value as Json;

#[path = "../../src/load/limits.rs"]
mod limits;

const PAGE: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../docs/spec-reference.md");
const MARKERS: [&str; 2] = ["<!-- from the schema -->\n", "<!-- end of the schema -->"];

fn entries(map: &Json) -> impl Iterator<Item = (&String, &Json)> {
    map.as_object().into_iter().flatten()
}

fn about(schema: &Json) -> String {
    schema["description"].as_str().unwrap_or_default().replace('\n', " ")
}

/// How a value's type reads. The types that it links to join `named`.
fn type_of(schema: &Json, named: &mut Vec<String>) -> String {
    if let Some(inner) = schema["anyOf"].get(0).or(schema["allOf"].get(0)) {
        return type_of(inner, named);
    }
    if let Some(name) = schema["$ref"].as_str().and_then(|path| path.rsplit('/').next()) {
        named.extend((!named.iter().any(|each| each == name)).then(|| name.into()));
        let title = name.trim_end_matches(char::is_numeric);
        return format!("[{title}](#{})", title.to_lowercase());
    }
    let types = &schema["type"];
    match (types.get(0).unwrap_or(types).as_str().unwrap(), schema["format"].as_str()) {
        ("string", format) => format.unwrap_or("text").into(),
        ("array", _) => format!("list of {}", type_of(&schema["items"], named)),
        ("object", _) => match entries(&schema["properties"]).next() {
            None => format!("name: {}", type_of(&schema["additionalProperties"], named)),
            Some((_, row)) => {
                let keys: Vec<_> =
                    entries(&schema["properties"]).map(|(key, _)| format!("`{key}`")).collect();
                format!("any of {}: {}", keys.join(", "), type_of(row, named))
            }
        },
        (other, _) => other.into(),
    }
}

fn tables() -> String {
    use lcdspec_model::format::{Interface, Kind, TimingRole};
    let mut definitions = serde_json::Map::new();
    let mut named = Vec::new();
    let mut words = "## Words\n\n".to_owned();
    let mut keys = String::new();
    let mut shown = BTreeSet::new();
    let files = [Kind::Module, Kind::Controller, Kind::Font, Kind::Adapter].map(Kind::json_schema);
    let key_words =
        [schemars::schema_for!(TimingRole), schemars::schema_for!(Interface)].map(Json::from);
    for root in files.into_iter().chain(key_words) {
        definitions
            .extend(entries(&root["definitions"]).map(|(name, each)| (name.clone(), each.clone())));
        let mut next = named.len();
        named.push(root["title"].as_str().unwrap().to_owned());
        definitions.insert(named[next].clone(), root);
        while let Some(name) = named.get(next).cloned() {
            next += 1;
            let (schema, title) = (&definitions[&name], name.trim_end_matches(char::is_numeric));
            // A row of limits has one type for each kind of figure.
            if !shown.insert(title.to_owned()) {
                continue;
            }
            if let Some(choices) = schema["oneOf"].as_array() {
                write!(
                    words,
                    "### {title}\n\n{}\n\n| Word | Meaning |\n|---|---|\n",
                    about(schema)
                )
                .unwrap();
                for choice in choices {
                    writeln!(
                        words,
                        "| `{}` | {} |",
                        choice["const"].as_str().unwrap(),
                        about(choice)
                    )
                    .unwrap();
                }
                words += "\n";
                continue;
            }
            write!(
                keys,
                "### {title}\n\n{}\n\n| Key | Type | Meaning |\n|---|---|---|\n",
                about(schema)
            )
            .unwrap();
            for (key, value) in entries(&schema["properties"]) {
                let is_required = schema["required"]
                    .as_array()
                    .is_some_and(|keys| keys.iter().any(|each| each == key));
                let key = if is_required { format!("**`{key}`**") } else { format!("`{key}`") };
                let kind = match type_of(value, &mut named) {
                    figure if title == "Limit" && ["time", "quantity"].contains(&&*figure) => {
                        "time or quantity".into()
                    }
                    other => other,
                };
                writeln!(keys, "| {key} | {kind} | {} |", about(value)).unwrap();
            }
            keys += "\n";
        }
    }
    format!("\nKeys in bold are required. Any key that is not listed is an error.\n\n{keys}{words}")
}

#[test]
fn the_tables_of_keys_match_the_schema() {
    let page = fs::read_to_string(PAGE).unwrap();
    let (before, after) =
        (page.split_once(MARKERS[0]).unwrap().0, page.split_once(MARKERS[1]).unwrap().1);
    let current = [before, MARKERS[0], &tables(), MARKERS[1], after].concat();
    if std::env::var_os("UPDATE_DOCS").is_some() {
        return fs::write(PAGE, current).unwrap();
    }
    assert!(page == current, "run `UPDATE_DOCS=1 cargo test -p lcdspec-model reference::`");
}

#[test]
fn the_codes_listed_are_those_of_the_cases() {
    let mut tested = BTreeSet::from(["too-many-problems".to_owned()]);
    let snapshots = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/loader/snapshots");
    for entry in fs::read_dir(snapshots).unwrap() {
        let text = fs::read_to_string(entry.unwrap().path()).unwrap();
        let titles = text
            .lines()
            .filter_map(|line| line.strip_prefix("error[").or(line.strip_prefix("warning[")));
        tested.extend(titles.map(|title| title.split(']').next().unwrap().to_owned()));
    }
    let page = fs::read_to_string(PAGE).unwrap();
    let rows =
        page.split_once("## Diagnostics").unwrap().1.split_once("## Limits").unwrap().0.lines();
    let listed =
        rows.filter_map(|row| Some(row.strip_prefix("| `")?.split('`').next()?.to_owned()));
    assert_eq!(listed.collect::<BTreeSet<_>>(), tested);
}

#[test]
fn the_limits_listed_are_the_loaders() {
    let page = fs::read_to_string(PAGE).unwrap();
    for row in [
        format!("A file | {} KiB", limits::FILE_SIZE >> 10),
        format!(
            "{} bytes more for each key and value | {} MiB",
            limits::NODE_COST,
            limits::EXPANDED_SIZE >> 20
        ),
        format!("One key or value | {} KiB", limits::TEXT_SIZE >> 10),
        format!("comments included | {}", limits::BRACKETS),
        format!("nesting | {}", limits::DEPTH),
        format!("items of a list | {}", limits::ROWS),
        format!("font's table | {}", limits::FONT_ROWS),
        format!("a controller | {}", limits::ANCESTORS),
        format!("shown for a file | {}", limits::PROBLEMS),
    ] {
        assert!(page.contains(&format!("{row} |\n")), "{row}");
    }
}
