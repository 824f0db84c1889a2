use crate::context::{Context, Status};

/// Prints the JSON Schema of spec files, for editors
#[derive(clap::Args)]
#[command(after_help = "Example:\n  lcdspec schema > schema.json")]
pub struct Arguments {}

pub fn run(_: Arguments, context: &mut Context) -> anyhow::Result<Status> {
    context.json(&lcdspec_model::json_schema())?;
    Ok(Status::Success)
}
