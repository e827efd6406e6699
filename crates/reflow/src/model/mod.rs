//! The model of the gaps, and the ways to read it.

mod atom;
mod blank;
mod lines;
mod name;
mod place;
mod space;

use std::ops::Range;

pub use atom::{Atom, Content};
pub(crate) use atom::{Lock, Standing};
pub use blank::Blank;
pub(crate) use lines::{LineIndents, display_width, last_line};
pub use place::Place;
pub use space::{Mark, Origin, Piece, PieceKind, Space};
use sqllint_config::Config;
use sqllint_syntax::{Segment, Span, Tree};
use sqllint_template::SourceMap;

use crate::build::Outline;

/// The white space, comments and template tags around the tokens of one tree.
pub struct Layout<'a> {
    pub(crate) tree: &'a Tree<'a>,
    pub(crate) source: &'a str,
    pub(crate) map: &'a SourceMap,
    pub(crate) config: &'a Config,
    pub(crate) outline: Outline,
    /// Fixes move atoms, but never change their number. The last one is the end of the text.
    pub(crate) atoms: Vec<Atom>,
    /// The pieces of every space. A changed space gets new ones at the end.
    pub(crate) pieces: Vec<Piece>,
    /// How many of them the text was parsed with.
    pub(crate) parsed_pieces: usize,
    /// For each token, and for the end of the text, the index of its atom.
    pub(crate) token_atoms: Vec<u32>,
    pub(crate) fingerprint: u64,
}

impl<'a> Layout<'a> {
    #[inline]
    pub fn tree(&self) -> &'a Tree<'a> {
        self.tree
    }

    #[inline]
    pub fn config(&self) -> &'a Config {
        self.config
    }

    /// All atoms in text order. The last one is the end of the text.
    #[inline]
    pub fn atoms(&self) -> &[Atom] {
        &self.atoms
    }

    #[inline]
    pub fn atom(&self, atom: usize) -> &Atom {
        &self.atoms[atom]
    }

    /// The space before an atom.
    #[inline]
    pub fn space(&self, atom: usize) -> Space {
        self.atoms[atom].space
    }

    /// The atom of the token at this index; one past the last token gives the end of the text.
    #[inline]
    pub fn atom_of_token(&self, token: usize) -> usize {
        self.token_atoms[token] as usize
    }

    /// The atoms from a segment's first token to its last. The space after it is that of atom `end`.
    #[inline]
    pub fn atoms_of(&self, segment: Segment) -> Range<usize> {
        let tokens = segment.token_range();
        let start = self.atom_of_token(tokens.start);
        start..if tokens.is_empty() { start } else { self.atom_of_token(tokens.end - 1) + 1 }
    }

    /// The pieces of the space before an atom.
    #[inline]
    pub fn pieces(&self, atom: usize) -> &[Piece] {
        &self.pieces[self.space(atom).pieces()]
    }

    /// The pieces of the space before an atom, with their places.
    pub fn placed_pieces(&self, atom: usize) -> impl DoubleEndedIterator<Item = (Place, &Piece)> + Clone {
        self.pieces(atom).iter().enumerate().map(move |(index, piece)| (Place::of_piece(atom, index), piece))
    }

    /// The piece at a place; `None` for an atom.
    #[inline]
    pub fn piece(&self, place: Place) -> Option<&Piece> {
        self.pieces(place.atom()).get(place.piece())
    }

    /// The places of all the pieces, comments and tags in the gap before a token.
    pub fn gap_places(&self, token: usize) -> impl DoubleEndedIterator<Item = Place> + Clone {
        let last = self.atom_of_token(token);
        let first = token.checked_sub(1).map_or(0, |before| self.atom_of_token(before) + 1);
        (first..=last).flat_map(move |atom| {
            let pieces = self.placed_pieces(atom).map(|(place, _)| place);
            pieces.chain((atom < last).then(|| Place::of_atom(atom)))
        })
    }

    /// The innermost segment that holds the tokens on both sides of a gap.
    #[inline]
    pub fn gap_parent(&self, gap: usize) -> Segment<'a> {
        let after = (gap < self.tree.tokens().len()).then(|| self.tree.leaf(gap));
        after
            .and_then(|leaf| leaf.ancestors().find(|parent| parent.token_range().start < gap))
            .unwrap_or(self.tree.root())
    }

    /// The segments that hold an atom, from the innermost to the root.
    pub fn ancestors(&self, atom: usize) -> impl Iterator<Item = Segment<'a>> + use<'a> {
        let atom = self.atom(atom);
        let parent = if atom.is_token() {
            self.tree.leaf(atom.gap()).parent()
        } else {
            Some(self.gap_parent(atom.gap()))
        };
        std::iter::successors(parent, |segment| segment.parent())
    }

    /// The text of a token in the SQL; of any other atom, in the source.
    #[inline]
    pub fn text(&self, atom: usize) -> &'a str {
        let atom = self.atom(atom);
        if atom.is_token() {
            self.tree.slice(self.tree.tokens()[atom.gap()].span)
        } else {
            self.source_text(atom.source)
        }
    }

    pub(crate) fn source_text(&self, span: Span) -> &'a str {
        self.source.get(span.range()).unwrap_or_default()
    }

    /// Whether the blank before a token is for `align` or the river to set, not for the spacing config.
    pub(crate) fn is_ceded(&self, index: usize) -> bool {
        let atom = self.atom(index);
        self.outline.ceded.get(atom.gap()).is_some_and(|&is_ceded| is_ceded)
            && atom.is_token()
            && !atom.space.has_newline()
            && self.atom(index - 1).is_token()
    }

    /// All the blanks before an atom in the SQL.
    pub(crate) fn blank_before(&self, atom: usize) -> Blank {
        let blanks = self.pieces(atom).iter().filter(|piece| piece.is_blank()).filter_map(Piece::blank);
        blanks.fold(Blank::NONE, |all, blank| all + blank)
    }

    /// A hash of the current text, which is zero for the text as it was parsed.
    #[inline]
    pub fn fingerprint(&self) -> u64 {
        self.fingerprint
    }
}
