//! Which of a gap's indent marks count, and where among its comments and tags they stand.

use sqllint_config::Indentation;
use sqllint_syntax::{IndentMark, IndentStep, Kind, Tree};
use sqllint_template::{Slice, SliceKind};

pub(crate) const END_BRACKETS: [Kind; 3] =
    [Kind::END_BRACKET, Kind::END_SQUARE_BRACKET, Kind::END_CURLY_BRACKET];

/// Where in its gap a mark stands.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Spot {
    Start,
    /// Before the tag that opens a block, which is the first in the gap.
    BeforeBlock,
    /// After the tag that closes a block, which is the last in the gap.
    AfterBlock,
    End,
}

/// The marks of one gap.
#[derive(Clone, Copy, Default)]
pub(super) struct GapMarks<'a> {
    marks: &'a [IndentMark],
    /// The tags at [`Spot::BeforeBlock`] and [`Spot::AfterBlock`].
    pub(super) block_start: Option<&'a Slice>,
    pub(super) block_end: Option<&'a Slice>,
}

impl<'a> GapMarks<'a> {
    /// Takes the marks of `gap` off the front of `rest`.
    pub(super) fn take(rest: &mut &'a [IndentMark], gap: usize) -> Self {
        let count = rest.iter().take_while(|mark| mark.gap as usize <= gap).count();
        let (marks, later) = rest.split_at(count);
        *rest = later;
        Self { marks, ..Self::default() }
    }

    pub(super) fn is_empty(&self) -> bool {
        self.marks.is_empty()
    }

    /// Keeps a template block whole: SQL closes before the block opens, and opens after the block has closed.
    pub(super) fn keep_clear_of(&mut self, tags: impl Iterator<Item = &'a Slice>, options: &Indentation) {
        let mut tags = tags.filter(|tag| !matches!(tag.kind, SliceKind::LoopBack(_)));
        let Some(first) = tags.next() else { return };
        let last = tags.last().unwrap_or(first);
        let closes = self.counted(options).any(|mark| mark.is_late && mark.step == IndentStep::Dedent);
        self.block_start = (closes && matches!(first.kind, SliceKind::BlockStart(_))).then_some(first);
        self.block_end = matches!(last.kind, SliceKind::BlockEnd(_)).then_some(last);
    }

    pub(super) fn at(
        self,
        spot: Spot,
        tree: &Tree,
        options: &Indentation,
    ) -> impl Iterator<Item = IndentStep> {
        self.counted(options).filter(move |mark| self.spot(mark, tree) == spot).map(|mark| mark.step)
    }

    fn counted(self, options: &Indentation) -> impl Iterator<Item = &'a IndentMark> {
        self.marks.iter().filter(|mark| options.meets(mark.condition))
    }

    fn spot(&self, mark: &IndentMark, tree: &Tree) -> Spot {
        let is_indent = mark.step != IndentStep::Dedent;
        match mark.is_late {
            true if self.block_start.is_some() && is_loose(mark, tree) => Spot::BeforeBlock,
            true => Spot::End,
            false if self.block_end.is_some() && is_indent && is_loose(mark, tree) => Spot::AfterBlock,
            false => Spot::Start,
        }
    }
}

/// Whether a mark is tied neither to an end of its segment nor to a bracket.
fn is_loose(mark: &IndentMark, tree: &Tree) -> bool {
    let gap = mark.gap as usize;
    let tokens = tree.segment(mark.parent).token_range();
    if gap <= tokens.start || gap >= tokens.end {
        return false;
    }
    if mark.is_late {
        !tree.leaf(gap).is_any(&END_BRACKETS)
    } else {
        !tree.leaf(gap - 1).is_any(&[
            Kind::START_BRACKET,
            Kind::START_SQUARE_BRACKET,
            Kind::START_CURLY_BRACKET,
        ])
    }
}
