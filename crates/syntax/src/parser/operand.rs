//! What operators work on: literals, columns, calls, brackets and CASE.

use super::shape::GapTest;
use super::{Parser, Rule};
use crate::IndentCondition::{IndentedThen, IndentedThenContents};
use crate::IndentStep::{Dedent, Implicit, Indent};
use crate::{Feature, Kind, Lexeme, Symbol, WordSet};

impl Parser<'_> {
    /// `primary (_accessor | cast)*`, where a cast makes a `cast_expression` of all before it.
    pub(super) fn operand(&mut self) -> bool {
        let start = self.checkpoint();
        if !self.primary() {
            return false;
        }
        while self.hooks(Rule::ACCESSOR) && self.cast() {
            while self.cast() {}
            self.wrap(start, Kind::CAST_EXPRESSION);
        }
        true
    }

    /// `%casting_operator data_type [time_zone_grammar]`
    fn cast(&mut self) -> bool {
        self.at_one_of(WordSet::CastingOperator)
            && self.attempt(|p| {
                p.bump_symbol()
                    && p.described("a type", |p| p.rule(Rule::DATA_TYPE))
                    && p.optional(|p| p.hook(Rule::TIME_ZONE_GRAMMAR))
            })
    }

    fn primary(&mut self) -> bool {
        if self.hook(Rule::EXTRA_OPERAND) || self.literal() {
            return true;
        }
        match self.symbol() {
            Symbol::OPEN_PAREN => self.bracketed_operand(),
            Symbol::CASE => self.nested(|p| p.rule(Rule::CASE_EXPRESSION)),
            Symbol::EXISTS if self.attempt(|p| p.bump_symbol() && p.subquery()) => true,
            _ => !self.at_structural_word() && self.named_operand(),
        }
    }

    fn named_operand(&mut self) -> bool {
        let after = self.peek(1);
        if after.lexeme == Lexeme::String && self.hook(Rule::TYPED_LITERAL) {
            return true;
        }
        let qualifier = self.qualifier_length();
        let is_call = self.peek(qualifier + 1).symbol == Symbol::OPEN_PAREN && !self.is_method(qualifier);
        if is_call && self.rule(Rule::FUNCTION) {
            true
        } else if qualifier == 0 && self.at_one_of(WordSet::BareFunction) {
            self.bump(Kind::BARE_FUNCTION)
        } else if qualifier > 0 && self.peek(qualifier).symbol == Symbol::STAR {
            self.node(Kind::WILDCARD_IDENTIFIER, |p| p.qualifier() && p.eat(Symbol::STAR))
        } else {
            self.rule(Rule::COLUMN_REFERENCE)
        }
    }

    /// `_extra_literal`, a number with its sign, a string, NULL, TRUE or FALSE.
    pub(super) fn literal(&mut self) -> bool {
        if self.hook(Rule::EXTRA_LITERAL) {
            return true;
        }
        match (self.token().lexeme, self.symbol()) {
            (Lexeme::Number, _) => self.bump(Kind::NUMERIC_LITERAL),
            (_, Symbol::PLUS_SIGN | Symbol::MINUS_SIGN) if self.peek(1).lexeme == Lexeme::Number => self
                .node(Kind::NUMERIC_LITERAL, |p| {
                    p.bump(Kind::SIGN_INDICATOR) && p.bump(Kind::NUMERIC_LITERAL)
                }),
            (_, Symbol::NULL) => self.bump(Kind::NULL_LITERAL),
            (Lexeme::Placeholder, _) => {
                !matches!(self.peek(1).symbol, Symbol::DOT | Symbol::OPEN_PAREN) && self.bump(Kind::VARIABLE)
            }
            (_, Symbol::TRUE | Symbol::FALSE) if self.has(Feature::BooleanLiterals) => {
                self.bump(Kind::BOOLEAN_LITERAL)
            }
            _ => self.string() && self.repeat(|p| p.may_continue_string() && p.string()),
        }
    }

    fn may_continue_string(&mut self) -> bool {
        self.has(Feature::AdjacentStrings)
            || (self.token().lexeme == Lexeme::String
                && self.has(Feature::ContinuedStrings)
                && self.follows_gap(GapTest::HasLineBreak))
    }

    fn string(&mut self) -> bool {
        let is_string = match self.token().lexeme {
            Lexeme::String | Lexeme::DollarQuoted => true,
            Lexeme::DoubleQuoted => self.has(Feature::DoubleQuotedStrings),
            _ => false,
        };
        is_string && self.bump(Kind::QUOTED_LITERAL)
    }

    /// `'(' (query | expression | _value,...) ')'`
    fn bracketed_operand(&mut self) -> bool {
        self.bracketed(|p| {
            if p.attempt(|p| p.query_as_value() && p.at(Symbol::CLOSE_PAREN)) {
                return true;
            }
            let start = p.checkpoint();
            if !p.rule(Rule::VALUE) {
                return false;
            }
            if p.at(Symbol::COMMA) {
                return p.later_row_items();
            }
            if p.last_kind() != Some(Kind::EXPRESSION) {
                p.wrap(start, Kind::EXPRESSION);
            }
            !p.hook(Rule::ROW_ITEM_SUFFIX) || p.later_row_items()
        })
    }

    /// `(',' _value [_row_item_suffix])* [',']`. Always true.
    fn later_row_items(&mut self) -> bool {
        self.repeat(|p| p.eat(Symbol::COMMA) && p.value() && p.optional(|p| p.hook(Rule::ROW_ITEM_SUFFIX)))
            && self.optional(|p| p.has(Feature::TrailingRowComma) && p.eat(Symbol::COMMA))
    }

    /// A query between brackets that are not its own. A plain SELECT there counts as an `expression`.
    pub(super) fn query_as_value(&mut self) -> bool {
        let start = self.checkpoint();
        self.at_query()
            && self.rule(Rule::QUERY)
            && match self.last_kind() {
                Some(Kind::SELECT_STATEMENT) => self.wrap(start, Kind::EXPRESSION),
                // It may go on as an expression: `(select 1) + 1`.
                Some(Kind::BRACKETED) => self.rewind(start),
                _ => true,
            }
    }

    pub(super) fn last_kind(&self) -> Option<Kind> {
        self.open.last()?.kind()
    }

    /// `CASE [expression] >? when_clause+ [else_clause] << END`
    pub(super) fn case(&mut self) -> bool {
        self.eat(Symbol::CASE)
            && (self.at(Symbol::WHEN) || self.rule(Rule::EXPRESSION))
            && self.mark(Implicit)
            && self.when_clause()
            && self.repeat(Self::when_clause)
            && self.optional(Self::else_clause)
            && self.mark(Dedent)
            && self.eat(Symbol::END)
    }

    fn when_clause(&mut self) -> bool {
        self.node(Kind::WHEN_CLAUSE, |p| {
            p.eat(Symbol::WHEN)
                && p.mark(Implicit)
                && p.rule(Rule::EXPRESSION)
                && p.trailing_dedent()
                && p.mark_if(IndentedThen, Indent)
                && p.eat(Symbol::THEN)
                && p.mark_if(IndentedThenContents, Implicit)
                && p.rule(Rule::EXPRESSION)
                && p.mark_if(IndentedThenContents, Dedent)
                && p.mark_if(IndentedThen, Dedent)
        })
    }

    fn else_clause(&mut self) -> bool {
        self.node(Kind::ELSE_CLAUSE, |p| {
            p.eat(Symbol::ELSE) && p.mark(Implicit) && p.rule(Rule::EXPRESSION) && p.mark(Dedent)
        })
    }
}
