//! What all commands that work on files share: reading, skipping, failures and timing.

use std::ops::ControlFlow;
use std::path::Path;
use std::time::{Duration, Instant};

use crate::args::{ConfigArgs, RunArgs};
use crate::files::{Content, Document, Halt, Input, write};
use crate::parallel::Workers;
use crate::report::Timings;
use crate::status::{Failure, Status};
use crate::workspace::Workspace;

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
        let (start, mut timings) = (Instant::now(), Timings::default());
        let mut status = self.workspace.status;
        let timed_work = |input: &'i Input| {
            let start = Instant::now();
            let result = work(input, Document::decode(input, input.read()?, self.workspace.console)?)?;
            Ok((result, start.elapsed()))
        };
        let take = |input: &'i Input, outcome: Result<Result<(T, Duration), Halt>, Failure>| {
            match outcome.unwrap_or_else(|bug| Err(Failure::at(&input.path, bug).into())) {
                Ok((result, time)) => {
                    timings.add(input, time);
                    return deliver(input, result);
                }
                Err(halt) => status = status.max(self.report_halt(input, halt)),
            }
            ControlFlow::Continue(())
        };
        let processes = self.workspace.root.core.processes;
        Workers { processes, shows_progress: self.shows_progress }.run(
            inputs,
            |input| input.size,
            timed_work,
            take,
        )?;

        self.workspace.report_notices();
        if let Some(summary) = self.says_time.then(|| timings.summary(start.elapsed())).flatten() {
            self.workspace.console.note(summary);
        }
        self.timing_file.map_or(Ok(()), |path| write::create_or_replace(path, timings.csv().as_bytes()))?;
        Ok(status)
    }

    pub(super) fn report_halt(&self, input: &Input, halt: Halt) -> Status {
        let console = self.workspace.console;
        match halt {
            Halt::Ignored => Status::Clean,
            Halt::TooLarge(reason) => {
                console.warn(format_args!("{}: skipped: {reason}", input.name()));
                if self.workspace.root.core.large_file_skip_fail { Status::Findings } else { Status::Clean }
            }
            Halt::Failed(failure) => {
                console.error(failure);
                Status::Failed
            }
        }
    }
}
