//! The option that chooses a driver's language.

use lcdspec_codegen::Language;

#[derive(Clone, Copy, clap::ValueEnum)]
enum Name {
    Rust,
    C,
}

#[derive(Clone, Copy, clap::Args)]
pub struct LanguageOption {
    /// The driver's language
    #[arg(long, value_enum, ignore_case = true, default_value = "rust")]
    lang: Name,
}

impl LanguageOption {
    pub fn get(self) -> Language {
        match self.lang {
            Name::Rust => Language::Rust,
            Name::C => Language::C,
        }
    }
}
