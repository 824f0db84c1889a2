//! No file takes much time or memory to refuse.

use std::time::{Duration, Instant};

use crate::folder::{Cases, Folder, base, codes, edited};

const HEADER: &str = "schema: 1\nkind: module\n";

fn numbered(count: usize, line: impl Fn(usize) -> String) -> String {
    (0..count).map(line).collect()
}

/// Each file, and the code of its last diagnostic.
fn hostile_files() -> Vec<(&'static str, String, &'static str)> {
    let laughs =
        numbered(9, |n| format!("a{}: &a{} [{}]\n", n + 1, n + 1, format!("*a{n},").repeat(9)));
    let wide = format!("a: &a [{}]\nb: [{}]", "x,".repeat(3000), "*a,".repeat(3000));
    let long_text = format!("a: &a {}\nb: [{}]", "x".repeat(4000), "*a,".repeat(60_000));
    let spans = format!("      - [{}]\n", "0-0,".repeat(100)).repeat(250);
    let long_name = |n| format!("{n}_{}", "name".repeat(20));
    let states = numbered(240, |n| format!("    s{}: {{ reset: 0 }}\n", long_name(n)));
    let forces = numbered(250, |n| format!("        x{}: 0\n", long_name(n)));
    let unknown_states =
        [("    ext:", &*(states + "    ext:")), (" { increment: 1 }", &format!("\n{forces}"))];
    let letters = numbered(200, |n| format!("    {}: *a\n", n + 256));
    let letters = format!("&a {}\n{letters}", "B".repeat(4000));
    let too_large = [
        ("a long file", "#".repeat(4 << 20)),
        ("aliases of aliases", format!("a0: &a0 x\n{laughs}")),
        ("wide aliases", wide),
        ("aliases of a long text", long_text),
        ("an alias inside its anchor", "a: &a [*a]".into()),
        ("open brackets", "a: ".to_owned() + &"[".repeat(200_000)),
        ("open brackets between quoted closing ones", "a: ".to_owned() + &"[\"]\",".repeat(50_000)),
        (
            "values inside the most brackets",
            format!("a: {}{}", "[".repeat(512), "x,".repeat(130_000)),
        ),
        ("nested lists", "a:\n".to_owned() + &"- ".repeat(130_000)),
        ("many values", format!("a: [{}]", "x,".repeat(130_000))),
        ("a long text", format!("name: {}", "x".repeat(200_000))),
    ];
    let mut files =
        Vec::from(too_large.map(|(what, body)| (what, HEADER.to_owned() + &body, "too-large")));
    let many = "too-many-problems";
    let spaces = " ".repeat(200_000);
    files.extend([
        ("many keys", HEADER.to_owned() + &numbered(15_000, |n| format!("k{n}: 1\n")), "too-large"),
        ("many unknown keys", HEADER.to_owned() + &numbered(250, |n| format!("k{n}: 1\n")), many),
        (
            "a long line",
            format!("{HEADER}pins: {{{spaces}{}}}", numbered(250, |n| format!("k{n},"))),
            many,
        ),
        ("many spans", edited(base("glass"), &[("      - [0x40-0x4F]\n", &spans)]), many),
        ("many unknown names", edited(base("chip"), &unknown_states), many),
        ("many characters", edited(base("rom"), &[("\"B\"\n", &letters)]), "name-clash"),
    ]);
    files
}

#[test]
fn hostile_files_are_refused() {
    for (what, text, code) in hostile_files() {
        let found = Folder::new().write("x", text).check("x");
        assert_eq!(codes(&found).last(), Some(&code), "{what}");
        assert!(found.len() <= 101, "{what}");
    }
}

#[test]
#[ignore = "measures time and memory, so it needs a release build and the process to itself"]
fn hostile_files_take_under_a_second_and_100_mb() {
    for (what, text, _) in hostile_files() {
        let folder = Folder::new();
        folder.write("x", text);
        let start = Instant::now();
        let rendered = folder.render(&folder.check("x"));
        println!("{what}: {:?}", start.elapsed());
        assert!(start.elapsed() < Duration::from_secs(1), "{what}");
        assert!(rendered.len() < 200_000, "{what}");
    }
    let status = std::fs::read_to_string("/proc/self/status").unwrap();
    let peak = status.lines().find_map(|line| line.strip_prefix("VmHWM:")).unwrap();
    println!("peak memory: {}", peak.trim());
    assert!(peak.trim().trim_end_matches(" kB").parse::<u32>().unwrap() < 100_000);
}

#[test]
fn limit_messages() {
    let rows = numbered(257, |n| format!("    r{n}: {{ max: 1 V }}\n"));
    let aliases = format!("a: &a {}\nb:\n{}", "x".repeat(4096), "  - *a\n".repeat(256));
    Cases::default()
        .bytes("256 KiB and a byte", "#".repeat((256 << 10) + 1), &["too-large"])
        .bytes("513 brackets", "- []\n".repeat(513), &["too-large"])
        .bytes("33 levels", "- ".repeat(33) + "x", &["too-large"])
        .bytes(
            "a text of 4097 bytes",
            format!("name: >-\n{}  xx", "  xxxx\n".repeat(819)),
            &["too-large"],
        )
        .bytes("1 MiB of aliases", aliases, &["too-large"])
        .bytes(
            "257 rows more",
            edited(base("glass"), &[("    input_low:", &(rows + "    input_low:"))]),
            &["too-large"],
        )
        .compare("limit_messages");
}

#[test]
fn a_font_of_eight_full_pages_is_within_the_limits() {
    let character = |code| char::from_u32(0x4E00 + code as u32).unwrap();
    let characters = numbered(0x780, |n| format!("    {:#05X}: \"{}\"\n", n + 0x80, character(n)));
    let dots = numbered(0x780, |n| format!("    {:#05X}: {}\n", n + 0x80, "X.X.X ".repeat(11)));
    let folder = Folder::new();
    folder.edit(
        "rom",
        &[("dots:\n", &(characters + "dots:\n")), ("    0x41: ..X", &(dots + "    0x41: ..X"))],
    );
    assert_eq!(folder.render(&folder.check("rom")), "");
}
