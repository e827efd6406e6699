//! A tree as it is printed: with the white space, comments and indent marks of its gaps as leaves.

use std::fmt::Write;
use std::iter::Peekable;
use std::slice;

use serde::ser::{Serialize, SerializeMap, Serializer};
use sqllint_config::Indentation;
use sqllint_engine::Position;
use sqllint_syntax::{IndentMark, IndentStep, Kind, Segment, Span, Tree};

use crate::{escape, position};

/// The column at which the text of leaves stands in a listing.
const TEXT_COLUMN: usize = 60;

#[derive(Clone, Copy)]
pub(super) struct Detail<'c> {
    pub(super) has_trivia: bool,
    /// Indent marks are shown if there are options to say which of them count.
    pub(super) marks: Option<&'c Indentation>,
}

pub(super) struct Node<'t> {
    kind: &'static str,
    start: Position,
    end: Position,
    /// Set for a leaf.
    text: Option<&'t str>,
    children: Vec<Node<'t>>,
}

/// Walks the text once, from the start, so that it always knows its position.
struct Builder<'t> {
    tree: &'t Tree<'t>,
    detail: Detail<'t>,
    position: Position,
    marks: Peekable<slice::Iter<'t, IndentMark>>,
}

impl<'t> Builder<'t> {
    /// The gap between two children belongs to their parent, and the outer gaps to the root.
    fn node(&mut self, segment: Segment<'t>) -> Node<'t> {
        if segment.is_token() {
            return self.leaf(segment.kind().name(), segment.text());
        }
        let (start, is_root) = (self.position, segment.parent().is_none());
        let mut children = Vec::new();
        for (index, child) in segment.children().enumerate() {
            if index > 0 || is_root {
                self.gap(child.token_range().start, &mut children);
            }
            children.push(self.node(child));
        }
        if is_root {
            self.gap(self.tree.tokens().len(), &mut children);
        }
        Node { kind: segment.kind().name(), start, end: self.position, text: None, children }
    }

    fn gap(&mut self, index: usize, nodes: &mut Vec<Node<'t>>) {
        while let Some(mark) = self.marks.next_if(|mark| mark.gap as usize <= index) {
            let kind = if mark.step == IndentStep::Dedent { "dedent" } else { "indent" };
            let is_shown = self.detail.marks.is_some_and(|options| options.meets(mark.condition));
            nodes.extend(is_shown.then(|| self.leaf(kind, "")));
        }
        let gap = self.tree.gap(index);
        let (mut trivia, mut done) = (Vec::new(), gap.start);
        for comment in self.tree.comments_within(gap) {
            self.spaces(Span { start: done, end: comment.span.start }, &mut trivia);
            let kind = if comment.is_block { Kind::BLOCK_COMMENT } else { Kind::INLINE_COMMENT };
            trivia.push(self.leaf(kind.name(), self.tree.slice(comment.span)));
            done = comment.span.end;
        }
        self.spaces(Span { start: done, end: gap.end }, &mut trivia);
        if self.detail.has_trivia {
            nodes.append(&mut trivia);
        }
    }

    fn spaces(&mut self, span: Span, nodes: &mut Vec<Node<'t>>) {
        for line in self.tree.slice(span).split_inclusive('\n') {
            let (spaces, line_end) = line.split_at(line.trim_end_matches('\n').len());
            for (kind, text) in [("whitespace", spaces), ("newline", line_end)] {
                nodes.extend((!text.is_empty()).then(|| self.leaf(kind, text)));
            }
        }
    }

    fn leaf(&mut self, kind: &'static str, text: &'t str) -> Node<'t> {
        let start = self.position;
        self.position = position::after(start, text);
        Node { kind, start, end: self.position, text: Some(text), children: Vec::new() }
    }
}

impl<'t> Node<'t> {
    pub(super) fn of(tree: &'t Tree<'t>, detail: Detail<'t>) -> Self {
        let position = position::START;
        Builder { tree, detail, position, marks: tree.indents().iter().peekable() }.node(tree.root())
    }

    /// One line for each node.
    pub(super) fn listing(&self) -> String {
        let mut listing = String::new();
        self.list(0, &mut listing);
        listing
    }

    fn list(&self, depth: usize, listing: &mut String) {
        let label = format!("{}{}", "  ".repeat(depth), self.kind);
        let _ = write!(listing, "{:>4}:{:<4}", self.start.line, self.start.column);
        let _ = match self.text.filter(|text| !text.is_empty()) {
            Some(text) => writeln!(listing, "{label:TEXT_COLUMN$} '{}'", escape::line(text)),
            None => writeln!(listing, "{label}"),
        };
        self.children.iter().for_each(|child| child.list(depth + 1, listing));
    }
}

/// A node in SQLFluff's form, `{kind: content}`.
#[derive(Clone, Copy)]
pub(super) struct Record<'a> {
    pub(super) node: &'a Node<'a>,
    pub(super) has_position: bool,
}

/// A leaf's text; or the children, as one map if their kinds all differ, else as a list.
struct Content<'a>(Record<'a>);

impl Serialize for Record<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut map = serializer.serialize_map(None)?;
        if self.has_position {
            for (side, position) in [("start", self.node.start), ("end", self.node.end)] {
                map.serialize_entry(&format!("{side}_line_no"), &position.line)?;
                map.serialize_entry(&format!("{side}_line_pos"), &position.column)?;
                map.serialize_entry(&format!("{side}_file_pos"), &position.offset)?;
            }
        }
        map.serialize_entry(self.node.kind, &Content(*self))?;
        map.end()
    }
}

impl Serialize for Content<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let Record { node, has_position } = self.0;
        let children = node.children.iter().map(|node| Record { node, has_position });
        let mut kinds = rustc_hash::FxHashSet::default();
        if let Some(text) = node.text {
            serializer.serialize_str(text)
        } else if node.children.is_empty() {
            serializer.serialize_none()
        } else if !has_position && node.children.iter().all(|child| kinds.insert(child.kind)) {
            serializer.collect_map(children.map(|child| (child.node.kind, Content(child))))
        } else {
            serializer.collect_seq(children)
        }
    }
}
