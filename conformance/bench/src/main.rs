//! Measures the figures of README.md and docs/performance.md. run.sh builds what it measures and calls it.

mod board;
mod comparison;
mod drivers;
mod goals;
mod page;
mod program;
mod table;
mod tools;

use std::{env, fs, path::Path};

use anyhow::{Context, Result, bail, ensure};

const USAGE: &str = "usage: lcdspec-bench drivers PROGRAMS | (write | check) PROGRAMS README PAGE | tools LCDSPEC SPECS";

fn main() -> Result<()> {
    let arguments: Vec<_> = env::args().skip(1).collect();
    match arguments.iter().map(String::as_str).collect::<Vec<_>>()[..] {
        ["drivers", programs] => print!("{}", Figures::measure(programs)?.in_full),
        [action @ ("write" | "check"), programs, readme, page] => {
            let Figures { comparison, in_full, mut faults } = Figures::measure(programs)?;
            for (path, tables) in [(readme, comparison), (page, in_full)] {
                let old =
                    fs::read_to_string(path).with_context(|| format!("cannot read {path}"))?;
                let new = page::with_tables(&old, &tables).with_context(|| format!("in {path}"))?;
                if action == "write" {
                    fs::write(path, new).with_context(|| format!("cannot write {path}"))?;
                } else if old != new {
                    faults.push(format!("{path} is stale; run conformance/bench/run.sh --drivers"));
                    faults.extend(page::differences(&old, &new));
                }
            }
            ensure!(faults.is_empty(), "\n{}", faults.join("\n"));
            println!("No figure is past its limit, and {readme} and {page} have today's figures.");
        }
        ["tools", lcdspec, specs] => {
            print!("{}", goals::table(&tools::measure(Path::new(lcdspec), Path::new(specs))?));
        }
        _ => bail!(USAGE),
    }
    Ok(())
}

/// The drivers' tables, and what is wrong with lcdspec's figures in them.
struct Figures {
    comparison: String,
    in_full: String,
    faults: Vec<String>,
}

impl Figures {
    fn measure(programs: &str) -> Result<Self> {
        let measured = drivers::measure(Path::new(programs))?;
        let goals = goals::of(&measured)?;
        let findings = measured.iter().filter(|row| row.entry.is_ours()).flat_map(|row| {
            let faults = row.worst.faults.iter().chain(&row.typical.faults);
            faults.map(|fault| format!("{} on {}: {fault}", row.entry.driver, row.entry.bus))
        });
        let missed =
            goals.iter().filter(|goal| !goal.is_met && !goal.is_excused).map(ToString::to_string);
        Ok(Self {
            comparison: comparison::table(&measured),
            in_full: [
                drivers::table(&measured),
                drivers::costs_table(&measured),
                goals::table(&goals),
            ]
            .join("\n"),
            faults: findings.chain(missed).collect(),
        })
    }
}
