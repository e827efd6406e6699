//! A handle on one node of the tree, and the ways to walk from it.

use std::fmt;
use std::iter::{from_fn, successors};
use std::ops::Range;

use crate::tree::Node;
use crate::{Kind, Span, Symbol, Token, Tree};

/// A token, or a node over one or more tokens. Only the root of a text without code is empty.
///
/// White space, comments and indent marks are not segments: they lie in the gaps.
#[derive(Clone, Copy)]
pub struct Segment<'t> {
    pub(crate) tree: &'t Tree<'t>,
    pub(crate) id: u32,
}

impl<'t> Segment<'t> {
    #[inline]
    fn node(self) -> &'t Node {
        &self.tree.nodes[self.id as usize]
    }

    #[inline]
    pub fn tree(self) -> &'t Tree<'t> {
        self.tree
    }

    /// The segment's place in [`Tree::segments`].
    #[inline]
    pub fn id(self) -> u32 {
        self.id
    }

    #[inline]
    pub fn kind(self) -> Kind {
        self.node().kind
    }

    /// Whether the segment is of `kind` or of a subtype: a `column_reference` is an `object_reference`.
    #[inline(always)]
    pub fn is(self, kind: Kind) -> bool {
        self.kind().is(kind)
    }

    #[inline(always)]
    pub fn is_any(self, kinds: &[Kind]) -> bool {
        let own = self.kind();
        kinds.iter().any(|&kind| own.is(kind))
    }

    /// How many ancestors the segment has.
    #[inline]
    pub fn depth(self) -> usize {
        self.node().depth.into()
    }

    #[inline]
    pub fn is_token(self) -> bool {
        self.id != 0 && self.node().end == self.id + 1
    }

    #[inline]
    pub fn token(self) -> Option<&'t Token> {
        self.is_token().then(|| &self.tree.tokens[self.node().first_token as usize])
    }

    /// The known word or punctuation that this token spells; [`Symbol::OTHER`] for anything else.
    #[inline]
    pub fn symbol(self) -> Symbol {
        self.token().map_or(Symbol::OTHER, |token| token.symbol)
    }

    /// Whether this token spells `word` and the parser took it for a keyword.
    #[inline]
    pub fn is_keyword(self, word: Symbol) -> bool {
        self.kind() == Kind::KEYWORD && self.symbol() == word
    }

    /// The indices of its tokens. The gap before it is `start`, and the gap after it is `end`.
    #[inline]
    pub fn token_range(self) -> Range<usize> {
        let node = self.node();
        node.first_token as usize..self.tree.nodes[node.end as usize].first_token as usize
    }

    /// From the start of its first token to the end of its last.
    #[inline]
    pub fn span(self) -> Span {
        let (Range { start, end }, tokens) = (self.token_range(), &self.tree.tokens);
        match (tokens.get(start), tokens.get(end.wrapping_sub(1))) {
            (Some(first), Some(last)) => Span { start: first.span.start, end: last.span.end },
            _ => Span::default(),
        }
    }

    #[inline(always)]
    pub fn text(self) -> &'t str {
        self.tree.slice(self.span())
    }

    /// The text of its first token, for a look at single bytes.
    #[inline]
    pub fn token_bytes(self) -> &'t [u8] {
        let token = self.tree.tokens.get(self.node().first_token as usize);
        token.and_then(|token| self.tree.text.as_bytes().get(token.span.range())).unwrap_or_default()
    }

    #[inline]
    pub fn parent(self) -> Option<Self> {
        (self.id != 0).then(|| self.tree.segment(self.node().parent))
    }

    /// From the parent up to the root.
    #[inline]
    pub fn ancestors(self) -> impl Iterator<Item = Self> + Clone {
        let mut current = self;
        from_fn(move || {
            current = current.parent()?;
            Some(current)
        })
    }

    #[inline]
    pub fn first_child(self) -> Option<Self> {
        (self.node().end > self.id + 1).then(|| self.tree.segment(self.id + 1))
    }

    #[inline]
    pub fn last_child(self) -> Option<Self> {
        self.child_around(self.node().end - 1)
    }

    #[inline]
    pub fn next_sibling(self) -> Option<Self> {
        let end = self.node().end;
        (end < self.parent()?.node().end).then(|| self.tree.segment(end))
    }

    #[inline]
    pub fn previous_sibling(self) -> Option<Self> {
        self.parent()?.child_around(self.id - 1)
    }

    /// The child that is, or holds, the descendant `id`.
    #[inline]
    fn child_around(self, id: u32) -> Option<Self> {
        successors(Some(self.tree.segment(id)), |segment| segment.parent())
            .take_while(|segment| segment.id > self.id)
            .last()
    }

    #[inline]
    pub fn children(self) -> impl Iterator<Item = Self> + Clone {
        let (mut next, end) = (self.id + 1, self.node().end);
        from_fn(move || {
            let child = (next < end).then(|| self.tree.segment(next))?;
            next = child.node().end;
            Some(child)
        })
    }

    /// The children of `kind` or of a subtype.
    #[inline]
    pub fn children_of(self, kind: Kind) -> impl Iterator<Item = Self> + Clone {
        self.children().filter(move |child| child.is(kind))
    }

    /// The first child of `kind` or of a subtype.
    #[inline]
    pub fn child(self, kind: Kind) -> Option<Self> {
        self.children_of(kind).next()
    }

    /// The first child that is the keyword `word`.
    #[inline]
    pub fn keyword(self, word: Symbol) -> Option<Self> {
        self.children().find(|child| child.is_keyword(word))
    }

    /// Everything below the segment, in source order with parents first.
    #[inline]
    pub fn descendants(self) -> impl DoubleEndedIterator<Item = Self> + Clone {
        (self.id + 1..self.node().end).map(move |id| self.tree.segment(id))
    }

    /// Like [`descendants`](Self::descendants), but yields a segment for which `is_closed` holds without
    /// going inside it.
    pub fn descendants_until(self, is_closed: impl Fn(Self) -> bool) -> impl Iterator<Item = Self> {
        let (mut next, end) = (self.id + 1, self.node().end);
        from_fn(move || {
            let segment = (next < end).then(|| self.tree.segment(next))?;
            next = if is_closed(segment) { segment.node().end } else { next + 1 };
            Some(segment)
        })
    }

    /// The segment and everything below it, in source order, with a way to pass over parts.
    #[inline]
    pub fn walk(self) -> Walk<'t> {
        Walk { tree: self.tree, ids: self.id..self.node().end }
    }

    /// Its tokens, as segments. A token yields itself.
    #[inline]
    pub fn leaves(self) -> impl DoubleEndedIterator<Item = Self> + ExactSizeIterator + Clone {
        self.token_range().map(move |index| self.tree.leaf(index))
    }

    /// Whether `other` is this segment or lies below it.
    #[inline]
    pub fn contains(self, other: Self) -> bool {
        (self.id..self.node().end).contains(&other.id)
    }
}

/// See [`Segment::walk`].
pub struct Walk<'t> {
    tree: &'t Tree<'t>,
    ids: Range<u32>,
}

impl Walk<'_> {
    /// Goes on after `segment`, which must be the one that was yielded last.
    #[inline]
    pub fn skip_inside(&mut self, segment: Segment) {
        self.ids.start = segment.node().end;
    }
}

impl<'t> Iterator for Walk<'t> {
    type Item = Segment<'t>;

    #[inline]
    fn next(&mut self) -> Option<Segment<'t>> {
        self.ids.next().map(|id| self.tree.segment(id))
    }
}

impl PartialEq for Segment<'_> {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.id == other.id
    }
}

impl Eq for Segment<'_> {}

impl fmt::Debug for Segment<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}({:?})", self.kind().name(), self.text())
    }
}
