//! Which gaps are not the style's to decide, because of a comment, a tag or a client command, and where in the
//! others a line break goes.

use std::ops::Range;

use sqllint_syntax::{Kind, Lexeme, Symbol};
use sqllint_template::SliceKind;

use crate::model::Lock;
use crate::spacing::{Demand, Need};
use crate::{Atom, Blank, Content, Layout, Origin, Place};

/// What a style may do with a gap.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Hold {
    Free,
    /// It cannot be broken.
    Glued,
    /// It keeps its line breaks, as after a line comment.
    Broken,
}

/// The comments and tags of a gap, and the token after it.
pub(super) fn atoms_in(layout: &Layout, gap: usize) -> Range<usize> {
    gap.checked_sub(1).map_or(0, |before| layout.atom_of_token(before) + 1)..layout.atom_of_token(gap) + 1
}

/// The blank before an atom once it shares a line with the one before it.
pub(super) fn joined_blank(layout: &Layout, atom: usize) -> Blank {
    let Some(left) = atom.checked_sub(1) else { return Blank::NONE };
    let demand = Demand::of(layout, atom);
    let has_blank = match demand.need() {
        _ if !layout.map.is_identity() && !is_literal_space(layout, atom) => {
            literal_blank(layout, atom).is_some()
        }
        Need::Single | Need::Aligned => true,
        Need::Touch => !layout.space(atom).is_empty() && layout.would_fuse(left, atom),
        Need::Any if layout.space(atom).has_newline() => {
            layout.atom(left).kind != Kind::START_BRACKET
                && !matches!(layout.atom(atom).kind, Kind::COMMA | Kind::END_BRACKET)
        }
        Need::Any => return literal_blank(layout, atom).map_or(Blank::NONE, |(_, blank)| blank),
    };
    if has_blank { Blank::SPACE } else { Blank::NONE }
}

/// The first blank before an atom that stands both in the source and in the SQL.
pub(super) fn literal_blank(layout: &Layout, atom: usize) -> Option<(Place, Blank)> {
    let mut literal = layout.placed_pieces(atom).filter(|(_, piece)| piece.origin == Origin::Literal);
    literal.find_map(|(place, piece)| Some((place, piece.blank()?)))
}

fn is_literal_space(layout: &Layout, atom: usize) -> bool {
    layout.pieces(atom).iter().all(|piece| piece.origin == Origin::Literal)
}

/// The atom before which a gap is broken: where it has a line break, or else the first that may start a line.
pub(super) fn break_point(layout: &Layout, gap: usize) -> Option<usize> {
    let atoms = atoms_in(layout, gap);
    if atoms.len() == 1 && Demand::of(layout, atoms.start).is_inline() || is_pinned(layout, gap) {
        return None;
    }
    let broken = atoms.clone().find(|&atom| layout.space(atom).has_source_newline());
    broken.or_else(|| atoms.clone().find(|&atom| !clings(layout, atom) && can_break_before(layout, atom)))
}

/// Whether an atom belongs with what stands before it: a hint, or a tag that does not open anything.
fn clings(layout: &Layout, atom: usize) -> bool {
    match layout.atom(atom).content {
        Content::Tag(kind) => kind.block().is_some() && !matches!(kind, SliceKind::BlockStart(_)),
        Content::BlockComment { .. } => layout.text(atom).starts_with("/*+"),
        Content::LineComment | Content::End => true,
        Content::Token => false,
    }
}

/// Beside a tag only a blank may become a line break: in another rendering, text that touches may be one word.
pub(super) fn can_break_before(layout: &Layout, atom: usize) -> bool {
    if layout.map.is_identity() {
        return true;
    }
    let is_sign = |atom: &Atom| {
        atom.is_literal && matches!(atom.kind, Kind::COMMA | Kind::START_BRACKET | Kind::END_BRACKET)
    };
    let neighbours = &layout.atoms[atom.saturating_sub(1)..=atom];
    let is_bare_edge = || {
        is_literal_space(layout, atom)
            && !neighbours.iter().any(Atom::is_tag)
            && (neighbours.iter().all(|atom| atom.is_literal) || neighbours.iter().any(is_sign))
    };
    let place = literal_blank(layout, atom).map(|(place, _)| place);
    let place = place.or_else(|| is_bare_edge().then(|| Place::of_atom(atom)));
    place.is_some_and(|place| !layout.is_inside_tag(place) && !layout.is_trimmed(place))
}

pub(super) fn keeps_line_break(layout: &Layout, gap: usize) -> bool {
    let atoms = atoms_in(layout, gap);
    if !atoms.clone().any(|atom| layout.space(atom).has_source_newline()) {
        return gap == 0;
    }
    let holds_line = |index: usize| {
        let atom = layout.atom(index);
        let is_alone = || atom.space.has_newline() && layout.space(index + 1).has_newline();
        atom.content == Content::LineComment || atom.continues_comment() || !atom.is_literal || is_alone()
    };
    let is_beside_stand_in = || {
        let span = layout.tree.gap(gap);
        layout.map.has_opaque(span.start.saturating_sub(1)..span.end + 1)
    };
    gap == 0
        || is_pinned(layout, gap)
        || (atoms.start..atoms.end - 1).any(holds_line)
        || !layout.map.is_identity()
            && (is_beside_stand_in() || !atoms.clone().all(|atom| is_literal_space(layout, atom)))
}

/// Whether a line break here, or the lack of one, can have a meaning.
fn is_pinned(layout: &Layout, gap: usize) -> bool {
    let tokens = layout.tree.tokens();
    let (Some(before), Some(after)) = (gap.checked_sub(1), tokens.get(gap)) else { return true };
    let is_for_client = |index: usize| {
        let atom = layout.atom(layout.atom_of_token(index));
        atom.lock != Lock::None || tokens[index].symbol == Symbol::GO
    };
    // A string may go on after a line break, and only there.
    let continues_string = tokens[before].lexeme == Lexeme::String && after.lexeme == Lexeme::String;
    let ends_batch =
        || layout.tree.leaf(gap).parent().is_some_and(|parent| parent.is(Kind::SLASH_BUFFER_EXECUTOR));
    is_for_client(before)
        || is_for_client(gap)
        || continues_string
        || after.lexeme == Lexeme::Delimiter
        || after.symbol == Symbol::SLASH && ends_batch()
}
