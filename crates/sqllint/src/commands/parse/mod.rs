//! `sqllint parse`.

mod outline;

use std::ops::ControlFlow;

use serde::Serialize;
use sqllint_engine::Origin;
use sqllint_syntax::Tree;

use self::outline::{Detail, Node, Record};
use super::batch::{Batch, Content};
use super::render::faults;
use crate::args::{Format, Overrides, ParseArgs, TreeFormat};
use crate::console::Console;
use crate::escape;
use crate::report::{Renderer, Report, Subject, yaml};
use crate::status::{Failure, Status};
use crate::workspace::Workspace;

#[derive(Serialize)]
struct FileRecord<'a> {
    filepath: &'a str,
    segments: Option<Record<'a>>,
}

pub(super) fn run(args: &ParseArgs, console: &Console) -> Result<Status, Failure> {
    let mut workspace = Workspace::open(&args.file.config, Overrides::new(), console)?;
    let inputs = workspace.inputs(std::slice::from_ref(&args.file.path), args.file.path.is_dir())?;
    let stderr = console.stderr();
    let renderer = Renderer::new(Format::Human, &stderr, &workspace.root.core);
    let mut errors = Report::begin(renderer, stderr);
    let mut printed = Vec::new();
    let status = Batch::new(&workspace, &args.file.config).run(
        &inputs,
        |input, content| {
            let is_fault = |origin| matches!(origin, Origin::Lexer | Origin::Parser | Origin::Templater);
            let (text, violations) = faults(&content, is_fault);
            let name = &input.name();
            let heading =
                if inputs.len() > 1 { format!("== {}\n", escape::line(name)) } else { String::new() };
            let tree = print(name, &heading, &content, args, console);
            Ok((tree, renderer.entry(Subject { name, text }, &violations)))
        },
        |_, (tree, entry)| {
            printed.push(tree);
            errors.add(entry);
            ControlFlow::Continue(())
        },
    )?;
    let mut output = console.stdout_or(args.write_output.as_deref())?;
    match args.format {
        TreeFormat::Json => output.line(format!("[{}]", printed.join(",\n"))),
        TreeFormat::Yaml if printed.is_empty() => output.line("[]"),
        _ => printed.iter().for_each(|tree| output.write(tree)),
    }
    output.finish()?;
    errors.output.finish()?;
    Ok(if args.nofail { status } else { status.max(errors.tally.status()) })
}

/// The tree of the SQL that a file renders as configured.
fn print(name: &str, heading: &str, content: &Content, args: &ParseArgs, console: &Console) -> String {
    let Ok(document) = content else { return print_tree(name, heading, None, args) };
    let source = sqllint_text::with_line_feeds(&document.text);
    let rendered = document.linter.render(&source, Some(document.path));
    let tree = rendered.variants.first().map(|variant| document.linter.parse(&variant.sql));
    if let Some(tree) = tree.as_ref().filter(|_| args.parse_statistics) {
        let (tokens, segments) = (tree.tokens().len(), tree.segments().len());
        let depth = tree.segments().map(|segment| segment.depth()).max().unwrap_or(0);
        console.note(format_args!("{name}: {tokens} tokens in {segments} segments, nested {depth} deep"));
    }
    print_tree(name, heading, tree.as_ref(), args)
}

fn print_tree(name: &str, heading: &str, tree: Option<&Tree>, args: &ParseArgs) -> String {
    let detail = Detail { has_trivia: !args.code_only, has_marks: args.include_meta };
    let root = tree.filter(|_| args.format != TreeFormat::None).map(|tree| Node::of(tree, detail));
    let record = FileRecord {
        filepath: name,
        segments: root.as_ref().map(|node| Record { node, has_position: args.include_meta }),
    };
    match args.format {
        TreeFormat::Human => heading.to_owned() + &root.as_ref().map(Node::listing).unwrap_or_default(),
        TreeFormat::Json => {
            let mut json = Vec::new();
            escape::push_json(&mut json, &record);
            String::from_utf8_lossy(&json).into_owned()
        }
        TreeFormat::Yaml => {
            let mut item = Vec::new();
            yaml::push_item(&mut item, &serde_yaml::to_value(record).unwrap_or_default(), 0);
            String::from_utf8_lossy(&item).into_owned()
        }
        TreeFormat::None => String::new(),
    }
}
