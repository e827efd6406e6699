//! What the config asks of the space between two atoms.

use sqllint_config::{Spacing, Width};

use crate::{Atom, Layout};

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Need {
    Single,
    Aligned,
    Touch,
    /// Listed last, because of two needs the later one wins.
    Any,
}

#[derive(Clone, Copy)]
pub(crate) struct Demand {
    pub(crate) need: Need,
    /// Whether the two atoms must stand on one line.
    pub(crate) is_inline: bool,
}

impl Demand {
    /// The demand on the space before `atom`.
    pub(crate) fn of(layout: &Layout, atom: usize) -> Self {
        Self::between(layout, layout.atoms[..atom].last(), layout.atom(atom))
    }

    pub(crate) fn between(layout: &Layout, left: Option<&Atom>, right: &Atom) -> Self {
        let after = left.and_then(|left| spacing_after(layout, left));
        let within = layout.outline.edges[right.gap()].within;
        let sides = [after, spacing_before(layout, right), within];
        Self {
            need: sides.into_iter().flatten().map(need).max().unwrap_or(Need::Single),
            is_inline: sides.into_iter().flatten().any(|spacing| spacing.inline),
        }
    }

    /// Whether the line breaks before `atom` are to go. They stay beside a comment, and where they keep two
    /// tokens apart that nothing else would.
    pub(crate) fn joins_lines(self, layout: &Layout, atom: usize) -> bool {
        let Some(left) = atom.checked_sub(1).filter(|_| self.is_inline) else { return false };
        !layout.atom(left).is_comment()
            && !layout.atom(atom).is_comment()
            && (self.need < Need::Touch || !layout.would_fuse(left, atom))
    }
}

fn need(spacing: &Spacing) -> Need {
    match spacing.width {
        Width::Single => Need::Single,
        Width::Touch => Need::Touch,
        Width::Any => Need::Any,
        Width::Align(_) => Need::Aligned,
    }
}

pub(super) fn spacing_before<'a>(layout: &Layout<'a>, atom: &Atom) -> Option<&'a Spacing> {
    if atom.is_token() {
        layout.outline.edges[atom.gap()].before
    } else {
        layout.config.layout.resolved(atom.kind)?.spacing_before.as_ref()
    }
}

pub(super) fn spacing_after<'a>(layout: &Layout<'a>, atom: &Atom) -> Option<&'a Spacing> {
    if atom.is_token() {
        layout.outline.edges[atom.gap()].after
    } else {
        layout.config.layout.resolved(atom.kind)?.spacing_after.as_ref()
    }
}
