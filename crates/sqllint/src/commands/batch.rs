//! What all commands that work on files share: reading, skipping, failures and timing.

use std::fmt::Write;
use std::ops::ControlFlow;
use std::path::Path;
use std::time::{Duration, Instant};

use sqllint_engine::Violation;

use crate::args::{ConfigArgs, RunArgs};
use crate::files::{Document, Input, Loaded, write};
use crate::parallel::Workers;
use crate::report::counted;
use crate::status::{Failure, Status};
use crate::workspace::Workspace;

/// A file's text, or the findings that say why it has none.
pub(super) type Content<'a> = Result<Document<'a>, Vec<Violation>>;

pub(super) fn text_of<'c>(content: &'c Content) -> &'c str {
    content.as_ref().map_or("", |document| &document.text)
}

enum Outcome<T> {
    Done(T),
    TooLarge(String),
    Ignored,
}

/// One pass over the inputs of a workspace.
pub(super) struct Batch<'a> {
    workspace: &'a Workspace<'a>,
    shows_progress: bool,
    says_time: bool,
    timing_file: Option<&'a Path>,
}

impl<'a> Batch<'a> {
    pub(super) fn new(workspace: &'a Workspace, args: &ConfigArgs) -> Self {
        Self { workspace, shows_progress: false, says_time: args.bench, timing_file: None }
    }

    pub(super) fn of_run(workspace: &'a Workspace, args: &'a RunArgs) -> Self {
        Self {
            shows_progress: !(args.quiet || args.disable_progress_bar),
            timing_file: args.persist_timing.as_deref(),
            ..Self::new(workspace, &args.config)
        }
    }

    /// Runs `work` on each input, side by side, and `deliver` on the results in order.
    ///
    /// A file that fails is reported and holds up no other. The status covers failures and skips, not findings.
    pub(super) fn run<'i, T: Send>(
        &self,
        inputs: &'i [Input],
        work: impl Fn(&'i Input, Content<'i>) -> Result<T, Failure> + Sync,
        mut deliver: impl FnMut(&'i Input, T) -> ControlFlow<()> + Send,
    ) -> Result<Status, Failure> {
        let (console, core) = (self.workspace.console, &self.workspace.root.core);
        let start = Instant::now();
        let (mut status, mut times) = (self.workspace.status, Vec::new());
        let timed_work = |input: &'i Input| {
            let start = Instant::now();
            let outcome = match Loaded::read(input, console)? {
                Loaded::Document(document) => Outcome::Done(work(input, Ok(document))?),
                Loaded::Undecodable(violations) => Outcome::Done(work(input, Err(violations))?),
                Loaded::TooLarge(reason) => Outcome::TooLarge(reason),
                Loaded::Ignored => Outcome::Ignored,
            };
            Ok((outcome, start.elapsed()))
        };
        let workers = Workers { processes: core.processes, shows_progress: self.shows_progress };
        workers.run(
            inputs,
            |input| input.size,
            timed_work,
            |input, outcome| {
                match outcome.map_err(|bug| Failure::at(&input.path, bug)).flatten() {
                    Ok((Outcome::Done(result), time)) => {
                        times.push((input, time));
                        return deliver(input, result);
                    }
                    Ok((Outcome::TooLarge(reason), _)) => {
                        console.warn(format_args!("{}: skipped: {reason}", input.name()));
                        status = status.max(if core.large_file_skip_fail {
                            Status::Findings
                        } else {
                            Status::Clean
                        });
                    }
                    Ok((Outcome::Ignored, _)) => {}
                    Err(failure) => {
                        console.error(failure);
                        status = Status::Failed;
                    }
                }
                ControlFlow::Continue(())
            },
        )?;
        self.workspace.report_notices();
        self.report_times(&times, start.elapsed())?;
        Ok(status)
    }

    fn report_times(&self, times: &[(&Input, Duration)], clock: Duration) -> Result<(), Failure> {
        if let Some((slowest, longest)) =
            times.iter().max_by_key(|(_, time)| *time).filter(|_| self.says_time)
        {
            let bytes: u64 = times.iter().map(|(input, _)| input.size).sum();
            let (files, name) = (counted(times.len(), "file"), slowest.name());
            let note =
                format!("{files} of {bytes} bytes took {clock:.2?}; the slowest, {name}, took {longest:.2?}");
            self.workspace.console.note(note);
        }
        let Some(path) = self.timing_file else { return Ok(()) };
        let mut table = String::from("path,bytes,seconds\n");
        for (input, time) in times {
            let _ = writeln!(
                table,
                "\"{}\",{},{:.6}",
                input.name().replace('"', "\"\""),
                input.size,
                time.as_secs_f64()
            );
        }
        write::create_or_replace(path, table.as_bytes())
    }
}
