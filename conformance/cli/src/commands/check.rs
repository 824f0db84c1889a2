use crate::{
    context::{Context, Status},
    print,
};

/// Validates specs
#[derive(clap::Args)]
#[command(after_help = "Examples:\n  lcdspec check\n  lcdspec check panel.yaml my-specs/")]
pub struct Arguments {
    /// Files, folders or module names; by default those in specs/, or else the catalogue
    #[arg(value_name = "PATH")]
    paths: Vec<String>,
}

pub fn run(mut arguments: Arguments, context: &mut Context) -> anyhow::Result<Status> {
    if arguments.paths.is_empty() && context.project.is_none() {
        if std::path::Path::new("specs").is_dir() {
            arguments.paths.push("specs".into());
        } else {
            print::note("there is no specs/ here, so this checks the built-in catalogue");
        }
    }
    let diagnostics = context.catalogue.check(&arguments.paths)?;
    Ok(print::diagnostics(context, &diagnostics)?)
}
