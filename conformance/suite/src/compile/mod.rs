//! Generates drivers and builds them with the harness, in a cache folder.

mod c;
mod cargo;
mod network;
mod programs;

use std::{
    env, fs, io,
    path::{Path, PathBuf},
    process::Command,
    thread,
};

use lcdspec_codegen::{Output, Scope};
use lcdspec_model::Module;

use crate::{Error, Link};
use cargo::Cargo;
use programs::Slot;

/// The verdicts rest on the overflow checks, so the profile states what `dev` would otherwise give.
/// With no `unsafe` or `debug_assert!` in a driver, debug assertions would only check `core`'s pointers.
const MANIFEST: &str = r#"[package]
name = "drivers"
edition = "2024"

[dependencies]
lcdspec-harness = { path = "harness" }
lcdspec-runtime = { path = "generated/lcdspec-runtime" }

[workspace]
exclude = ["generated"]

[profile.drivers]
inherits = "dev"
opt-level = 0
debug-assertions = false
overflow-checks = true
panic = "unwind"
lto = "off"
debug = false
incremental = false
strip = true

# These run each poll of the busy flag, and are built once for all drivers. This level builds soonest.
[profile.drivers.package]
lcdspec-harness.opt-level = "s"
lcdspec-runtime.opt-level = "s"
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
    lcdspec_harness::main(&lcdspec_harness::drivers!(crate::registry))
}
"#;

/// The compiled drivers of some modules.
#[derive(Debug)]
pub struct Compiled(Programs);

#[derive(Debug)]
enum Programs {
    /// One program holds them all.
    Rust(PathBuf),
    C(c::Build),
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
        let cache = &std::path::absolute(cache).map_err(in_cache(cache))?;
        let package = cache.join("lcdspec-build");
        let (generated, cargo) = thread::scope(|scope| {
            let cargo = scope.spawn(|| Cargo::find(&package));
            let generated = Output::standalone(modules).and_then(|it| it.with_registry(modules));
            (generated, cargo.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)))
        });
        let (generated, cargo) = (generated?, cargo?);
        let key = programs::digest((&generated, lcdspec_harness::SOURCE, MANIFEST, &cargo.version));
        let slot = Slot::new(cache, &key);
        if slot.is_sound() {
            return Ok(Self(Programs::Rust(slot.program)));
        }

        on_build();
        let lock_path = cache.join("lcdspec-build.lock");
        let _lock = fs::create_dir_all(cache)
            .and_then(|()| fs::File::create(&lock_path))
            .and_then(|file| file.lock().map(|()| file))
            .map_err(in_cache(&lock_path))?;
        // Another run may have built it while this one waited.
        if !slot.is_sound() {
            let was_used = package.exists();
            let build = || write_package(&package, &generated).and_then(|()| cargo.build(&package));
            let built = match build() {
                // What an earlier build left may be damaged too.
                Err(_) if was_used && fs::remove_dir_all(&package).is_ok() => build(),
                outcome => outcome,
            };
            slot.fill(&built?).map_err(in_cache(&slot.program))?;
            programs::prune(cache).map_err(in_cache(cache))?;
        }
        Ok(Self(Programs::Rust(slot.program)))
    }

    /// Generates the modules' drivers in C, and compiles them with the host's compiler, or as `CC` and `CFLAGS` say.
    ///
    /// The programs lie in the cache until this is dropped. `on_build` is called once a compiler has been found.
    pub fn build_c(
        modules: &[Module],
        cache: &Path,
        on_build: impl FnOnce(),
    ) -> Result<Self, Error> {
        c::Build::new(modules, cache, on_build).map(Programs::C).map(Self)
    }

    /// Starts the driver of one of the modules.
    pub fn link(&self, module_id: &str) -> Result<Link, Error> {
        match &self.0 {
            Programs::Rust(program) => Ok(Link::to_process(Command::new(program).arg(module_id))?),
            Programs::C(build) => build.link(module_id),
        }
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
        // An untouched file keeps cargo from rebuilding the harness. The program is always linked anew,
        // since cargo would not notice damage to its copy.
        if text == MAIN || !fs::read_to_string(&path).is_ok_and(|old| old == text) {
            fs::create_dir_all(path.parent().unwrap_or(package))
                .and_then(|()| fs::write(&path, text))
                .map_err(in_cache(&path))?;
        }
    }
    Ok(())
}
