//! Every driver's time, size and findings.

use std::path::Path;

use anyhow::{Result, ensure};
use jobs::{ours, peers};
use lcdspec_emulator::bench::block_on;

use crate::{
    board::{Emulated, Repaint, TYPICAL, WORST},
    program::Program,
    table,
};

const GPIO: &str = "4-bit";
const ANY_PINS: &str = "4-bit, one pin type";
const PCF8574: &str = "PCF8574";
const PCF8574_ASYNC: &str = "PCF8574, async";

pub struct Entry {
    pub driver: &'static str,
    pub bus: &'static str,
    /// Its name in flash/src/bin.
    pub program: &'static str,
    job: fn(&Emulated) -> Option<()>,
}

impl Entry {
    pub fn is_ours(&self) -> bool {
        self.driver.starts_with("lcdspec")
    }
}

/// A job has the same name in the `jobs` crate and as a program.
macro_rules! entry {
    ($driver:literal, $bus:expr, async $module:ident::$job:ident) => {
        Entry {
            driver: $driver,
            bus: $bus,
            program: stringify!($job),
            job: |board| block_on($module::$job(board)),
        }
    };
    ($driver:literal, $bus:expr, $module:ident::$job:ident) => {
        Entry { driver: $driver, bus: $bus, program: stringify!($job), job: $module::$job }
    };
}

pub static ENTRIES: [Entry; 18] = [
    entry!("lcdspec `Lcd`", GPIO, ours::gpio),
    entry!("lcdspec `Terminal`", GPIO, ours::gpio_terminal),
    entry!("lcdspec `Screen`", GPIO, ours::gpio_screen),
    entry!("lcdspec async `Lcd`", GPIO, async ours::gpio_async),
    entry!("lcd 0.4.1", GPIO, peers::lcd),
    entry!("hd44780-driver 0.4.0", GPIO, peers::hd44780_gpio),
    Entry { driver: "lcdspec `Lcd`", bus: ANY_PINS, program: "gpio_any_pin", job: ours::gpio },
    Entry { driver: "lcd 0.4.1", bus: ANY_PINS, program: "lcd_any_pin", job: peers::lcd },
    entry!("lcd1602-driver 0.3.0", ANY_PINS, peers::lcd1602_gpio),
    entry!("ag-lcd 0.3.0", ANY_PINS, peers::ag_lcd),
    entry!("lcdspec `Lcd`", PCF8574, ours::pcf8574),
    entry!("lcdspec `Screen`", PCF8574, ours::pcf8574_screen),
    entry!("i2c-character-display 0.6.0", PCF8574, peers::i2c_character_display),
    entry!("lcd1602-driver 0.3.0", PCF8574, peers::lcd1602_pcf8574),
    entry!("hd44780-driver 0.4.0", PCF8574, peers::hd44780_pcf8574),
    entry!("lcdspec async `Lcd`", PCF8574_ASYNC, async ours::pcf8574_async),
    entry!("lcd-lcm1602-i2c 0.3.0", PCF8574_ASYNC, async peers::lcm1602_async),
    entry!("hd44780-embedded-hal 0.1.4", PCF8574_ASYNC, async peers::hd44780_hal_async),
];

pub struct Measured {
    pub entry: &'static Entry,
    pub worst: Repaint,
    pub typical: Repaint,
    pub flash: u64,
    pub costs: Costs,
}

/// What else a driver takes of a Cortex-M0+.
#[derive(Default)]
pub struct Costs {
    pub repaint_cycles: u64,
    /// The flash, and the stack of the last call, with the repaint in functions of its own.
    pub apart: Option<(u64, u32)>,
    pub future: Option<u32>,
}

/// `programs` is the folder with the cross-built programs. Those with the feature `apart` are in its folder of that name.
pub fn measure(programs: &Path) -> Result<Vec<Measured>> {
    let builds = |name| -> Result<_> {
        Ok([
            Program::read(&programs.join(name))?,
            Program::read(&programs.join("apart").join(name))?,
        ])
    };
    let [empty, empty_apart] = builds("empty")?;
    let measure = |entry: &'static Entry| {
        let repaint = |conditions| -> Result<_> {
            let board = Emulated::new("jhd204a", conditions)?;
            Ok(if entry.bus.starts_with(PCF8574) { board.with_backpack()? } else { board }
                .run(entry.job))
        };
        let [whole, apart] = builds(entry.program)?;
        let (run, run_apart) = (whole.run()?, apart.run()?);
        ensure!(
            run_apart.is_done && run.board_calls == run_apart.board_calls,
            "{} halts before its job is done",
            entry.program
        );
        let costs = Costs {
            repaint_cycles: run.repaint_cycles,
            apart: run_apart.last_call_stack.map(|stack| (apart.flash - empty_apart.flash, stack)),
            future: run_apart.future,
        };
        let flash = whole.flash - empty.flash;
        Ok(Measured { entry, worst: repaint(WORST)?, typical: repaint(TYPICAL)?, flash, costs })
    };
    ENTRIES.iter().map(measure).collect()
}

pub fn costs_table(measured: &[Measured]) -> String {
    fn or_dash(figure: Option<impl ToString>) -> String {
        figure.map_or("–".into(), |figure| figure.to_string())
    }
    table::markdown(
        [
            "Driver",
            "Bus",
            "Repaint, CPU cycles",
            "Flash in a struct, bytes",
            "Stack of a call, bytes",
            "Future, bytes",
        ],
        measured.iter().map(|Measured { entry, costs, .. }| {
            [
                entry.driver.into(),
                entry.bus.into(),
                costs.repaint_cycles.to_string(),
                or_dash(costs.apart.map(|(flash, _)| flash)),
                or_dash(costs.apart.map(|(_, stack)| stack)),
                or_dash(costs.future),
            ]
        }),
    )
}

pub fn table(measured: &[Measured]) -> String {
    let faults = |repaint: &Repaint| match repaint.faults.join(", ") {
        faults if faults.is_empty() => "none".into(),
        faults => faults,
    };
    table::markdown(
        [
            "Driver",
            "Bus",
            "Transfers",
            "Repaint, ms",
            "Flash, bytes",
            "Findings, worst",
            "Findings, typical",
        ],
        measured.iter().map(|row| {
            [
                row.entry.driver.into(),
                row.entry.bus.into(),
                row.worst.transfers.to_string(),
                format!("{:.3}", row.worst.ms),
                row.flash.to_string(),
                faults(&row.worst),
                faults(&row.typical),
            ]
        }),
    )
}
