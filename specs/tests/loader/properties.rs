//! Seeded properties. `PROPTEST_CASES` and `PROPTEST_RNG_SEED` turn them into a fuzzer.

use lcdspec_model::{
    Error,
    format::{Quantity, Time},
};
use proptest::{
    prelude::*,
    sample::{Index, select},
    test_runner::RngSeed,
};

use crate::folder::{BASE, Folder};

fn config() -> ProptestConfig {
    let mut config = ProptestConfig { failure_persistence: None, ..ProptestConfig::default() };
    if config.rng_seed == RngSeed::Random {
        config.rng_seed = RngSeed::Fixed(1602);
    }
    config
}

const PIECES: &[&str] = &[
    "",
    "0",
    "1",
    "2",
    "3",
    "7",
    "8",
    "9",
    "127",
    "128",
    "255",
    "256",
    "-1",
    "4294967295",
    "0x7F",
    "9223372036.854775807",
    "-9223372036",
    "0.0000000001",
    "VDD",
    "9000000000 VDD",
    "x",
    "e2:",
    "~",
    "[]",
    "{}",
    "[",
    "}",
    "\"",
    "'",
    "\\",
    "&a ",
    "*a",
    "!",
    "? ",
    ": ",
    "- ",
    "|",
    ">",
    "#",
    ",",
    "<<",
    "\t",
    "\n",
    "\r",
    "---\n",
    "µ",
    "液",
    "🙂",
    "\u{A0}",
    "\u{85}",
    "\u{2028}",
    "\u{FEFF}",
    "\u{202E}",
    "\u{301}",
    "\"\\e\\0\\n\"",
    "TODO",
    "Rb255",
    "Rb7",
    "font_page",
    "contrast",
    "i2c",
    "serial",
    "read_status",
    "data_burst",
    "glass",
    "chip.yaml",
    ".",
    "..",
];

#[derive(Clone, Debug)]
enum Mutation {
    Replace(Index, &'static str),
    Insert(Index, &'static str),
    Copy(Index, Index),
    DropLine(Index),
    CopyLine(Index, Index),
    CutOff(Index),
}

fn mutation() -> impl Strategy<Value = Mutation> {
    let index = any::<Index>;
    prop_oneof![
        6 => (index(), select(PIECES)).prop_map(|(at, piece)| Mutation::Replace(at, piece)),
        2 => (index(), select(PIECES)).prop_map(|(at, piece)| Mutation::Insert(at, piece)),
        4 => (index(), index()).prop_map(|(from, to)| Mutation::Copy(from, to)),
        3 => index().prop_map(Mutation::DropLine),
        2 => (index(), index()).prop_map(|(from, to)| Mutation::CopyLine(from, to)),
        1 => index().prop_map(Mutation::CutOff),
    ]
}

fn mutate(text: &str, mutation: &Mutation) -> String {
    let is_word = |c: char| c.is_alphanumeric() || "_./".contains(c);
    let by_line = matches!(mutation, Mutation::DropLine(_) | Mutation::CopyLine(..));
    let mut parts: Vec<String> = match by_line {
        true => text.split_inclusive('\n').map(String::from).collect(),
        false => {
            let characters: Vec<_> = text.chars().collect();
            characters.chunk_by(|a, b| is_word(*a) == is_word(*b)).map(String::from_iter).collect()
        }
    };
    let targets: Vec<_> =
        (0..parts.len()).filter(|&at| by_line || parts[at].starts_with(is_word)).collect();
    match mutation {
        _ if targets.is_empty() => {}
        Mutation::Replace(at, piece) => parts[*at.get(&targets)] = (*piece).into(),
        Mutation::Insert(at, piece) => parts.insert(at.index(parts.len()), (*piece).into()),
        Mutation::Copy(from, to) => parts[*to.get(&targets)] = parts[*from.get(&targets)].clone(),
        Mutation::DropLine(at) => drop(parts.remove(*at.get(&targets))),
        Mutation::CopyLine(from, to) => parts.insert(*to.get(&targets), from.get(&parts).clone()),
        Mutation::CutOff(at) => parts.truncate(at.index(parts.len())),
    }
    parts.concat()
}

/// Every diagnostic can be drawn and points into its file, and a module loads unless there is an error.
fn assert_judged_soundly(folder: &Folder, name: &str) {
    let found = folder.check(name);
    for diagnostic in &found {
        assert!(diagnostic.render(true).contains(diagnostic.code));
        assert!(!diagnostic.message.is_empty() && !diagnostic.help.is_empty());
        assert_ne!(diagnostic.help, "compare the file with the spec reference", "{diagnostic}");
        let bytes = std::fs::read(&diagnostic.file).unwrap();
        let text = lcdspec_model::decode_text(&bytes).unwrap_or_else(|readable| readable);
        let line = text.split('\n').nth(diagnostic.line - 1).unwrap();
        assert!(diagnostic.column <= line.chars().count() + 1, "{diagnostic}");
    }
    match folder.module("glass") {
        Ok(module) => {
            assert!(name != "glass" || !found.iter().any(|each| each.is_error()));
            assert!(!module.interfaces.is_empty());
            for row in 0..module.geometry.rows.len() {
                assert_eq!(
                    module.geometry.cells(row).count(),
                    usize::from(module.geometry.columns)
                );
            }
        }
        Err(Error::Invalid(errors)) => assert!(errors.iter().any(|each| each.is_error())),
        Err(other) => panic!("{other}"),
    }
}

proptest! {
    #![proptest_config(config())]

    #[test]
    fn a_mutated_spec_is_judged_soundly(
        file in select(vec![0, 0, 0, 1, 1, 1, 2, 3, 4]),
        mutations in prop::collection::vec(mutation(), 1..4),
    ) {
        let (name, text) = BASE[file];
        let text = mutations.iter().fold(text.to_owned(), |text, each| mutate(&text, each));
        assert_judged_soundly(Folder::new().write(name, text), name);
    }

    #[test]
    fn any_bytes_are_judged_soundly(
        bytes in prop_oneof![
            prop::collection::vec(any::<u8>(), 0..64),
            prop::collection::vec(select(PIECES), 0..24)
                .prop_map(|pieces| format!("schema: 1\nkind: module\nname: {}", pieces.concat()).into()),
        ],
    ) {
        assert_judged_soundly(Folder::new().write("glass", bytes), "glass");
    }

    #[test]
    fn a_quantity_reads_back_as_it_is_shown(
        text in "(([0-9]{1,10}(\\.[0-9]{0,11})? ?)?VDD ?[+-])?[-−]?[0-9]{1,19}(\\.[0-9]{0,12})? ?(ns|us|s|kHz|mV|V|uA|mm|°C|%|)",
    ) {
        if let Ok(quantity) = text.parse::<Quantity>() {
            prop_assert_eq!(quantity.to_string().parse(), Ok(quantity));
        }
    }

    #[test]
    fn a_time_is_never_read_as_shorter(picoseconds in 0..1_000_000_000_000u64) {
        let text = format!("{}.{:06} us", picoseconds / 1_000_000, picoseconds % 1_000_000);
        prop_assert_eq!(u64::from(text.parse::<Time>().unwrap().ns()), picoseconds.div_ceil(1000));
    }
}
