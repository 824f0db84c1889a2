//! Positions, glyphs, settings and typed commands, as bytes on the bus.

use lcdspec_emulator::Pin;
use lcdspec_model::format::StateRole;
use lcdspec_runtime::{
    Direction, Error, Supports, Uint,
    blocking::{Bus, Lcd},
    glyphs,
};

use crate::{
    registry::{jhb2004f, jhd204a, jhd204a::Jhd204a, jhd608::Jhd608, lcd659, lcd659::Lcd659},
    rigs::*,
};

#[test]
fn init_gives_one_screen_from_every_pending_nibble() {
    for (rs, nibble) in (0..32).map(|case| (case >= 16, case % 16)) {
        let bench = bench("jhd204a");
        bench.with_emulator(|emulator| {
            emulator.set_pending_nibble(rs, nibble);
            emulator.set_state(StateRole::Increment, 0);
            emulator.scramble_ram(nibble.into());
        });
        let mut lcd = Lcd::new(Jhd204a, gpio4(&bench));
        lcd.init().unwrap();
        if (rs, nibble) == (false, 0) {
            assert_eq!(
                written(&bench),
                "C03 C33 C20 C28 C08 C01 C06 C0C",
                "the first byte is Return Home"
            );
        }
        lcd.write_bytes(b"ok").unwrap();
        assert_eq!(rows(&bench), ["ok", "", "", ""]);
        bench.assert_clean();
    }
}

#[test]
fn init_leaves_the_extended_page() {
    let bench = bench("jhb2004f");
    bench.with_emulator(|emulator| emulator.set_state(StateRole::Page, 1));
    let mut lcd = Lcd::new(jhb2004f::Jhb2004f, spi(&bench));
    lcd.init().unwrap();
    lcd.set_position(0, 1).unwrap();
    lcd.write_bytes(b"ok").unwrap();
    assert_eq!(rows(&bench), ["", "ok", "", ""]);
    bench.assert_clean();
}

#[test]
fn rows_three_and_four_continue_the_first_two() {
    let (bench, mut lcd) = started(Jhd204a, "jhd204a");
    lcd.set_position(4, 2).unwrap();
    lcd.set_position(19, 3).unwrap();
    assert_eq!(written(&bench), "C98 CE7");
}

#[test]
fn a_position_past_the_edge_is_an_error_with_no_traffic() {
    let (bench, mut lcd) = started(Jhd204a, "jhd204a");
    let calls = bench.calls();
    for (column, row) in [(0, 4), (20, 0), (255, 255)] {
        assert_eq!(lcd.set_position(column, row), Err(Error::OutOfRange));
    }
    assert_eq!(bench.calls(), calls);
}

#[test]
fn off_screen_memory_scrolls_in() {
    let (bench, mut lcd) = started(Lcd659, "lcd659");
    lcd.set_address(0x10).unwrap();
    lcd.write_bytes(b"X").unwrap();
    lcd.shift_display(Direction::Left).unwrap();
    assert_eq!(lcd.set_address(0x28), Err(Error::OutOfRange));
    assert_eq!(lcd659::command::DdramAddress::new(0x28), None);
    assert_eq!(written(&bench), "C90 D58 C18");
    assert_eq!(bench.screen().codes[0][15], b'X');
    bench.assert_clean();
}

#[test]
fn printing_goes_on_in_place_after_a_glyph_is_defined() {
    let (bench, mut lcd) = started(Jhd608, "jhd608");
    let bell = glyphs::draw("..X.. .XXX. .XXX. XXXXX ..X..");
    lcd.set_position(5, 1).unwrap();
    lcd.define_glyph(2, &bell).unwrap();
    lcd.write_bytes(b"\x02A").unwrap();
    assert_eq!(written(&bench), "CC5 C50 D04 D0E D0E D1F D04 D00 D00 D00 CC5 D02 D41");
    assert_eq!(bench.screen().codes[1][5..7], [2, b'A']);
    bench.assert_clean();
}

#[test]
fn a_write_after_polling_lands_and_reads_back() {
    let bench = bench("lcd659");
    let mut lcd = Lcd::new(Lcd659, polled4(&bench));
    lcd.init().unwrap();
    lcd.set_position(5, 0).unwrap();
    lcd.write_bytes(b"A").unwrap();
    assert!(!bench.with_emulator(|emulator| emulator.levels()).has(Pin::Rw));
    let mut read = [0; 2];
    lcd.set_position(5, 0).unwrap();
    lcd.read_bytes(&mut read).unwrap();
    assert_eq!(&read, b"A ");
    bench.assert_clean();
}

#[test]
fn blink_and_the_entry_mode_keep_the_other_bits() {
    let (bench, mut lcd) = started(Jhd204a, "jhd204a");
    lcd.set_blink(true).unwrap();
    lcd.set_cursor(true).unwrap();
    lcd.set_display(false).unwrap();
    lcd.set_entry_mode(Direction::Left, true).unwrap();
    lcd.clear().unwrap();
    assert_eq!(written(&bench), "C0D C0F C0B C05 C01 C05");
}

#[test]
fn the_driver_enters_and_leaves_the_extended_page_itself() {
    use jhb2004f::{Command, settings::*};
    let (bench, mut lcd) = started_serial();
    lcd.set(BiasResistor::Internal6k8).unwrap();
    assert_eq!(written(&bench), "C3C C06 C38");
    lcd.set(ReverseSegHigh(true)).unwrap();
    assert_eq!(written(&bench), "C3C C41 C38");
    let direction = Command::ScanDirection {
        reverse_com_low: true,
        reverse_com_high: false,
        reverse_seg_low: false,
        reverse_seg_high: false,
    };
    lcd.send(direction).unwrap();
    assert_eq!(written(&bench), "C3C C48 C38");
    lcd.set(FontPage::Second).unwrap();
    assert_eq!(written(&bench), "C0D");
    assert_eq!(
        lcd.send(Command::FunctionSet { bus_8bit: true, two_lines: true, ext: true }),
        Err(Error::Reserved)
    );
    assert_eq!(written(&bench), "");
}

#[test]
fn a_value_too_wide_for_its_field_cannot_be_built() {
    assert_eq!(jhb2004f::settings::BiasResistor::new(4), None);
    assert_eq!(Uint::<6>::new(0x40), None);
    const LAST_ROW: u8 =
        jhd204a::Command::SetCgramAddress { address: Uint::new(0x3F).unwrap() }.encode();
    assert_eq!(LAST_ROW, 0x7F);
}

#[test]
fn one_byte_decodes_by_its_page() {
    use jhb2004f::{Command, settings::BiasResistor};
    assert_eq!(
        Command::decode(false, 0x06, 0),
        Some(Command::EntryMode { increment: true, entry_shift: false })
    );
    assert_eq!(
        Command::decode(false, 0x06, 1),
        Some(Command::SelectBiasResistor { bias_resistor: BiasResistor::Internal6k8 })
    );
    assert_eq!(Command::decode(false, 0x50, 1), None);
    assert_eq!(Command::decode(false, 0x00, 0), None);
}

#[test]
fn one_function_serves_every_module_and_bus() {
    fn corner<M: Supports<B::Interface>, B: Bus>(
        lcd: &mut Lcd<M, B>,
    ) -> Result<(), Error<B::Error>> {
        lcd.set_position(M::COLUMNS - 1, M::ROWS - 1)?;
        lcd.write_bytes(b"!")
    }

    let ((small, mut parallel), (large, mut serial)) =
        (started(Lcd659, "lcd659"), started_serial());
    corner(&mut parallel).unwrap();
    corner(&mut serial).unwrap();
    assert_eq!([written(&small), written(&large)], ["CCF D21", "CE7 D21"]);
}

#[test]
fn the_font_size_can_be_chosen_only_before_init() {
    use jhd204a::settings::TallFont;
    let (bench, mut lcd) = started(Jhd204a, "jhd204a");
    assert_eq!(lcd.set(TallFont(true)), Err(Error::Reserved));
    assert_eq!(written(&bench), "");
    lcd.with(TallFont(true)).init().unwrap();
    assert!(written(&bench).contains("C20 C2C"));
}
