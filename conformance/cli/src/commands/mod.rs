//! The subcommands, one a file. Each file has `Arguments`, whose doc comment is its help, and `run`.

use crate::context::{Context, Status};

macro_rules! commands {
    ($($variant:ident $file:ident,)*) => {
        #[derive(clap::Subcommand)]
        pub enum Command {
            $($variant($file::Arguments),)*
        }

        impl Command {
            pub fn run(self, context: &mut Context) -> anyhow::Result<Status> {
                match self {
                    $(Self::$variant(arguments) => $file::run(arguments, context),)*
                }
            }
        }
    };
}

mod check;
mod conform;
mod generate;
mod list;
mod preview;
mod replay;
mod show;

commands! {
    List list,
    Show show,
    Check check,
    Generate generate,
    Conform conform,
    Preview preview,
    Replay replay,
}
