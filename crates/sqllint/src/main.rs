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
use crate::status::{Failure, Status};

fn main() -> ExitCode {
    let cli = Cli::parse();
    parallel::keep_panics_for_reports();
    let console = Console::new(&cli.display);
    let status = on_large_stack(|| commands::run(&cli.command, &console)).unwrap_or_else(|failure| {
        console.error(&failure);
        Status::Failed
    });
    status.into()
}

/// Deeply nested SQL needs more stack than a main thread has.
fn on_large_stack(work: impl FnOnce() -> Result<Status, Failure> + Send) -> Result<Status, Failure> {
    std::thread::scope(|scope| {
        let builder = std::thread::Builder::new().stack_size(sqllint_engine::STACK_SIZE);
        let thread = builder.spawn_scoped(scope, || parallel::catch_bug(work)?).map_err(Failure::threads)?;
        thread.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic))
    })
}
