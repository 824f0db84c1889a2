//! Turns a plan into files.

mod boards;
pub(crate) mod c;
mod command;
mod constants;
mod forbidden;
mod front_page;
mod manifest;
mod names;
mod registry;
mod rows;
mod settings;
mod tables;
mod tokens;

use proc_macro2::TokenStream;
use quote::quote;

use crate::{Error, plan::Plan};
pub(crate) use manifest::runtime_manifest;
pub(crate) use names::Names;
pub(crate) use registry::registry;
use tokens::{doc, format, inner_doc, name, prose};

/// One Rust module of a driver. It reaches the others through `super`, so it can stand anywhere.
struct Section {
    name: &'static str,
    /// Markdown; `None` for a private module.
    about: Option<String>,
    items: TokenStream,
}

impl Section {
    fn public(name: &'static str, about: impl Into<String>, items: TokenStream) -> Self {
        Self { name, about: Some(about.into()), items }
    }

    fn header(&self) -> TokenStream {
        let name = name(self.name);
        if self.about.is_some() { quote!(pub mod #name) } else { quote!(mod #name) }
    }
}

fn sections(plan: &Plan) -> Vec<Section> {
    let mut sections = vec![
        command::section(plan),
        settings::section(plan),
        tables::section(plan),
        constants::font(plan),
    ];
    sections.extend(plan.constants.iter().map(constants::group).chain(boards::sections(plan)));
    sections.sort_by_key(|section| section.name);
    sections
}

fn root_items(plan: &Plan) -> TokenStream {
    let type_name = name(&plan.type_name());
    let about = doc(&format!(
        "The {}, for `Lcd::new` and `Screen::new`.",
        prose(&plan.datasheet.module_name)
    ));
    quote! {
        pub use self::command::Command;
        pub use lcdspec_runtime::*;

        #about
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
        pub struct #type_name;
    }
}

/// Each file of a module's crate, by its path in the crate.
pub(crate) fn crate_files(plan: &Plan, runtime_path: &str) -> Result<Vec<(String, String)>, Error> {
    let sections = sections(plan);
    let (front_page, root_items) = (
        inner_doc(
            &(front_page::title(plan) + &front_page::example(plan) + &front_page::datasheet(plan)),
        ),
        root_items(plan),
    );
    let headers = sections.iter().map(Section::header);
    let root = quote! {
        #front_page
        #![no_std]
        #![forbid(unsafe_code)]
        #(#headers;)*
        #root_items
    };
    let mut files = vec![
        ("Cargo.toml".into(), manifest::driver_manifest(plan, runtime_path)),
        ("src/lib.rs".into(), format(root)?),
    ];
    for Section { name, about, items } in sections {
        let about = inner_doc(&about.unwrap_or_default());
        files.push((format!("src/{name}.rs"), format(quote!(#about #items))?));
    }
    Ok(files)
}

pub(crate) fn single_file(plan: &Plan) -> Result<String, Error> {
    let sections = sections(plan).into_iter().map(|section| {
        let (header, about, items) =
            (section.header(), doc(&section.about.unwrap_or_default()), section.items);
        quote!(#about #header { #items })
    });
    let (front_page, module_name, root_items) = (
        doc(&(front_page::title(plan) + &front_page::datasheet(plan))),
        name(&plan.module_name()),
        root_items(plan),
    );
    format(quote! {
        #front_page
        #[allow(dead_code, unused_imports, clippy::enum_variant_names, clippy::module_inception, clippy::wrong_self_convention)]
        pub mod #module_name {
            #root_items
            #(#sections)*
        }
    })
}
