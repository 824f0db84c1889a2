//! What CI systems and shells expect of a command.

use std::process::Stdio;

use crate::desk::{Desk, Run, from_repository, replaced};

#[test]
fn spec_errors_become_annotations_on_github() {
    let desk = Desk::new();
    desk.write(
        "a,b.yaml",
        &replaced(from_repository("specs/modules/jhd608.yaml"), &[("supply: 5 V", "supply: 5 %")]),
    );
    let annotations = |on_github| {
        let run = Run::of(desk.command("lcdspec check a,b.yaml").env("GITHUB_ACTIONS", on_github))
            .exits(1);
        run.err.lines().filter(|line| line.starts_with("::")).map(String::from).collect::<Vec<_>>()
    };
    assert!(annotations("true")[0].starts_with(
        "::error file=a%2Cb.yaml,line=7,col=9,title=unit::`5 %25` measures percentage"
    ));
    assert!(annotations("").is_empty());
}

#[test]
fn a_closed_pipe_is_no_error() {
    let (reader, writer) = std::io::pipe().unwrap();
    drop(reader);
    let run =
        Run::of(Desk::new().command("lcdspec show jhd204a").stdout(writer).stderr(Stdio::piped()))
            .exits(0);
    assert_eq!(run.err, "");
}

#[test]
fn every_command_has_examples_and_completions() {
    let desk = Desk::new();
    let (help, script) = (
        desk.run("lcdspec --help").exits(0).out,
        desk.run("lcdspec completions bash").exits(0).out,
    );
    let commands = help
        .lines()
        .skip_while(|line| *line != "Commands:")
        .skip(1)
        .map_while(|line| line.split_whitespace().next());
    let commands: Vec<_> = commands.filter(|&command| command != "help").collect();
    assert!(commands.len() >= 13, "{help}");
    let manual = from_repository("docs/command-line.md");
    for command in commands {
        assert!(
            desk.run(&format!("lcdspec {command} --help"))
                .exits(0)
                .out
                .contains(&format!("lcdspec {command}"))
        );
        assert!(
            desk.run(&format!("lcdspec {command} --help")).out.contains("Example"),
            "{command}"
        );
        assert!(script.contains(&format!("lcdspec,{command})")), "{command}");
        assert!(manual.contains(&format!("| `{command}")), "{command} is not in the manual");
    }
}

#[test]
fn the_readme_lists_every_page_and_no_link_is_broken() {
    let root = std::path::Path::new(env!("CARGO_MANIFEST_DIR")).join("../..");
    let pages = root
        .join("docs")
        .read_dir()
        .unwrap()
        .map(|entry| format!("docs/{}", entry.unwrap().file_name().display()));
    let readme = from_repository("README.md");
    for page in pages.filter(|page| page.ends_with(".md")).chain(["README.md".into()]) {
        assert!(page == "README.md" || readme.contains(&format!("({page})")), "{page}");
        for link in from_repository(&page).split("](").skip(1) {
            let target = link.split([')', '#']).next().unwrap();
            assert!(
                target.contains("://") || root.join(&page).with_file_name(target).exists(),
                "{page}: {target}"
            );
        }
    }
}

#[test]
#[ignore = "needs `script` for a terminal"]
fn a_long_recording_gets_a_progress_bar_on_a_terminal() {
    let desk = Desk::new();
    desk.run("lcdspec preview lcd659 --row bar --vcd out.vcd").exits(0);
    let padding = "$comment padding $end\n".repeat(100_000);
    desk.write("long.vcd", &(desk.read("out.vcd") + &padding));
    let run = on_a_terminal(&desk, "replay long.vcd --module lcd659", "").exits(0);
    assert!(run.out.contains(" left") && run.out.contains("│bar "), "{}", run.out);
    assert_eq!(desk.run("lcdspec replay long.vcd --module lcd659").exits(0).err, "");
}

fn on_a_terminal(desk: &Desk, arguments: &str, no_color: &str) -> Run {
    let line = format!("'{}' {arguments}", env!("CARGO_BIN_EXE_lcdspec"));
    let mut script = std::process::Command::new("script");
    Run::of(
        script
            .args(["-qec", &line, "/dev/null"])
            .env("NO_COLOR", no_color)
            .env("TERM", "xterm")
            .current_dir(&desk.0),
    )
}

#[test]
#[ignore = "needs `script` for a terminal"]
fn a_terminal_gets_colour_unless_no_color_is_set() {
    let desk = Desk::new();
    desk.write("bad.yaml", "schema: 9\n");
    let has_colour =
        |no_color| on_a_terminal(&desk, "check bad.yaml", no_color).exits(1).out.contains('\x1B');
    assert_eq!([has_colour(""), has_colour("1")], [true, false]);
}
