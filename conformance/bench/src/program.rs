//! A cross-built program: its size, and what it takes to run on an emulated Cortex-M0+.

use std::{
    fs,
    ops::Range,
    path::{Path, PathBuf},
};

use anyhow::{Context, Result, bail, ensure};
use object::{Object, ObjectSection, ObjectSymbol};
use rp2040_emu::{Bus, CortexM0Plus};

const FLASH_START: u64 = 0x1000_0000;
const STACK_TOP: u32 = 0x2004_0000;
const SP: usize = 13;
const PC: usize = 15;
const MOST_INSTRUCTIONS: u32 = 10_000_000;

/// The functions of flash/src/lib.rs that stand for the hardware.
const BOARD: [&str; 9] = [
    "set_pin",
    "wait_ns",
    "wait_us",
    "wait_ms",
    "i2c_write",
    "i2c_read",
    "poll_wait",
    "poll_i2c_write",
    "row",
];

pub struct Program {
    path: PathBuf,
    image: Vec<u8>,
    entry: u32,
    /// Each function's mangled name and its addresses.
    functions: Vec<(String, Range<u32>)>,
    pub flash: u64,
}

#[derive(Default)]
pub struct Run {
    /// From the first row's text to the end, outside the board's functions.
    pub repaint_cycles: u64,
    /// How often a function of the board was called.
    pub board_calls: u32,
    /// Whether the job reported that it went through, which only a build with `apart` does.
    pub is_done: bool,
    /// The most stack below the start of the last function that `Board::apart` made, if any.
    pub last_call_stack: Option<u32>,
    /// What the executor was told that its future takes, if it has one.
    pub future: Option<u32>,
}

impl Program {
    pub fn read(path: &Path) -> Result<Self> {
        let place = || format!("cannot read the program {}", path.display());
        let bytes = fs::read(path).with_context(place)?;
        let elf = object::File::parse(&*bytes).with_context(place)?;
        let (mut image, mut flash) = (Vec::new(), 0);
        for section in [".rodata", ".text", ".data"].iter().flat_map(|it| elf.section_by_name(it)) {
            let start = section.address().checked_sub(FLASH_START).with_context(place)?;
            image.resize(usize::try_from(start)?, 0);
            image.extend_from_slice(section.data()?);
            flash += section.size();
        }
        let functions = elf.symbols().filter(|symbol| symbol.size() > 0).map(|symbol| {
            let start = symbol.address() as u32 & !1;
            (symbol.name().unwrap_or_default().into(), start..start + symbol.size() as u32)
        });
        let (functions, entry) = (functions.collect(), elf.entry() as u32 & !1);
        Ok(Self { path: path.into(), image, entry, functions, flash })
    }

    /// The addresses of each copy of a function of the `flash` crate.
    fn places_of(&self, function: &str) -> Vec<Range<u32>> {
        let part = format!("5flash{}{function}", function.len());
        let copies = self.functions.iter().filter(|(name, _)| name.contains(&part));
        copies.map(|(_, addresses)| addresses.clone()).collect()
    }

    /// Runs it until it halts. No wait takes any time.
    pub fn run(&self) -> Result<Run> {
        let board = BOARD.map(|function| self.places_of(function));
        ensure!(
            board.iter().all(|it| !it.is_empty()),
            "{} lacks a function of the board",
            self.path.display()
        );
        let board = board.concat();
        let [row, apart, future, outcome] =
            ["row", "call_apart", "note_future", "note_outcome"].map(|it| self.places_of(it));
        let (mut core, mut bus) = (CortexM0Plus::new(), Bus::new());
        bus.load_flash(&self.image);
        core.set_reg(SP, STACK_TOP);
        core.set_reg(PC, self.entry);

        let (mut run, mut call_start, mut has_begun) = (Run::default(), None, false);
        for _ in 0..MOST_INSTRUCTIONS {
            let (pc, sp) = (core.reg(PC), core.reg(SP));
            let enters = |places: &[Range<u32>]| places.iter().any(|place| place.start == pc);
            run.board_calls += u32::from(enters(&board));
            if enters(&row) {
                has_begun = true;
            } else if enters(&outcome) {
                run.is_done = core.reg(0) == 1;
            } else if enters(&apart) {
                (call_start, run.last_call_stack) = (Some(sp), Some(0));
            } else if enters(&future) {
                run.future = Some(core.reg(0));
            }
            let cycles = core.step(&mut bus);
            ensure!(!core.is_in_hardfault(), "{} has a fault at {pc:#x}", self.path.display());
            if core.reg(PC) == pc {
                return Ok(run);
            }
            if !board.iter().any(|place| place.contains(&pc)) {
                run.repaint_cycles += if has_begun { u64::from(cycles) } else { 0 };
                let depth = call_start.map(|start| start.saturating_sub(core.reg(SP)));
                run.last_call_stack = run.last_call_stack.max(depth);
            }
        }
        bail!("{} does not halt", self.path.display())
    }
}
