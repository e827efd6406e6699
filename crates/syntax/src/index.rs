//! Finds the segments of some kinds without a walk of the tree.

use std::mem;

use crate::tree::Node;
use crate::{Kind, Segment, Tree};

const END: u32 = u32::MAX;

/// For each kind, a chain through its segments in source order.
#[derive(Default)]
pub(crate) struct Index {
    kinds: Vec<Kind>,
    /// By kind.
    firsts: Vec<u32>,
    /// By id.
    nexts: Vec<u32>,
}

impl Index {
    pub(crate) fn of(nodes: &[Node]) -> Self {
        let mut index = Self {
            kinds: Vec::with_capacity(128),
            firsts: vec![END; Kind::COUNT],
            nexts: vec![END; nodes.len()],
        };
        for (id, (node, next)) in nodes.iter().zip(&mut index.nexts).enumerate().rev() {
            *next = mem::replace(&mut index.firsts[node.kind.index()], id as u32);
            if *next == END {
                index.kinds.push(node.kind);
            }
        }
        index
    }

    #[inline]
    fn chain(&self, kind: Option<Kind>) -> Chain<'_> {
        Chain { nexts: &self.nexts, next: kind.map_or(END, |kind| self.firsts[kind.index()]) }
    }
}

/// The ids of one kind.
struct Chain<'t> {
    nexts: &'t [u32],
    next: u32,
}

impl Iterator for Chain<'_> {
    type Item = u32;

    #[inline(always)]
    fn next(&mut self) -> Option<u32> {
        let following = *self.nexts.get(self.next as usize)?;
        Some(mem::replace(&mut self.next, following))
    }
}

impl Tree<'_> {
    /// Each kind that some segment has, in no order.
    #[inline]
    pub fn kinds(&self) -> impl Iterator<Item = Kind> + Clone {
        self.index.kinds.iter().copied()
    }

    /// The segments of exactly this kind, in source order with parents first.
    #[inline]
    pub fn segments_of(&self, kind: Kind) -> impl Iterator<Item = Segment<'_>> {
        self.index.chain(Some(kind)).map(|id| self.segment(id))
    }

    /// The same, for all kinds that `is_wanted` accepts.
    #[inline]
    pub fn segments_where(&self, is_wanted: impl Fn(Kind) -> bool) -> Segments<'_> {
        self.segments_of_any(self.kinds().filter(|&kind| is_wanted(kind)))
    }

    /// The same, for all of some kinds.
    #[inline]
    pub fn segments_of_any(&self, mut kinds: impl Iterator<Item = Kind>) -> Segments<'_> {
        let order = match (kinds.next(), kinds.next()) {
            (Some(first), Some(second)) => {
                let mut words = vec![0; self.index.nexts.len().div_ceil(64)];
                [first, second].into_iter().chain(kinds).for_each(|kind| self.mark(kind, &mut words));
                Order::Merged { words: words.into_iter(), word: 0, end: 0 }
            }
            (only, _) => Order::Chain(self.index.chain(only)),
        };
        Segments { tree: self, order }
    }

    fn mark(&self, kind: Kind, words: &mut [u64]) {
        self.segments_of(kind).for_each(|segment| words[segment.id as usize / 64] |= 1 << (segment.id % 64));
    }
}

/// See [`Tree::segments_where`].
pub struct Segments<'t> {
    tree: &'t Tree<'t>,
    order: Order<'t>,
}

enum Order<'t> {
    Chain(Chain<'t>),
    /// A bit for each id. `word` has what is left of the 64 before `end`.
    Merged {
        words: std::vec::IntoIter<u64>,
        word: u64,
        end: u32,
    },
}

impl<'t> Iterator for Segments<'t> {
    type Item = Segment<'t>;

    #[inline(always)]
    fn next(&mut self) -> Option<Segment<'t>> {
        let id = match &mut self.order {
            Order::Chain(chain) => chain.next()?,
            Order::Merged { words, word, end } => {
                while *word == 0 {
                    (*word, *end) = (words.next()?, *end + 64);
                }
                *end - 64 + mem::replace(word, *word & (*word - 1)).trailing_zeros()
            }
        };
        Some(self.tree.segment(id))
    }
}

#[cfg(test)]
mod tests {
    use crate::{Dialect, Kind, parse};

    #[test]
    fn the_index_gives_what_a_walk_would() {
        let sql = "select a, f(b + 1) as c from (select * from t) as u where a in (1, 2);".repeat(9);
        let tree = parse(&sql, Dialect::ANSI);
        let choices: [&[Kind]; 4] =
            [&[], &[Kind::MERGE_STATEMENT], &[Kind::BRACKETED], &[Kind::OBJECT_REFERENCE, Kind::COMMA]];
        for kinds in choices {
            let indexed = tree.segments_where(|own| kinds.iter().any(|&kind| own.is(kind)));
            let walked = tree.segments().filter(|segment| segment.is_any(kinds));
            assert_eq!(Vec::from_iter(indexed), Vec::from_iter(walked), "{kinds:?}");
        }
    }
}
