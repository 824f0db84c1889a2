use crate::{
    context::{Context, Status},
    print,
};

/// Validates specs
#[derive(clap::Args)]
#[command(after_help = "Examples:\n  lcdspec check\n  lcdspec check panel.yaml my-specs/")]
pub struct Arguments {
    /// Files, folders or module names; by default the catalogue
    #[arg(value_name = "PATH")]
    paths: Vec<String>,
}

pub fn run(arguments: Arguments, context: &mut Context) -> anyhow::Result<Status> {
    let diagnostics = context.catalogue.check(&arguments.paths)?;
    Ok(print::diagnostics(context, &diagnostics)?)
}
