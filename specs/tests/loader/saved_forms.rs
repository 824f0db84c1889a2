//! Files as people really save and type them read like clean ones.

use crate::folder::{Folder, base, edited};

fn assert_reads_as_clean(what: &str, content: impl AsRef<[u8]>) {
    let folder = Folder::new();
    let clean = folder.module("glass").unwrap().sheet;
    match folder.write("glass", content).module("glass") {
        Ok(module) => assert_eq!(module.sheet, clean, "{what}"),
        Err(error) => panic!("{what}: {error}"),
    }
}

#[test]
fn encodings_and_line_ends_do_not_matter() {
    for end in ["\n", "\r\n", "\r"] {
        for mark in ["", "\u{FEFF}"] {
            let text = format!("{mark}{}", base("glass").replace('\n', end));
            let utf16 =
                |bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect::<Vec<_>>();
            assert_reads_as_clean("UTF-8", &text);
            assert_reads_as_clean("UTF-16LE", utf16(u16::to_le_bytes));
            assert_reads_as_clean("UTF-16BE", utf16(u16::to_be_bytes));
        }
    }
}

#[test]
fn degrees_and_micro_saved_as_ansi_are_read() {
    let text = edited(base("glass"), &[("40 us", "40\u{A0}µs"), ("-20 °C", "\u{96}20 °C")]);
    assert_reads_as_clean("Windows-1252", text.chars().map(|c| c as u8).collect::<Vec<_>>());
}

#[test]
fn spellings_of_a_value_do_not_matter() {
    for edit in [
        ("450 ns", "450ns"),
        ("450 ns", "0.45 us"),
        ("40 us", "40 \u{B5}s"),
        ("40 us", "40 \u{3BC}s"),
        ("40 us", "40\u{A0}us"),
        ("40 us", "\"40\u{202F}us\""),
        ("270 kHz", "270KHz"),
        ("-20 °C", "\u{2212}20 ℃"),
        ("-0.3 V", "\u{2013}0.3V"),
        ("VDD + 0.3 V", "Vcc+0.3V"),
        ("0x40-0x4F", "0X40 \u{2013} 0X4f"),
        ("columns: 16", "columns: 0x10"),
        ("section: \"1\"", "section: 1"),
        ("unresolved: true", "unresolved: TRUE"),
        ("schema: 1", "---\nschema: 1"),
        ("unresolved: true\n", "unresolved: true\n...\n"),
        ("unresolved: true\n", "unresolved: true\n---\n"),
        ("supply: 5 V", "supply:\t5 V\t# nominal"),
    ] {
        assert_reads_as_clean(edit.1, edited(base("glass"), &[edit]));
    }
}

#[test]
fn no_break_spaces_are_spaces_except_in_quotes() {
    assert_reads_as_clean("every space", base("glass").replace(' ', "\u{A0}"));
    let folder = Folder::new();
    folder.edit("rom", &[("0x42: \"B\"", "0xA0:\u{A0}\"\u{A0}\"")]);
    assert_eq!(folder.module("glass").unwrap().font.character(0xA0), Some('\u{A0}'));
}

#[test]
fn anchors_and_merge_keys_are_applied() {
    let edits = [
        ("rom, source: { basis", "rom, source: &guess { basis"),
        ("  source: { basis: assumed }", "  source: *guess"),
        ("supply: { min: -0.3 V", "supply: &rating { min: -0.3 V"),
        ("input: { min: -0.3 V,", "input: { <<: *rating,"),
    ];
    assert_reads_as_clean("anchors", edited(base("glass"), &edits));
}

#[test]
fn a_number_used_as_text_stays_as_typed() {
    let folder = Folder::new();
    folder.edit("glass", &[("section: \"1\"", "section: 4.10"), ("name: GLASS", "name: 0x0802")]);
    let sheet = folder.module("glass").unwrap().sheet;
    assert_eq!(
        (sheet.name.as_str(), sheet.geometry.source.section.unwrap().as_str()),
        ("0x0802", "4.10")
    );
}

#[test]
fn positions_count_characters_in_any_encoding() {
    let text = edited(base("glass"), &[("max: 70 °C", "max: hot")]).replace('\n', "\r\n");
    let bytes: Vec<_> = text.encode_utf16().flat_map(u16::to_le_bytes).collect();
    let found = Folder::new().write("glass", bytes).check("glass");
    assert_eq!((found[0].line, found[0].column), (52, 48));
}
