//! Where a long line could be broken, and which of those places are best.

use std::ops::Range;

use sqllint_config::Position;
use sqllint_syntax::{Kind, Segment, Symbol};

use super::LongLine;
use crate::build::Positioned;
use crate::indent::allows_implicit_indent;
use crate::position::last_child_start;

/// How good a place is for a line break. The least is the best: the outermost, and at one depth an indent
/// before a separator.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Rank {
    /// Relative to the start of the line.
    pub(super) depth: i32,
    /// `None` where the level opens or closes.
    pub(super) separator: Option<Separator>,
}

/// Something with a `line_position`, from the one that binds least to the one that binds most.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Separator {
    Comma,
    Assignment,
    Or,
    And,
    Comparison,
    Other,
    Product,
}

impl Separator {
    fn of(segment: Segment) -> Self {
        match segment.symbol() {
            Symbol::COMMA => Self::Comma,
            _ if segment.is(Kind::ASSIGNMENT_OPERATOR) => Self::Assignment,
            Symbol::OR => Self::Or,
            Symbol::AND => Self::And,
            _ if segment.is(Kind::COMPARISON_OPERATOR) => Self::Comparison,
            _ if matches!(segment.text(), "*" | "/" | "%") => Self::Product,
            _ => Self::Other,
        }
    }
}

/// Buffers that serve line after line.
#[derive(Default)]
pub(super) struct Candidates {
    /// For each atom of the line, the separator that makes the space before it a candidate.
    separators: Vec<Option<Separator>>,
    ranked: Vec<(Rank, usize)>,
}

impl Candidates {
    /// The best rank on a line, and the atoms before which it has it.
    pub(super) fn best(&mut self, line: &LongLine) -> Option<(Rank, impl Iterator<Item = usize> + Clone)> {
        self.find_separators(line);
        self.rank(line);
        let needs_break = |&&(_, atom): &&(Rank, usize)| !allows_implicit_indent(line.layout, atom);
        let best = self.ranked.iter().filter(needs_break).map(|&(rank, _)| rank).min()?;
        Some((best, self.ranked.iter().filter(move |&&(rank, _)| rank == best).map(|&(_, atom)| atom)))
    }

    fn find_separators(&mut self, line: &LongLine) {
        let (layout, atoms) = (line.layout, line.atoms.clone());
        self.separators.clear();
        self.separators.resize(atoms.len(), None);
        let start_of = |positioned: &Positioned| layout.atom_of_token(positioned.tokens.start as usize);
        let all = &layout.outline.positioned;
        let later = &all[all.partition_point(|positioned| start_of(positioned) <= atoms.start)..];
        for positioned in later.iter().take_while(|positioned| start_of(positioned) < atoms.end) {
            let (segment, wanted) = (layout.tree.segment(positioned.id), positioned.wanted);
            let (first, last) = (start_of(positioned), layout.atom_of_token(last_child_start(segment)));
            if last > atoms.end || (segment.is_token() && !layout.atom(first).is_literal) {
                continue;
            }
            let before = (wanted.position != Position::Trailing).then_some(first);
            let after = (wanted.position != Position::Leading).then_some(last + 1);
            for atom in before.into_iter().chain(after).filter(|atom| atoms.contains(atom)) {
                self.separators[atom - atoms.start] = Some(Separator::of(segment));
            }
        }
    }

    fn rank(&mut self, line: &LongLine) {
        let (layout, start) = (line.layout, line.atoms.start);
        self.ranked.clear();
        let mut depth = 0;
        let terminators = line.closing_terminators();
        for atom in start + 1..line.atoms.end {
            let space = layout.space(atom);
            let levels = if space.dip() < 0 {
                depth + space.dip() + 1..=depth
            } else {
                depth + 1..=depth + space.rise()
            };
            depth += space.rise();
            if !terminators.contains(&atom) {
                self.ranked.extend(levels.map(|depth| (Rank { depth, separator: None }, atom)));
                let separator = self.separators[atom - start];
                self.ranked.extend(separator.map(|_| (Rank { depth, separator }, atom)));
            }
        }
    }
}

impl LongLine<'_> {
    /// The atoms from after the line's last other token to its last `;`. No break before them helps.
    fn closing_terminators(&self) -> Range<usize> {
        let mut tokens = self.atoms.clone().rev().filter(|&atom| self.layout.atom(atom).is_token());
        let end = tokens.clone().next().map_or(0, |last| last + 1);
        let other = tokens.find(|&atom| self.layout.atom(atom).kind != Kind::STATEMENT_TERMINATOR);
        other.map_or(0, |other| other + 1)..end
    }
}
