//! Common table expressions, and where each can be seen.

use rustc_hash::FxHashMap;
use sqllint_syntax::{Kind, Segment, Symbol};

use crate::scope::is_query;
use crate::{Fold, Key, Name, name_parts};

#[derive(Clone, Copy, Debug)]
pub struct Cte<'t> {
    /// The `common_table_expression`.
    pub segment: Segment<'t>,
    pub name: Name<'t>,
    /// Its place in [`Semantics::ctes`](crate::Semantics::ctes).
    pub index: usize,
}

impl<'t> Cte<'t> {
    /// The query or the statement that defines it.
    pub fn body(&self) -> Option<Segment<'t>> {
        let is_body = |segment: Segment| {
            is_query(segment)
                || segment.is_any(&[
                    Kind::VALUES_CLAUSE,
                    Kind::INSERT_STATEMENT,
                    Kind::UPDATE_STATEMENT,
                    Kind::DELETE_STATEMENT,
                    Kind::MERGE_STATEMENT,
                ])
        };
        self.segment.descendants().find(|&segment| is_body(segment))
    }

    /// Whether it names a value and not a table, as ClickHouse's `WITH 5 AS size` does.
    pub fn is_value(&self) -> bool {
        self.segment.first_child() != Some(self.name.token)
    }

    /// The `cte_column_list`, which renames the body's columns by position.
    pub fn columns(&self) -> Option<Segment<'t>> {
        self.segment.child(Kind::CTE_COLUMN_LIST)
    }

    /// Up to its end its name means what it meant before, unless it is recursive. Some databases need no keyword
    /// for that; there a set operation that names itself is the sign.
    pub(crate) fn is_visible_at(&self, table: Segment) -> bool {
        let second_word = self.segment.parent().and_then(|with| with.children().nth(1));
        table.span().start >= self.segment.span().end
            || second_word.is_some_and(|word| word.is_keyword(Symbol::RECURSIVE))
            || self.body().is_some_and(|body| body.is(Kind::SET_EXPRESSION) && body.contains(table))
    }
}

#[derive(Default)]
pub(crate) struct Ctes<'t> {
    all: Vec<Cte<'t>>,
    /// By the id of the WITH and the name. Letter case is ignored, so that no use of one is missed.
    indices: FxHashMap<(u32, Key<'t>), usize>,
}

impl<'t> Ctes<'t> {
    pub(crate) fn note(&mut self, segment: Segment<'t>) {
        if let (Some(with), Some(name)) = (segment.parent(), segment.child(Kind::IDENTIFIER).map(Name::of)) {
            let index = self.all.len();
            self.indices.insert((with.id(), name.folded(Fold::Upper)), index);
            self.all.push(Cte { segment, name, index });
        }
    }

    pub(crate) fn all(&self) -> &[Cte<'t>] {
        &self.all
    }

    /// Those of the WITHs around a `table_reference` that have its name, the nearest first.
    pub(crate) fn with_name_of(&self, table: Segment<'t>) -> impl Iterator<Item = &Cte<'t>> {
        let mut parts = name_parts(table);
        self.around(table, parts.next().filter(|_| !self.all.is_empty() && parts.next().is_none()))
    }

    pub(crate) fn around(
        &self,
        place: Segment<'t>,
        name: Option<Name<'t>>,
    ) -> impl Iterator<Item = &Cte<'t>> {
        let withs = name.into_iter().flat_map(move |name| place.ancestors().map(move |outer| (outer, name)));
        withs.filter(|(outer, _)| outer.kind() == Kind::WITH_COMPOUND_STATEMENT).filter_map(|(with, name)| {
            self.all.get(*self.indices.get(&(with.id(), name.folded(Fold::Upper)))?)
        })
    }
}
