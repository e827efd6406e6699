//! What the surroundings of a select list make of its columns' order and names.

use rustc_hash::FxHashMap;
use sqllint_syntax::{Kind, Lexeme, Segment, Symbol, Tree};

use crate::{Clause, Cte, Fold, Name, Reference, Scope, Semantics, Source};

/// How a common table expression is read.
#[derive(Clone, Copy, Debug, Default)]
pub struct Usage {
    /// A table of its name is mentioned anywhere in its WITH.
    pub is_mentioned: bool,
    /// Some reader takes its columns by position or as a row.
    pub is_read_in_order: bool,
    /// A wildcard may carry its columns into a set operation.
    pub reaches_set_operation: bool,
}

/// How a scope reads its sources other than by the names of their columns.
pub(crate) struct Reading {
    is_by_position: bool,
    /// The indices of the wildcards, here or in a scope inside, and of the bare names that a source has too.
    whole_rows: Vec<usize>,
}

impl Semantics<'_> {
    pub fn usage(&self, cte: &Cte) -> Usage {
        self.usages.get_or_init(|| self.find_usages(cte.segment.tree()))[cte.index]
    }

    fn find_usages(&self, tree: &Tree) -> Vec<Usage> {
        let mut usages = vec![Usage::default(); self.ctes().len()];
        for table in tree.segments_of(Kind::TABLE_REFERENCE) {
            let mut ctes = self.ctes.with_name_of(table).peekable();
            if ctes.peek().is_none() {
                continue;
            }
            let scope = self.scope_of(table);
            let is_read_by_name = scope.is_some_and(|scope| {
                let source = scope.sources().iter().find(|source| source.table == Some(table));
                source.is_some_and(|source| !scope.reads_in_order(source))
            });
            let set = table.ancestors().find(|outer| outer.is(Kind::SET_EXPRESSION));
            let set = set.filter(|_| scope.is_some_and(Scope::is_near_wildcard));
            for cte in ctes {
                let usage = &mut usages[cte.index];
                usage.is_mentioned = true;
                usage.is_read_in_order |= !is_read_by_name;
                usage.reaches_set_operation |=
                    set.zip(cte.segment.parent()).is_some_and(|(set, with)| with.contains(set));
            }
        }
        usages
    }
}

impl<'s> Scope<'s> {
    /// The common table expression or the source whose columns its select list gives directly.
    pub fn holder(self) -> Option<Segment<'s>> {
        let passes_on =
            [Kind::BRACKETED, Kind::TABLE_EXPRESSION, Kind::WITH_COMPOUND_STATEMENT, Kind::SET_EXPRESSION];
        let holder = self.segment().ancestors().find(|outer| !passes_on.contains(&outer.kind()));
        holder.filter(|holder| {
            matches!(holder.kind(), Kind::COMMON_TABLE_EXPRESSION | Kind::FROM_EXPRESSION_ELEMENT)
        })
    }

    /// Whether another order of its select list could change what the statement does.
    pub fn order_matters(self) -> bool {
        let is_read_by_name = match (self.holder(), self.parent()) {
            (Some(holder), _) if holder.is(Kind::COMMON_TABLE_EXPRESSION) => (self
                .semantics()
                .cte_at(holder))
            .is_some_and(|cte| cte.columns().is_none() && !self.semantics().usage(cte).is_read_in_order),
            (Some(holder), Some(parent)) => parent
                .sources()
                .iter()
                .any(|source| source.element == holder && !parent.reads_in_order(source)),
            _ => false,
        };
        !is_read_by_name
            || self.set_expression().is_some()
            || self.counts_own_columns()
            || self.items_depend_on_each_other()
    }

    fn reads_in_order(self, source: &Source) -> bool {
        let is_source = |name: Name| source.name.is_some_and(|own| own.resembles(name));
        let takes_its_row = |reference: &Reference| {
            let table = if reference.name.is_star() { reference.qualifier } else { Some(reference.name) };
            table.is_none_or(is_source)
                && !source.query().is_some_and(|query| query.contains(reference.segment))
        };
        let is_plain = |part: Segment| part.is_any(&[Kind::TABLE_EXPRESSION, Kind::ALIAS_EXPRESSION]);
        let reading = self.row().reading.get_or_init(|| self.find_reading());
        !source.element.children().all(is_plain)
            || source.renames_columns()
            || reading.is_by_position
            || reading.whole_rows.iter().any(|&index| takes_its_row(&self.semantics().references[index]))
    }

    fn find_reading(self) -> Reading {
        let references = &self.semantics().references;
        let may_be_row = |&index: &usize| {
            let Reference { name, qualifier, .. } = references[index];
            let is_source = |source: &Source| source.name.is_some_and(|own| own.resembles(name));
            name.is_star() || (qualifier.is_none() && self.sources().iter().any(is_source))
        };
        Reading {
            is_by_position: (self.is_select() && self.items().is_empty())
                || self.segment().leaves().any(takes_columns_by_position),
            whole_rows: self.references_inwards().filter(may_be_row).collect(),
        }
    }

    fn is_near_wildcard(self) -> bool {
        self.outwards()
            .chain(self.inwards())
            .any(|scope| scope.items().iter().any(|item| item.wildcard.is_some()))
    }

    /// Whether a clause names a column by its position, or orders by all of them.
    fn counts_own_columns(self) -> bool {
        let is_list = |segment: Segment| {
            segment.is_any(&[
                Kind::GROUPBY_CLAUSE,
                Kind::ORDERBY_CLAUSE,
                Kind::SELECT_CLAUSE_MODIFIER,
                Kind::DISTRIBUTE_BY_CLAUSE,
                Kind::SORT_BY_CLAUSE,
                Kind::CLUSTER_BY_CLAUSE,
            ])
        };
        let clauses = self
            .segment()
            .children()
            .chain(self.segment().child(Kind::SELECT_CLAUSE).into_iter().flat_map(Segment::children));
        clauses
            .filter(|&clause| is_list(clause))
            .flat_map(Segment::leaves)
            .any(|leaf| leaf.is(Kind::NUMERIC_LITERAL) || leaf.symbol() == Symbol::ALL)
    }

    /// Whether an item may use an earlier item's alias or a variable that it sets, or two have one name.
    fn items_depend_on_each_other(self) -> bool {
        let mut leaves = self.items().iter().flat_map(|item| item.segment.leaves());
        if leaves.any(|leaf| leaf.symbol() == Symbol::COLON_EQUALS) {
            return true;
        }
        let mut items_by_name = FxHashMap::default();
        for item in self.items() {
            if let Some(name) = item.name()
                && items_by_name.insert(name.folded(Fold::Upper), item).is_some()
            {
                return true;
            }
        }
        let mut bare = self
            .references()
            .iter()
            .filter(|column| column.clause == Clause::Select && !column.is_qualified());
        bare.any(|column| {
            let item = items_by_name.get(&column.name.folded(Fold::Upper));
            item.is_some_and(|item| item.alias.is_some() && !item.segment.contains(column.segment))
        })
    }
}

/// `$1`, `#1`, DuckDB's `COLUMNS(...)`, or a pivot, which passes on the columns that it does not use.
fn takes_columns_by_position(leaf: Segment) -> bool {
    match leaf.symbol() {
        Symbol::HASH_SIGN => true,
        Symbol::COLUMNS | Symbol::PIVOT | Symbol::UNPIVOT => leaf.is(Kind::KEYWORD),
        _ => {
            leaf.token().is_some_and(|token| matches!(token.lexeme, Lexeme::Variable | Lexeme::Placeholder))
                && leaf.text().starts_with('$')
        }
    }
}

/// Whether the database may name a result column after this part of an expression, for want of an alias.
pub fn gives_heading(part: Segment) -> bool {
    // PostgreSQL names a CASE after its ELSE. The other arms end the search before they reach the CASE.
    let passes_on =
        [Kind::EXPRESSION, Kind::BRACKETED, Kind::CAST_EXPRESSION, Kind::ELSE_CLAUSE, Kind::CASE_EXPRESSION];
    let is_cast = |outer: Segment| {
        let call = if outer.is(Kind::FUNCTION_CONTENTS) { outer.parent() } else { Some(outer) };
        call.filter(|call| call.is(Kind::FUNCTION))
            .and_then(|call| call.leaves().next())
            .is_some_and(|name| name.symbol() == Symbol::CAST)
    };
    let holder = part.ancestors().find(|&outer| !passes_on.contains(&outer.kind()) && !is_cast(outer));
    holder.is_some_and(|item| {
        item.is(Kind::SELECT_CLAUSE_ELEMENT) && item.child(Kind::ALIAS_EXPRESSION).is_none()
    })
}
