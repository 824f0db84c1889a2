//! Does what the manual's pages say, and nothing else.

use crate::desk::{Desk, from_repository};

/// The code blocks of the page on adding a module.
pub fn blocks() -> Vec<(String, String)> {
    blocks_of("docs/adding-a-module.md")
}

/// A page's code blocks, each with its language.
fn blocks_of(path: &str) -> Vec<(String, String)> {
    let page = from_repository(path);
    let fenced = page.split("```").skip(1).step_by(2).map(|block| block.split_once('\n').unwrap());
    fenced.map(|(language, body)| (language.into(), body.into())).collect()
}

/// Applies a diff whose lines come in the file's order, with gaps between them.
fn patched(text: &str, diff: &str) -> String {
    let (mut lines, mut result) = (text.lines(), Vec::new());
    for (sign, line) in diff.lines().map(|line| line.split_at(1)) {
        if sign != "+" {
            assert!(lines.clone().any(|own| own == line), "the draft has no `{line}`");
            result.extend(lines.by_ref().take_while(|own| *own != line));
        }
        result.extend((sign != "-").then_some(line));
    }
    result.into_iter().chain(lines).map(|line| format!("{line}\n")).collect()
}

#[test]
fn a_16x4_module_goes_from_new_to_a_conforming_crate() {
    let (desk, mut printed) = (Desk::new(), String::new());
    for (language, body) in blocks() {
        if language == "sh" {
            printed.extend(body.lines().map(|line| desk.run(line).exits(0).out));
        } else if language == "diff" {
            desk.run("lcdspec conform acme1604.yaml").exits(1);
            desk.write("acme1604.yaml", &patched(&desk.read("acme1604.yaml"), &body));
        }
    }
    assert!(
        printed.contains(" passed, 0 failed") && printed.contains("four            "),
        "{printed}"
    );
    assert!(desk.0.path().join("drivers/acme1604/Cargo.toml").exists());
    let shown = desk.run("lcdspec show acme1604.yaml --format json").exits(0).json();
    assert_eq!(shown["row_addresses"], serde_json::json!([0x00, 0x40, 0x10, 0x50]));
}

/// Runs the commands of a page's `console` blocks in one folder. `…` stands for what is left out.
fn prints_what_is_shown(page: &str, commands: usize) {
    let shown: String = blocks_of(page)
        .into_iter()
        .filter(|block| block.0 == "console")
        .map(|block| block.1)
        .collect();
    let examples: Vec<_> =
        shown.split("$ ").skip(1).map(|each| each.split_once('\n').unwrap()).collect();
    assert_eq!(examples.len(), commands);
    let desk = Desk::new();
    for (command, output) in examples {
        let printed = desk.run(command).out;
        for part in output.split("…\n") {
            assert!(printed.contains(part), "{command}\n{printed}");
        }
    }
}

#[test]
fn the_output_that_is_shown_is_what_is_printed() {
    prints_what_is_shown("docs/adding-a-module.md", 4);
}

#[test]
fn the_first_page_leads_from_an_empty_folder_to_a_driver() {
    prints_what_is_shown("docs/getting-started.md", 5);
}
