//! Writing the files that the user asks for.

use std::{fs, path::Path};

/// Writes a file, with its name in any error.
pub fn write(path: &Path, bytes: &[u8]) -> anyhow::Result<()> {
    fs::write(path, bytes)
        .map_err(|error| anyhow::anyhow!("cannot write {}: {error}", path.display()))
}
