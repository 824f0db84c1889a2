//! A scratch folder of sound specs, and cases that break them.

use std::{fmt::Write, fs, path::MAIN_SEPARATOR};

use lcdspec_model::{Catalogue, Diagnostic, Error, Module};
use tempfile::TempDir;

pub const BASE: [(&str, &str); 5] = [
    ("glass", include_str!("base/glass.yaml")),
    ("chip", include_str!("base/chip.yaml")),
    ("clone", include_str!("base/clone.yaml")),
    ("rom", include_str!("base/rom.yaml")),
    ("pack", include_str!("base/pack.yaml")),
];

pub fn base(name: &str) -> &'static str {
    BASE.iter().find(|(own, _)| *own == name).unwrap().1
}

/// The text with each `(old, new)` applied once.
pub fn edited(text: &str, edits: &[(&str, &str)]) -> String {
    edits.iter().fold(text.into(), |text: String, (old, new)| {
        assert!(text.contains(old), "the spec has no `{old}`");
        text.replacen(old, new, 1)
    })
}

pub fn codes(diagnostics: &[Diagnostic]) -> Vec<&str> {
    diagnostics.iter().map(|diagnostic| diagnostic.code).collect()
}

pub struct Folder(pub TempDir);

impl Folder {
    pub fn new() -> Self {
        let folder = Self(TempDir::new().unwrap());
        for (name, text) in BASE {
            folder.write(name, text);
        }
        folder
    }

    pub fn path(&self, name: &str) -> String {
        self.0.path().join(format!("{name}.yaml")).display().to_string()
    }

    pub fn write(&self, name: &str, content: impl AsRef<[u8]>) -> &Self {
        let path = self.path(name);
        fs::create_dir_all(std::path::Path::new(&path).parent().unwrap()).unwrap();
        fs::write(path, content).unwrap();
        self
    }

    pub fn edit(&self, name: &str, edits: &[(&str, &str)]) -> &Self {
        self.write(name, edited(&fs::read_to_string(self.path(name)).unwrap(), edits))
    }

    pub fn check(&self, name: &str) -> Vec<Diagnostic> {
        Catalogue::built_in().check(&[self.path(name)]).unwrap()
    }

    pub fn module(&self, name: &str) -> Result<Module, Error> {
        Catalogue::built_in().module(&self.path(name))
    }

    /// The diagnostics as someone in this folder would see them.
    pub fn render(&self, diagnostics: &[Diagnostic]) -> String {
        let rendered: Vec<_> = diagnostics.iter().map(Diagnostic::to_string).collect();
        rendered.join("\n").replace(&format!("{}{MAIN_SEPARATOR}", self.0.path().display()), "")
    }
}

/// Cases that share a snapshot. Each also states its codes, so that no snapshot can accept silence.
#[derive(Default)]
pub struct Cases(pub String);

impl Cases {
    /// Edits one base spec and checks it.
    pub fn edit(&mut self, name: &str, edits: &[(&str, &str)], expected: &[&str]) -> &mut Self {
        let mut title = String::new();
        for (old, new) in edits {
            write!(title, "\n### {name}.yaml: {old:?} becomes {new:?}").unwrap();
        }
        self.folder(&title, Folder::new().edit(name, edits), name, expected)
    }

    pub fn bytes(
        &mut self,
        title: &str,
        content: impl AsRef<[u8]>,
        expected: &[&str],
    ) -> &mut Self {
        self.folder(&format!("\n### {title}"), Folder::new().write("x", content), "x", expected)
    }

    pub fn folder(
        &mut self,
        title: &str,
        folder: &Folder,
        name: &str,
        expected: &[&str],
    ) -> &mut Self {
        let diagnostics = folder.check(name);
        let rendered = folder.render(&diagnostics);
        assert_eq!(codes(&diagnostics), expected, "{title}\n{rendered}");
        writeln!(self.0, "{title}\n{rendered}").unwrap();
        self
    }
}

/// Declares tests of the form `name { "file": "old" => "new", ... ; "code", ... }`, one snapshot each.
macro_rules! cases {
    ($($(#[$doc:meta])* $test:ident { $($file:literal: $($old:literal => $new:literal),+ ; [$($code:literal),*])+ })*) => {$(
        $(#[$doc])*
        #[test]
        fn $test() {
            let mut cases = $crate::folder::Cases::default();
            $(cases.edit($file, &[$(($old, $new)),+], &[$($code),*]);)+
            cases.compare(stringify!($test));
        }
    )*};
}
pub(crate) use cases;

impl Cases {
    pub fn compare(&self, name: &str) {
        insta::with_settings!({ prepend_module_to_snapshot => false, omit_expression => true }, {
            insta::assert_snapshot!(name, self.0);
        });
    }
}

#[test]
fn the_base_specs_are_sound() {
    let folder = Folder::new();
    for (name, _) in BASE {
        assert_eq!(folder.render(&folder.check(name)), "");
    }
}
