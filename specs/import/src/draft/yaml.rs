//! Writes a draft in the catalogue's style: one table row to a line, with its place as a comment.

use super::node::{Entry, Node};

const PREAMBLE: &str = "\
# A draft by `lcdspec import`. Comments say where the datasheet prints each value.
# `lcdspec check` lists what is left open: fill it in, or remove a key that the sheet does not give.
";

pub(super) fn write(entries: &[Entry]) -> String {
    let mut yaml = String::from(PREAMBLE);
    let mut is_past_head = false;
    for entry in entries {
        is_past_head |= matches!(entry.node, Node::Block(_));
        if is_past_head {
            yaml.push('\n');
        }
        yaml.extend(lines(std::slice::from_ref(entry)).into_iter().map(|line| line + "\n"));
    }
    yaml
}

fn lines(entries: &[Entry]) -> Vec<String> {
    let is_row = |entry: &&Entry| matches!(entry.node, Node::Row(_)) && entry.key != "source";
    let width = entries.iter().filter(is_row).map(|entry| entry.key.len() + 1).max();
    let mut all = Vec::new();
    for entry in entries {
        let key = format!("{}:", entry.key);
        let inner = match &entry.node {
            Node::Block(inner) => lines(inner),
            Node::List(items) => items.iter().flat_map(item).collect(),
            _ => {
                let width = width.filter(|_| is_row(&entry)).unwrap_or(0);
                all.push(format!("{key:width$} {}", one_line(entry)));
                continue;
            }
        };
        all.push(key);
        all.extend(inner.into_iter().map(|line| format!("  {line}")));
    }
    all
}

fn item(entry: &Entry) -> Vec<String> {
    let inner = match &entry.node {
        Node::Block(inner) => lines(inner),
        _ => vec![one_line(entry)],
    };
    let marks = std::iter::once("- ").chain(std::iter::repeat("  "));
    marks.zip(inner).map(|(mark, line)| format!("{mark}{line}")).collect()
}

fn one_line(entry: &Entry) -> String {
    let comment = entry.place.map(|place| format!("  # {place}"));
    flow(&entry.node) + &comment.unwrap_or_default()
}

fn flow(node: &Node) -> String {
    match node {
        Node::Text(text) => scalar(text),
        Node::Number(number) => number.to_string(),
        Node::Flag(flag) => flag.to_string(),
        Node::Open(reason) => scalar(&format!("TODO {reason}")),
        Node::Spans(spans) => format!("[{}]", spans.join(", ")),
        Node::Row(entries) | Node::Block(entries) | Node::List(entries) => {
            let pair = |entry: &Entry| format!("{}: {}", entry.key, flow(&entry.node));
            format!("{{ {} }}", entries.iter().map(pair).collect::<Vec<_>>().join(", "))
        }
    }
}

/// Quotes all text that YAML could take for syntax or for another type. JSON's escapes are YAML's too.
fn scalar(text: &str) -> String {
    let is_plain = text.chars().all(|c| c.is_alphanumeric() || " +-./()=°%_".contains(c))
        && regex!(r"^([A-Za-z]|[^\x00-\x7F]|-?\d[\d.]* [^\d ])").is_match(text)
        && !text.ends_with(' ')
        && !regex!("(?i)^(y|n|yes|no|on|off|true|false|null)$").is_match(text);
    if is_plain { text.into() } else { serde_json::Value::from(text).to_string() }
}
