//! The frame of a query: set operations, and the select list. The other clauses are in `query.grammar`.

use super::{Parser, Rule};
use crate::IndentStep::{Dedent, Indent};
use crate::{Feature, Kind, Symbol, WordSet};

impl Parser<'_> {
    /// Whether a query may start here, after any opening brackets.
    pub(super) fn at_query(&self) -> bool {
        let mut ahead =
            self.tokens[self.next..].iter().take(super::MAX_NESTING + 1).map(|token| token.symbol);
        ahead
            .find(|&symbol| symbol != Symbol::OPEN_PAREN)
            .is_some_and(|first| self.dialect.lists(WordSet::QueryStart, first))
    }

    /// `_bracketed_query`, tried only where it can match.
    pub(super) fn subquery(&mut self) -> bool {
        self.at(Symbol::OPEN_PAREN) && self.at_query() && self.rule(Rule::BRACKETED_QUERY)
    }

    /// `'(' _query ')'`
    pub(super) fn bracketed_query(&mut self) -> bool {
        self.bracketed(|p| p.rule(Rule::QUERY))
    }

    /// `with_compound_statement | _query_body`
    pub(super) fn query(&mut self) -> bool {
        self.rule(Rule::WITH_COMPOUND_STATEMENT) || self.rule(Rule::QUERY_BODY)
    }

    /// `(term | <set_expression: term (set_operator term)+ _query_tail>) _query_suffix*`
    pub(super) fn query_body(&mut self) -> bool {
        let start = self.checkpoint();
        let is_select = self.rule(Rule::SELECT_STATEMENT);
        if !is_select && !self.other_query_term() {
            return false;
        }
        let first_end = self.next;
        // The ORDER BY after the last SELECT belongs to the whole.
        self.repeat(|p| {
            p.rule(Rule::SET_OPERATOR)
                && (p.node(Kind::SELECT_STATEMENT, |p| p.rule(Rule::SELECT_BODY)) || p.other_query_term())
        });
        let is_set = self.next > first_end;
        if is_set || !is_select {
            self.rule(Rule::QUERY_TAIL);
        }
        if is_set {
            self.wrap(start, Kind::SET_EXPRESSION);
        }
        self.hooks(Rule::QUERY_SUFFIX)
    }

    fn other_query_term(&mut self) -> bool {
        self.rule(Rule::EXTRA_QUERY_TERM) || (self.at(Symbol::OPEN_PAREN) && self.rule(Rule::BRACKETED_QUERY))
    }

    /// `SELECT [select_clause_modifier] >> select_clause_element,... [','] <<`
    pub(super) fn select_clause(&mut self) -> bool {
        if !self.eat(Symbol::SELECT) {
            return false;
        }
        let keyword_end = self.checkpoint();
        let has_modifier = self.hook(Rule::SELECT_CLAUSE_MODIFIER);
        // A modifier may be a column after all: `select top from t`.
        self.select_list()
            || (has_modifier && !self.rewind(keyword_end) && self.select_list())
            || self.has(Feature::EmptySelectList)
    }

    fn select_list(&mut self) -> bool {
        self.attempt(|p| {
            p.mark(Indent)
                && p.list(|p| p.rule(Rule::SELECT_CLAUSE_ELEMENT))
                && p.optional(|p| p.has(Feature::TrailingSelectComma) && p.eat(Symbol::COMMA))
                && p.mark(Dedent)
        })
    }

    /// `_extra_select_item | wildcard_expression | _value [alias_expression]`
    pub(super) fn select_item(&mut self) -> bool {
        self.hook(Rule::EXTRA_SELECT_ITEM)
            || (self.at_wildcard() && self.rule(Rule::WILDCARD_EXPRESSION))
            || ((self.operator_as_function() || self.value()) && self.optional_alias())
    }

    /// On its own in a select list, `EXISTS (…)` or `NOT (…)` is laid out as a call.
    fn operator_as_function(&mut self) -> bool {
        matches!(self.symbol(), Symbol::EXISTS | Symbol::NOT)
            && self.peek(1).symbol == Symbol::OPEN_PAREN
            && self.attempt(|p| p.rule(Rule::FUNCTION) && !p.at_operator())
    }
}
