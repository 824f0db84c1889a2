//! Checks a tree against its JSON Schema, and types its scalars.
//!
//! Serde stops at the first error. This walk reports them all and leaves the
//! bad values out, so that the rules can still check the rest of the file.

use std::{collections::HashMap, sync::LazyLock};

use serde_json::{Map, Value as Json};

use super::{
    KeyPath, Problem,
    yaml::{Entry, Node, Value},
};
use crate::{
    diagnostic::suggest,
    format::{AddressSpan, Code, Dots, Frequency, Kind, Length, Quantity, Time, parse_integer},
};

const MAX_PROBLEMS: usize = 200;

static SCHEMAS: LazyLock<[Json; 4]> = LazyLock::new(|| Kind::ALL.map(Kind::json_schema));

pub(super) struct Shaped {
    pub value: Option<Json>,
    pub dropped: Vec<KeyPath>,
    pub problems: Vec<Problem>,
}

pub(super) fn conform(root: &Node, kind: Kind) -> Shaped {
    let schema = &SCHEMAS[kind as usize];
    let document = root.child("document").and_then(Node::text);
    let mut walk =
        Walk { schema, document, path: Vec::new(), dropped: Vec::new(), problems: Vec::new() };
    let value = walk.node(root, schema);
    Shaped { value, dropped: walk.dropped, problems: walk.problems }
}

struct Walk<'a> {
    schema: &'a Json,
    document: Option<&'a str>,
    path: KeyPath,
    dropped: Vec<KeyPath>,
    problems: Vec<Problem>,
}

fn has_type(schema: &Json, name: &str) -> bool {
    schema["type"] == name
        || schema["type"].as_array().is_some_and(|types| types.iter().any(|each| each == name))
}

fn items(list: &Json) -> impl Iterator<Item = &Json> {
    list.as_array().into_iter().flatten()
}

impl<'a> Walk<'a> {
    fn fail<T>(&mut self, problem: Problem) -> Option<T> {
        if self.problems.len() < MAX_PROBLEMS {
            self.problems.push(problem);
        }
        None
    }

    fn name(&self) -> &str {
        self.path
            .iter()
            .rfind(|key| key.parse::<usize>().is_err())
            .map_or("the file", String::as_str)
    }

    /// Looks through references and the wrappers of optional values.
    fn resolve(&self, schema: &'a Json) -> &'a Json {
        let reference = schema["$ref"]
            .as_str()
            .and_then(|path| self.schema.pointer(path.trim_start_matches('#')));
        let inner = reference.or(schema["anyOf"].get(0)).or(schema["allOf"].get(0));
        inner.map_or(schema, |inner| self.resolve(inner))
    }

    fn child(&mut self, key: &str, node: &Node, schema: &'a Json) -> Option<Json> {
        self.path.push(key.into());
        let value = self.node(node, schema);
        if value.is_none() {
            self.dropped.push(self.path.clone());
        }
        self.path.pop();
        value
    }

    fn node(&mut self, node: &Node, schema: &'a Json) -> Option<Json> {
        let schema = self.resolve(schema);
        let (is_map, is_list) = (has_type(schema, "object"), has_type(schema, "array"));
        let (name, span) = (self.name(), node.span.clone());
        match &node.value {
            Value::Scalar(text) if text.starts_with("TODO") => {
                self.fail(Problem::new("unfilled", span, format!("`{name}` is not filled in"), "copy the value from the datasheet, or remove an optional key that the sheet does not give"))
            }
            Value::Null => self.fail(Problem::new("no-value", span, format!("`{name}` has no value"), "give it one or remove it; text that is `~`, or starts with `#`, needs quotes")),
            Value::Map(entries) if is_map => self.map(node, entries, schema),
            Value::List(list) if is_list => self.list(node, list, schema),
            Value::Scalar(text) if !is_map && !is_list => self.scalar(node, text, schema),
            _ => {
                let (wanted, example) = match (is_map, is_list) {
                    (true, _) => ("keys with values", "{ key: value }"),
                    (_, true) => ("a list", "[first, second]"),
                    _ => ("a single value", "\"text in quotes\""),
                };
                self.fail(Problem::new("wrong-type", span, format!("`{name}` takes {wanted}"), format!("write it as `{example}`")))
            }
        }
    }

    fn list(&mut self, node: &Node, list: &[Node], schema: &'a Json) -> Option<Json> {
        if let Some(length) =
            schema["maxItems"].as_u64().filter(|&length| length != list.len() as u64)
        {
            let message = format!("`{}` has {} items, not {length}", self.name(), list.len());
            return self.fail(Problem::new(
                "wrong-type",
                node.span.clone(),
                message,
                format!("give exactly {length}"),
            ));
        }
        let values: Vec<_> = list
            .iter()
            .enumerate()
            .map(|(index, item)| self.child(&index.to_string(), item, &schema["items"]))
            .collect();
        // Leaving one item out would move the others.
        values.into_iter().collect()
    }

    fn map(&mut self, node: &Node, entries: &[Entry], schema: &'a Json) -> Option<Json> {
        if let Some(problem) = entries.windows(2).find_map(decimal_comma) {
            return self.fail(problem);
        }
        let known =
            || schema["properties"].as_object().into_iter().flat_map(Map::keys).map(String::as_str);
        let mut seen = HashMap::new();
        let mut hints = String::new();
        let mut map = Map::new();
        for Entry { key, key_span, node } in entries {
            let other_keys = schema.get("additionalProperties").filter(|schema| schema.is_object());
            if let Some(first) = seen.insert(key.as_str(), key_span) {
                let problem = Problem::new(
                    "duplicate-key",
                    key_span.clone(),
                    format!("`{key}` is given twice"),
                    "remove or rename one of them",
                );
                self.fail::<()>(Problem { other_span: Some(first.clone()), ..problem });
            } else if let Some(schema) = schema["properties"].get(key).or(other_keys) {
                map.extend(self.child(key, node, schema).map(|value| (key.clone(), value)));
            } else if self.problems.len() < MAX_PROBLEMS {
                let help = match node.value {
                    Value::Null => {
                        "if this is the rest of a text with a comma, put that text in quotes".into()
                    }
                    _ => suggest(key, known()),
                };
                hints += &help;
                self.dropped.push([&self.path[..], std::slice::from_ref(key)].concat());
                self.fail::<()>(Problem::new(
                    "unknown-key",
                    key_span.clone(),
                    format!("`{key}` is not a key of `{}`", self.name()),
                    help,
                ));
            }
        }
        let mut complete = true;
        for key in items(&schema["required"])
            .filter_map(Json::as_str)
            .filter(|key| !map.contains_key(*key))
        {
            complete = false;
            if !seen.contains_key(key) && !hints.contains(&format!("`{key}`?")) {
                let about = schema["properties"][key]["description"].as_str().unwrap_or_default();
                self.fail::<()>(Problem::new(
                    "missing-key",
                    node.span.clone(),
                    format!("`{}` lacks `{key}`", self.name()),
                    format!("add `{key}`. {about}"),
                ));
            }
        }
        // A source keeps its document when its table is inherited by another file.
        if let (Some(document), Some("source")) =
            (self.document, self.path.last().map(String::as_str))
            && schema["properties"].get("basis").is_some()
        {
            map.entry("document").or_insert(document.into());
        }
        complete.then_some(map.into())
    }

    fn scalar(&mut self, node: &Node, text: &str, schema: &Json) -> Option<Json> {
        let variants =
            items(&schema["oneOf"]).map(|variant| &variant["const"]).chain(items(&schema["enum"]));
        let words: Vec<_> = variants.filter_map(Json::as_str).collect();
        let name = self.name();
        let outcome = if has_type(schema, "integer") {
            let max = schema["maximum"].as_u64().unwrap_or(u32::MAX.into());
            let number = parse_integer(text).filter(|&number| u64::from(number) <= max);
            number.map(Json::from).ok_or_else(|| {
                (
                    "wrong-type",
                    format!("`{name}` takes a whole number from 0 to {max}, not `{text}`"),
                    "write it as `12`, `0x0C` or `0b1100`".into(),
                )
            })
        } else if has_type(schema, "boolean") {
            text.to_lowercase().parse::<bool>().map(Json::from).map_err(|_| {
                (
                    "wrong-type",
                    format!("`{name}` is not `{text}` but true or false"),
                    "write `true` or `false`".into(),
                )
            })
        } else if !words.is_empty() && !words.contains(&text) {
            Err(("unknown-value", format!("`{name}` cannot be `{text}`"), suggest(text, words)))
        } else {
            check_format(schema["format"].as_str(), text).map(|()| text.into())
        };
        outcome.map(Some).unwrap_or_else(|(code, message, help)| {
            self.fail(Problem::new(code, node.span.clone(), message, help))
        })
    }
}

fn check_format(format: Option<&str>, text: &str) -> Result<(), (&'static str, String, String)> {
    const UNIT: &str =
        "write a number and its unit, as in `450 ns`, `270 kHz`, `2.95 mm` or `0.7 VDD`";
    let (error, code, help) = match format {
        Some("quantity") => (text.parse::<Quantity>().err(), "unit", UNIT),
        Some("time") => (text.parse::<Time>().err(), "unit", UNIT),
        Some("frequency") => (text.parse::<Frequency>().err(), "unit", UNIT),
        Some("length") => (text.parse::<Length>().err(), "unit", UNIT),
        Some("instruction-code") => (
            text.parse::<Code>().err(),
            "row-width",
            "write it as \"0 0  0 0 0 0 0 1 I/D S\"; if the sheet's own row is wrong, correct it and add an erratum",
        ),
        Some("address-span") => (
            text.parse::<AddressSpan>().err(),
            "address-span",
            "give the first and the last address",
        ),
        Some("dots") => (
            text.parse::<Dots>().err(),
            "dots",
            "write the rows from the top with a space between them, as in `..X.. .X.X. X...X`",
        ),
        _ => return Ok(()),
    };
    error.map_or(Ok(()), |message| Err((code, message, help.into())))
}

/// YAML reads `{ min: 4,5 V }` as `min: 4` and a key `5 V`.
fn decimal_comma(pair: &[Entry]) -> Option<Problem> {
    let [before, after] = pair else { return None };
    let whole = before.node.text().filter(|text| text.ends_with(|c: char| c.is_ascii_digit()))?;
    (matches!(after.node.value, Value::Null) && after.key.starts_with(|c: char| c.is_ascii_digit()))
        .then(|| {
            let message = format!("`{whole},{}` has a comma, which ends the value here", after.key);
            Problem::new(
                "unit",
                before.node.span.clone(),
                message,
                "write a decimal point, and no thousands separator",
            )
        })
}
