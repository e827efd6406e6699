//! The builder's work on a templated text: tags become atoms, and everything learns its place in the source.

use std::ptr;

use sqllint_config::TemplateBlocksIndent;
use sqllint_syntax::{IndentStep, Kind, Span};
use sqllint_template::{Slice, SliceKind};

use super::marks::Spot;
use super::{Builder, split_white_space};
use crate::model::Standing;
use crate::{Atom, Content, Mark, Origin, Piece, PieceKind};

impl<'a> Builder<'a> {
    pub(super) fn keep_marks_clear_of_blocks(&mut self, gap: Span) {
        if self.slices.is_empty() || self.gap_marks.is_empty() {
            return;
        }
        let ahead = self.slices.iter().take_while(|slice| slice.sql.start <= gap.end);
        let tags = ahead.filter(|slice| slice.sql.is_empty());
        self.gap_marks.keep_clear_of(tags, &self.layout.config.indentation);
    }

    /// Passes the slices that end by this offset of the SQL, and adds those that printed nothing.
    pub(super) fn add_tags_up_to(&mut self, offset: u32) {
        while let Some(slice) = self.next_tag_up_to(offset) {
            if slice.kind == SliceKind::Trimmed {
                self.push_white_space(source_of(slice), Origin::Trimmed);
            } else {
                self.add_tag(slice, self.tag_atom(slice));
            }
        }
    }

    fn next_tag_up_to(&mut self, offset: u32) -> Option<&'a Slice> {
        loop {
            let (slice, later) = self.slices.split_first().filter(|(next, _)| next.sql.end <= offset)?;
            self.slices = later;
            if slice.sql.is_empty() {
                return Some(slice);
            }
        }
    }

    /// The atom of the slice that was just passed.
    fn tag_atom(&self, slice: &Slice) -> Atom {
        let is_jump = matches!(slice.kind, SliceKind::LoopBack(_));
        let kind = if is_jump { Kind::TEMPLATE_LOOP } else { Kind::PLACEHOLDER };
        Atom {
            is_literal: false,
            resume: self.slices.first().map_or(slice.source.end, |next| next.source.start),
            ..Atom::new(Content::Tag(slice.kind), kind, self.gap, source_of(slice))
        }
    }

    fn add_tag(&mut self, slice: &Slice, atom: Atom) {
        let (closes, opens) = match slice.kind {
            SliceKind::BlockStart(_) => (false, true),
            SliceKind::BlockMiddle(_) | SliceKind::LoopBack(_) => (true, true),
            SliceKind::BlockEnd(_) => (true, false),
            _ => (false, false),
        };
        let indents = self.layout.config.indentation.template_blocks_indent != TemplateBlocksIndent::No;
        // A jump back has no tag of its own that could be lined up with the others of its block.
        let is_block = !matches!(slice.kind, SliceKind::LoopBack(_));
        if self.gap_marks.block_start.is_some_and(|tag| ptr::eq(tag, slice)) {
            self.add_marks(Spot::BeforeBlock);
        }
        if indents && closes {
            self.push_mark(Mark { step: IndentStep::Dedent, is_block });
        }
        self.push_atom(atom);
        if indents && opens {
            self.push_mark(Mark { step: IndentStep::Indent, is_block });
        }
        if self.gap_marks.block_end.is_some_and(|tag| ptr::eq(tag, slice)) {
            self.add_marks(Spot::AfterBlock);
        }
    }

    pub(super) fn add_templated_white_space(&mut self, sql: Span) {
        let mut start = sql.start;
        while start < sql.end {
            self.add_tags_up_to(start);
            let Some(slice) = self.slices.first() else { return };
            let part = Span { start, end: sql.end.min(slice.sql.end) };
            for (kind, sql) in split_white_space(self.layout.tree.text(), part) {
                self.push_templated_piece(piece_in(slice, kind, sql));
            }
            start = part.end;
        }
    }

    /// A blank that a tag began is the tag's up to its end: half of it cannot be given a width.
    fn push_templated_piece(&mut self, piece: Piece) {
        if let Some(last) = self.layout.pieces[self.space.pieces()].last_mut()
            && last.origin == Origin::Generated
            && let (Some(begun), Some(rest)) = (last.blank(), piece.blank())
        {
            last.kind = PieceKind::Blank(begun + rest);
            last.source.end = piece.source.end;
            self.offset = piece.source.end;
        } else {
            self.push_piece(piece);
        }
    }

    /// Adds an atom, with its span in the SQL turned into its span in the source. Tags inside it come before it.
    pub(super) fn add_templated_atom(&mut self, mut atom: Atom) {
        let sql = atom.source;
        self.add_tags_up_to(sql.start);
        let Some(first) = self.slices.first() else { return self.push_atom(atom) };
        atom.is_literal = first.kind == SliceKind::Literal && sql.end <= first.sql.end;
        atom.starts_inside_tag = starts_inside_tag(first, sql);
        while let Some(slice) = self.next_tag_up_to(sql.end - 1) {
            if slice.kind != SliceKind::Trimmed {
                let (standing, starts_inside_tag) = (Standing::Embedded, atom.starts_inside_tag);
                self.add_tag(slice, Atom { standing, starts_inside_tag, ..self.tag_atom(slice) });
            }
        }
        let last = self.slices.first().unwrap_or(first);
        let start = source_in(first, sql).start;
        atom.resume = source_in(last, sql).end;
        atom.source = Span { start, end: atom.resume.max(start) };
        self.push_atom(atom);
    }
}

fn source_of(slice: &Slice) -> Span {
    Span { start: slice.source.start, end: slice.source.end }
}

/// The source of the part of `sql` that lies in a slice.
fn source_in(slice: &Slice, sql: Span) -> Span {
    if slice.kind != SliceKind::Literal {
        return source_of(slice);
    }
    let map =
        |offset: u32| slice.source.start + (offset.clamp(slice.sql.start, slice.sql.end) - slice.sql.start);
    Span { start: map(sql.start), end: map(sql.end) }
}

fn starts_inside_tag(slice: &Slice, sql: Span) -> bool {
    slice.kind != SliceKind::Literal && sql.start > slice.sql.start
}

fn piece_in(slice: &Slice, kind: PieceKind, sql: Span) -> Piece {
    let origin = if slice.kind == SliceKind::Literal { Origin::Literal } else { Origin::Generated };
    Piece {
        starts_inside_tag: starts_inside_tag(slice, sql),
        ..Piece::new(kind, origin, source_in(slice, sql))
    }
}
