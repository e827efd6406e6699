//! `sqllint lint`.

use std::ops::ControlFlow;
use std::path::Path;

use sqllint_config::Source;
use sqllint_engine::Linter;

use super::batch::{Batch, Content};
use crate::args::{Format, LintArgs};
use crate::baseline::{Baseline, Counts};
use crate::console::{Console, Output};
use crate::files::Input;
use crate::report::{Checked, Entry, Renderer, Report, Tally, counted};
use crate::status::{Failure, Status};
use crate::workspace::Workspace;

pub(super) fn run(args: &LintArgs, console: &Console) -> Result<Status, Failure> {
    let mut workspace = Workspace::open(&args.run.config, args.run.overrides(), console)?;
    if matches!(args.format, Format::Json | Format::Yaml) {
        workspace = workspace.preparing(Linter::with_edits);
    }
    let inputs = workspace.inputs_of_run(&args.run)?;
    let baseline =
        args.baseline.as_ref().map(|path| Baseline::open(path, workspace.working_dir())).transpose()?;
    let output = console.stdout_or(args.write_output.as_deref())?;
    let job = Job {
        renderer: renderer(args, &output, &workspace),
        records: args.update_baseline || baseline.as_ref().is_some_and(|baseline| baseline.is_new),
        baseline,
    };

    let mut report = Report::begin(job.renderer, output);
    let mut recorded = Vec::new();
    let status = Batch::of_run(&workspace, &args.run).run(
        &inputs,
        |input, content| Ok(job.lint(input, content)),
        |input, (entry, counts)| {
            report.add(entry);
            recorded.extend(counts.map(|counts| (input.path.as_path(), counts)));
            if report.output.is_closed() && !job.records {
                ControlFlow::Break(())
            } else {
                ControlFlow::Continue(())
            }
        },
    )?;
    report.end(status != Status::Failed);
    let Report { mut output, tally, .. } = report;
    if args.statistics {
        output.write(tally.statistics(output.palette));
    }
    output.finish()?;

    let is_prose = job.renderer.is_prose() || args.statistics;
    job.save_baseline(recorded, args, &tally, console)?;
    if !args.run.quiet && (is_prose || args.write_output.is_some()) {
        sum_up(&tally, &inputs, status, console)?;
    }
    Ok(match status.max(tally.status()) {
        Status::Findings if args.nofail => Status::Clean,
        status => status,
    })
}

fn renderer(args: &LintArgs, output: &Output, workspace: &Workspace) -> Renderer {
    let format = if args.statistics { Format::None } else { args.format };
    let mut renderer = Renderer::new(format, output, &workspace.root.core);
    renderer.level = args.annotation_level;
    renderer.lists_clean_files = workspace.console.verbosity() > 0 && !args.run.quiet;
    renderer.counts_by_rule |= args.statistics;
    renderer
}

struct Job {
    renderer: Renderer,
    baseline: Option<Baseline>,
    /// Whether this run writes the baseline, in which case every finding is a known one.
    records: bool,
}

impl Job {
    fn lint(&self, input: &Input, content: Content) -> (Entry, Option<Counts>) {
        let (text, mut violations) = match &content {
            Ok(document) => (document.text.as_str(), document.lint()),
            Err(violations) => ("", violations.clone()),
        };
        let counts = self.records.then(|| Baseline::count(text, &violations));
        let known = match &self.baseline {
            Some(_) if self.records => std::mem::take(&mut violations).len(),
            Some(baseline) => baseline.remove_known(&input.path, text, &mut violations),
            None => 0,
        };
        let mut entry = self.renderer.entry(Checked { name: &input.name(), text, violations: &violations });
        entry.tally.known = known;
        (entry, counts)
    }

    fn save_baseline(
        self,
        recorded: Vec<(&Path, Counts)>,
        args: &LintArgs,
        tally: &Tally,
        console: &Console,
    ) -> Result<(), Failure> {
        if let (Some(baseline), Some(path), true) = (self.baseline, &args.baseline, self.records) {
            baseline.save(recorded)?;
            console.note(format_args!("{}: recorded {}", path.display(), counted(tally.known, "finding")));
        }
        Ok(())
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
    suggest_dialect(tally, inputs, console);
    Ok(())
}

/// Syntax errors under a dialect that nobody chose are most likely no errors.
pub(super) fn suggest_dialect(tally: &Tally, inputs: &[Input], console: &Console) {
    let lacks_dialect = |input: &Input| {
        input
            .linter
            .config()
            .origin("core", "dialect")
            .is_some_and(|origin| origin.source == Source::Defaults)
    };
    if tally.has_syntax_errors() && inputs.iter().all(lacks_dialect) {
        console.note(
            "no dialect is set, so the SQL was read as `ansi`; pass --dialect, or let `sqllint init` find it",
        );
    }
}
