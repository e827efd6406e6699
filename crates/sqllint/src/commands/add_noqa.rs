//! `sqllint lint --add-noqa`.

use std::ops::ControlFlow;

use super::batch::Batch;
use crate::args::{Format, LintArgs};
use crate::console::Console;
use crate::files::{Content, Input, keep_one_name_for_each_file};
use crate::report::{Entry, Renderer, Report, Subject, counted};
use crate::status::{Failure, Status};
use crate::workspace::Workspace;

/// A comment can make its line too long, which is a new finding for the next round.
const ROUNDS: usize = 3;

pub(super) fn run(args: &LintArgs, console: &Console) -> Result<Status, Failure> {
    let mut workspace = Workspace::open(&args.run.config, args.run.overrides(), console)?;
    let mut inputs = workspace.inputs_of_run(&args.run)?;
    if inputs.iter().any(|input| input.is_stdin) {
        return Err(Failure("--add-noqa works on files, not on standard input".into()));
    }
    keep_one_name_for_each_file(&mut inputs);
    let stdout = console.stdout();
    let renderer = Renderer::new(Format::Human, &stdout, &workspace.root.core);
    let (mut report, mut silenced) = (Report::begin(renderer, stdout), 0);
    let status = Batch::of_run(&workspace, &args.run).run(
        &inputs,
        |input, content| silence(input, content, renderer),
        |_, (count, left)| {
            silenced += count;
            report.add(left);
            ControlFlow::Continue(())
        },
    )?;
    let Report { mut output, tally, .. } = report;
    if !args.run.quiet {
        output.line(format!(
            "Silenced {}; {}",
            counted(silenced, "finding"),
            tally.remainder(output.palette)
        ));
    }
    output.finish()?;
    Ok(if args.nofail { status } else { status.max(tally.status()) })
}

/// Writes the comments into a file. Gives the number of findings that are gone, and those that are left.
fn silence(input: &Input, content: Content, renderer: Renderer) -> Result<(usize, Entry), Failure> {
    let name = &input.name();
    let document = match content {
        Ok(document) => document,
        Err(violations) => {
            return Ok((0, renderer.entry(Subject { name, text: "" }, &violations)));
        }
    };
    let (mut text, mut violations) = (document.text.clone(), document.lint());
    let found = violations.len();
    for _ in 0..if document.is_markdown() { 0 } else { ROUNDS } {
        let Some(commented) = document.linter.with_noqa(&text, Some(document.path), &violations) else {
            break;
        };
        violations = document.linter.lint(&commented, Some(document.path));
        text = commented;
    }
    let left = renderer.entry(Subject { name, text: &text }, &violations);
    if text != document.text {
        document.save(text)?;
    }
    Ok((found.saturating_sub(violations.len()), left))
}
