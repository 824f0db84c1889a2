//! The async driver: the same waveform as the blocking one, and safe to drop.

use std::{
    pin::pin,
    task::{Context, Waker},
};

use embedded_hal::spi::{MODE_0, MODE_3};
use lcdspec_emulator::{Bench, Options, Pin, Rule, bench::block_on};
use lcdspec_runtime::{Direction, Screen, Supports, asynch, blocking};

use crate::{
    registry::{
        cfah4004a::{self, Cfah4004a},
        jhb2004f::Jhb2004f,
        jhd1313::{Jhd1313, rgb_backlights},
        lcd659::{Lcd659, backpacks},
    },
    rigs::*,
};

const GLYPH: [u8; 8] = [8, 7, 6, 5, 4, 3, 2, 1];

/// Runs every layer on a bus, and gives the waveform. `$finish` completes one call.
macro_rules! waveform {
    ($flavour:ident, $finish:expr, $module:ident, $name:literal, $bench:ident, $bus:expr) => {{
        #[allow(unused_imports)]
        use $flavour::*;
        let $bench = &bench($name);
        let (mut terminal, mut screen) =
            (Terminal::new(Lcd::new($module, $bus)), Screen::new($module));
        $finish(terminal.lcd_mut().init()).unwrap();
        $finish(terminal.write_str("25°C é\nsecond")).unwrap();
        let lcd = terminal.lcd_mut();
        $finish(lcd.set_cursor(true)).unwrap();
        $finish(lcd.shift_display(Direction::Left)).unwrap();
        $finish(lcd.define_glyph(1, &GLYPH)).unwrap();
        $finish(lcd.clear()).unwrap();
        screen.write_glyph(&GLYPH).and_then(|()| screen.write_str("buffer")).unwrap();
        $finish(lcd.restore(&mut screen)).unwrap();
        assert_eq!(rows($bench)[0], "⓪buffer");
        $bench.assert_clean();
        $bench.with_emulator(|emulator| [emulator.waveform(), emulator.wire_waveform()].concat())
    }};
}

macro_rules! on_bus {
    ($test:ident, $module:ident, $name:literal, |$bench:ident| $bus:expr) => {
        mod $test {
            use super::*;

            #[test]
            fn gives_the_waveform_of_the_blocking_driver() {
                let expected =
                    waveform!(blocking, std::convert::identity, $module, $name, $bench, $bus);
                assert!(waveform!(asynch, block_on, $module, $name, $bench, $bus) == expected);
            }

            #[test]
            fn redraws_right_after_a_drop_at_any_await() {
                #[allow(unused_imports)]
                use asynch::*;
                drop_at_each_await::<$module, _>($name, |$bench| $bus);
            }
        }
    };
}

on_bus!(gpio, Lcd659, "lcd659", |bench| Gpio::new(
    bench.pin(Pin::Rs),
    bench.pin(Pin::E),
    nibble(bench),
    bench.delay()
));
on_bus!(polled, Lcd659, "lcd659", |bench| PolledGpio::new(
    bench.pin(Pin::Rs),
    bench.pin(Pin::Rw),
    bench.pin(Pin::E),
    open_drain_nibble(bench),
    bench.delay()
));
on_bus!(spi, Jhb2004f, "jhb2004f", |bench| Spi::new(
    bench.spi(1_250_000, MODE_3),
    bench.pin(Pin::Rs),
    bench.delay()
));
on_bus!(gpio_serial, Jhb2004f, "jhb2004f", |bench| GpioSerial::new(
    bench.pin(Pin::Cs),
    bench.pin(Pin::Scl),
    bench.pin(Pin::Si),
    bench.pin(Pin::Rs),
    bench.delay()
));
on_bus!(pcf8574, Lcd659, "lcd659", |bench| {
    attach(bench, "ywrobot", 0x27);
    Backpack::new(
        Pcf8574::new(bench.i2c(100_000), 0x27, 100_000),
        backpacks::YWROBOT,
        bench.delay(),
    )
});
on_bus!(mcp23008, Lcd659, "lcd659", |bench| {
    attach(bench, "jeelabs", 0x20);
    Backpack::new(
        Mcp23008::new(bench.i2c(400_000), 0x20, 400_000),
        backpacks::JEELABS,
        bench.delay(),
    )
});
on_bus!(mcp23017, Lcd659, "lcd659", |bench| {
    attach(bench, "adafruit-rgb-shield", 0x20);
    WideBackpack::new(
        Mcp23017::new(bench.i2c(400_000), 0x20, 400_000),
        backpacks::ADAFRUIT_RGB_SHIELD,
        bench.delay(),
    )
});
on_bus!(two_enables, Cfah4004a, "cfah4004a", |bench| {
    attach(bench, "lcd4004", 0x27);
    DualBackpack::new(
        Pcf8574::new(bench.i2c(100_000), 0x27, 100_000),
        cfah4004a::backpacks::LCD4004,
        bench.delay(),
    )
});
on_bus!(rgb_i2c, Jhd1313, "jhd1313", |bench| RgbI2c::new(
    NativeI2c::new(bench.i2c(400_000), 0x3E, 400_000, bench.delay()),
    rgb_backlights::PCA9633
));
on_bus!(hc595, Lcd659, "lcd659", |bench| {
    attach(bench, "adafruit-292-spi", 0);
    Backpack::new(
        Hc595::new(bench.spi(8_000_000, MODE_0)),
        backpacks::ADAFRUIT_292_SPI,
        bench.delay(),
    )
});

/// Polls a future so many times, drops it, and tells whether it had finished.
fn poll_then_drop(polls: usize, future: impl Future) -> bool {
    let mut future = pin!(future);
    (0..polls).any(|_| future.as_mut().poll(&mut Context::from_waker(Waker::noop())).is_ready())
}

fn drop_at_each_await<M: Supports<B::Interface>, B: asynch::Bus>(
    name: &str,
    connect: impl Fn(&Bench) -> B,
) {
    let module = spec(name);
    let mut options = Options::default();
    // Polling a slow unit has thousands of awaits that are all alike.
    options.oscillator = B::READS.then_some(lcdspec_model::format::Frequency::from_hz(4_000_000));
    for polls in 1.. {
        let bench = Bench::new(module.clone(), options.clone());
        let (mut lcd, mut screen) =
            (asynch::Lcd::new(M::default(), connect(&bench)), Screen::default());
        assert!(block_on(lcd.init()).is_ok() && block_on(lcd.flush(&mut screen)).is_ok());
        screen.write_glyph(&GLYPH).and_then(|()| screen.write_str("é\nnew")).unwrap();
        let has_finished =
            poll_then_drop(polls, async { (lcd.home().await, lcd.flush(&mut screen).await) });

        screen.set_position(1, 0).and_then(|()| screen.write_str("!")).unwrap();
        assert!(block_on(lcd.flush(&mut screen)).is_ok());
        assert_eq!(rows(&bench)[..2], ["⓪!", "new"], "dropped after {polls} polls");
        assert_eq!(bench.screen().dots(0, 0), Some(&GLYPH[..]));
        // Half a byte makes an arbitrary instruction with the wake-up, but no limit may be broken.
        let limits: Vec<Rule> = bench
            .findings()
            .iter()
            .filter(|finding| finding.limit.is_some())
            .map(|finding| finding.rule)
            .collect();
        assert_eq!(limits, [], "dropped after {polls} polls");
        if has_finished {
            assert!(polls > 5);
            break;
        }
    }
}
