//! The `lcdspec` command.

mod commands;
mod context;
mod files;
mod print;
mod report;

use std::process::ExitCode;

use clap::Parser;

use context::{Context, Format, Status};

/// Character LCD drivers from datasheet specs, checked against a pin-level emulator.
///
/// MODULE is a name from `lcdspec list` in any letter case, or the path of a YAML file.
#[derive(Parser)]
#[command(
    version,
    after_help = "Exit status: 0 all is well; 1 the input has errors or a check failed; 2 wrong usage, or could not run."
)]
struct Arguments {
    #[command(subcommand)]
    command: commands::Command,

    /// How results are printed
    #[arg(long, global = true, value_enum, default_value = "text")]
    format: Format,
}

fn main() -> ExitCode {
    let arguments = Arguments::parse();
    let mut context = Context::new(arguments.format);
    let status = arguments.command.run(&mut context).or_else(|error| report(error, &mut context));
    match status.and_then(|status| Ok(context.finish().map(|()| status)?)) {
        Ok(Status::Success) => ExitCode::SUCCESS,
        Ok(Status::Failure) => ExitCode::FAILURE,
        Err(error) => {
            print::note(format_args!("error: {error}"));
            ExitCode::from(2)
        }
    }
}

/// Errors in a spec are a result, with exit status 1. Any other error is passed on.
fn report(error: anyhow::Error, context: &mut Context) -> anyhow::Result<Status> {
    match error.downcast() {
        Ok(lcdspec_model::Error::Invalid(diagnostics)) => {
            print::diagnostics(context, &diagnostics).map_err(Into::into)
        }
        Ok(other) => Err(other.into()),
        Err(other) => Err(other),
    }
}
