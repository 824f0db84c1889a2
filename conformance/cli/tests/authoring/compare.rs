//! `diff` and `board`.

use crate::desk::{Desk, from_repository, replaced};

#[test]
fn diff_fails_for_a_dangerous_replacement_and_puts_the_danger_first() {
    let result = Desk::new().run("lcdspec diff JHD204A jhb2004f --format json").exits(1).json();
    assert_eq!(result["replaceable"], false);
    let first = &result["differences"][0];
    assert_eq!(
        [&first["risk"], &first["area"], &first["item"]],
        ["damage", "pinout", "power pins 1, 2"]
    );
}

#[test]
fn diff_tells_the_two_directions_apart() {
    let desk = Desk::new();
    desk.write(
        "faster.yaml",
        &replaced(from_repository("specs/modules/jhd608.yaml"), &[("450 ns", "400 ns")]),
    );
    let printed = desk.run("lcdspec diff jhd608 faster.yaml").exits(0).out;
    assert!(printed.ends_with("faster can replace jhd608 as it is.\n"), "{printed}");
    desk.run("lcdspec diff faster.yaml jhd608").exits(1);
    desk.run("lcdspec diff jhd608 absent.yaml").exits(2);
}

#[test]
fn each_option_of_board_reaches_its_check() {
    for (arguments, failures) in [
        ("jhb2004f --mcu 3V3", &["input-high"][..]),
        ("jhd608 --mcu 3.3", &[]),
        ("jhd608 --mcu 3.3 --reads", &["read-maximum"]),
        ("jhd608 --mcu 3.3 --reads --mcu-input-max 5.5", &[]),
        ("jhd608 --mcu 3.3 --supply 4.4..5", &["supply"]),
        ("jhd608 --mcu 5 --temperature -30..25", &["temperature"]),
        ("jhd608 --mcu 5 --mcu-output-high 2", &["input-high"]),
        ("jhd608 --mcu 5 --mcu-output-low 0.7", &["input-low"]),
        ("jhd608 --mcu 5 --reads --mcu-input-high 2 --mcu-input-low 0.3", &["output-low"]),
    ] {
        let run = Desk::new().run(&format!("lcdspec board {arguments} --format json"));
        let result = run.exits(i32::from(!failures.is_empty())).json();
        let checks = result["checks"].as_array().unwrap().iter();
        let failed: Vec<_> =
            checks.filter(|each| each["outcome"] == "fail").map(|each| &each["check"]).collect();
        assert_eq!(
            failed.iter().map(|name| name.as_str().unwrap()).collect::<Vec<_>>(),
            failures,
            "{arguments}"
        );
        assert_eq!(result["outcome"] == "fail", !failures.is_empty());
    }
}

#[test]
fn board_refuses_a_decimal_comma() {
    assert!(Desk::new().run("lcdspec board jhd608 --mcu 3,3V").exits(2).err.contains("comma"));
}
