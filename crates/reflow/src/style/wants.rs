//! Turns the placement of each gap into what is asked before each of its comments and tags, and before its token.

use rustc_hash::FxHashMap;
use sqllint_config::Style;
use sqllint_syntax::Kind;
use sqllint_template::SliceKind;

use super::blocks::Blocks;
use super::holds::{atoms_in, break_point, can_break_before};
use super::print::{Indent, Placement};
use crate::edit::has_loop;
use crate::{Atom, Blank, Layout};

/// What is asked of the space before an atom.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Want {
    Nothing,
    Join,
    Exactly(Blank),
    Line(Blank),
}

/// Calls `take` for each atom of which something is asked, in text order.
pub(super) fn each(
    layout: &Layout,
    placements: &[Placement],
    blocks: &Blocks,
    take: impl FnMut(usize, Want),
) {
    let first_pass = has_loop(layout.map).then(FxHashMap::default);
    let mut asker = Asker { layout, blocks, take, openers: Vec::new(), first_pass };
    for (gap, &placement) in placements.iter().enumerate() {
        match placement {
            Placement::Inline => asker.inline(gap, 0),
            Placement::Padded(width) => asker.inline(gap, width.into()),
            Placement::Line { token, others } => asker.broken(gap, token, others),
        }
    }
}

struct Asker<'a, Take> {
    layout: &'a Layout<'a>,
    blocks: &'a Blocks,
    take: Take,
    /// For each open template block, the indent of its first tag, if that starts a line.
    openers: Vec<Option<Blank>>,
    /// By source offset. Text in a loop is laid out as its first pass asks.
    first_pass: Option<FxHashMap<u32, Want>>,
}

impl<Take: FnMut(usize, Want)> Asker<'_, Take> {
    fn inline(&mut self, gap: usize, padding: usize) {
        let atoms = atoms_in(self.layout, gap);
        for atom in atoms.clone() {
            let is_broken = self.layout.space(atom).has_source_newline();
            let want = if atoms.len() == 1 && padding > 0 || self.opens_river_group(atom) {
                Want::Exactly(Blank::spaces(padding))
            } else if is_broken {
                Want::Join
            } else {
                Want::Nothing
            };
            self.ask(atom, want);
        }
    }

    /// A gap that has line breaks keeps those, and gets no more.
    fn broken(&mut self, gap: usize, token: Indent, others: Indent) {
        let (layout, atoms) = (self.layout, atoms_in(self.layout, gap));
        let options = &layout.config.indentation;
        let is_broken = |atom: usize| atom == 0 || layout.space(atom).has_source_newline();
        let last_line = atoms.clone().rfind(|&atom| is_broken(atom));
        let new_break = last_line.is_none().then(|| break_point(layout, gap)).flatten();
        for atom in atoms.clone() {
            let is_added = |first| atom == first || atom + 1 == atoms.end && self.follows_block(atom);
            let want = if is_broken(atom) || new_break.is_some_and(is_added) {
                let indent = if Some(atom) < last_line { others } else { token };
                Want::Line(indent.shifted(self.blocks.shift(atom), options).blank(options))
            } else {
                Want::Nothing
            };
            self.ask(atom, want);
        }
    }

    fn ask(&mut self, index: usize, want: Want) {
        let want = if self.layout.map.is_identity() { want } else { self.in_template(index, want) };
        let atom = self.layout.atom(index);
        if want != Want::Nothing && !atom.is_end() && !atom.continues_comment() {
            (self.take)(index, want);
        }
    }

    fn follows_block(&self, atom: usize) -> bool {
        let layout = self.layout;
        matches!(layout.atom(atom - 1).tag(), Some(SliceKind::BlockEnd(_))) && can_break_before(layout, atom)
    }

    fn opens_river_group(&self, atom: usize) -> bool {
        let layout = self.layout;
        layout.config.layout.style == Style::River
            && atom > 0
            && layout.atom(atom - 1).kind == Kind::START_BRACKET
            && layout.is_ceded(atom)
    }

    /// Lines up the tags of each block, and leaves alone what this rendering has no view on.
    fn in_template(&mut self, index: usize, want: Want) -> Want {
        let (layout, atom) = (self.layout, self.layout.atom(index));
        let under = |opener: Option<Option<Blank>>| match want {
            Want::Line(own) => Want::Line(opener.flatten().unwrap_or(own)),
            other => other,
        };
        let want = match (atom.tag(), want) {
            // Only the rendering that enters a block knows how deep it lies.
            (Some(SliceKind::BlockStart(_)), _)
                if layout.atom(index + 1).tag() == Some(SliceKind::Skipped) =>
            {
                self.openers.push(atom.space.has_source_newline().then(|| layout.indent(index)));
                Want::Nothing
            }
            (Some(SliceKind::BlockStart(_)), _) => {
                self.openers.push(if let Want::Line(indent) = want { Some(indent) } else { None });
                want
            }
            (Some(SliceKind::BlockMiddle(_) | SliceKind::LoopBack(_)), _) => {
                under(self.openers.last().copied())
            }
            (Some(SliceKind::BlockEnd(_)), _) => under(self.openers.pop()),
            _ => want,
        };
        let follows_skipped = layout.atoms[..index].last().and_then(Atom::tag) == Some(SliceKind::Skipped);
        let is_unreachable = atom.is_embedded()
            || (follows_skipped || atom.starts_inside_tag) && !atom.space.has_source_newline();
        match &mut self.first_pass {
            _ if is_unreachable => Want::Nothing,
            Some(first_pass) => *first_pass.entry(atom.source.start).or_insert(want),
            None => want,
        }
    }
}
