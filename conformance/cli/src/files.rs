//! Writing the files that the user asks for.

use std::{
    fs,
    path::{Path, PathBuf},
};

use lcdspec_emulator::Picture;

/// Writes a file, with its name in any error.
pub fn write(path: &Path, bytes: &[u8]) -> anyhow::Result<()> {
    fs::write(path, bytes)
        .map_err(|error| anyhow::anyhow!("cannot write {}: {error}", path.display()))
}

#[derive(clap::Args)]
pub struct Pictures {
    /// Draw the glass, dot for dot, as a PNG file
    #[arg(long, value_name = "FILE")]
    png: Option<PathBuf>,

    /// Draw the glass, dot for dot, as an SVG file
    #[arg(long, value_name = "FILE")]
    svg: Option<PathBuf>,
}

impl Pictures {
    pub fn write(&self, draw: impl Fn() -> Picture) -> anyhow::Result<()> {
        if let Some(path) = &self.png {
            write(path, &draw().png()?)?;
        }
        self.svg.iter().try_for_each(|path| write(path, draw().svg().as_bytes()))
    }
}
