//! `sqllint parse`.

mod outline;
mod rows;

use serde::Serialize;
use sqllint_engine::Origin;
use sqllint_syntax::Tree;

use self::outline::{Detail, Node, Record};
use super::inspection::{Specimen, inspect};
use crate::args::{ParseArgs, TreeFormat};
use crate::console::Console;
use crate::escape;
use crate::report::yaml;
use crate::status::{Failure, Status};

#[derive(Serialize)]
struct FileRecord<'a> {
    filepath: &'a str,
    segments: Option<Record<'a>>,
}

pub(super) fn run(args: &ParseArgs, console: &Console) -> Result<Status, Failure> {
    let faults = [Origin::Lexer, Origin::Parser, Origin::Templater];
    let (trees, status) = inspect(&args.file, console, &faults, |specimen| print(&specimen, args, console))?;
    let mut output = console.stdout_or(args.write_output.as_deref())?;
    match args.format {
        TreeFormat::Json => output.line(format!("[{}]", trees.join(",\n"))),
        TreeFormat::Yaml if trees.is_empty() => output.line("[]"),
        _ => trees.iter().for_each(|tree| output.write(tree)),
    }
    output.finish()?;
    Ok(if args.nofail && status == Status::Findings { Status::Clean } else { status })
}

/// The tree of the SQL that a file renders as configured.
fn print(specimen: &Specimen, args: &ParseArgs, console: &Console) -> String {
    let Some(document) = specimen.document else { return print_tree(specimen, None, args) };
    let source = sqllint_text::with_line_feeds(&document.text);
    let rendered = document.linter.render(&source, Some(document.path));
    let tree = rendered.variants.first().map(|variant| document.linter.parse(&variant.sql));
    if let Some(tree) = tree.as_ref().filter(|_| args.parse_statistics) {
        let (name, tokens, segments) = (specimen.name, tree.tokens().len(), tree.segments().len());
        let depth = tree.segments().map(|segment| segment.depth()).max().unwrap_or(0);
        console.note(format_args!("{name}: {tokens} tokens in {segments} segments, nested {depth} deep"));
    }
    match tree {
        Some(tree) if args.format == TreeFormat::Rows => {
            with_heading(specimen, rows::print(&tree, document.linter.config()))
        }
        _ => print_tree(specimen, tree.as_ref(), args),
    }
}

fn with_heading(specimen: &Specimen, text: String) -> String {
    if specimen.is_alone { text } else { format!("== {}\n{text}", escape::line(specimen.name)) }
}

fn print_tree(specimen: &Specimen, tree: Option<&Tree>, args: &ParseArgs) -> String {
    let detail = Detail {
        has_trivia: !args.code_only,
        marks: specimen
            .document
            .filter(|_| args.include_meta)
            .map(|document| &document.linter.config().indentation),
    };
    let root = tree.filter(|_| args.format != TreeFormat::None).map(|tree| Node::of(tree, detail));
    let segments = root.as_ref().map(|node| Record { node, has_position: args.include_meta });
    let record = FileRecord { filepath: specimen.name, segments };
    let mut bytes = Vec::new();
    match args.format {
        TreeFormat::Human => {
            return with_heading(specimen, root.as_ref().map(Node::listing).unwrap_or_default());
        }
        TreeFormat::Json => escape::push_json(&mut bytes, &record),
        TreeFormat::Yaml => yaml::push_item(&mut bytes, &serde_yaml::to_value(record).unwrap_or_default(), 0),
        TreeFormat::Rows | TreeFormat::None => {}
    }
    String::from_utf8_lossy(&bytes).into_owned()
}
