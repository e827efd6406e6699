//! `sqllint fix` and `sqllint format`: in place, after asking, as a diff, or as a filter.

mod fixer;

use std::ops::ControlFlow;

use sqllint_engine::Linter;

use self::fixer::{Fixer, Totals};
use super::batch::Batch;
use crate::args::{FixArgs, Format, Overrides, RewriteArgs};
use crate::console::Console;
use crate::files::{Document, Input, keep_one_name_for_each_file, write};
use crate::report::{counted, diff};
use crate::status::{Failure, Status};
use crate::workspace::{Workspace, suggest_dialect};

pub(super) fn fix(args: &FixArgs, console: &Console) -> Result<Status, Failure> {
    let mut overrides = overrides(&args.rewrite);
    overrides.extend(args.fix_even_unparsable.then(|| ("fix_even_unparsable", "True".to_owned())));
    let workspace = Workspace::open(&args.rewrite.run.config, overrides, console)?;
    if args.force {
        console.note("--force has no effect: sqllint asks only under --check");
    }
    if args.show_lint_violations {
        console.note("--show-lint-violations has no effect: the findings that are left are always shown");
    }
    rewrite(workspace, &args.rewrite, args.check)
}

pub(super) fn format(args: &RewriteArgs, console: &Console) -> Result<Status, Failure> {
    if args.run.config.rules.is_some() {
        return Err(Failure(
            "`format` has a fixed set of rules; use `fix --rules`, or --exclude-rules".into(),
        ));
    }
    let workspace = Workspace::open(&args.run.config, overrides(args), console)?;
    rewrite(workspace.preparing(Linter::for_format), args, false)
}

fn overrides(args: &RewriteArgs) -> Overrides {
    let mut overrides = args.run.overrides();
    overrides.extend(args.unsafe_fixes.then(|| ("unsafe_fixes", "True".to_owned())));
    overrides.extend(args.fixed_suffix.clone().map(|suffix| ("fixed_suffix", suffix)));
    overrides
}

fn rewrite(mut workspace: Workspace, args: &RewriteArgs, asks: bool) -> Result<Status, Failure> {
    if workspace
        .root
        .core
        .fixed_suffix
        .as_ref()
        .is_some_and(|suffix| suffix.contains(std::path::is_separator))
    {
        return Err(Failure("the suffix of fixed files cannot hold a path separator".into()));
    }
    let mut inputs = workspace.inputs_of_run(&args.run)?;
    keep_one_name_for_each_file(&mut inputs);
    let run = Run { workspace: &workspace, args, inputs: &inputs };
    match inputs.as_slice() {
        _ if args.diff => run.diff(),
        [input] if input.is_stdin && asks => {
            Err(Failure("--check cannot ask while the SQL comes from standard input".into()))
        }
        [input] if input.is_stdin => run.filter(input),
        _ if asks => run.after_asking(),
        _ => run.in_place(),
    }
}

struct Run<'a> {
    workspace: &'a Workspace<'a>,
    args: &'a RewriteArgs,
    inputs: &'a [Input],
}

impl Run<'_> {
    fn batch(&self) -> Batch<'_> {
        Batch::of_run(self.workspace, &self.args.run)
    }

    fn suffix(&self) -> Option<&str> {
        self.workspace.root.core.fixed_suffix.as_deref()
    }

    /// A closed pipe must not leave a project half fixed, so this never breaks off.
    fn in_place(&self) -> Result<Status, Failure> {
        write::sweep_beside(&self.args.run.paths);
        let (fixer, mut totals) = Fixer::new(self.workspace, Format::Human, self.workspace.console.stdout());
        let suffix = self.suffix();
        let status = self.batch().run(
            self.inputs,
            |input, content| {
                let (outcome, repair) = fixer.fix(input, content);
                repair.map_or(Ok(()), |repair| repair.write(suffix)).map(|()| outcome)
            },
            |_, outcome| totals.add(outcome),
        )?;
        self.conclude(totals, "Made", status)
    }

    fn after_asking(&self) -> Result<Status, Failure> {
        let console = self.workspace.console;
        let (fixer, mut totals) = Fixer::new(self.workspace, Format::Human, console.stdout());
        let mut repairs = Vec::new();
        let mut status = self.batch().run(
            self.inputs,
            |input, content| Ok(fixer.fix(input, content)),
            |_, (outcome, repair)| {
                repairs.extend(repair);
                totals.add(outcome)
            },
        )?;
        if !repairs.is_empty() && !totals.confirm(&format!("Fix {}?", counted(repairs.len(), "file"))) {
            return self.conclude(totals, "Would make", status.max(Status::Findings));
        }
        write::sweep_beside(&self.args.run.paths);
        for failure in repairs.into_iter().filter_map(|repair| repair.write(self.suffix()).err()) {
            console.error(failure);
            status = Status::Failed;
        }
        self.conclude(totals, "Made", status)
    }

    fn diff(&self) -> Result<Status, Failure> {
        let console = self.workspace.console;
        let (fixer, mut totals) = Fixer::new(self.workspace, Format::None, console.stderr());
        let mut stdout = console.stdout();
        let (palette, is_terminal) = (stdout.palette, stdout.is_terminal);
        let mut status = self.batch().run(
            self.inputs,
            |input, content| {
                let (outcome, repair) = fixer.fix(input, content);
                let patch =
                    |old: &str, new: &str| diff::unified(&input.name(), old, new, palette, is_terminal);
                Ok((outcome, repair.map(|repair| patch(&repair.document.text, &repair.text))))
            },
            |_, (outcome, patch)| {
                stdout.write(patch.unwrap_or_default());
                totals.add(outcome)?;
                if stdout.is_closed() { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
            },
        )?;
        if totals.changed_files > 0 {
            status = status.max(Status::Findings);
        }
        stdout.finish()?;
        self.conclude(totals, "Would make", status)
    }

    /// An editor replaces its buffer with what is printed, so text that is not fixed is handed back as it came.
    fn filter(&self, input: &Input) -> Result<Status, Failure> {
        let console = self.workspace.console;
        let (fixer, mut totals) = Fixer::new(self.workspace, Format::Human, console.stderr());
        let mut bytes = input.read()?;
        let mut status = Status::Clean;
        let content = Document::decode(input, bytes.clone(), console).unwrap_or_else(|halt| {
            status = self.batch().report_halt(input, halt);
            Err(Vec::new())
        });
        let (outcome, repair) = fixer.fix(input, content);
        if let Some(repair) = repair {
            bytes = repair.document.encode(repair.text)?;
        }
        let mut stdout = console.stdout();
        if stdout.is_terminal {
            stdout.sql(&String::from_utf8_lossy(&bytes))
        } else {
            stdout.write(bytes)
        }
        stdout.finish()?;
        let _ = totals.add(outcome);
        self.workspace.report_notices();
        totals.finish(None).map(|tally| status.max(tally.status()))
    }

    fn conclude(&self, totals: Totals, verb: &str, status: Status) -> Result<Status, Failure> {
        let is_quiet = self.args.run.quiet;
        let tally = totals.finish((!is_quiet).then_some(verb))?;
        if tally.has_syntax_errors && !is_quiet {
            suggest_dialect(self.inputs, self.workspace.console);
        }
        Ok(status.max(tally.status()))
    }
}
