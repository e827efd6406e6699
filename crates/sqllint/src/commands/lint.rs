//! `sqllint lint`.

use std::ops::ControlFlow;
use std::path::Path;

use sqllint_engine::{Linter, Size, Violation};

use super::batch::Batch;
use crate::args::{Format, LintArgs};
use crate::baseline::{Baseline, Counts};
use crate::console::{Console, Output};
use crate::files::{Content, Input, text_of};
use crate::parallel::catch_bug;
use crate::report::{Entry, Renderer, Report, Subject, Tally, counted};
use crate::status::{Failure, Status};
use crate::workspace::{Workspace, suggest_dialect};

/// The report of a longer text could fill the memory, so it is written as it is made, when the file's turn comes.
const LARGEST_BUFFERED: usize = 8 << 20;

pub(super) fn run(args: &LintArgs, console: &Console) -> Result<Status, Failure> {
    let mut workspace = Workspace::open(&args.run.config, args.run.overrides(), console)?;
    if matches!(args.format, Format::Json | Format::Yaml) {
        workspace = workspace.preparing(Linter::with_edits);
    }
    let inputs = workspace.inputs_of_run(&args.run)?;
    let baseline = args
        .baseline
        .as_ref()
        .map(|path| Baseline::open(path, workspace.working_dir(), args.update_baseline));
    let baseline = baseline.transpose()?;
    let output = console.stdout_or(args.write_output.as_deref())?;
    let job = Job {
        renderer: renderer(args, &output, &workspace),
        baseline: baseline.as_ref(),
        is_alone: inputs.len() == 1,
    };

    let mut collector =
        Collector { report: Report::begin(job.renderer, output), recorded: Vec::new(), bugs: Vec::new() };
    let mut status = Batch::of_run(&workspace, &args.run).run(
        &inputs,
        |input, content| Ok(job.start(input, content)),
        |input, progress| collector.take(&job, input, progress),
    )?;
    let Collector { mut report, recorded, bugs } = collector;
    for bug in bugs {
        console.error(bug);
        status = Status::Failed;
    }
    report.end(status != Status::Failed);
    let Report { mut output, tally, .. } = report;
    if args.statistics {
        output.write(tally.statistics(output.palette));
    }
    output.finish()?;

    let has_summary = job.renderer.is_prose() || args.statistics || args.write_output.is_some();
    if let Some(baseline) = baseline.filter(|baseline| baseline.records) {
        let path = baseline.save(recorded)?;
        console.note(format_args!("{}: recorded {}", path.display(), counted(tally.known, "finding")));
    }
    if has_summary && !args.run.quiet {
        sum_up(&tally, &inputs, status, console)?;
    }
    Ok(if args.nofail && status != Status::Failed { Status::Clean } else { status.max(tally.status()) })
}

fn renderer(args: &LintArgs, output: &Output, workspace: &Workspace) -> Renderer {
    let format = if args.statistics { Format::None } else { args.format };
    let mut renderer = Renderer::new(format, output, &workspace.root.core);
    renderer.level = args.annotation_level;
    renderer.lists_clean_files = workspace.console.verbosity() > 0 && !args.run.quiet;
    renderer.counts_by_rule |= args.statistics;
    renderer
}

struct Job<'a> {
    renderer: Renderer,
    baseline: Option<&'a Baseline>,
    /// The only file of a run need not wait for its turn.
    is_alone: bool,
}

/// A file's entry, and what a baseline that records is to hold for it.
type Linted = (Entry, Counts);

enum Progress<'a> {
    Linted(Linted),
    Waiting(Content<'a>),
}

impl Job<'_> {
    fn start<'i>(&self, input: &Input, content: Content<'i>) -> Progress<'i> {
        if self.is_alone || text_of(&content).len() > LARGEST_BUFFERED {
            Progress::Waiting(content)
        } else {
            Progress::Linted(self.lint(input, &content, None))
        }
    }

    /// With a report at hand, all but the end of the entry goes straight into it.
    fn lint(&self, input: &Input, content: &Content, mut report: Option<&mut Report>) -> Linted {
        let (name, text) = (&input.name(), text_of(content));
        let mut writer = self.renderer.open(Subject { name, text });
        let mut sieve = self.baseline.map(|baseline| baseline.sieve(&input.path, text));
        let take = |violation: &Violation| {
            if sieve.as_mut().is_none_or(|sieve| sieve.lets_through(violation)) {
                writer.add(violation);
            }
            if let Some(report) = report.as_mut().filter(|_| writer.has_full_piece()) {
                report.add(writer.piece());
            }
        };
        let size = match content {
            Ok(document) => document.lint_each(take),
            Err(violations) => {
                violations.iter().for_each(take);
                Size::default()
            }
        };
        let mut entry = writer.close(size);
        entry.tally.known = sieve.as_ref().map_or(0, |sieve| sieve.held_back);
        (entry, sieve.map(|sieve| sieve.counts).unwrap_or_default())
    }
}

struct Collector<'a> {
    report: Report,
    recorded: Vec<(&'a Path, Counts)>,
    bugs: Vec<Failure>,
}

impl<'a> Collector<'a> {
    fn take(&mut self, job: &Job, input: &'a Input, progress: Progress) -> ControlFlow<()> {
        let linted = match progress {
            Progress::Linted(linted) => Ok(linted),
            Progress::Waiting(content) => catch_bug(|| job.lint(input, &content, Some(&mut self.report))),
        };
        let records = job.baseline.is_some_and(|baseline| baseline.records);
        match linted {
            Ok((entry, counts)) => {
                self.report.add(entry);
                self.recorded.extend(records.then_some((input.path.as_path(), counts)));
            }
            Err(bug) => self.bugs.push(Failure::at(&input.path, bug)),
        }
        if self.report.output.is_closed() && !records {
            ControlFlow::Break(())
        } else {
            ControlFlow::Continue(())
        }
    }
}

fn sum_up(tally: &Tally, inputs: &[Input], status: Status, console: &Console) -> Result<(), Failure> {
    let mut stdout = console.stdout();
    if tally.files > 0 {
        stdout.line(tally.summary(stdout.palette));
    } else if status != Status::Failed {
        stdout.line("No SQL files to lint.");
    }
    stdout.finish()?;
    if tally.has_syntax_errors {
        suggest_dialect(inputs, console);
    }
    Ok(())
}
