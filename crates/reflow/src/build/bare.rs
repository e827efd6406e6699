//! Adds the tokens whose gaps hold no comment and no tag, as nearly all do.

use sqllint_syntax::{IndentMark, Span};

use super::{Builder, leading_spaces, split_white_space};
use crate::{Atom, Blank, Mark, Origin, Piece, PieceKind, Space};

impl Builder<'_> {
    /// Adds each token up to the one at `end`, with the gap before it.
    pub(super) fn add_bare_tokens(&mut self, end: usize) {
        let (tree, first_atom) = (self.layout.tree, self.layout.atoms.len());
        let mut start = tree.gap(self.gap).start;
        for (index, token) in (self.gap..).zip(&tree.tokens()[self.gap..end]) {
            let (gap, mut space) = (Span { start, end: token.span.start }, Space::after(&self.layout.pieces));
            if self.marks.first().is_some_and(|mark| mark.gap as usize == index) {
                self.add_bare_marks(index, false, gap.start, &mut space);
                self.add_bare_white_space(gap, &mut space);
                self.add_bare_marks(index, true, gap.end, &mut space);
            } else {
                self.add_bare_white_space(gap, &mut space);
            }
            let atom = Atom { space, ..self.atom_of(token, index) };
            self.layout.atoms.push(atom);
            start = token.span.end;
        }
        self.layout.token_atoms.extend(first_atom as u32..self.layout.atoms.len() as u32);
        (self.gap, self.offset, self.space) = (end, start, Space::after(&self.layout.pieces));
    }

    #[inline(always)]
    fn add_bare_white_space(&mut self, Span { start, end }: Span, space: &mut Space) {
        let (source, pieces) = (self.layout.source, &mut self.layout.pieces);
        let literal = |kind, start, end| Piece::new(kind, Origin::Literal, Span { start, end });
        match &source.as_bytes()[start as usize..end as usize] {
            b"" => {}
            b" " => space.push(literal(PieceKind::Blank(Blank::SPACE), start, end), pieces),
            [b'\n', indent @ ..] if leading_spaces(indent) == indent.len() => {
                space.push(literal(PieceKind::Newline, start, start + 1), pieces);
                if !indent.is_empty() {
                    space
                        .push(literal(PieceKind::Blank(Blank::spaces(indent.len())), start + 1, end), pieces);
                }
            }
            _ => split_white_space(source, Span { start, end })
                .for_each(|(kind, span)| space.push(Piece::new(kind, Origin::Literal, span), pieces)),
        }
    }

    /// In a gap, the early marks come before the late ones.
    #[inline(always)]
    fn add_bare_marks(&mut self, index: usize, wants_late: bool, at: u32, space: &mut Space) {
        while let [IndentMark { gap, step, condition, is_late, .. }, ref later @ ..] = *self.marks
            && gap as usize == index
            && is_late == wants_late
        {
            self.marks = later;
            if self.layout.config.indentation.meets(condition) {
                let mark = PieceKind::Mark(Mark { step, is_block: false });
                let piece = Piece::new(mark, Origin::Literal, Span { start: at, end: at });
                space.push(piece, &mut self.layout.pieces);
            }
        }
    }
}
