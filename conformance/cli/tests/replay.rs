//! `lcdspec replay`, run as a user runs it.

use std::{fs, process::Command};

use serde_json::{Value, json};

/// An init and `Hi` on eight lines, a strobe every 5 ms, but `gap_us` between the two letters.
fn table(heading: &str, gap_us: u64) -> String {
    let commands = [0x30, 0x30, 0x30, 0x38, 0x0C, 0x01, 0x06].map(|byte| (0, byte, 5000));
    let (mut file, mut now) = (format!("; Samplerate: 1 GHz\nTime [us],{heading}\n"), 0);
    for (rs, byte, wait) in commands.into_iter().chain([(1, b'H', gap_us), (1, b'i', 0)]) {
        let lines: String = (0..8).map(|line| format!(",{}", byte >> line & 1)).collect();
        for (step, e) in [(0, 0), (1, 1), (2, 0)] {
            file += &format!("{},{rs},{e}{lines}\n", now + step);
        }
        now += 1 + wait;
    }
    file
}

const USUAL: &str = "RS,E,D0,D1,D2,D3,D4,D5,D6,D7";

struct Outcome {
    status: i32,
    out: String,
    errors: String,
}

impl Outcome {
    fn json(&self) -> Value {
        serde_json::from_str(&self.out).unwrap()
    }
}

fn replay(file: Option<String>, arguments: &str) -> Outcome {
    let folder = tempfile::tempdir().unwrap();
    if let Some(text) = file {
        fs::write(folder.path().join("bus.csv"), text).unwrap();
    }
    let output = Command::new(env!("CARGO_BIN_EXE_lcdspec"))
        .args(["replay", "bus.csv", "--module", "LCD659"])
        .args(arguments.split_whitespace())
        .current_dir(&folder)
        .output()
        .unwrap();
    let [out, errors] = [output.stdout, output.stderr].map(|it| String::from_utf8(it).unwrap());
    Outcome { status: output.status.code().unwrap(), out, errors }
}

#[test]
fn a_clean_recording_shows_its_screens_instructions_and_rules() {
    let outcome = replay(Some(table(USUAL, 5000)), "--at 36ms --instructions --rules");
    assert_eq!((outcome.status, outcome.errors.as_str()), (0, ""));
    for part in ["C 0C display_control D=1 C=0 B=0", "e-pulse-width", "at 36 ms", "│H  ", "│Hi "]
    {
        assert!(outcome.out.contains(part), "{part} in {}", outcome.out);
    }
}

#[test]
fn json_has_the_screen_and_the_findings() {
    let outcome = replay(Some(table(USUAL, 45)), "--format json --instructions --at 1ms");
    let result = outcome.json();
    assert_eq!(outcome.status, 1);
    assert_eq!(result["screen"]["text"], json!(["Hi              ", "                "]));
    assert_eq!(result["screen"]["codes"][0][1], 0x69);
    assert_eq!(result["screen"]["display_on"], true);
    assert_eq!(result["checkpoints"][0]["screen"]["display_on"], false);
    assert_eq!(result["instructions"][8]["byte"], 0x69);
    let finding = &result["findings"][0];
    let fields = ["rule", "severity", "measured_ns", "at_ns"].map(|key| &finding[key]);
    assert_eq!(json!(fields), json!(["busy", "error", 45_000, 35_054_000]));
}

#[test]
fn the_oscillator_and_the_power_on_time_change_the_verdict() {
    let status = |arguments| replay(Some(table(USUAL, 45)), arguments).status;
    assert_eq!(status("--fosc 270kHz"), 0);
    assert_eq!(status("--fosc 270kHz --power-on 0"), 1);
    assert_eq!(status("--fosc 270kHz --power-on -50ms"), 0);
}

#[test]
fn the_suggested_map_works() {
    let file = table(&USUAL.replace(",E,", ",P1,"), 5000);
    let refused = replay(Some(file.clone()), "");
    assert_eq!((refused.status, refused.out.as_str()), (1, ""));
    let map = &refused.errors[refused.errors.find("--map").unwrap()..];
    assert!(replay(Some(file), map).out.contains("│Hi "));
}

#[test]
fn a_bad_recording_gives_status_1_and_wrong_usage_2() {
    let garbled = replay(Some(table(USUAL, 5000) + "7,0,0,0,0,0,0,0,0,0,0\n"), "--format json");
    assert_eq!(garbled.status, 1);
    assert!(garbled.errors.starts_with("error: bus.csv: line 30: time runs backwards"));
    assert!(garbled.json()["error"].is_string());

    assert_eq!(replay(None, "").status, 2);
    for wrong in ["--map E", "--map E=P9", "--at 5", "--bus spi", "--address 27", "--adapter x"] {
        assert_eq!(replay(Some(table(USUAL, 5000)), wrong).status, 2, "{wrong}");
    }
}
