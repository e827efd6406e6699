//! `sqllint render`.

use std::ops::ControlFlow;

use sqllint_engine::{Origin, Violation};

use super::batch::{Batch, Content};
use crate::args::{FileArgs, Format, Overrides};
use crate::console::Console;
use crate::escape;
use crate::report::{Renderer, Report, Subject};
use crate::status::{Failure, Status};
use crate::workspace::Workspace;

pub(super) fn run(args: &FileArgs, console: &Console) -> Result<Status, Failure> {
    let mut workspace = Workspace::open(&args.config, Overrides::new(), console)?;
    let inputs = workspace.inputs(std::slice::from_ref(&args.path), args.path.is_dir())?;
    let (mut stdout, stderr) = (console.stdout(), console.stderr());
    let renderer = Renderer::new(Format::Human, &stderr, &workspace.root.core);
    let mut errors = Report::begin(renderer, stderr);
    let status = Batch::new(&workspace, &args.config).run(
        &inputs,
        |input, content| {
            let (text, violations) = faults(&content, |origin| origin == Origin::Templater);
            Ok((variants(&content), renderer.entry(Subject { name: &input.name(), text }, &violations)))
        },
        |input, (variants, entry)| {
            for (sql, number) in variants.iter().zip(1..) {
                if variants.len() > 1 {
                    stdout.line(format!(
                        "-- {}, variant {number} of {}",
                        escape::line(&input.name()),
                        variants.len()
                    ));
                } else if inputs.len() > 1 {
                    stdout.line(format!("-- {}", escape::line(&input.name())));
                }
                stdout.sql(sql);
                if (variants.len() > 1 || inputs.len() > 1) && !sql.ends_with('\n') {
                    stdout.write("\n");
                }
            }
            errors.add(entry);
            ControlFlow::Continue(())
        },
    )?;
    stdout.finish()?;
    errors.output.finish()?;
    Ok(status.max(errors.tally.status()))
}

fn variants(content: &Content) -> Vec<String> {
    let Ok(document) = content else { return Vec::new() };
    let source = sqllint_text::with_line_feeds(&document.text);
    let rendered = document.linter.preview(&source, Some(document.path));
    rendered.variants.into_iter().map(|variant| variant.sql.into_owned()).collect()
}

/// A file's text, and those of its findings that have certain origins. `noqa` and `ignore` count as in `lint`.
pub(super) fn faults<'c>(content: &'c Content, is_fault: fn(Origin) -> bool) -> (&'c str, Vec<Violation>) {
    match content {
        Ok(document) => {
            (&document.text, document.lint().into_iter().filter(|found| is_fault(found.origin)).collect())
        }
        Err(violations) => ("", violations.clone()),
    }
}
