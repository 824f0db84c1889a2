//! Generates a character LCD's driver from its spec.
//!
//! A resolved module becomes a plan, in which every bit is packed and every wait derived. The
//! emitters turn the plan into Rust or C, and decide nothing.
//!
//! From `build.rs`, with `lcdspec-runtime` as a dependency of the crate:
//!
//! ```no_run
//! # fn main() -> Result<(), lcdspec_codegen::Error> {
//! lcdspec_codegen::build("specs/panel.yaml")?;
//! # Ok(())
//! # }
//! ```
//!
//! `include!(concat!(env!("OUT_DIR"), "/panel.rs"));` then defines the module `panel`.

mod emit;
mod output;
mod plan;

use std::{
    env, fmt, fs, io,
    path::{Path, PathBuf},
};

use lcdspec_model::{Catalogue, Module, ident, printable};
pub use output::{Difference, Language, Output, Scope};

/// Why nothing was generated.
#[derive(thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The spec could not be loaded.
    #[error(transparent)]
    Spec(#[from] lcdspec_model::Error),
    /// Two modules would be one crate, or a module would replace the runtime or the registry.
    #[error("two crates would both be named `{0}`; rename a spec's file")]
    SameName(String),
    /// Two modules would have the same names in C.
    #[error("two drivers' names in C would both start with `{0}_`; rename a spec's file")]
    SamePrefix(String),
    /// Two modules would have the same Arduino class.
    #[error("two drivers' Arduino classes would both be `{0}`; rename a spec's file")]
    SameClass(String),
    /// A file that the generator did not write is in the way.
    #[error("{} is in the way and was not written by lcdspec; move it, or choose another folder", .0.display())]
    InTheWay(PathBuf),
    /// A file could not be read or written.
    #[error("cannot use {}: {source}", path.display())]
    Io {
        /// The file.
        path: PathBuf,
        /// The cause.
        source: io::Error,
    },
    /// [`build`] was called from outside a build script.
    #[error("OUT_DIR is not set; call this from build.rs")]
    NoOutDir,
    /// The generator has a bug.
    #[error("the generator wrote invalid Rust, which is a bug in lcdspec: {0}")]
    Internal(String),
}

/// A build script's `main` prints its error with `Debug`, so that reads like `Display`.
impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl Error {
    fn io(path: &Path) -> impl FnOnce(io::Error) -> Self {
        move |source| Self::Io { path: path.into(), source }
    }
}

/// Writes a module's driver to `OUT_DIR`, named after the spec, and has cargo watch each file that it read.
///
/// The module is a name in the catalogue, or a path from the package's root. As on the command line, the
/// project's `specs` folder comes before the built-in specs.
pub fn build(name_or_path: &str) -> Result<PathBuf, Error> {
    let folder = env::var_os("OUT_DIR").ok_or(Error::NoOutDir)?;
    let module = Catalogue::of_working_directory().module(name_or_path)?;
    println!("cargo::rerun-if-changed=build.rs");
    for input in &module.inputs {
        println!("cargo::rerun-if-changed={}", printable::escaped(&input.to_string_lossy()));
    }
    let path = Path::new(&folder).join(format!("{}.rs", module.id));
    fs::write(&path, single_file(&module)?).map_err(Error::io(&path))?;
    Ok(path)
}

/// A module's driver as one `mod` item, for `include!`.
pub fn single_file(module: &Module) -> Result<String, Error> {
    emit::single_file(&plan::Plan::new(module))
}
