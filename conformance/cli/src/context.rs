//! What every command works with: the catalogue, and standard output.

use std::{
    env, fmt,
    io::{self, BufWriter, Stdout, Write},
    path::{Path, PathBuf},
};

use lcdspec_model::Catalogue;

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
pub enum Format {
    Text,
    Json,
}

/// How a command that could run has ended.
#[derive(Clone, Copy)]
pub enum Status {
    Success,
    Failure,
}

impl Status {
    pub fn failing_if(has_failed: bool) -> Self {
        if has_failed { Self::Failure } else { Self::Success }
    }
}

pub struct Context {
    pub catalogue: Catalogue,
    /// The nearest folder, from the working directory up, that has `specs/modules`.
    pub project: Option<PathBuf>,
    format: Format,
    out: BufWriter<Stdout>,
}

impl Context {
    pub fn new(format: Format) -> Self {
        let here = env::current_dir().unwrap_or_default();
        let levels_up = here.ancestors().position(|folder| folder.join("specs/modules").is_dir());
        let project: Option<PathBuf> =
            levels_up.map(|levels| (0..levels).map(|_| Path::new("..")).collect());
        let catalogue = project.as_ref().map_or_else(Catalogue::built_in, |project| {
            Catalogue::with_folder(project.join("specs"))
        });
        Self { catalogue, project, format, out: BufWriter::new(io::stdout()) }
    }

    pub fn wants_json(&self) -> bool {
        self.format == Format::Json
    }

    /// Prints a line of the result.
    pub fn line(&mut self, text: impl fmt::Display) -> io::Result<()> {
        unless_closed(writeln!(self.out, "{text}"))
    }

    /// Prints the result as one JSON object.
    pub fn json(&mut self, value: &impl serde::Serialize) -> io::Result<()> {
        self.line(serde_json::to_string_pretty(value)?)
    }

    /// Shows all that has been printed so far.
    pub fn finish(&mut self) -> io::Result<()> {
        unless_closed(self.out.flush())
    }
}

/// A reader that has seen enough, such as `head`, changes neither the work nor the exit status.
fn unless_closed(outcome: io::Result<()>) -> io::Result<()> {
    outcome.or_else(
        |error| if error.kind() == io::ErrorKind::BrokenPipe { Ok(()) } else { Err(error) },
    )
}
