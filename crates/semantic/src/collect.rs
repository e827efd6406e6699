//! Gathers the sources, references and items of a scope from the tree.

use std::cell::OnceCell;
use std::iter::successors;

use sqllint_syntax::{Kind, Segment, Symbol};

use crate::scope::{Row, opens_scope};
use crate::{Clause, Item, Name, Nesting, Reference, Semantics, Source, locals};

impl<'t> Semantics<'t> {
    pub(crate) fn add_scope(&mut self, segment: Segment<'t>) {
        let nesting = segment.ancestors().take_while(|&outer| !opens_scope(outer)).find_map(|outer| {
            match outer.kind() {
                Kind::FROM_EXPRESSION_ELEMENT => Some(Nesting::Source(outer)),
                Kind::COMMON_TABLE_EXPRESSION => Some(Nesting::Cte(outer)),
                _ => None,
            }
        });
        let parent = successors(self.scopes.len().checked_sub(1), |&earlier| self.scopes[earlier].parent)
            .find(|&earlier| self.scopes[earlier].segment.contains(segment));
        self.scope_ids.push(segment.id());
        self.scopes.push(Row {
            segment,
            parent,
            nesting: nesting.unwrap_or(Nesting::Free),
            starts: self.ends(),
            reading: OnceCell::new(),
        });
        let changes_rows = segment.kind() != Kind::SELECT_STATEMENT;
        for child in segment.children() {
            let is_aliased = || child.next_sibling().is_some_and(|next| next.is(Kind::ALIAS_EXPRESSION));
            if changes_rows
                && (child.is(Kind::TABLE_REFERENCE) || (child.is(Kind::BRACKETED) && is_aliased()))
            {
                self.sources.push(Source::outside_from(child));
            } else {
                self.add_contents(child, Clause::of(child.kind()));
            }
        }
    }

    /// Notes all in a segment that is not in another scope.
    fn add_contents(&mut self, segment: Segment<'t>, clause: Clause) {
        let mut walk = segment.walk();
        while let Some(segment) = walk.next() {
            let inner_clause = match segment.kind() {
                // Of tokens, only an operator can define a name.
                Kind::BINARY_OPERATOR | Kind::LAMBDA => {
                    locals::add(segment, &mut self.locals);
                    continue;
                }
                _ if segment.is_token() => continue,
                kind if kind == Kind::COLLATION_REFERENCE || opens_scope(segment) => None,
                Kind::PIVOT_COLUMN_REFERENCE => {
                    locals::add(segment, &mut self.locals);
                    None
                }
                kind if kind.is(Kind::OBJECT_REFERENCE) => {
                    self.add_reference(segment, clause);
                    None
                }
                Kind::TABLE_EXPRESSION => Some(Clause::TableArguments),
                Kind::JOIN_ON_CONDITION => Some(Clause::JoinCondition),
                Kind::SET_EXPRESSION
                | Kind::WITH_COMPOUND_STATEMENT
                | Kind::PIPE_STATEMENT
                | Kind::SELECT_EXCEPT_CLAUSE
                | Kind::SELECT_HINT
                | Kind::INTO_TABLE_CLAUSE => Some(Clause::Other),
                _ => {
                    self.add_definitions(segment, clause);
                    continue;
                }
            };
            walk.skip_inside(segment);
            if let Some(clause) = inner_clause {
                segment.children().for_each(|child| self.add_contents(child, clause));
            }
        }
    }

    /// Notes the item, the sources or the names that a segment defines.
    #[inline(always)]
    fn add_definitions(&mut self, segment: Segment<'t>, clause: Clause) {
        match segment.kind() {
            Kind::SELECT_CLAUSE_ELEMENT if clause == Clause::Select && is_in_select_list(segment) => {
                self.items.push(Item::new(segment));
            }
            Kind::FROM_EXPRESSION_ELEMENT if !is_in_pipe(segment) => {
                Source::add_element(segment, &mut self.sources)
            }
            Kind::JOIN_CLAUSE => self.add_using_columns(segment),
            Kind::EXPRESSION
            | Kind::BRACKETED
            | Kind::FUNCTION
            | Kind::FUNCTION_NAME
            | Kind::FUNCTION_CONTENTS => {}
            _ => locals::add(segment, &mut self.locals),
        }
    }

    fn add_reference(&mut self, segment: Segment<'t>, clause: Clause) {
        let is_table = clause == Clause::TableArguments && segment.is(Kind::TABLE_REFERENCE);
        let reference = Reference::new(segment, if is_table { Clause::TablePath } else { clause });
        self.references.extend(reference.filter(|reference| !is_table || reference.is_qualified()));
    }

    fn add_using_columns(&mut self, join: Segment<'t>) {
        if let Some(list) = join.keyword(Symbol::USING).and_then(Segment::next_sibling) {
            self.using_columns.extend(list.leaves().filter(|leaf| leaf.is(Kind::IDENTIFIER)).map(Name::of));
        }
    }
}

fn is_in_select_list(item: Segment) -> bool {
    item.parent().is_some_and(|parent| parent.kind() == Kind::SELECT_CLAUSE)
}

/// A query in pipe syntax opens no scope, and its tables are not those of the query around it.
fn is_in_pipe(source: Segment) -> bool {
    source.ancestors().take_while(|&outer| !opens_scope(outer)).any(|outer| outer.is(Kind::PIPE_STATEMENT))
}
