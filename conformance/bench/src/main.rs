//! Prints the tables of docs/performance.md. run.sh builds what it measures and calls it.

mod board;
mod drivers;
mod goals;
mod regression;
mod table;
mod tools;

use std::{env, fs, path::Path};

use anyhow::{Context, Result, bail, ensure};

const USAGE: &str =
    "usage: lcdspec-bench drivers PROGRAMS | check PROGRAMS PAGE | tools LCDSPEC SPECS";

fn main() -> Result<()> {
    let arguments: Vec<_> = env::args().skip(1).collect();
    match arguments.iter().map(String::as_str).collect::<Vec<_>>()[..] {
        ["drivers", programs] => {
            let measured = drivers::measure(Path::new(programs))?;
            print!("{}\n{}", drivers::table(&measured), goals::table(&goals::of(&measured)?));
        }
        ["check", programs, page] => {
            let measured = drivers::measure(Path::new(programs))?;
            let text = fs::read_to_string(page).with_context(|| format!("cannot read {page}"))?;
            let mut faults = regression::since(&text, &measured);
            let missed = goals::of(&measured)?.into_iter().filter(|goal| !goal.is_met);
            faults.extend(missed.map(|goal| goal.to_string()));
            ensure!(faults.is_empty(), "against {page}:\n{}", faults.join("\n"));
            println!("Every goal is met, and no figure is worse than in {page}.");
        }
        ["tools", lcdspec, specs] => {
            print!("{}", goals::table(&tools::measure(Path::new(lcdspec), Path::new(specs))?));
        }
        _ => bail!(USAGE),
    }
    Ok(())
}
