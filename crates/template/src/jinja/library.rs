//! Macros that are defined outside the file. Their names are found at once; a file of them is parsed when one
//! is first called, since a package may have thousands that no model uses.

use std::path::Path;
use std::sync::OnceLock;

use minijinja::Value;
use rustc_hash::FxHashMap;

use super::syntax::{Node, Scanner, TokenKind, split_keyword};
use super::value::{Macro, Unknown};
use super::{Interpreter, Outcome, parse_text};
use crate::{TagKind, files};

#[derive(Debug, Default)]
pub(crate) struct Library {
    scanner: Scanner,
    files: Vec<MacroFile>,
    /// The index of the last file that defines each macro.
    by_name: FxHashMap<Box<str>, usize>,
}

#[derive(Debug)]
struct MacroFile {
    /// How messages name it.
    label: String,
    source: String,
    nodes: OnceLock<Result<Vec<Node>, String>>,
}

impl Library {
    pub(crate) fn new(scanner: Scanner) -> Self {
        Self { scanner, ..Self::default() }
    }

    /// Adds a file, or the `.sql` files below a folder. No link is followed out of `boundary`.
    pub(crate) fn add_path(&mut self, path: &Path, boundary: &Path, is_wanted: impl Fn(&Path) -> bool) {
        for file in files::sql_files(path, boundary).into_iter().filter(|file| is_wanted(file)) {
            let label = file.display().to_string();
            match files::read(&file) {
                Ok(source) => self.add(label, source),
                Err(cause) => {
                    self.files.push(MacroFile { label, source: String::new(), nodes: Err(cause).into() })
                }
            }
        }
    }

    pub(crate) fn add(&mut self, label: String, source: String) {
        let nodes = OnceLock::new();
        match self.scanner.scan(&source) {
            Ok(tokens) => {
                let statements =
                    tokens.iter().filter(|token| token.kind == TokenKind::Tag(TagKind::Statement));
                for (keyword, code) in statements.map(|token| split_keyword(token.content)) {
                    let prefix = match keyword {
                        "macro" => "",
                        "test" => "test_",
                        _ => continue,
                    };
                    self.by_name.insert([prefix, split_keyword(code).0].concat().into(), self.files.len());
                }
            }
            Err(_) => _ = nodes.set(parse_text(&self.scanner, &source)),
        }
        self.files.push(MacroFile { label, source, nodes });
    }

    /// A macro that sees nothing of its file, as in dbt. It is opaque if the file has a fault.
    pub(crate) fn isolated(&self, name: &str) -> Option<Value> {
        match self.nodes_with(name)? {
            Ok(nodes) => definition(nodes, name),
            Err(_) => Some(Unknown::opaque()),
        }
    }

    /// A macro that sees what the top level of its file sets and imports.
    pub(crate) fn exported(&self, interpreter: &mut Interpreter, name: &str) -> Outcome<Option<Value>> {
        let Some(nodes) = self.nodes_with(name).transpose()? else { return Ok(None) };
        let is_code = |node: &Node| match node {
            Node::Block(block) => block.signature().is_none(),
            _ => matches!(node, Node::Statement(..)),
        };
        if !nodes.iter().any(is_code) {
            return Ok(definition(nodes, name));
        }
        Ok(interpreter.exports(nodes, None)?.get_attr(name).ok().filter(|value| !value.is_undefined()))
    }

    /// The faults of the files that have been read or parsed so far.
    pub(crate) fn faults(&self) -> impl Iterator<Item = String> {
        self.files.iter().filter_map(|file| Some(file.describe(file.nodes.get()?.as_ref().err()?)))
    }

    fn nodes_with(&self, name: &str) -> Option<Result<&[Node], String>> {
        let file = &self.files[*self.by_name.get(name)?];
        let nodes = file.nodes.get_or_init(|| parse_text(&self.scanner, &file.source));
        Some(nodes.as_deref().map_err(|cause| file.describe(cause)))
    }
}

impl MacroFile {
    fn describe(&self, cause: &str) -> String {
        format!("{}: {cause}", self.label)
    }
}

fn definition(nodes: &[Node], name: &str) -> Option<Value> {
    nodes.iter().rev().find_map(|node| match node {
        Node::Block(block) if *block.signature()?.name == *name => {
            Some(Value::from_object(Macro { definition: block.clone(), scope: None }))
        }
        _ => None,
    })
}
