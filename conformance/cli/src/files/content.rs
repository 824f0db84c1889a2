//! Tells what a file holds, from its start and its name. A damaged file counts as what it was meant to be.

use std::{
    fs::File,
    io::{self, Read},
    path::Path,
};

use lcdspec_model::{decode_text, format::Kind};

/// As much as a spec may hold, since `kind` may come last.
const BYTES_READ: u64 = 256 << 10;

/// How each of the recorder's headers starts.
pub const HEADER_MARK: &str = "// Written by `lcdspec recorder`.";

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Content {
    /// An HTML or JUnit report of lcdspec's.
    Report,
    Picture,
    /// What `preview --vcd` writes.
    OwnRecording,
    Recording,
    /// What `recorder` writes.
    OwnHeader,
    /// A module's spec, or one that is too broken to tell.
    Spec,
    /// The spec of a controller, a font or an adapter.
    PartSpec(Kind),
    Datasheet,
    Other,
}

impl Content {
    pub fn of(path: &Path) -> io::Result<Self> {
        let mut start = Vec::new();
        File::open(path)?.take(BYTES_READ).read_to_end(&mut start)?;
        let by_name = || match path.extension()?.to_ascii_lowercase().to_str()? {
            _ if start.is_empty() => None,
            "yaml" | "yml" => Some(Self::Spec),
            "vcd" | "sr" | "csv" | "tsv" | "sal" | "fst" => Some(Self::Recording),
            _ => None,
        };
        Ok(Self::by_signature(&start)
            .or_else(|| Self::by_text(&text_of(&start)))
            .or_else(by_name)
            .unwrap_or(Self::Other))
    }

    fn by_signature(start: &[u8]) -> Option<Self> {
        let signatures: [(&[u8], _); 7] = [
            (b"\x89PNG", Self::Picture),
            (b"<svg", Self::Picture),
            (b"$version lcdspec $end", Self::OwnRecording),
            (HEADER_MARK.as_bytes(), Self::OwnHeader),
            (b"PK\x03\x04", Self::Recording),
            (b"\x1F\x8B", Self::Recording),
            (b"%PDF", Self::Datasheet),
        ];
        signatures.into_iter().find(|(bytes, _)| start.starts_with(bytes)).map(|(_, found)| found)
    }

    fn by_text(text: &str) -> Option<Self> {
        if text.trim_start().starts_with('<') {
            return crate::report::is_report(text).then_some(Self::Report);
        }
        let keywords = ["$date", "$version", "$comment", "$timescale", "$scope", "$var"];
        let starts_dump = |line: &str| keywords.iter().any(|it| line.trim_start().starts_with(it));
        if text.lines().take(20).any(starts_dump) || is_table_of_levels(text) {
            return Some(Self::Recording);
        }
        let words: String = text.chars().filter(|it| !" \t\"'".contains(*it)).collect();
        let has = |entry: &str| words.split(['\n', '{', ',']).any(|it| it.starts_with(entry));
        let parts = [Kind::Controller, Kind::Font, Kind::Adapter];
        if let Some(kind) = parts.into_iter().find(|kind| has(&format!("kind:{kind}"))) {
            return Some(Self::PartSpec(kind));
        }
        (has("kind:module") || has("schema:")).then_some(Self::Spec)
    }
}

fn text_of(bytes: &[u8]) -> String {
    match decode_text(bytes) {
        Ok(text) => text,
        // UTF-16 that was cut short still has its start.
        Err(readable) if bytes.contains(&0) => readable,
        Err(_) => String::from_utf8_lossy(bytes).into(),
    }
}

/// Whether several of the first lines are rows of an analyser's CSV export.
fn is_table_of_levels(text: &str) -> bool {
    let is_row = |line: &&str| {
        let cells = line.split([',', ';', '\t']).map(|cell| cell.trim_matches([' ', '"']));
        cells.filter(|cell| matches!(*cell, "0" | "1")).count() >= 2
    };
    text.lines().take(200).filter(is_row).count() >= 3
}
