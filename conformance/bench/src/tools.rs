//! The goals for the tools, in wall-clock time.

use std::{
    fs,
    path::{Path, PathBuf},
    process::Command,
    sync::Arc,
    time::Instant,
};

use anyhow::{Context, Result, ensure};
use lcdspec_emulator::{Bench, Emulator, Options, Picoseconds, Pin, model::Catalogue};

use crate::{board::Emulated, goals::Goal};

const RUNS: usize = 5;

/// `lcdspec` is a release build, and `specs` the folder of its catalogue.
pub fn measure(lcdspec: &Path, specs: &Path) -> Result<Vec<Goal>> {
    let modules = fs::read_dir(specs.join("modules"))?.map(|entry| Ok(entry?.path()));
    let modules: Vec<_> = modules.collect::<Result<_>>()?;
    let (once, tenfold) = (generate(lcdspec, &modules, 1)?, generate(lcdspec, &modules, 10)?);
    let (growth, millions) = (tenfold / once, pin_changes_a_second()? / 1e6);
    let (cold, warm) = conform(lcdspec)?;
    let ms = once * 1e3 / modules.len() as f64;
    Ok(vec![
        Goal::new("`generate`, for each module", "Under 30 ms", format!("{ms:.1} ms"), ms < 30.0),
        Goal::new(
            "`generate`, ten times the modules",
            "At most 12 times as long",
            format!("{tenfold:.3} s, {growth:.1}x"),
            growth <= 12.0,
        ),
        Goal::new(
            "`conform jhd204a`, already built",
            "Under 0.4 s",
            format!("{warm:.2} s"),
            warm < 0.4,
        ),
        Goal::new(
            "`conform jhd204a`, empty cache",
            "Under 15 s",
            format!("{cold:.1} s"),
            cold < 15.0,
        ),
        Goal::new(
            "Emulator, pin changes a second",
            "At least 20 million",
            format!("{millions:.0} million"),
            millions >= 20.0,
        ),
    ])
}

fn seconds(command: &mut Command) -> Result<f64> {
    let start = Instant::now();
    let output = command.output().with_context(|| format!("cannot run {command:?}"))?;
    let seconds = start.elapsed().as_secs_f64();
    ensure!(output.status.success(), "{command:?}: {}", String::from_utf8_lossy(&output.stderr));
    Ok(seconds)
}

fn least_of(runs: usize, mut run: impl FnMut() -> Result<f64>) -> Result<f64> {
    (0..runs).try_fold(f64::INFINITY, |least, _| Ok(least.min(run()?)))
}

fn name_of(module: &Path) -> String {
    module.file_stem().unwrap_or_default().to_string_lossy().into()
}

/// Generates some copies of each module into an empty folder.
fn generate(lcdspec: &Path, modules: &[PathBuf], copies: usize) -> Result<f64> {
    let folder = tempfile::tempdir()?;
    let mut files = Vec::new();
    for module in modules {
        for copy in 0..copies {
            let file = folder.path().join(format!("{}-copy{copy}.yaml", name_of(module)));
            fs::copy(module, &file)?;
            files.push(file);
        }
    }
    least_of(RUNS, || {
        let out = tempfile::tempdir()?;
        seconds(Command::new(lcdspec).arg("generate").args(&files).arg("--out").arg(out.path()))
    })
}

/// The times with an empty cache and with a full one, for a module that has every parallel bus.
fn conform(lcdspec: &Path) -> Result<(f64, f64)> {
    let cache = tempfile::tempdir()?;
    let mut command = Command::new(lcdspec);
    command.args(["conform", "jhd204a"]).env("LCDSPEC_CACHE", cache.path());
    Ok((seconds(&mut command)?, least_of(3, || seconds(&mut command))?))
}

/// Plays one pin at a time what the driver put out for the job, over and over, with every rule checked.
fn pin_changes_a_second() -> Result<f64> {
    const REPEATS: i64 = 5_000;
    let module = Arc::new(Catalogue::built_in().module("jhd204a")?);
    let mut options = Options::default();
    options.keep_waveform = true;
    let board = Emulated::on(Bench::new(module.clone(), options));
    ensure!(board.run(jobs::ours::gpio).faults.is_empty(), "the job failed");
    let waveform = board.bench.with_emulator(|emulator| emulator.waveform().to_vec());
    let mut changes = Vec::new();
    let mut levels = Emulator::new(module.clone(), Options::default()).levels();
    let wired = [Pin::Rs, Pin::D4, Pin::D5, Pin::D6, Pin::D7, Pin::E];
    // Each repeat starts from the same levels. These calls are timed but not counted.
    changes.extend(wired.map(|pin| (Picoseconds(0), pin, levels.has(pin))));
    for (at, after) in waveform {
        let changed = wired.into_iter().filter(|&pin| levels.has(pin) != after.has(pin));
        changes.extend(changed.map(|pin| (at, pin, after.has(pin))));
        levels = after;
    }
    let period = board.bench.now().0;
    let seconds = least_of(RUNS, || {
        let mut emulator = Emulator::new(module.clone(), Options::default());
        let start = Instant::now();
        for repeat in 0..REPEATS {
            for &(at, pin, high) in &changes {
                emulator.set(Picoseconds(repeat * period + at.0), pin, high);
            }
        }
        let seconds = start.elapsed().as_secs_f64();
        ensure!(emulator.screen().text == jobs::TEXT, "the emulator shows the wrong text");
        Ok(seconds)
    })?;
    Ok((changes.len() - wired.len()) as f64 * REPEATS as f64 / seconds)
}
