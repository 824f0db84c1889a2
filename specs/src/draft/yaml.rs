//! Writes a module's tree as people write specs: a row on a line, and a comment above each table.

use serde_json::Value as Json;

use crate::format::Kind;

/// The comment of a key is its hover text, and then its hint.
pub(super) fn write(tree: &Json, hints: &[(&str, &str)]) -> String {
    let schema = Kind::Module.json_schema();
    let mut text = String::new();
    for (key, value) in entries(tree) {
        if !matches!(key, "schema" | "kind") {
            let about = schema["properties"][key]["description"].as_str();
            let hint = hints.iter().find(|(own, _)| *own == key).map(|(_, hint)| *hint);
            text += if is_scalar(value) { "" } else { "\n" };
            let lines = about.into_iter().chain(hint).flat_map(str::lines);
            text.extend(lines.map(|line| format!("# {line}\n")));
        }
        entry(&mut text, "", key, value);
    }
    text
}

pub(super) fn commented_out(tree: &Json) -> String {
    let line = |line: &str| match line.is_empty() || line.starts_with('#') {
        true => format!("{}\n", line.replacen('#', "##", 1)),
        false => format!("# {line}\n"),
    };
    write(tree, &[]).lines().map(line).collect()
}

fn is_scalar(value: &Json) -> bool {
    !value.is_object() && !value.is_array()
}

/// The entries of a mapping, less those that say nothing.
fn entries(map: &Json) -> impl Iterator<Item = (&str, &Json)> {
    let says_nothing = |key: &str, value: &Json| {
        value.is_null() || key != "rows" && value.as_object().is_some_and(|map| map.is_empty())
    };
    let all = map.as_object().into_iter().flatten().map(|(key, value)| (key.as_str(), value));
    all.filter(move |(key, value)| !says_nothing(key, value))
}

fn entry(text: &mut String, indent: &str, key: &str, value: &Json) {
    *text += &format!("{indent}{}:", scalar(key));
    let inner = format!("{indent}  ");
    match value {
        Json::Array(items) => {
            *text += "\n";
            text.extend(items.iter().map(|item| format!("{inner}- {}\n", inline(item))));
        }
        _ if entries(value).all(|(_, value)| is_scalar(value)) => {
            *text += &format!(" {}\n", inline(value))
        }
        _ => {
            *text += "\n";
            entries(value).for_each(|(key, value)| entry(text, &inner, key, value));
        }
    }
}

fn inline(value: &Json) -> String {
    match value {
        Json::String(text) => scalar(text),
        Json::Array(items) => {
            format!("[{}]", items.iter().map(inline).collect::<Vec<_>>().join(", "))
        }
        Json::Object(_) => {
            let pair = |(key, value)| format!("{}: {}", scalar(key), inline(value));
            format!("{{ {} }}", entries(value).map(pair).collect::<Vec<_>>().join(", "))
        }
        other => other.to_string(),
    }
}

/// Text in quotes, unless every YAML reader takes it for that same text without them.
pub(super) fn scalar(text: &str) -> String {
    let is_plain = text.chars().all(|c| c.is_alphanumeric() || " _./+-%°=".contains(c))
        && text.trim_start_matches('-').starts_with(char::is_alphanumeric)
        && !text.starts_with("--")
        && !text.ends_with(' ')
        && !text.contains("  ")
        && !text.eq_ignore_ascii_case("null");
    if is_plain {
        return text.into();
    }
    let escape = |c: char| match c {
        '"' | '\\' => format!("\\{c}"),
        '\u{2028}' | '\u{2029}' | '\u{FEFF}' | '\u{FFFE}' | '\u{FFFF}' => {
            format!("\\u{:04X}", u32::from(c))
        }
        _ if c.is_control() => format!("\\u{:04X}", u32::from(c)),
        _ => c.into(),
    };
    format!("\"{}\"", text.chars().map(escape).collect::<String>())
}
