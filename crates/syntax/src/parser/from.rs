//! Tables and joins.

use super::{Parser, Rule};
use crate::IndentCondition::{
    IndentedJoins, IndentedUsingOn, IndentedUsingOnNewline, NotIndentedUsingOnNewline,
};
use crate::IndentStep::{Dedent, Implicit, Indent};
use crate::{Feature, Symbol};

impl Parser<'_> {
    /// `>? table << joins`, or the same in brackets without the indent.
    pub(super) fn tables_with_joins(&mut self) -> bool {
        let start = self.checkpoint();
        let is_bracketed = self.at(Symbol::OPEN_PAREN) && !self.at_bracketed_table();
        if !(self.mark(Implicit) && self.join_target() && self.mark(Dedent) && self.joins()) {
            return false;
        }
        let end = self.next;
        if is_bracketed && self.tokens[end - 1].symbol == Symbol::CLOSE_PAREN {
            let indented: Vec<_> = self.open.drain(start.piece..).collect();
            self.next = start.token;
            if !self.attempt(|p| p.bracketed(|p| p.join_target() && p.joins()) && p.next == end) {
                self.open.extend(indented);
                self.next = end;
            }
        }
        true
    }

    /// Whether the brackets here hold a query or rows, and not a join.
    fn at_bracketed_table(&mut self) -> bool {
        self.at_query() && (self.peek(1).symbol != Symbol::OPEN_PAREN || self.looking_at(Self::subquery))
    }

    fn join_target(&mut self) -> bool {
        self.rule(Rule::FROM_EXPRESSION_ELEMENT)
            || (self.at(Symbol::OPEN_PAREN)
                && self.bracketed(|p| p.list(|p| p.rule(Rule::FROM_EXPRESSION)))
                && self.optional_alias())
    }

    /// `(join_clause | _extra_join)*`. Always true.
    fn joins(&mut self) -> bool {
        self.optional(|p| {
            let before = p.next;
            p.mark_if(IndentedJoins, Indent)
                && p.repeat(|p| p.hook(Rule::EXTRA_JOIN) || p.rule(Rule::JOIN_CLAUSE))
                && p.next > before
                && p.mark_if(IndentedJoins, Dedent)
        })
    }

    /// `(table | '(' table joins ')' [alias_expression])`, where a table is
    /// `[_table_prefix] table_expression _table_suffix* [alias_expression] _table_suffix*`.
    pub(super) fn table_with_alias(&mut self) -> bool {
        self.attempt(|p| {
            p.optional(|p| p.hook(Rule::TABLE_PREFIX)) && p.rule(Rule::TABLE_EXPRESSION) && p.table_tail()
        }) || (self.at(Symbol::OPEN_PAREN)
            && self.bracketed(|p| p.rule(Rule::TABLE_EXPRESSION) && p.table_tail() && p.joins())
            && self.table_tail())
    }

    fn table_tail(&mut self) -> bool {
        self.hooks(Rule::TABLE_SUFFIX) && self.optional_alias() && self.hooks(Rule::TABLE_SUFFIX)
    }

    /// `(_extra_table | _bracketed_query | function | table_reference) _table_expression_suffix*`
    pub(super) fn table(&mut self) -> bool {
        self.described("a table", |p| {
            p.hook(Rule::EXTRA_TABLE)
                || p.subquery()
                || (p.at_function() && p.rule(Rule::FUNCTION))
                || (!p.at_structural_word() && p.rule(Rule::TABLE_REFERENCE))
        }) && self.hooks(Rule::TABLE_EXPRESSION_SUFFIX)
    }

    /// `_unconditional_join >> table << | _conditional_join >> table [joins] << [>> _join_condition <<]`
    pub(super) fn join(&mut self) -> bool {
        if self.rule(Rule::UNCONDITIONAL_JOIN) {
            return self.mark(Indent) && self.join_target() && self.mark(Dedent);
        }
        self.rule(Rule::CONDITIONAL_JOIN)
            && self.mark(Indent)
            && self.join_target()
            && self.optional(Self::nested_joins)
            && self.mark_if(NotIndentedUsingOnNewline, Dedent)
            && self.optional(|p| {
                p.mark_if(IndentedUsingOn, Indent)
                    && p.rule(Rule::JOIN_CONDITION)
                    && p.mark_if(IndentedUsingOn, Dedent)
            })
            && self.mark_if(IndentedUsingOnNewline, Dedent)
    }

    /// The joins that come before this one's condition, as in `JOIN b JOIN c ON … ON …`.
    fn nested_joins(&mut self) -> bool {
        let before = self.next;
        self.has(Feature::NestedJoins)
            && self.mark(Indent)
            && self.repeat(|p| p.nested(|p| p.rule(Rule::JOIN_CLAUSE)))
            && self.next > before
            && self.mark(Dedent)
            && matches!(self.symbol(), Symbol::ON | Symbol::USING)
    }
}
