//! How long a line is in the source.

use std::ops::{ControlFlow, Range};

use sqllint_syntax::Span;
use sqllint_template::SliceKind;

use crate::{Layout, Origin};

/// The number of characters from the start of the first atom to the end of the last, or to the first newline
/// that one of them has inside. What a tag printed counts as the tag. Plain text that is trimmed or
/// skipped does not count, since no line break could be put into it.
pub(super) fn source_width(layout: &Layout, mut atoms: Range<usize>, with_leading_space: bool) -> usize {
    let mut ruler = Ruler { layout, width: 0, last_tag: None };
    let start = atoms.start;
    let _ = atoms.try_for_each(|atom| {
        if atom > start || with_leading_space {
            ruler.add_space(atom)?;
        }
        ruler.add_atom(atom)
    });
    ruler.width
}

struct Ruler<'l> {
    layout: &'l Layout<'l>,
    width: usize,
    last_tag: Option<Span>,
}

impl Ruler<'_> {
    fn add_space(&mut self, atom: usize) -> ControlFlow<()> {
        let space = self.layout.space(atom);
        if space.is_plain() {
            self.width += usize::from(space.has_blank());
            return ControlFlow::Continue(());
        }
        for piece in self.layout.pieces(atom) {
            match (piece.origin, piece.blank()) {
                (Origin::Generated, _) => self.add_tag(piece.source)?,
                (Origin::Literal, Some(blank)) => self.width += blank.width(),
                _ => {}
            }
        }
        ControlFlow::Continue(())
    }

    fn add_atom(&mut self, atom: usize) -> ControlFlow<()> {
        let atom = self.layout.atom(atom);
        if atom.tag() == Some(SliceKind::Skipped)
            && !self.layout.source_text(atom.source).contains(['{', '\n'])
        {
            return ControlFlow::Continue(());
        }
        if !atom.is_literal {
            return self.add_tag(atom.source);
        }
        self.width += atom.width();
        self.last_tag = None;
        if atom.is_multiline { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    }

    fn add_tag(&mut self, source: Span) -> ControlFlow<()> {
        if source.is_empty() || self.last_tag.replace(source) == Some(source) {
            return ControlFlow::Continue(());
        }
        let text = self.layout.source_text(source);
        let first_line = text.split('\n').next().unwrap_or(text);
        self.width += first_line.chars().count();
        if first_line.len() < text.len() { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    }
}
