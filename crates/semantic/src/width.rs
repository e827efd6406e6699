//! How many columns a query gives, where its wildcards can be traced to select lists.

use std::iter::once;

use sqllint_syntax::{Kind, Segment};

use crate::{Item, Scope, Semantics, Source, name_parts};

/// The SELECTs whose rows a query returns: itself, the branches of its set operation, or those after its WITH.
pub fn branches(query: Segment<'_>) -> impl Iterator<Item = Segment<'_>> {
    let is_select = |segment: Segment| segment.kind() == Kind::SELECT_STATEMENT;
    let is_closed =
        move |segment: Segment| is_select(segment) || segment.kind() == Kind::COMMON_TABLE_EXPRESSION;
    let inside = (!is_select(query)).then(|| query.descendants_until(is_closed));
    once(query).chain(inside.into_iter().flatten()).filter(move |&segment| is_select(segment))
}

/// By scope, as far as they are worked out.
type Widths = [Option<usize>];

impl Semantics<'_> {
    /// Works out each scope after those that end before it does, which are all that it can read from. A chain of
    /// any number of CTEs so needs no recursion.
    fn widths(&self) -> &Widths {
        self.widths.get_or_init(|| {
            let mut order: Vec<_> = self.scopes().collect();
            order.sort_by_key(|scope| (scope.segment().span().end, usize::MAX - scope.index()));
            let mut widths = vec![None; order.len()];
            for scope in order {
                widths[scope.index()] =
                    scope.items().iter().map(|item| scope.item_width(item, &widths)).sum();
            }
            widths
        })
    }
}

impl Scope<'_> {
    /// The number of its columns, unless a wildcard reaches a stored table.
    pub fn width(self) -> Option<usize> {
        self.semantics().widths()[self.index()]
    }

    /// Whether it is known how many columns one of its items stands for.
    pub fn knows_width_of(self, item: &Item) -> bool {
        item.wildcard.is_none() || self.item_width(item, self.semantics().widths()).is_some()
    }

    fn item_width(self, item: &Item, widths: &Widths) -> Option<usize> {
        let Some(wildcard) = item.wildcard else { return Some(1) };
        let table = name_parts(wildcard).take_while(|part| !part.is_star()).last();
        let is_covered = |source: &&Source| {
            table.is_none_or(|table| source.name.is_some_and(|name| name.resembles(table)))
        };
        let mut covered = self.sources().iter().filter(is_covered);
        if !covered.clone().any(|source| !source.is_value_table) {
            let cte = self.semantics().ctes.around(wildcard, table).next();
            return self.query_width(cte?.body()?, widths);
        }
        covered
            .try_fold(0, |sum: usize, source| Some(sum.saturating_add(self.source_width(source, widths)?)))
            .map(|width| width.min(u32::MAX as usize))
    }

    fn source_width(self, source: &Source, widths: &Widths) -> Option<usize> {
        match source
            .query()
            .or_else(|| source.rows())
            .or_else(|| self.semantics().cte_of(source.table?)?.body())
        {
            Some(query) => self.query_width(query, widths),
            None => source.is_value_table.then_some(1),
        }
    }

    /// A statement that changes rows counts as known: it lists what it returns.
    fn query_width(self, query: Segment, widths: &Widths) -> Option<usize> {
        if query.is(Kind::VALUES_CLAUSE) {
            return Some(
                query.child(Kind::BRACKETED).map_or(0, |row| row.children_of(Kind::COMMA).count()) + 1,
            );
        }
        let mut all = branches(query).map(|branch| widths[self.semantics().index_of(branch)?]);
        all.next().unwrap_or(Some(0)).filter(|_| all.all(|width| width.is_some()))
    }
}
