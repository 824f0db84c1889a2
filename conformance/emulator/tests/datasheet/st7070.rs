//! What the ST7070 does otherwise than the HD44780: JHB2004F, section 7.4.

use lcdspec_emulator::{Rule, Severity};

use crate::host::{Host, Wiring};

fn ready() -> Host {
    Host::ready("jhb2004f", Wiring::Serial)
}

#[test]
fn bit_0_of_display_control_is_a_font_page_that_each_cell_keeps() {
    let mut host = ready();
    host.data(&[0x33]);
    host.commands(&[0x0D]);
    host.data(&[0x33, 0x00]);
    assert!(!host.lcd.screen().blink_on);
    host.commands(&[0x0C]);
    host.data(&[0x33]);
    assert_eq!(host.rows()[0], "3ÿÌ3");
    assert_eq!(host.lcd.screen().pages[0][..5], [0, 1, 1, 0, 0]);
    host.assert_clean();
}

#[test]
fn ext_turns_entry_mode_into_the_bias_resistor() {
    for resistor in 0..4 {
        let mut host = ready();
        host.commands(&[0x3C, 0x04 | resistor, 0x38]);
        host.data(b"AB");
        assert_eq!(
            (host.lcd.state("bias_resistor"), host.rows()[0].as_str()),
            (Some(resistor), "AB")
        );
        host.assert_clean();
    }
}

#[test]
fn ext_turns_the_cgram_address_into_scan_directions_that_are_not_drawn() {
    for (byte, name) in [
        (0x48, "reverse_com_low"),
        (0x44, "reverse_com_high"),
        (0x42, "reverse_seg_low"),
        (0x41, "reverse_seg_high"),
    ] {
        let mut host = ready();
        host.commands(&[0x3C, byte, 0x38]);
        host.data(b"A");
        assert_eq!(host.rows()[0], "A");
        assert!(host.only(Rule::NotModelled, Severity::Warning).message.contains(name));
    }
}

#[test]
fn ext_turns_the_ddram_address_into_a_length_that_is_not_modelled_beside_an_rs_pin() {
    let mut host = ready();
    host.commands(&[0x3C, 0xC0]);
    assert_eq!(host.address(), 0x00);
    assert!(host.only(Rule::NotModelled, Severity::Warning).message.contains("set_data_length"));
}

#[test]
fn bytes_50_to_7f_are_no_instructions_under_ext() {
    for byte in [0x50, 0x7F] {
        let mut host = ready();
        host.commands(&[0x3C, byte]);
        host.only(Rule::UnknownInstruction, Severity::Warning);
    }
}

#[test]
fn the_common_instructions_work_under_ext() {
    let mut host = ready();
    host.data(b"old");
    host.commands(&[0x3C, 0x01, 0x14, 0x0E]);
    host.data(b"A");
    host.commands(&[0x02]);
    assert_eq!((host.rows()[0].as_str(), host.lcd.screen().cursors), (" A", vec![(0, 0)]));
    host.assert_clean();
}

#[test]
fn each_thing_that_is_not_modelled_has_its_own_finding() {
    let mut host = ready();
    host.commands(&[0x2C, 0x41, 0x28]);
    let findings = host.lcd.findings();
    let says = |words| findings.iter().any(|finding| finding.message.contains(words));
    assert!(says("4-bit mode") && says("reverse_seg_high"), "{findings:#?}");
}
