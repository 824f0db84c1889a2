//! Failing calls, stuck lines and noise.

use embedded_hal::spi::MODE_0;
use lcdspec_emulator::{Bench, Options, Pin};
use lcdspec_runtime::{
    Error, Screen, Supports,
    blocking::{Backpack, Bus, GpioSerial, Hc595, Lcd, Mcp23008, Pcf8574},
};

use crate::{
    registry::{
        jhb2004f::Jhb2004f,
        lcd659::{Lcd659, backpacks},
    },
    rigs::*,
};

const GLYPH: [u8; 8] = [1, 2, 3, 4, 5, 6, 7, 8];

/// Fails each call of init, or of a repaint, in turn. The caller must hear of it, and trying again must mend it.
fn fail_each_call<M: Supports<B::Interface>, B: Bus>(name: &str, connect: impl Fn(&Bench) -> B) {
    let module = spec(name);
    for fails_init in [true, false] {
        for failing in 0.. {
            let bench = Bench::new(module.clone(), Options::default());
            let (mut lcd, mut screen) =
                (Lcd::new(M::default(), connect(&bench)), Screen::default());
            if !fails_init {
                assert!(lcd.init().is_ok() && lcd.flush(&mut screen).is_ok());
            }
            screen
                .set_position(1, 1)
                .and_then(|()| screen.write_glyph(&GLYPH))
                .and_then(|()| screen.write_str("ok"))
                .unwrap();
            let mut attempt =
                |lcd: &mut Lcd<M, B>| if fails_init { lcd.init() } else { lcd.flush(&mut screen) };
            let calls = bench.calls();
            bench.fail_call(failing);
            let outcome = attempt(&mut lcd);
            if bench.calls() - calls <= failing {
                assert!(outcome.is_ok() && failing > 0);
                break;
            }
            assert!(
                matches!(outcome, Err(Error::Pin(_) | Error::Bus(_))),
                "call {failing} failed unheard"
            );
            assert!(attempt(&mut lcd).is_ok() && lcd.flush(&mut screen).is_ok());
            assert_eq!(rows(&bench)[..2], ["", " ⓪ok"], "after call {failing} failed");
            assert_eq!(bench.screen().dots(1, 1), Some(&GLYPH[..]));
            assert!(bench.screen().display_on);
        }
    }
}

#[test]
fn every_failed_pin_call_is_reported_and_mended() {
    fail_each_call::<Lcd659, _>("lcd659", gpio4);
    fail_each_call::<Jhb2004f, _>("jhb2004f", |bench| {
        GpioSerial::new(
            bench.pin(Pin::Cs),
            bench.pin(Pin::Scl),
            bench.pin(Pin::Si),
            bench.pin(Pin::Rs),
            bench.delay(),
        )
    });
}

#[test]
fn every_failed_pin_call_while_polling_is_reported_and_mended() {
    for failing in 0.. {
        let bench = bench_at("lcd659", 350);
        let mut lcd = Lcd::new(Lcd659, polled4(&bench));
        lcd.init().unwrap();
        let calls = bench.calls();
        bench.fail_call(failing);
        let outcome = lcd.write_bytes(b"A");
        if bench.calls() - calls <= failing {
            assert!(outcome.is_ok() && failing > 50);
            break;
        }
        assert!(matches!(outcome, Err(Error::Pin(_))), "call {failing} failed unheard");
        lcd.write_bytes(b"AB").unwrap();
        assert_eq!(rows(&bench), ["AB", ""], "after call {failing} failed");
    }
}

#[test]
fn every_failed_bus_call_is_reported_and_mended() {
    fail_each_call::<Jhb2004f, _>("jhb2004f", spi);
    fail_each_call::<Lcd659, _>("lcd659", |bench| {
        attach(bench, "ywrobot", 0x27);
        Backpack::new(
            Pcf8574::new(bench.i2c(100_000), 0x27, 100_000),
            backpacks::YWROBOT,
            bench.delay(),
        )
    });
    fail_each_call::<Lcd659, _>("lcd659", |bench| {
        attach(bench, "wide-hk", 0x20);
        Backpack::new(
            Mcp23008::new(bench.i2c(400_000), 0x20, 400_000),
            backpacks::WIDE_HK,
            bench.delay(),
        )
    });
    fail_each_call::<Lcd659, _>("lcd659", |bench| {
        attach(bench, "adafruit-292-spi", 0);
        Backpack::new(
            Hc595::new(bench.spi(8_000_000, MODE_0)),
            backpacks::ADAFRUIT_292_SPI,
            bench.delay(),
        )
    });
}

#[test]
fn a_busy_flag_stuck_high_times_out_within_twice_the_execution_time() {
    let bench = bench("lcd659");
    let mut lcd = Lcd::new(Lcd659, polled4(&bench));
    bench.stick(Pin::D7, Some(true));
    lcd.init().unwrap();
    let start = bench.now();
    assert_eq!(lcd.clear(), Err(Error::Timeout));
    // Clear takes up to 1.53 ms at 270 kHz, which is 2.174 ms at 190 kHz.
    assert!((4_300e3..4_400e3).contains(&(bench.now() - start).ns()), "{}", bench.now() - start);
}

#[test]
fn init_ends_with_the_busy_flag_stuck_low() {
    let bench = bench("lcd659");
    let mut lcd = Lcd::new(Lcd659, polled4(&bench));
    bench.stick(Pin::D7, Some(false));
    assert_eq!(lcd.init().and_then(|()| lcd.clear()), Ok(()));
    assert!(bench.now().ns() < 50e6);
}

#[test]
fn one_call_mends_a_slipped_nibble_and_scrambled_glyphs() {
    let (bench, mut lcd) = started(Lcd659, "lcd659");
    let mut screen = Screen::new(Lcd659);
    screen.write_glyph(&GLYPH).and_then(|()| screen.write_str("text")).unwrap();
    lcd.flush(&mut screen).unwrap();
    bench.stray_pulse();
    lcd.write_bytes(b"garbled by the slip").unwrap();
    bench.with_emulator(|emulator| emulator.scramble_ram(1));
    written(&bench);

    let start = bench.now();
    lcd.restore(&mut screen).unwrap();
    assert_eq!(rows(&bench), ["⓪text", ""]);
    assert_eq!(bench.screen().dots(0, 0), Some(&GLYPH[..]));
    assert!(
        written(&bench).split(' ').all(|write| write != "C01" && write != "C08"),
        "no clear, and no display off"
    );
    assert!((bench.now() - start).ns() < 15e6, "less than any power-on wait");
}

#[test]
fn a_failure_on_the_second_font_page_does_not_leave_it_selected() {
    let (bench, mut lcd) = started_serial();
    // RS and a transfer select the page; the next call is RS for the character.
    bench.fail_call(2);
    assert!(lcd.write_codes(lcdspec_runtime::encode_paged!(Jhb2004f, "é")).is_err());
    assert_eq!(written(&bench), "C0D");
    lcd.write_bytes(b"Hello").unwrap();
    assert_eq!(rows(&bench)[0], "Hello");
}

#[test]
fn the_call_after_a_failed_init_repeats_it() {
    let bench = bench("lcd659");
    bench.with_emulator(|emulator| emulator.scramble_ram(3));
    let mut lcd = Lcd::new(Lcd659, gpio4(&bench));
    bench.fail_call(0);
    assert!(lcd.init().is_err());
    lcd.write_bytes(b"ok").unwrap();
    assert_eq!(rows(&bench), ["ok", ""]);
    bench.assert_clean();
}

#[test]
fn the_flush_after_any_failed_call_repaints() {
    let ((bench, mut lcd), mut screen) = (started(Lcd659, "lcd659"), Screen::new(Lcd659));
    screen.write_str("kept").unwrap();
    lcd.flush(&mut screen).unwrap();
    bench.fail_call(20);
    assert!(lcd.set_position(0, 0).and_then(|()| lcd.clear()).is_err());
    bench.with_emulator(|emulator| emulator.scramble_ram(4));
    lcd.flush(&mut screen).unwrap();
    assert_eq!(rows(&bench), ["kept", ""]);
}
