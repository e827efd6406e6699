//! Describing one fix, and refusing it where it would touch what it must not.

use sqllint_template::SliceKind;

use super::{Action, Edit};
use crate::model::Lock;
use crate::{Atom, Blank, Content, Layout, Origin, PieceKind, Place};

/// The changes that mend one finding. Places refer to the layout as it is, whatever the order of the calls, and
/// insertions at one place keep their order.
///
/// The fix is withheld, and the finding stays, if it would change what a tag printed, write where a tag trims
/// white space, or reach from one template block into another.
pub struct Fix<'f> {
    pub(crate) layout: &'f Layout<'f>,
    edits: &'f mut Vec<Edit>,
    first_edit: usize,
    follows_source: bool,
    is_withheld: bool,
    is_locked: bool,
}

impl<'f> Fix<'f> {
    pub(crate) fn new(layout: &'f Layout<'f>, edits: &'f mut Vec<Edit>) -> Self {
        let first_edit = edits.len();
        Self { layout, edits, first_edit, follows_source: false, is_withheld: false, is_locked: false }
    }

    /// Declares that the finding is about the lines of the source, not those of the SQL. The edits that follow
    /// may then stand in trimmed white space, and in several template blocks.
    pub fn follow_source(&mut self) {
        self.follows_source = true;
    }

    /// Leaves the finding without a fix.
    pub fn withhold(&mut self) {
        self.is_withheld = true;
    }

    /// Removes a blank or a newline. Anything else stays.
    pub fn remove(&mut self, place: Place) {
        if let Some(piece) = self.layout.piece(place).filter(|piece| !piece.is_mark()) {
            self.is_withheld |= piece.origin == Origin::Generated;
            self.is_locked |= self.layout.forbids_removal(place);
            self.push(place, Action::Remove, place.atom());
        }
    }

    /// Removes the blanks and newlines before an atom.
    pub fn clear_space(&mut self, atom: usize) {
        self.layout.placed_pieces(atom).for_each(|(place, _)| self.remove(place));
    }

    /// Leaves exactly this blank, and no newline, before an atom.
    pub(crate) fn set_blank(&mut self, atom: usize, blank: Blank) {
        self.clear_space(atom);
        self.insert_blank(Place::of_atom(atom), blank);
    }

    /// Removes the blanks before an atom, and keeps the newlines.
    pub fn remove_blanks(&mut self, atom: usize) {
        let blanks = self.layout.placed_pieces(atom).filter(|(_, piece)| piece.is_blank());
        blanks.for_each(|(place, _)| self.remove(place));
    }

    pub fn insert_newline(&mut self, at: Place) {
        self.insert(at, PieceKind::Newline);
    }

    pub fn insert_blank(&mut self, at: Place, blank: Blank) {
        if !blank.is_empty() {
            self.insert(at, PieceKind::Blank(blank));
        }
    }

    /// Puts a blank, which may be none, in the place of a piece.
    pub fn replace(&mut self, place: Place, blank: Blank) {
        self.insert_blank(place, blank);
        self.remove(place);
    }

    /// Moves a blank, a newline or a comment. A mark stays where it is, and any other atom withholds the fix.
    pub fn bring(&mut self, from: Place, to: Place) {
        match self.layout.piece(from) {
            Some(piece) if piece.is_mark() => {}
            Some(piece) => {
                self.is_withheld |= piece.origin != Origin::Literal;
                self.insert(to, piece.kind);
                self.remove(from);
            }
            None => self.bring_atom(from.atom(), to),
        }
    }

    fn bring_atom(&mut self, index: usize, to: Place) {
        let atom = self.layout.atom(index);
        let is_movable = match atom.content {
            Content::LineComment | Content::BlockComment { .. } => atom.is_literal,
            Content::Tag(SliceKind::Comment) => !atom.is_embedded(),
            _ => false,
        };
        let passed = &self.layout.atoms[index.min(to.atom())..index.max(to.atom())];
        let leaves_pass =
            !self.layout.map.is_identity() && passed.iter().any(|other| other.resume < other.source.start);
        self.is_withheld |=
            !is_movable || leaves_pass || self.layout.is_inside_tag(to) || self.layout.is_trimmed(to);
        self.is_withheld |= atom.lock == Lock::Order && passed.iter().any(Atom::is_token);
        self.is_locked |=
            !matches!(atom.lock, Lock::None | Lock::Order) || self.layout.forbids_insertion(to, None);
        // The space before the atom merges with the one after it.
        let reach = to.atom().max(index + 1);
        self.push(to, Action::Bring(index as u32), reach);
        self.push(Place::of_atom(index), Action::Remove, reach);
    }

    fn insert(&mut self, at: Place, kind: PieceKind) {
        let is_templated = !self.layout.map.is_identity();
        let is_trimmed = is_templated && self.layout.is_trimmed(at);
        self.is_withheld |=
            is_templated && (self.layout.is_inside_tag(at) || (is_trimmed && !self.follows_source));
        self.is_locked |= self.layout.forbids_insertion(at, Some(kind));
        let origin = if is_trimmed { Origin::Trimmed } else { Origin::Literal };
        self.push(at, Action::Insert(kind, origin), at.atom());
    }

    fn push(&mut self, at: Place, action: Action, reach: usize) {
        self.edits.push(Edit { at, action, reach: reach as u32 });
    }

    /// Sorts the edits, or takes them back if they may not be made. Returns whether the finding itself stands.
    pub(crate) fn finish(self) -> bool {
        if self.is_locked || self.is_withheld || (!self.follows_source && self.spans_blocks()) {
            self.edits.truncate(self.first_edit);
        }
        let edits = &mut self.edits[self.first_edit..];
        if !edits.is_sorted_by_key(|edit| edit.at) {
            edits.sort_by_key(|edit| edit.at);
        }
        !self.is_locked
    }

    fn spans_blocks(&self) -> bool {
        if self.layout.map.is_identity() {
            return false;
        }
        let atoms = self.edits[self.first_edit..].iter().map(|edit| edit.at.atom());
        let passed = atoms.clone().min().unwrap_or(0)..atoms.max().unwrap_or(0);
        self.layout.atoms[passed].iter().any(|atom| atom.is_block_tag())
    }
}
