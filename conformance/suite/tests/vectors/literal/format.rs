//! The files in `vectors/`. Times are in nanoseconds, and frequencies in hertz.

use std::{collections::BTreeMap, fs, ops::RangeInclusive, path::PathBuf};

use lcdspec_model::format::{Access, AddressSpan, Interface, TimingRole};
use serde::{Deserialize, Deserializer, de::DeserializeOwned};

/// What one module's datasheets say.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Vectors {
    /// The instruction table, written as the name of a file in `codes/`.
    #[serde(deserialize_with = "named_table")]
    pub codes: BTreeMap<String, Row>,
    pub oscillator: Oscillator,
    /// Execution times at the slowest clock, by row of the table, or else `default`.
    pub times: BTreeMap<String, u32>,
    pub rows: Vec<Vec<AddressSpan>>,
    pub ddram: Ddram,
    pub glyphs: u8,
    pub limits: BTreeMap<Access, BTreeMap<TimingRole, u32>>,
    pub i2c_address: Option<u8>,
    pub init: BTreeMap<Interface, Init>,
    pub pins: Vec<String>,
    pub characters: BTreeMap<char, u16>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Oscillator {
    pub min: u32,
    pub typ: u32,
    pub max: u32,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Ddram {
    pub one_line: Option<Vec<AddressSpan>>,
    pub two_lines: Vec<AddressSpan>,
    /// With N = 0 and the state of this name at 1.
    #[serde(default)]
    pub one_line_with: BTreeMap<String, Vec<AddressSpan>>,
}

/// What is sent, each with the least time to the next. Changes of page are left out.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Init {
    #[serde(default)]
    pub nibbles: Vec<(u8, u32)>,
    pub bytes: Vec<(u8, u32)>,
}

/// An instruction table, as its differences from the one that it is `like`.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Table {
    like: Option<String>,
    #[serde(default)]
    without: Vec<String>,
    #[serde(default)]
    rows: BTreeMap<String, Row>,
}

/// One instruction.
#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Row {
    rs: Option<u8>,
    rw: Option<u8>,
    /// The pages that it exists on; all if left out.
    pages: Option<Vec<u8>>,
    /// Every byte that stands for it, as in `0x04-0x07`.
    bytes: Option<Vec<ByteSpan>>,
    /// The effects of some bytes, and the value that each gives to state and operands.
    cases: Option<BTreeMap<u8, String>>,
}

#[derive(Deserialize)]
#[serde(try_from = "String")]
struct ByteSpan(RangeInclusive<u8>);

/// One access to a controller.
#[derive(Clone, Copy)]
pub struct Transfer {
    pub rs: bool,
    pub read: bool,
    pub byte: u8,
    pub page: u8,
}

impl Vectors {
    /// The modules that have vectors, in order.
    pub fn module_names() -> Vec<String> {
        let paths = fs::read_dir(folder()).unwrap().map(|entry| entry.unwrap().path());
        let mut names: Vec<_> = paths
            .filter(|path| path.extension().is_some_and(|extension| extension == "yaml"))
            .map(|path| path.file_stem().unwrap().to_str().unwrap().to_owned())
            .collect();
        names.sort();
        names
    }

    /// The vectors of a module that has some.
    pub fn of(module: &str) -> Self {
        read(module)
    }

    /// The name of the row that a transfer stands for.
    pub fn row_of(&self, transfer: Transfer) -> Option<&str> {
        self.codes.iter().find(|(_, row)| row.covers(transfer)).map(|(name, _)| name.as_str())
    }

    /// A row's execution time at the slowest clock.
    pub fn time(&self, row: &str) -> u32 {
        *self.times.get(row).unwrap_or(&self.times["default"])
    }
}

impl Row {
    /// Its cases on its first page, each with its meaning.
    pub fn cases(&self) -> impl Iterator<Item = (Transfer, &str)> {
        let (rs, read) = (self.rs == Some(1), self.rw == Some(1));
        let page = self.pages.as_ref().map_or(0, |pages| pages[0]);
        let cases = self.cases.as_ref().expect("every row has cases");
        cases.iter().map(move |(&byte, meaning)| (Transfer { rs, read, byte, page }, &**meaning))
    }

    fn covers(&self, Transfer { rs, read, byte, page }: Transfer) -> bool {
        (self.rs == Some(1), self.rw == Some(1)) == (rs, read)
            && self.pages.as_ref().is_none_or(|pages| pages.contains(&page))
            && self.bytes.iter().flatten().any(|span| span.0.contains(&byte))
    }

    fn over(self, parent: Self) -> Self {
        Self {
            rs: self.rs.or(parent.rs),
            rw: self.rw.or(parent.rw),
            pages: self.pages.or(parent.pages),
            bytes: self.bytes.or(parent.bytes),
            cases: self.cases.or(parent.cases),
        }
    }
}

impl TryFrom<String> for ByteSpan {
    type Error = String;

    fn try_from(text: String) -> Result<Self, String> {
        let byte = |text: &str| u8::from_str_radix(text.strip_prefix("0x")?, 16).ok();
        let span = text.split_once('-').and_then(|(first, last)| Some(byte(first)?..=byte(last)?));
        span.map(Self).ok_or(format!("`{text}` is not a span such as `0x04-0x07`"))
    }
}

impl std::fmt::Display for Transfer {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let (rs, rw) = (u8::from(self.rs), u8::from(self.read));
        write!(f, "{:#04X} with RS {rs} and R/W {rw} on page {}", self.byte, self.page)
    }
}

fn folder() -> PathBuf {
    PathBuf::from(env!("CARGO_MANIFEST_DIR")).join("vectors")
}

fn read<T: DeserializeOwned>(name: &str) -> T {
    let path = folder().join(format!("{name}.yaml"));
    let parsed = fs::read_to_string(&path)
        .map_err(|error| error.to_string())
        .and_then(|text| serde_yaml::from_str(&text).map_err(|error| error.to_string()));
    parsed.unwrap_or_else(|error| panic!("{}: {error}", path.display()))
}

fn named_table<'de, D: Deserializer<'de>>(name: D) -> Result<BTreeMap<String, Row>, D::Error> {
    Ok(table(&String::deserialize(name)?))
}

fn table(name: &str) -> BTreeMap<String, Row> {
    let own: Table = read(&format!("codes/{name}"));
    let mut rows = own.like.as_deref().map(table).unwrap_or_default();
    rows.retain(|name, _| !own.without.contains(name));
    for (name, row) in own.rows {
        let parent = rows.remove(&name).unwrap_or_default();
        rows.insert(name, row.over(parent));
    }
    rows
}
