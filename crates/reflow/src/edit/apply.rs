//! Makes fixes in place, in time proportional to their number.

use std::hash::{Hash, Hasher};
use std::ops::Range;

use rustc_hash::FxHasher;

use super::rewrite::{Run, runs};
use super::{Action, Edit, Item};
use crate::{Atom, Blank, Content, Findings, Layout, Piece, PieceKind, Space};

impl Layout<'_> {
    /// Makes the fixes of these findings. Returns whether the text changed.
    pub fn apply(&mut self, findings: &Findings) -> bool {
        self.apply_if(findings, |_| true)
    }

    /// Makes the fixes of these findings, and takes them back unless `accept` agrees to the
    /// [fingerprint](Self::fingerprint) of the new text. Returns whether the text changed.
    ///
    /// A change that would run two tokens together, or put code behind a line comment, is left out.
    pub fn apply_if(&mut self, findings: &Findings, accept: impl FnOnce(u64) -> bool) -> bool {
        let edits = sorted_edits(findings);
        let mut fingerprint = self.fingerprint;
        let mut items = Vec::new();
        let mut undo: Vec<(usize, Atom)> = Vec::with_capacity(edits.len());
        for run in runs(&edits) {
            let (kept, old_hash) = (undo.len(), self.hash(run.atoms.clone()));
            undo.extend(run.atoms.clone().map(|index| (index, self.atoms[index])));
            if self.make(&run, &mut items) && self.keeps_code_apart(run.atoms.clone()) {
                fingerprint = fingerprint.wrapping_sub(old_hash).wrapping_add(self.hash(run.atoms));
            } else {
                undo.drain(kept..).for_each(|(index, atom)| self.put(index, atom));
            }
        }
        let is_changed = fingerprint != self.fingerprint && accept(fingerprint);
        if is_changed {
            self.fingerprint = fingerprint;
        } else {
            undo.into_iter().for_each(|(index, atom)| self.put(index, atom));
        }
        is_changed
    }

    /// Returns whether the run's edits could be made. `items` is a buffer.
    fn make(&mut self, run: &Run, items: &mut Vec<Item>) -> bool {
        if run.atoms.len() == 1 {
            self.respace(run.atoms.start, run.edits);
            return true;
        }
        items.clear();
        run.rewrite(self, |item| items.push(item));
        // Two fixes that move one comment would leave two of it.
        let is_whole = items.iter().filter(|item| matches!(item, Item::Atom(_))).count() == run.atoms.len();
        if is_whole {
            self.store(run.atoms.start, items);
        }
        is_whole
    }

    /// Makes edits that stay within the space before one atom, as nearly all do.
    fn respace(&mut self, atom: usize, mut edits: &[Edit]) {
        let (old, mut space) = (self.space(atom).pieces(), Space::after(&self.pieces));
        for index in old.clone() {
            let (piece, mut stays) = (self.pieces[index], true);
            while let [edit, later @ ..] = edits
                && edit.at.piece() <= index - old.start
            {
                edits = later;
                match edit.action {
                    Action::Insert(kind, origin) => {
                        space.push(Piece::inserted(kind, origin, piece.source), &mut self.pieces)
                    }
                    Action::Remove | Action::Bring(_) => stays = false,
                }
            }
            if stays {
                space.push(piece, &mut self.pieces);
            }
        }
        for edit in edits {
            if let Action::Insert(kind, origin) = edit.action {
                space.push(Piece::inserted(kind, origin, self.atoms[atom].source), &mut self.pieces);
            }
        }
        self.atoms[atom].space = space;
    }

    fn store(&mut self, mut index: usize, items: &[Item]) {
        let mut gap = self.atoms[index].gap;
        let mut space = Space::after(&self.pieces);
        for item in items {
            match *item {
                Item::Piece(piece) => space.push(piece, &mut self.pieces),
                Item::Atom(atom) => {
                    self.put(index, Atom { space, gap, ..atom });
                    gap += u32::from(atom.is_token());
                    space = Space::after(&self.pieces);
                    index += 1;
                }
            }
        }
    }

    fn put(&mut self, index: usize, atom: Atom) {
        if atom.is_token() {
            self.token_atoms[atom.gap()] = index as u32;
        }
        self.atoms[index] = atom;
    }

    /// Whether the SQL still lexes as it did, around the spaces before these atoms.
    fn keeps_code_apart(&self, atoms: Range<usize>) -> bool {
        let has_text = |&index: &usize| !self.atom(index).is_tag();
        let mut previous = (0..atoms.start).rev().find(has_text);
        for index in (atoms.start..self.atoms.len()).filter(has_text) {
            if !previous
                .map_or(!self.atom(index).continues_comment(), |previous| self.stands_apart(previous, index))
            {
                return false;
            }
            if index + 1 >= atoms.end {
                break;
            }
            previous = Some(index);
        }
        true
    }

    /// Only tags lie between the two atoms.
    fn stands_apart(&self, left: usize, right: usize) -> bool {
        let mut spaces = self.atoms[left + 1..=right].iter().map(|atom| atom.space);
        match (self.atom(left).content, self.atom(right).content) {
            (_, Content::End) => true,
            (left, Content::BlockComment { is_first_line: false, serial }) => {
                matches!(left, Content::BlockComment { serial: above, .. } if above + 1 == serial)
                    && spaces.any(Space::has_newline)
            }
            (Content::LineComment, _) => spaces.any(Space::has_newline),
            (Content::Token, _) if self.bounds_batch_end(right) => spaces.any(Space::has_newline),
            _ if self.would_break_badly(left, right) => false,
            _ => {
                spaces.any(|space| space.has_newline() || space.has_blank()) || !self.would_fuse(left, right)
            }
        }
    }

    /// A hash of the text of these atoms and their spaces. It is a sum, so that
    /// a part of it can be replaced.
    fn hash(&self, atoms: Range<usize>) -> u64 {
        let hash_one = |index: usize| {
            let mut hasher = FxHasher::default();
            (index, self.atom(index).source.start).hash(&mut hasher);
            let mut blank = Blank::NONE;
            for piece in self.pieces(index) {
                match piece.kind {
                    PieceKind::Blank(more) => blank = blank + more,
                    PieceKind::Newline => hasher.write_u64(!std::mem::take(&mut blank).bits()),
                    PieceKind::Mark(_) => {}
                }
            }
            hasher.write_u64(blank.bits());
            spread(hasher.finish())
        };
        atoms.map(hash_one).fold(0, u64::wrapping_add)
    }
}

/// FxHash is nearly linear, so in a sum two opposite changes could cancel out. This mixes its bits first.
fn spread(hash: u64) -> u64 {
    let hash = (hash ^ hash >> 32).wrapping_mul(0x9E37_79B9_7F4A_7C15);
    (hash ^ hash >> 29).wrapping_mul(0xBF58_476D_1CE4_E5B9)
}

/// The edits of some findings in text order. Where several fixes insert at one place, the first one has it.
fn sorted_edits(findings: &Findings) -> Vec<Edit> {
    let mut edits: Vec<(usize, Edit)> = Vec::with_capacity(findings.edit_count());
    for (owner, finding) in findings.iter().enumerate() {
        edits.extend(finding.edits.iter().map(|&edit| (owner, edit)));
    }
    edits.sort_by_key(|(_, edit)| edit.at);
    let mut claim = None;
    edits.retain(|&(owner, edit)| match edit.action {
        Action::Insert(..) => {
            let (_, first) =
                *claim.insert(claim.filter(|&(at, _)| at == edit.at).unwrap_or((edit.at, owner)));
            first == owner
        }
        Action::Bring(_) | Action::Remove => true,
    });
    edits.into_iter().map(|(_, edit)| edit).collect()
}
