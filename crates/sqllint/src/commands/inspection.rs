//! What `parse` and `render` share: a printout of each file, with its faults on standard error.

use std::ops::ControlFlow;

use sqllint_engine::Origin;

use super::batch::Batch;
use crate::args::{FileArgs, Format, Overrides};
use crate::console::Console;
use crate::files::{Document, text_of};
use crate::report::{Renderer, Report, Subject};
use crate::status::{Failure, Status};
use crate::workspace::Workspace;

/// The file that is to be printed.
pub(super) struct Specimen<'a> {
    pub(super) name: &'a str,
    /// `None` if the file is no text.
    pub(super) document: Option<&'a Document<'a>>,
    /// Whether it is the only file, and so needs no heading.
    pub(super) is_alone: bool,
}

/// Gives the printouts in the order of their files. `noqa` and `ignore` count for the faults as in `lint`.
pub(super) fn inspect(
    args: &FileArgs,
    console: &Console,
    faults: &[Origin],
    print: impl Fn(Specimen) -> String + Sync,
) -> Result<(Vec<String>, Status), Failure> {
    let mut workspace = Workspace::open(&args.config, Overrides::new(), console)?;
    let inputs = workspace.inputs(std::slice::from_ref(&args.path), args.path.is_dir())?;
    let stderr = console.stderr();
    let renderer = Renderer::new(Format::Human, &stderr, &workspace.root.core);
    let (mut report, mut printouts) = (Report::begin(renderer, stderr), Vec::new());
    let status = Batch::new(&workspace, &args.config).run(
        &inputs,
        |input, content| {
            let violations = match &content {
                Ok(document) => {
                    document.lint().into_iter().filter(|found| faults.contains(&found.origin)).collect()
                }
                Err(violations) => violations.clone(),
            };
            let name = &input.name();
            let printout =
                print(Specimen { name, document: content.as_ref().ok(), is_alone: inputs.len() == 1 });
            Ok((printout, renderer.entry(Subject { name, text: text_of(&content) }, &violations)))
        },
        |_, (printout, entry)| {
            printouts.push(printout);
            report.add(entry);
            ControlFlow::Continue(())
        },
    )?;
    report.output.finish()?;
    Ok((printouts, status.max(report.tally.status())))
}
