//! What the config asks of the space between two atoms.

use std::ops::BitOr;

use sqllint_config::{Spacing, Width};

use crate::{Atom, Layout, Space};

/// Of two needs, the later one wins.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Need {
    Single,
    Aligned,
    Touch,
    Any,
}

/// A bit for each need that some segment has, so that `|` gives what they ask together.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(crate) struct Demand(u8);

impl BitOr for Demand {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

impl Demand {
    /// The config says nothing, which leaves one space.
    pub(crate) const NONE: Self = Self(0);
    /// The two atoms must stand on one line.
    pub(crate) const INLINE: Self = Self(1);
    const SINGLE: Self = Self(1 << 1);
    const ALIGNED: Self = Self(1 << 2);
    const TOUCH: Self = Self(1 << 3);
    const ANY: Self = Self(1 << 4);

    #[inline]
    pub(crate) fn new(spacing: &Option<Spacing>) -> Self {
        let Some(spacing) = spacing else { return Self::NONE };
        let need = match spacing.width {
            Width::Single => Self::SINGLE,
            Width::Align(_) => Self::ALIGNED,
            Width::Touch => Self::TOUCH,
            Width::Any => Self::ANY,
        };
        if spacing.inline { need | Self::INLINE } else { need }
    }

    /// The demand on the space before `atom`.
    #[inline]
    pub(crate) fn of(layout: &Layout, atom: usize) -> Self {
        Self::between(layout, layout.atoms[..atom].last(), layout.atom(atom))
    }

    #[inline(always)]
    pub(crate) fn between(layout: &Layout, left: Option<&Atom>, right: &Atom) -> Self {
        let (edges, configured) =
            (&layout.outline.edges, |atom: &Atom| layout.config.layout.resolved(atom.kind));
        let after = match left {
            Some(token) if token.is_token() => edges[token.gap()].after.demand,
            _ => left.and_then(configured).map_or(Self::NONE, |options| Self::new(&options.spacing_after)),
        };
        let before = if right.is_token() {
            edges[right.gap()].before.demand
        } else {
            configured(right).map_or(Self::NONE, |options| Self::new(&options.spacing_before))
        };
        after | before | edges[right.gap()].within
    }

    #[inline]
    pub(crate) const fn need(self) -> Need {
        match self.0 {
            bits if bits < Self::ALIGNED.0 => Need::Single,
            bits if bits < Self::TOUCH.0 => Need::Aligned,
            bits if bits < Self::ANY.0 => Need::Touch,
            _ => Need::Any,
        }
    }

    /// A quick answer for the usual spaces, from a table, since no branch could be foreseen. `false` says nothing.
    #[inline(always)]
    pub(crate) fn is_plainly_met_by(self, space: Space) -> bool {
        const NOTHING: u8 = 1;
        const ONE_SPACE: u8 = 2;
        const LINE_BREAK: u8 = 4;
        static MET_BY: [u8; 256] = {
            let (mut table, mut bits) = ([0; 256], 0);
            while bits < table.len() {
                let demand = Demand(bits as u8);
                table[bits] = match demand.need() {
                    Need::Single => ONE_SPACE,
                    Need::Aligned => 0,
                    Need::Touch => NOTHING,
                    Need::Any => NOTHING | ONE_SPACE,
                } | if demand.is_inline() { 0 } else { LINE_BREAK };
                bits += 1;
            }
            table
        };
        let form = (u8::from(space.is_plain()) << u8::from(space.has_blank()))
            | (u8::from(space.is_line_break()) * LINE_BREAK);
        MET_BY[usize::from(self.0)] & form != 0
    }

    pub(crate) const fn is_inline(self) -> bool {
        self.0 & Self::INLINE.0 != 0
    }

    /// Whether the line breaks before `atom` are to go. They stay beside a comment, and where they keep two
    /// tokens apart that nothing else would.
    pub(crate) fn joins_lines(self, layout: &Layout, atom: usize) -> bool {
        let Some(left) = atom.checked_sub(1).filter(|_| self.is_inline()) else { return false };
        !layout.atom(left).is_comment()
            && !layout.atom(atom).is_comment()
            && !layout.bounds_batch_end(atom)
            && (self.need() < Need::Touch || !layout.would_fuse(left, atom))
    }
}
