//! A run of neighbouring segments.

use std::iter::{from_fn, successors};
use std::ops::Range;

use sqllint_syntax::{Kind, Segment};

/// Some children of one segment. If it ends inside the last of them, it holds that one's children up to there.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Stretch<'t> {
    first: Option<Segment<'t>>,
    pub(crate) start: usize,
    pub(crate) end: usize,
}

impl<'t> Stretch<'t> {
    pub(crate) fn of(segment: Segment<'t>) -> Self {
        let Range { start, end } = segment.token_range();
        Self { first: Some(segment), start, end }
    }

    pub(crate) fn inside(segment: Segment<'t>) -> Self {
        Self { first: segment.first_child(), ..Self::of(segment) }
    }

    /// What lies between a segment's first child and its last, which are its brackets.
    pub(crate) fn between_brackets(segment: Segment<'t>) -> Self {
        let inside = Self::inside(segment);
        inside.first().map_or(inside, |open| inside.after(open).up_to(inside.end - 1))
    }

    /// The indices of its tokens.
    pub(crate) fn tokens(self) -> Range<usize> {
        self.start..self.end
    }

    pub(crate) fn is_empty(self) -> bool {
        self.start >= self.end
    }

    pub(crate) fn segments(self) -> impl Iterator<Item = Segment<'t>> + Clone {
        let within = move |mut segment: Segment<'t>| {
            while segment.token_range().end > self.end {
                segment = segment.first_child().filter(|child| child.token_range().start < self.end)?;
            }
            Some(segment)
        };
        successors(self.first.and_then(within), move |segment| segment.next_sibling().and_then(within))
    }

    pub(crate) fn first(self) -> Option<Segment<'t>> {
        self.segments().next()
    }

    pub(crate) fn single(self) -> Option<Segment<'t>> {
        self.first().filter(|first| first.token_range().end == self.end)
    }

    /// The contents of a lone `expression`, or else the stretch itself.
    pub(crate) fn unwrapped(self) -> Self {
        self.single().filter(|only| only.kind() == Kind::EXPRESSION).map_or(self, Self::inside)
    }

    pub(crate) fn up_to(self, end: usize) -> Self {
        Self { end: end.max(self.start), ..self }
    }

    pub(crate) fn starting_at(self, segment: Segment<'t>) -> Self {
        Self { first: Some(segment), start: segment.token_range().start, ..self }
    }

    pub(crate) fn after(self, segment: Segment<'t>) -> Self {
        Self { first: segment.next_sibling(), start: segment.token_range().end, ..self }
    }

    /// The parts between separators, each with the separator before it.
    pub(crate) fn split(
        self,
        is_separator: impl Fn(Segment<'t>) -> bool,
    ) -> impl Iterator<Item = (Option<Segment<'t>>, Self)> {
        let mut next = Some((None, self));
        from_fn(move || {
            let (separator, rest) = next?;
            let found = rest.segments().find(|&segment| is_separator(segment));
            next = found.map(|found| (Some(found), rest.after(found)));
            Some((separator, found.map_or(rest, |found| rest.up_to(found.token_range().start))))
        })
    }

    /// Cuts it between each two neighbours for which `is_cut` holds.
    pub(crate) fn cut(self, is_cut: impl Fn(Segment<'t>, Segment<'t>) -> bool) -> impl Iterator<Item = Self> {
        let mut next = Some(self).filter(|stretch| !stretch.is_empty());
        from_fn(move || {
            let rest = next?;
            let mut segments = rest.segments();
            let mut before = segments.next()?;
            let found = segments.find(|&after| is_cut(std::mem::replace(&mut before, after), after));
            next = found.map(|found| rest.starting_at(found));
            Some(found.map_or(rest, |found| rest.up_to(found.token_range().start)))
        })
    }

    /// Whether it has a comma with something after it.
    pub(crate) fn is_list(self) -> bool {
        self.segments().any(|segment| segment.kind() == Kind::COMMA && segment.token_range().end < self.end)
    }
}
