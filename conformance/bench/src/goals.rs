//! The goals for the drivers. Each figure here is the same on every run.

use std::fmt;

use anyhow::{Context, Result, anyhow};
use embedded_hal::{delay::DelayNs, spi::MODE_3};
use jobs::{Board, TEXT, ours};
use lcdspec_emulator::Pin;
use lcdspec_jhb2004f::Jhb2004f;
use lcdspec_jhd204a::{
    Jhd204a, Next, Paced, Screen,
    blocking::{Gpio, Lcd, PolledGpio, Spi},
    pins::OpenDrain,
};

use crate::{
    board::{Conditions, Emulated, Repaint, WORST},
    drivers::Measured,
    table,
};

// The floors come from the datasheets and not from the generated tables. docs/performance.md derives them.
const TWO_STROBES_US: f64 = 1.0 + 0.45;
const GPIO_US: f64 = 38.0 * 270.0 / 190.0 + TWO_STROBES_US;
const POLLED_US: f64 = 38.0 + TWO_STROBES_US;
const PCF8574_US: f64 = 4.0 * 90.0;
const SPI_US: f64 = 37.0 * 270.0 / 190.0 + 7.0 * 0.8;

const CELLS: usize = 80;
const MOST_RAM: usize = 12;

/// A program, the most flash that it may take, and the program of a peer that it may not pass either.
const FLASH: [(&str, u64, Option<&str>); 8] = [
    ("gpio", 372, Some("lcd")),
    ("gpio_any_pin", 460, Some("lcd_any_pin")),
    ("pcf8574", 1142, Some("i2c_character_display")),
    ("gpio_terminal", 2000, None),
    ("gpio_screen", 3000, None),
    ("pcf8574_screen", 3700, None),
    ("gpio_async", 2100, None),
    ("pcf8574_async", 2391, None),
];

/// A program that misses its goal, and the flash that it has reached and must not pass.
const SHORT_OF_GOAL: (&str, u64) = ("pcf8574", 1182);

pub struct Goal {
    pub measure: String,
    pub goal: String,
    pub figure: String,
    pub is_met: bool,
    /// It is known to be missed, and is no worse than it was.
    pub is_excused: bool,
}

impl Goal {
    pub fn new(measure: &str, goal: &str, figure: String, is_met: bool) -> Self {
        Self { measure: measure.into(), goal: goal.into(), figure, is_met, is_excused: false }
    }

    fn flash(ours: &Measured, most: u64, peer: Option<&Measured>) -> Self {
        let Measured { entry, flash, .. } = *ours;
        let measure = format!(
            "Flash of {}, {}",
            entry.driver.trim_start_matches("lcdspec "),
            entry.bus.trim_end_matches(", async")
        );
        let (mut goal, mut figure) = (format!("At most {most} bytes"), format!("{flash} bytes"));
        if let Some(peer) = peer {
            goal += &format!(", and no more than {}", peer.entry.driver);
            figure += &format!(", against {}", peer.flash);
        }
        let is_met = flash <= most && peer.is_none_or(|peer| flash <= peer.flash);
        let is_excused = entry.program == SHORT_OF_GOAL.0 && flash <= SHORT_OF_GOAL.1;
        Self { is_excused, ..Self::new(&measure, &goal, figure, is_met) }
    }

    /// The floor is for the transfers that were timed, so a time below it is a fault too.
    fn repaint(measure: &str, repaint: &Repaint, transfer_us: f64, most: f64) -> Self {
        let floor_ms = repaint.transfers as f64 * transfer_us / 1000.0;
        let ratio = repaint.ms / floor_ms;
        let mut figure = vec![format!("{:.3} ms", repaint.ms), format!("{ratio:.3}x")];
        figure.extend_from_slice(&repaint.faults);
        let goal = format!(
            "At most {most:.2}x the floor of {floor_ms:.3} ms for {} transfers",
            repaint.transfers
        );
        let is_met = (1.0..=most).contains(&ratio)
            && repaint.transfers <= CELLS
            && repaint.faults.is_empty();
        Self::new(measure, &goal, figure.join(", "), is_met)
    }
}

impl fmt::Display for Goal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}: {}. {}", self.measure, self.figure, self.goal)
    }
}

pub fn table(goals: &[Goal]) -> String {
    table::markdown(
        ["Measure", "Goal", "Figure", "Met"],
        goals.iter().map(|goal| {
            let met = if goal.is_met { "yes" } else { "no" };
            [&goal.measure, &goal.goal, &goal.figure, met].map(String::from)
        }),
    )
}

pub fn of(measured: &[Measured]) -> Result<Vec<Goal>> {
    let row = |program| measured.iter().find(|row| row.entry.program == program).context(program);
    let ram = size_of::<Lcd<Jhd204a, Gpio<(), (), (), ()>>>();
    let [changed, unchanged] = field_transfers()?;
    let (paced, busy_share) = paced()?;
    let mut goals = vec![
        Goal::repaint("Repaint, 4-bit, 190 kHz", &row("gpio_screen")?.worst, GPIO_US, 1.02),
        Goal::repaint("Repaint, PCF8574, 190 kHz", &row("pcf8574_screen")?.worst, PCF8574_US, 1.05),
        Goal::repaint("Repaint, JHB2004F on SPI at 1.25 MHz, 190 kHz", &spi()?, SPI_US, 1.10),
        Goal::repaint("Repaint, 4-bit with the busy flag, 270 kHz", &polled()?, POLLED_US, 1.10),
        Goal::repaint("Repaint by `Paced`, 4-bit, 190 kHz", &paced, GPIO_US, 1.05),
        Goal::new(
            "The share of that time within its steps",
            "At most 5%",
            format!("{:.1}%", 100.0 * busy_share),
            busy_share <= 0.05,
        ),
        Goal::new("Flush of a 4-character field", "5 transfers", changed.to_string(), changed <= 5),
        Goal::new("Flush of an unchanged screen", "None", unchanged.to_string(), unchanged == 0),
        Goal::new(
            "RAM of `Lcd`, beside its pins and delay",
            &format!("At most {MOST_RAM} bytes"),
            format!("{ram} bytes"),
            ram <= MOST_RAM,
        ),
    ];
    for (program, most, peer) in FLASH {
        goals.push(Goal::flash(row(program)?, most, peer.map(row).transpose()?));
    }
    Ok(goals)
}

fn spi() -> Result<Repaint> {
    Ok(Emulated::new("jhb2004f", WORST)?.run(|board| {
        let (device, rs) = (board.bench.spi(1_250_000, MODE_3), board.bench.pin(Pin::Rs));
        ours::buffered::<Jhb2004f, _>(board, Spi::new(device, rs, board.delay()))
    }))
}

fn polled() -> Result<Repaint> {
    Ok(Emulated::new("jhd204a", Conditions { oscillator_hz: 270_000, ..WORST })?.run(|board| {
        let [rs, rw, e] = [Pin::Rs, Pin::Rw, Pin::E].map(|pin| board.bench.pin(pin));
        let [d4, d5, d6, d7] =
            [Pin::D4, Pin::D5, Pin::D6, Pin::D7].map(|pin| board.bench.open_drain(pin));
        let bus = PolledGpio::new(rs, rw, e, OpenDrain((d4, d5, d6, d7)), board.delay());
        ours::buffered::<Jhd204a, _>(board, bus)
    }))
}

/// Each step comes as early as it may. Gives the share of the time that the steps take too.
fn paced() -> Result<(Repaint, f64)> {
    let share = std::cell::Cell::new(f64::NAN);
    let repaint = Emulated::new("jhd204a", WORST)?.run(|board| {
        let mut paced = Paced::new(Lcd::new(Jhd204a, ours::gpio_bus(board)));
        let mut show = |screen: &mut Screen<Jhd204a>| {
            let (start, mut waited_ns) = (board.bench.now(), 0.0);
            while let Next::AfterNs(ns) = paced.step(screen).ok()? {
                board.delay().delay_ns(ns);
                waited_ns += f64::from(ns);
            }
            share.set(1.0 - waited_ns / (board.bench.now() - start).ns());
            Some(())
        };
        let mut screen = Screen::new(Jhd204a);
        show(&mut screen)?;
        board.repaint_begins();
        screen.write_str(&TEXT.concat()).ok()?;
        show(&mut screen)
    });
    Ok((repaint, share.get()))
}

/// The bytes that cross the bus when a field changes, and when the same text is drawn again.
fn field_transfers() -> Result<[usize; 2]> {
    let board = Emulated::new("jhd204a", WORST)?;
    let (mut lcd, mut screen) = (Lcd::new(Jhd204a, ours::gpio_bus(&board)), Screen::new(Jhd204a));
    lcd.init().map_err(|_| anyhow!("init failed"))?;
    let mut transfers_for = |second_row: &str| -> Result<usize> {
        let rows = [TEXT[0], second_row, TEXT[2], TEXT[3]];
        screen.clear();
        screen.write_str(&rows.concat())?;
        board.bench.with_emulator(|emulator| emulator.take_transactions());
        lcd.flush(&mut screen).map_err(|_| anyhow!("the flush failed"))?;
        anyhow::ensure!(board.bench.screen().text == rows, "the flush left the wrong text");
        Ok(board.bench.with_emulator(|emulator| emulator.take_transactions()).len())
    };
    transfers_for(TEXT[1])?;
    let changed = TEXT[1].replace("3456", "abcd");
    Ok([transfers_for(&changed)?, transfers_for(&changed)?])
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_floor_is_for_the_transfers_that_were_timed() {
        let goal = |ms, transfers| {
            let goal =
                Goal::repaint("", &Repaint { ms, transfers, faults: Vec::new() }, 50.0, 1.02);
            (goal.figure, goal.is_met)
        };
        assert_eq!(goal(4.04, 80), ("4.040 ms, 1.010x".into(), true));
        assert_eq!(goal(3.96, 80), ("3.960 ms, 0.990x".into(), false));
        assert_eq!(goal(4.2, 84), ("4.200 ms, 1.000x".into(), false), "four are not needed");
    }
}
