//! `new` and `schema`.

use crate::desk::{Desk, from_repository};

#[test]
fn an_existing_file_is_replaced_only_when_asked() {
    let desk = Desk::new();
    desk.write("panel.yaml", "a day's work");
    for name in ["panel.yaml", "panel"] {
        let refusal = desk.run(&format!("lcdspec new {name} --like jhd608")).exits(2).err;
        assert_eq!(refusal, "error: panel.yaml exists; `--force` replaces it\n");
    }
    desk.run("lcdspec new panel.yaml --like unheard-of --force").exits(2);
    assert_eq!(desk.read("panel.yaml"), "a day's work");
    desk.run("lcdspec new panel.yaml --like jhd608 --force").exits(0);
    assert!(desk.read("panel.yaml").contains("\nname: PANEL\n"));
}

#[test]
fn check_lists_each_gap_of_a_new_spec() {
    let desk = Desk::new();
    let made = desk.run(
        "lcdspec new lcd/v1.2 --controller ST7070 --size 20x2 --interface serial --format json",
    );
    let made = made.exits(0).json();
    assert_eq!(made["file"], "lcd/v1.2.yaml");
    let found = desk.run("lcdspec check lcd --format json").exits(1).json();
    let found = found["diagnostics"].as_array().unwrap();
    assert!(!found.is_empty() && found.iter().all(|each| each["code"] == "unfilled"));
    assert_eq!(made["unfilled"], found.len());
}

#[test]
fn wrong_usage_names_its_cause_and_writes_nothing() {
    let desk = Desk::new();
    for (arguments, cause) in [
        ("a.yaml", "--controller"),
        ("a.yaml --controller hd44780u", "--size"),
        ("a.yaml --controller hd44780u --like jhd608 --size 8x1", "cannot be used with"),
        ("a.yaml --controller hd44780u --size 16", "columns by rows"),
        ("a.yaml --controller hd44780u --size 4x20", "no usual layout"),
        ("a.yaml --controller hd44780u --size 8x1 --interface spi", "`serial`"),
        ("a.yaml --controller hd4478u --size 8x1", "did you mean `hd44780u`?"),
        ("specs/ --like jhd608", "is a folder"),
    ] {
        let error = desk.run(&format!("lcdspec new {arguments}")).exits(2).err;
        assert!(error.contains(cause), "{arguments}: {error}");
    }
    assert_eq!(desk.0.path().read_dir().unwrap().count(), 0);
}

#[test]
fn a_broken_controller_is_reported_with_its_diagnostics() {
    let desk = Desk::new();
    desk.write("chip.yaml", "schema: 1\nkind: controller\nname: C\n");
    let found =
        desk.run("lcdspec new a.yaml --controller chip --size 8x1 --format json").exits(1).json();
    assert_eq!(found["diagnostics"][0]["code"], "missing-key");
}

#[test]
fn the_schema_printed_is_the_committed_one() {
    for format in ["text", "json"] {
        let printed = Desk::new().run(&format!("lcdspec schema --format {format}")).exits(0).out;
        assert!(printed == from_repository("specs/schema.json"));
    }
}
