use lcdspec_conformance::Bus;

use crate::{
    context::{Context, Status},
    print,
};

/// Lists the modules of the catalogue
#[derive(clap::Args)]
#[command(after_help = "Examples:\n  lcdspec list\n  lcdspec list --format json")]
pub struct Arguments {}

pub fn run(_: Arguments, context: &mut Context) -> anyhow::Result<Status> {
    let names = context.catalogue.module_names();
    if context.wants_json() {
        context.json(&serde_json::json!({ "modules": names }))?;
        return Ok(Status::Success);
    }
    let row = |name: String| match context.catalogue.module(&name) {
        Ok(module) => {
            let buses: Vec<_> = Bus::of(&module).into_iter().map(Bus::name).collect();
            [
                name,
                format!("{}x{}", module.geometry.columns, module.geometry.rows.len()),
                module.controller.name,
                buses.join(" "),
            ]
        }
        Err(_) => {
            [name, String::new(), String::new(), "cannot be loaded; see `lcdspec check`".into()]
        }
    };
    let rows: Vec<_> = names.into_iter().map(row).collect();
    print::table(context, rows)?;
    Ok(Status::Success)
}
