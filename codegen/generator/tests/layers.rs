//! The generator's layers depend one way.

use std::{
    fs,
    path::{Path, PathBuf},
};

fn files_below(path: &Path) -> Vec<PathBuf> {
    match fs::read_dir(path) {
        Ok(entries) => entries.flat_map(|entry| files_below(&entry.unwrap().path())).collect(),
        Err(_) => vec![path.into()],
    }
}

/// The files of a folder of `src` that have this text.
fn files_with(folder: &str, text: &str) -> Vec<String> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("src").join(folder);
    let files = files_below(&folder);
    assert!(!files.is_empty());
    let found = files.iter().filter(|file| fs::read_to_string(file).unwrap().contains(text));
    found.map(|file| file.display().to_string()).collect()
}

#[test]
fn emitters_know_neither_the_model_nor_the_harness() {
    for name in ["lcdspec_model", "lcdspec_harness"] {
        assert_eq!(files_with("emit", name), [""; 0], "{name}");
    }
}

#[test]
fn the_plan_knows_no_output_language() {
    for name in ["quote", "proc_macro2", "ident::", "emit::"] {
        assert_eq!(files_with("plan", name), [""; 0], "{name}");
    }
}
