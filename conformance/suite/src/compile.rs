//! Generates drivers and builds them with the harness, in a cache folder.

use std::{
    env, fs,
    hash::{DefaultHasher, Hash, Hasher},
    io,
    path::{Path, PathBuf},
    process::{Command, Stdio},
    time::SystemTime,
};

use lcdspec_codegen::{Output, Scope};
use lcdspec_model::Module;

use crate::{Error, Link};

/// How many programs the cache keeps.
const KEPT: usize = 48;

const MANIFEST: &str = r#"[package]
name = "drivers"
edition = "2024"

[dependencies]
lcdspec-harness = { path = "harness" }
lcdspec-runtime = { path = "generated/lcdspec-runtime" }

[workspace]
exclude = ["generated"]

[profile.dev]
debug = false
incremental = false
strip = true
"#;

const HARNESS_MANIFEST: &str = r#"[package]
name = "lcdspec-harness"
edition = "2024"

[dependencies]
lcdspec-runtime = { path = "../generated/lcdspec-runtime" }
"#;

const MAIN: &str = r#"#[path = "../generated/registry.rs"]
mod registry;

fn main() -> std::io::Result<()> {
    lcdspec_harness::main(&registry::drivers())
}
"#;

/// A program that holds the compiled drivers of some modules.
#[derive(Debug)]
pub struct Compiled {
    program: PathBuf,
}

fn in_cache(path: &Path) -> impl FnOnce(io::Error) -> Error {
    move |source| Error::Cache { path: path.into(), source }
}

impl Compiled {
    /// The folder that `LCDSPEC_CACHE` names, or else one in the user's cache.
    pub fn default_cache() -> PathBuf {
        let variable =
            |name| env::var_os(name).filter(|value| !value.is_empty()).map(PathBuf::from);
        let user_cache = || {
            variable("XDG_CACHE_HOME")
                .or(variable("LOCALAPPDATA"))
                .or(env::home_dir().map(|home| home.join(".cache")))
        };
        variable("LCDSPEC_CACHE")
            .unwrap_or_else(|| user_cache().unwrap_or("target".into()).join("lcdspec"))
    }

    /// Generates and compiles the modules' drivers, unless the cache has them. `on_build` is called if it does not.
    pub fn build(modules: &[Module], cache: &Path, on_build: impl FnOnce()) -> Result<Self, Error> {
        let generated = Output::standalone(modules)?.with_registry(modules)?;
        let cache = &std::path::absolute(cache).map_err(in_cache(cache))?;
        let (package, programs) = (cache.join("build"), cache.join("programs"));
        for folder in [&package, &programs] {
            fs::create_dir_all(folder).map_err(in_cache(folder))?;
        }
        let toolchain = toolchain(&package)?;
        let mut hasher = DefaultHasher::new();
        (&generated, lcdspec_harness::SOURCE, &toolchain).hash(&mut hasher);
        let program = programs.join(format!("{:016x}{}", hasher.finish(), env::consts::EXE_SUFFIX));
        if program.exists() {
            return Ok(Self { program });
        }

        on_build();
        let lock_path = cache.join("lock");
        let _lock = fs::File::create(&lock_path)
            .and_then(|file| file.lock().map(|()| file))
            .map_err(in_cache(&lock_path))?;
        write_package(&package, &generated)?;
        let built = cargo_build(&package, &toolchain)?;
        prune(&programs).map_err(in_cache(&programs))?;
        // A link, since a file that this process had written could not be run while another thread forks.
        match fs::hard_link(&built, &program).or_else(|_| fs::rename(&built, &program)) {
            Ok(()) => Ok(Self { program }),
            Err(source) => Err(Error::Cache { path: program, source }),
        }
    }

    /// Starts the driver of one of the modules.
    pub fn link(&self, module_id: &str) -> Result<Link, Error> {
        Ok(Link::to_process(Command::new(&self.program).arg(module_id))?)
    }
}

/// cargo, away from the settings that a firmware project makes for its own target.
fn cargo(package: &Path) -> Command {
    let mut command = Command::new("cargo");
    command
        .current_dir(package)
        .stdin(Stdio::null())
        .env("CARGO_ENCODED_RUSTFLAGS", "")
        .env_remove("RUSTC_WORKSPACE_WRAPPER");
    command
}

/// What `cargo -vV` prints.
fn toolchain(package: &Path) -> Result<String, Error> {
    match cargo(package).arg("-vV").output() {
        Ok(output) if output.status.success() => Ok(String::from_utf8_lossy(&output.stdout).into()),
        Ok(output) => Err(Error::NoCargo(String::from_utf8_lossy(&output.stderr).trim().into())),
        Err(error) => Err(Error::NoCargo(error.to_string())),
    }
}

fn write_package(package: &Path, generated: &Output) -> Result<(), Error> {
    generated.write(&package.join("generated"), Scope::WholeFolder)?;
    let fixed =
        [("Cargo.toml", MANIFEST), ("src/main.rs", MAIN), ("harness/Cargo.toml", HARNESS_MANIFEST)]
            .map(|(path, text)| (package.join(path), text));
    let harness = lcdspec_harness::SOURCE
        .iter()
        .map(|(name, text)| (package.join("harness/src").join(name), *text));
    for (path, text) in fixed.into_iter().chain(harness) {
        // An untouched file keeps cargo from rebuilding the harness.
        if !fs::read_to_string(&path).is_ok_and(|old| old == text) {
            fs::create_dir_all(path.parent().unwrap_or(package))
                .and_then(|()| fs::write(&path, text))
                .map_err(in_cache(&path))?;
        }
    }
    Ok(())
}

fn cargo_build(package: &Path, toolchain: &str) -> Result<PathBuf, Error> {
    let host = toolchain
        .lines()
        .find_map(|line| line.strip_prefix("host: "))
        .ok_or_else(|| Error::NoCargo("`cargo -vV` names no host".into()))?;
    let mut messages = String::new();
    // embedded-hal is usually at hand from building this tool.
    for network in [Some("--offline"), None] {
        let output = cargo(package)
            .args(["build", "--quiet", "--target", host, "--target-dir", "target"])
            .args(network)
            .output();
        let output = output.map_err(|error| Error::NoCargo(error.to_string()))?;
        if output.status.success() {
            return Ok(package
                .join("target")
                .join(host)
                .join("debug")
                .join(format!("drivers{}", env::consts::EXE_SUFFIX)));
        }
        messages = String::from_utf8_lossy(&output.stderr).into();
    }
    Err(Error::Build(messages))
}

fn prune(programs: &Path) -> io::Result<()> {
    let dated = |entry: io::Result<fs::DirEntry>| {
        entry.and_then(|entry| Ok((entry.metadata()?.modified()?, entry.path())))
    };
    let mut programs: Vec<(SystemTime, _)> =
        fs::read_dir(programs)?.map(dated).collect::<Result<_, _>>()?;
    programs.sort();
    programs.iter().rev().skip(KEPT).try_for_each(|(_, path)| fs::remove_file(path))
}
