//! The subcommands, one a file. Each file has `Arguments`, whose doc comment is its help, and `run`.

use crate::{
    choice,
    context::{Context, Status},
    files::Uses,
};

macro_rules! commands {
    ($($variant:ident $file:ident,)*) => {
        #[derive(clap::Subcommand)]
        #[allow(clippy::large_enum_variant, reason = "there is only ever one")]
        pub enum Command {
            $($variant($file::Arguments),)*
        }

        impl Command {
            pub fn run(self, context: &mut Context) -> anyhow::Result<Status> {
                let uses = self.uses();
                let modules = uses.modules.clone();
                uses.guard(&context.catalogue, &mut context.outputs)?;
                choice::announce_project_files(&modules, &context.catalogue);
                match self {
                    $(Self::$variant(arguments) => $file::run(arguments, context),)*
                }
            }
        }
    };
}

impl Command {
    /// A file that is not declared here cannot be written.
    fn uses(&self) -> Uses {
        let mut uses = Uses::default();
        match self {
            Self::Board(arguments) => arguments.declare(&mut uses),
            Self::Diff(arguments) => arguments.declare(&mut uses),
            Self::Conform(arguments) => arguments.declare(&mut uses),
            Self::Font(arguments) => arguments.declare(&mut uses),
            Self::Generate(arguments) => arguments.declare(&mut uses),
            Self::Import(arguments) => arguments.declare(&mut uses),
            Self::New(arguments) => arguments.declare(&mut uses),
            Self::Preview(arguments) => arguments.declare(&mut uses),
            Self::Recorder(arguments) => arguments.declare(&mut uses),
            Self::Replay(arguments) => arguments.declare(&mut uses),
            Self::Show(arguments) => arguments.declare(&mut uses),
            Self::Check(_) | Self::Completions(_) | Self::List(_) | Self::Schema(_) => {}
        }
        uses
    }
}

mod board;
mod check;
mod completions;
mod conform;
mod diff;
mod font;
mod generate;
mod import;
mod import_accept;
mod import_font;
mod list;
mod new;
mod preview;
mod recorder;
mod replay;
mod schema;
mod show;

commands! {
    List list,
    Show show,
    Check check,
    Generate generate,
    Conform conform,
    Preview preview,
    Import import,
    Replay replay,
    Recorder recorder,
    New new,
    Schema schema,
    Diff diff,
    Board board,
    Font font,
    Completions completions,
}
