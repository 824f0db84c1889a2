//! `generate`: the same bytes every time, and nothing lost.

use std::{collections::BTreeMap, fs, path::Path};

use crate::desk::{Desk, from_repository, replaced};

/// Every file below a folder, by its path from there.
pub fn tree(folder: &Path) -> BTreeMap<String, Vec<u8>> {
    let entries = fs::read_dir(folder).unwrap().map(Result::unwrap);
    let files = entries.flat_map(|entry| {
        let name = entry.file_name().into_string().unwrap();
        match entry.path().is_dir() {
            true => tree(&entry.path())
                .into_iter()
                .map(|(path, bytes)| (format!("{name}/{path}"), bytes))
                .collect(),
            false => vec![(name, fs::read(entry.path()).unwrap())],
        }
    });
    files.collect()
}

fn jhd608() -> String {
    from_repository("specs/modules/jhd608.yaml")
}

#[test]
fn output_is_the_same_from_any_folder_and_beside_any_other_module() {
    let (first, second) = (Desk::new(), Desk::new());
    first.run("lcdspec generate JHD608 --out out").exits(0);
    second.write("deep/er/jhd608.yaml", &jhd608());
    second.write("deep/er/added.yaml", &jhd608());
    second.run("lcdspec generate deep --out elsewhere/crates").exits(0);
    let mut with_another = tree(&second.0.path().join("elsewhere/crates"));
    assert!(with_another.contains_key("added/src/lib.rs"));
    with_another.retain(|path, _| !path.starts_with("added/"));
    assert!(tree(&first.0.path().join("out")) == with_another);
}

#[test]
fn check_fails_on_a_changed_a_missing_and_an_extra_file() {
    let desk = Desk::new();
    desk.write("specs/modules/panel.yaml", &jhd608());
    desk.run("lcdspec generate --check").exits(1);
    assert!(!desk.0.path().join("generated").exists());
    desk.run("lcdspec generate").exits(0);
    desk.run("lcdspec generate --check").exits(0);

    desk.write("generated/panel/src/lib.rs", "damaged");
    fs::remove_file(desk.0.path().join("generated/panel/src/font.rs")).unwrap();
    desk.write("generated/panel/notes.txt", "mine");
    let out = desk.run("lcdspec generate --check").exits(1).out.replace('\\', "/");
    for line in [
        "changed: generated/panel/src/lib.rs",
        "missing: generated/panel/src/font.rs",
        "extra: generated/panel/notes.txt",
    ] {
        assert!(out.contains(line), "{out}");
    }
    assert_eq!(desk.read("generated/panel/src/lib.rs"), "damaged");

    desk.run("lcdspec generate").exits(0);
    assert_eq!(desk.read("generated/panel/src/.lib.rs.1.orig"), "damaged");
    fs::remove_file(desk.0.path().join("generated/panel/notes.txt")).unwrap();
    desk.run("lcdspec generate --check").exits(0);
}

#[test]
fn only_files_that_it_wrote_are_deleted() {
    let desk = Desk::new();
    desk.write("specs/modules/kept.yaml", &jhd608());
    desk.write("specs/modules/gone.yaml", &jhd608());
    desk.run("lcdspec generate").exits(0);
    desk.write("generated/gone/src/copy.rs", &desk.read("generated/gone/src/lib.rs"));
    fs::remove_file(desk.0.path().join("specs/modules/gone.yaml")).unwrap();

    desk.run("lcdspec generate kept").exits(0);
    assert!(desk.0.path().join("generated/gone/Cargo.toml").exists());
    desk.run("lcdspec generate").exits(0);
    assert_eq!(
        tree(&desk.0.path().join("generated/gone")).into_keys().collect::<Vec<_>>(),
        ["src/copy.rs"]
    );
}

#[test]
fn a_chosen_folder_keeps_the_drivers_of_other_specs() {
    let desk = Desk::new();
    desk.write("panel.yaml", &jhd608());
    desk.run("lcdspec generate panel.yaml --out out").exits(0);
    desk.run("lcdspec generate --out out").exits(0);
    assert!(desk.0.path().join("out/panel/Cargo.toml").exists());
}

#[test]
fn a_crate_of_the_user_is_not_overwritten() {
    let desk = Desk::new();
    desk.write("out/jhd608/Cargo.toml", "mine");
    let run = desk.run("lcdspec generate lcd659 jhd608 --out out").exits(2);
    assert!(run.err.contains("Cargo.toml is in the way"), "{}", run.err);
    assert_eq!(
        tree(&desk.0.path().join("out")).into_keys().collect::<Vec<_>>(),
        ["jhd608/Cargo.toml"]
    );
}

#[test]
fn two_specs_of_one_name_are_refused() {
    let desk = Desk::new();
    desk.write("my-panel.yaml", &jhd608());
    desk.write("my_panel.yaml", &jhd608());
    assert!(desk.run("lcdspec generate . --out out").exits(2).err.contains("lcdspec-my-panel"));
}

#[test]
fn bad_input_names_its_place_and_writes_nothing() {
    for (old, new, cause) in [
        ("supply: 5 V", "suply: 5 V", "did you mean `supply`?"),
        ("tC,   min: 1000 ns", "tC,   min: 1000 mA", "measures current"),
        ("0 0  0 0 0 0 0 1 I/D S", "0 0 0  0 0 0 0 0 1 I/D S", "11 cells"),
    ] {
        let desk = Desk::new();
        let line = jhd608().lines().position(|line| line.contains(old)).unwrap() + 1;
        desk.write("bad.yaml", &replaced(jhd608(), &[(old, new)]));
        let run = desk.run("lcdspec generate lcd659 bad.yaml --out out").exits(1);
        assert!(
            run.err.contains(&format!("bad.yaml:{line}:")) && run.err.contains(cause),
            "{}",
            run.err
        );
        assert!(!desk.0.path().join("out").exists());
        assert_eq!(
            desk.run("lcdspec check bad.yaml --format json").exits(1).json()["diagnostics"][0]["line"],
            line
        );
    }
}

#[test]
fn what_does_not_exist_is_wrong_usage() {
    let desk = Desk::new();
    assert!(
        desk.run("lcdspec generate absent.yaml").exits(2).err.contains("cannot read absent.yaml")
    );
    assert!(desk.run("lcdspec show jhd240a").exits(2).err.contains("did you mean `jhd204a`?"));
    assert!(
        desk.run("lcdspec preview jhb2004f --bus gpio4")
            .exits(2)
            .err
            .contains("it has: spi, gpio-serial")
    );
    assert!(tree(desk.0.path()).is_empty());
}

#[test]
fn a_slower_oscillator_in_the_spec_lengthens_every_wait() {
    let desk = Desk::new();
    desk.write("slow.yaml", &replaced(jhd608(), &[("min: 190 kHz", "min: 95 kHz")]));
    desk.run("lcdspec generate slow.yaml --out out").exits(0);
    // 38 µs and 1.52 ms at 270 kHz.
    let times = desk.read("out/slow/src/execution.rs");
    assert!(
        times.contains("WRITE_DATA_NS: u32 = 108_000;")
            && times.contains("CLEAR_NS: u32 = 4_320_000;"),
        "{times}"
    );
    desk.run("lcdspec conform slow.yaml --bus gpio4").exits(0);
    desk.run("lcdspec conform jhd608 --bus gpio4 --against slow.yaml").exits(1);
}

#[test]
fn a_bare_check_never_passes_over_the_projects_specs() {
    let desk = Desk::new();
    assert!(desk.run("lcdspec check").exits(0).err.contains("built-in catalogue"));
    desk.write("specs/panel.yaml", "schema: 9\n");
    assert!(desk.run("lcdspec check").exits(1).err.contains("panel.yaml:1:"));
    fs::create_dir(desk.0.path().join("specs/modules")).unwrap();
    desk.run("lcdspec check").exits(1);
    fs::remove_file(desk.0.path().join("specs/panel.yaml")).unwrap();
    assert!(desk.run("lcdspec check").exits(2).err.contains("holds no spec"));
}

#[test]
fn a_table_of_overruled_times_gets_one_warning() {
    let desk = Desk::new();
    desk.write("bare.yaml", jhd608().split("\nerrata:").next().unwrap());
    let result = desk.run("lcdspec check bare.yaml --format json").exits(0).json();
    let messages = result["diagnostics"]
        .as_array()
        .unwrap()
        .iter()
        .map(|each| each["message"].as_str().unwrap());
    let about_times: Vec<_> = messages.filter(|message| message.contains("kHz")).collect();
    assert!(
        matches!(about_times[..], [one] if one.ends_with("so are 9 more times of this table")),
        "{about_times:?}"
    );
}
