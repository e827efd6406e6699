//! `sqllint init`: tries settings on the project's own SQL, and keeps those that fit it best.

mod habits;
mod language;
mod trial;

use std::ops::ControlFlow;

use self::trial::{Draft, Sample, Trials};
use super::batch::Batch;
use crate::args::{ConfigArgs, InitArgs};
use crate::console::Console;
use crate::files::write;
use crate::report::counted;
use crate::status::{Failure, Status};
use crate::workspace::Workspace;

const FILE_NAME: &str = "sqlfmt.cfg";

const HEADING: &str = "# Written by `sqllint init`. `sqllint config` lists every option.\n";

pub(super) fn run(args: &InitArgs, console: &Console) -> Result<Status, Failure> {
    let target = args.folder.join(FILE_NAME);
    let target = target.strip_prefix(".").unwrap_or(&target);
    if target.symlink_metadata().is_ok() {
        return Err(Failure::at(target, "exists already, and `init` overwrites no config"));
    }
    let mut config_args = ConfigArgs::default();
    config_args.dialect.clone_from(&args.dialect);
    let mut workspace = Workspace::open(&config_args, Vec::new(), console)?;
    let samples = read_samples(args, &config_args, &mut workspace)?;
    if samples.is_empty() {
        return Err(Failure::at(&args.folder, "has no SQL files to learn from"));
    }

    let trials = Trials::new(&samples);
    let given_dialect = args.dialect.is_some().then_some(workspace.root.core.dialect);
    let language = language::detect(&trials, given_dialect)?;
    let draft = habits::detect(&trials, language.clone())?;
    write::create(target, format!("{HEADING}{draft}").as_bytes())?;

    let mut stdout = console.stdout();
    stdout.line(format!("Wrote {}:\n{draft}", target.display()));
    stdout.line(summary(&trials, &language, &draft)?);
    stdout.finish()?;
    if given_dialect.is_none() {
        console.note("check `dialect`: others may read these files too, and it decides which fixes are safe");
    }
    if args.folder.join(".sqlfluff").exists() {
        console.note(format_args!(
            "the keys of {FILE_NAME} now win over those of .sqlfluff, which sqllint reads too"
        ));
    }
    Ok(Status::Clean)
}

fn read_samples(
    args: &InitArgs,
    config_args: &ConfigArgs,
    workspace: &mut Workspace,
) -> Result<Vec<Sample>, Failure> {
    let inputs = workspace.inputs(std::slice::from_ref(&args.folder), true)?;
    let mut samples = Vec::new();
    Batch::new(workspace, config_args).run(
        &inputs,
        |_, content| {
            Ok(content.ok().filter(|document| !document.is_markdown()).map(|document| document.text))
        },
        |input, text| {
            samples.extend(text.map(|text| Sample { path: input.path.clone(), text }));
            ControlFlow::Continue(())
        },
    )?;
    Ok(samples)
}

fn summary(trials: &Trials, language: &Draft, draft: &Draft) -> Result<String, Failure> {
    let (before, after) = (trials.lint(language)?, trials.lint(draft)?);
    let mut summary =
        format!("It reads {} of {}", after.files - after.unread_files, counted(after.files, "file"));
    summary += &format!(" and gives {}", counted(after.findings, "finding"));
    if before.findings > after.findings {
        summary += &format!(", where the default style gives {}", before.findings);
    }
    summary += ".";
    if after.findings > 0 {
        summary += "\nNext: `sqllint fix --diff` shows the fixes; `sqllint lint --baseline FILE` reports only new findings.";
    }
    Ok(summary)
}
