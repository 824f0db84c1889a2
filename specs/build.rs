//! Embeds every YAML file of the catalogue, so that a new one needs no Rust edit.

use std::{env, fmt::Write, fs, io, path::PathBuf};

fn main() -> io::Result<()> {
    let mut list = String::from("&[\n");
    for folder in ["adapters", "controllers", "fonts", "modules"] {
        println!("cargo::rerun-if-changed={folder}");
        let mut names = Vec::new();
        for entry in fs::read_dir(folder)? {
            names.push(entry?.file_name().to_string_lossy().into_owned());
        }
        names.retain(|name| !name.starts_with('.') && name.ends_with(".yaml"));
        names.sort();
        for name in names {
            let path = format!("{folder}/{name}");
            let bytes =
                format!(r#"include_bytes!(concat!(env!("CARGO_MANIFEST_DIR"), "/", {path:?}))"#);
            writeln!(list, "({path:?}, {bytes}),").map_err(io::Error::other)?;
        }
    }
    list.push(']');
    let out = PathBuf::from(env::var_os("OUT_DIR").ok_or(io::ErrorKind::NotFound)?);
    fs::write(out.join("built_in.rs"), list)
}
