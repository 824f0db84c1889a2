//! lcd 0.4.1, which has a hardware trait of its own.

use embedded_hal::{
    delay::DelayNs,
    digital::{InputPin, OutputPin},
};
use lcd::{
    Display, DisplayBlink, DisplayCursor, DisplayMode, FunctionDots, FunctionLine, FunctionMode,
};
use lcdspec_emulator::{Bench, Pin};

use crate::{TEXT, assert_shows, report, slow_mcu, worst_corner_after_power_on};

struct Wires {
    bench: Bench,
    data: &'static [Pin],
    polls: bool,
}

impl lcd::Hardware for Wires {
    fn rs(&mut self, bit: bool) {
        self.bench.pin(Pin::Rs).set_state(bit.into()).unwrap();
    }

    fn enable(&mut self, bit: bool) {
        self.bench.pin(Pin::E).set_state(bit.into()).unwrap();
    }

    fn data(&mut self, data: u8) {
        for (bit, &pin) in self.data.iter().enumerate() {
            self.bench.pin(pin).set_state((data >> bit & 1 != 0).into()).unwrap();
        }
    }

    fn mode(&self) -> FunctionMode {
        if self.data.len() == 8 { FunctionMode::Bit8 } else { FunctionMode::Bit4 }
    }

    fn can_read(&self) -> bool {
        self.polls
    }

    fn rw(&mut self, bit: bool) {
        self.data.iter().for_each(|&pin| self.bench.pin(pin).release());
        self.bench.pin(Pin::Rw).set_state(bit.into()).unwrap();
    }

    fn read_data(&mut self) -> u8 {
        let levels = self.data.iter().rev().map(|&pin| self.bench.pin(pin).is_high().unwrap());
        levels.fold(0, |byte, high| byte << 1 | u8::from(high))
    }
}

impl lcd::Delay for Wires {
    fn delay_us(&mut self, us: u32) {
        self.bench.delay().delay_us(us);
    }
}

fn paint(bench: Bench, data: &'static [Pin], polls: bool) -> Bench {
    let mut lcd = Display::new(Wires { bench: bench.clone(), data, polls });
    lcd.init(FunctionLine::Line2, FunctionDots::Dots5x8);
    lcd.display(DisplayMode::DisplayOn, DisplayCursor::CursorOff, DisplayBlink::BlinkOff);
    for (row, text) in (0..).zip(TEXT) {
        lcd.position(0, row);
        lcd.print(text);
    }
    bench
}

#[test]
fn either_width_with_a_slow_mcu_timed_or_polling() {
    for data in [&Pin::DATA[4..], &Pin::DATA[..]] {
        for polls in [false, true] {
            assert_shows(&paint(slow_mcu("jhd204a", 1000), data, polls), &TEXT, &[]);
        }
    }
}

/// `wait_ready_default` waits 50 µs (`busy`), `wait_address` is empty unless the user fills it
/// (`address-setup`), and `send` puts out the second nibble as E falls (`data-hold`). The nibble
/// that selects four lines is the first to be lost; the garbled screen and the rest follow from it.
#[test]
fn faults_at_the_worst_corner() {
    let bench = paint(worst_corner_after_power_on("jhd204a"), &Pin::DATA[4..], false);
    insta::assert_snapshot!(report(&bench));
}
