//! The `sqllint` command line.
//!
//! [`args`] describes it, and [`commands`] holds one module for each command. Most of them ask the [`workspace`]
//! for the files to work on, run the engine on each through [`parallel`], and hand the outcome to [`report`].

mod args;
mod baseline;
mod commands;
mod console;
mod escape;
mod files;
mod fingerprint;
mod markdown;
mod parallel;
mod position;
mod report;
mod status;
mod workspace;

use std::process::ExitCode;

use clap::Parser;

use crate::args::Cli;
use crate::console::Console;
use crate::status::Status;

fn main() -> ExitCode {
    let cli = Cli::parse();
    parallel::keep_panics_for_reports();
    let console = Console::new(&cli.display);
    // Deeply nested SQL needs more stack than a main thread has. A new stack is cheaper than a new thread.
    let run = || stacker::grow(sqllint_engine::STACK_SIZE, || commands::run(&cli.command, &console));
    let status = parallel::catch_bug(run).flatten().unwrap_or_else(|failure| {
        console.error(&failure);
        Status::Failed
    });
    status.into()
}
