//! One module for each command.

mod add_noqa;
mod batch;
mod config;
mod fix;
mod init;
mod inspection;
mod lint;
mod listings;
mod parse;
mod render;
mod server;
mod watch;

use crate::args::Command;
use crate::console::Console;
use crate::status::{Failure, Status};

pub(crate) fn run(command: &Command, console: &Console) -> Result<Status, Failure> {
    match command {
        Command::Lint(args) if args.watch => watch::run(args, console),
        Command::Lint(args) if args.add_noqa => add_noqa::run(args, console),
        Command::Lint(args) => lint::run(args, console),
        Command::Fix(args) => fix::fix(args, console),
        Command::Format(args) => fix::format(args, console),
        Command::Parse(args) => parse::run(args, console),
        Command::Render(args) => render::run(args, console),
        Command::Init(args) => init::run(args, console),
        Command::Config(args) => config::run(args, console),
        Command::Rules => listings::rules(console),
        Command::Explain { rule } => listings::explain(rule, console),
        Command::Dialects => listings::dialects(console),
        Command::Completions { shell } => listings::completions(*shell, console),
        Command::Server => server::run(),
        Command::Version => listings::version(console),
    }
}
