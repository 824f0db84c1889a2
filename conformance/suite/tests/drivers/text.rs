//! Unicode, literals, formatting and the screen buffer.

use lcdspec_runtime::{
    DrawError, Error, Missing, Overflow, Screen, blocking::Terminal, encode, encode_paged, glyphs,
};

use crate::{
    registry::{jhb2004f::Jhb2004f, jhd204a::Jhd204a, lcd659::Lcd659},
    rigs::*,
};

/// The bytes that a text is written as on the JHD204A.
fn bytes_of(text: &str) -> String {
    let (bench, lcd) = started(Jhd204a, "jhd204a");
    Terminal::new(lcd).write_str(text).unwrap();
    bench.assert_clean();
    written(&bench).replace(" D", " ")[1..].into()
}

#[test]
fn long_text_wraps_to_the_next_row_or_is_clipped() {
    for (overflow, second_row) in [(Overflow::Wrap, "UVWXY"), (Overflow::Clip, "")] {
        let (bench, lcd) = started(Jhd204a, "jhd204a");
        Terminal::new(lcd).with_overflow(overflow).write_str("ABCDEFGHIJKLMNOPQRSTUVWXY").unwrap();
        assert_eq!(rows(&bench), ["ABCDEFGHIJKLMNOPQRST", second_row, "", ""]);
    }
}

#[test]
fn text_goes_through_the_rom() {
    assert_eq!(bytes_of("25°C"), "32 35 DF 43");
    assert_eq!(bytes_of("a€\\¥"), "61 3F 3F 5C");
    assert_eq!(bytes_of("\u{B5}\u{3BC}\u{3A9}\u{2126}"), "E4 E4 F4 F4");
    assert_eq!(bytes_of("ガｶﾞカ\u{3099}パＡ"), "B6 DE B6 DE B6 DE CA DF 41");
}

#[test]
fn the_ring_reads_back_as_a_degree_sign_unless_it_follows_a_kana() {
    let (bench, lcd) = started(Lcd659, "lcd659");
    Terminal::new(lcd).write_str("25°C パ").unwrap();
    assert_eq!(rows(&bench)[0], "25°C ﾊﾟ");
}

#[test]
fn a_missing_character_can_be_an_error_that_sends_nothing() {
    let (bench, lcd) = started(Jhd204a, "jhd204a");
    let mut terminal = Terminal::new(lcd).with_missing(Missing::Fail);
    assert_eq!(write!(terminal, "5 €"), Err(Error::MissingCharacter('€')));
    assert_eq!(written(&bench), "");
}

#[test]
fn a_newline_after_a_full_row_moves_down_once() {
    let (bench, lcd) = started(Lcd659, "lcd659");
    Terminal::new(lcd).write_str("0123456789abcdef\r\ntwo").unwrap();
    assert_eq!(rows(&bench), ["0123456789abcdef", "two"]);
}

#[test]
fn the_second_font_page_is_chosen_for_each_cell() {
    let (bench, lcd) = started_serial();
    let mut terminal = Terminal::new(lcd);
    terminal.write_str("Café\\").unwrap();
    // The second page starts at U+00CC, so é is at 0xE9 - 0xCC.
    assert_eq!(written(&bench), "D43 D61 D66 C0D D1D C0C D88");
    terminal.lcd_mut().write_codes(encode_paged!(Jhb2004f, " ñ")).unwrap();
    assert_eq!(rows(&bench)[0], "Café\\ ñ");
    bench.assert_clean();
}

#[test]
fn literals_are_encoded_while_compiling() {
    const TEXT: &[u8] = encode!(Jhd204a, "25°C ガ\x01");
    assert_eq!(TEXT, b"25\xDFC \xB6\xDE\x01");

    let ((bench, mut lcd), mut screen) = (started(Lcd659, "lcd659"), Screen::new(Lcd659));
    screen.write_bytes(encode!(Lcd659, "4 µA"));
    lcd.flush(&mut screen).unwrap();
    assert_eq!(rows(&bench), ["4 µA", ""]);
}

#[test]
fn formatting_works_through_each_trait() {
    let (bench, lcd) = started(Lcd659, "lcd659");
    let mut terminal = Terminal::new(lcd);
    write!(terminal, "{:5.1} µA", 2.25f32 * 2.0).unwrap();
    core::fmt::Write::write_char(&mut terminal, '!').unwrap();
    ufmt::uwrite!(terminal, "\n{} V", 12).unwrap();
    assert_eq!(rows(&bench), ["  4.5 µA!", "12 V"]);
}

#[test]
fn a_full_repaint_needs_at_most_one_address() {
    let (bench, mut lcd) = started(Jhd204a, "jhd204a");
    let mut screen = Screen::new(Jhd204a);
    lcd.set_position(7, 3).unwrap();
    written(&bench);
    screen.write_str(&"0123456789".repeat(8)).unwrap();
    lcd.flush(&mut screen).unwrap();
    assert_eq!(written(&bench).split(' ').count(), 80);
    assert_eq!(rows(&bench), ["01234567890123456789"; 4]);

    screen.set_position(8, 2).unwrap();
    screen.write_str("abcd").unwrap();
    lcd.flush(&mut screen).unwrap();
    lcd.flush(&mut screen).unwrap();
    assert_eq!(written(&bench), "C9C D61 D62 D63 D64");
    bench.assert_clean();
}

#[test]
fn characters_that_the_rom_lacks_take_glyph_slots_until_those_run_out() {
    let (bench, mut lcd) = started(Lcd659, "lcd659");
    let mut screen = Screen::new(Lcd659).with_glyphs(glyphs::COMMON);
    screen.write_str("\\€Ä Привет\nЖЯ€").unwrap();
    lcd.flush(&mut screen).unwrap();
    assert_eq!(rows(&bench), ["⓪①② ③p④⑤e⑥", "⑦?①"]);
    assert_eq!(
        bench.screen().dots(0, 0),
        Some(&[0x00, 0x10, 0x08, 0x04, 0x02, 0x01, 0x00, 0x00][..])
    );

    let mut strict = screen.with_missing(Missing::Fail);
    assert_eq!(strict.write_str("Я"), Err(DrawError::NoFreeGlyph));
    assert_eq!(strict.write_str("☃"), Err(DrawError::MissingCharacter('☃')));
    strict.clear();
    assert_eq!(strict.write_str("Я"), Ok(()));
    bench.assert_clean();
}

#[test]
fn a_moving_bar_never_runs_out_of_slots() {
    let (bench, mut lcd) = started(Lcd659, "lcd659");
    let mut screen = Screen::new(Lcd659);
    for value in (0..=80).chain([200]) {
        screen.set_position(0, 1).and_then(|()| screen.write_bar(16, value, 80)).unwrap();
        lcd.flush(&mut screen).unwrap();
        let shown = bench.screen();
        let dots: u32 = (0..16).map(|column| shown.dots(column, 1).unwrap()[0].count_ones()).sum();
        assert_eq!(dots, u32::from(value.min(80)));
    }
    bench.assert_clean();
}
