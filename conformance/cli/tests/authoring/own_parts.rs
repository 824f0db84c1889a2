//! A folder that brings its own controller and font, used from another working directory.

use crate::{
    desk::{Desk, Run, from_repository, replaced},
    manual::blocks,
};

/// The manual's slow clone, and a font that has a backslash in the place of the yen sign.
fn displays() -> Desk {
    let desk = Desk::new();
    let (_, controller) =
        blocks().into_iter().find(|block| block.1.contains("kind: controller")).unwrap();
    desk.write("my displays/controllers/acme66.yaml", &controller);
    let font = replaced(from_repository("specs/fonts/splc780d-001.yaml"), &[("¥", "\\\\")]);
    desk.write("my displays/fonts/acme66-01.yaml", &font);
    let edits =
        [("controller: splc780d", "controller: acme66"), ("name: splc780d-001", "name: acme66-01")];
    desk.write(
        "my displays/modules/panel.yaml",
        &replaced(from_repository("specs/modules/jhd608.yaml"), &edits),
    );
    desk
}

#[test]
fn every_command_uses_the_folders_own_parts() {
    let (displays, desk) = (displays(), Desk::new());
    let folder = displays.0.path().join("my displays");
    let (folder, file) = (
        format!("\"{}\"", folder.display()),
        format!("\"{}/modules/panel.yaml\"", folder.display()),
    );
    let json = |line: String, status| {
        desk.run(&format!("lcdspec {line} --format json")).exits(status).json()
    };

    assert_eq!(json(format!("check {folder}"), 0)["diagnostics"], serde_json::json!([]));
    assert_eq!(json(format!("show {file}"), 0)["controller"], "ACME66");
    assert_eq!(json(format!("preview {file} --row \\"), 0)["screen"]["codes"][0][0], 0x5C);
    let own = json(format!("conform {folder} --bus gpio4"), 0);
    assert!(own["passed"].as_u64().unwrap() > 0 && own["modules"] == serde_json::json!(["panel"]));
    let too_fast = json(format!("conform jhd608 --bus gpio4 --against {file}"), 1);
    assert!(
        too_fast["failed"].as_u64().unwrap() > 0,
        "a driver that waits 1.52 ms must miss the 3 ms clear"
    );

    desk.run(&format!("lcdspec generate {folder} --out drivers")).exits(0);
    desk.run("cargo build --manifest-path drivers/panel/Cargo.toml").exits(0);
}

#[test]
fn without_cargo_conform_says_so_and_exits_2() {
    let desk = displays();
    let without_cargo = |line: &str| {
        let mut command = desk.command(line);
        Run::of(command.env_clear().env("PATH", desk.0.path()).env("HOME", desk.0.path()))
    };
    let refusal = without_cargo("lcdspec conform \"my displays\"").exits(2);
    assert!(refusal.err.contains("cargo") && refusal.out.is_empty(), "{}", refusal.err);
    without_cargo("lcdspec generate \"my displays\" --out drivers").exits(0);
}
