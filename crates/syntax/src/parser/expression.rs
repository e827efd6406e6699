//! Operators and what they join.
//!
//! An expression is one flat node, as in SQLFluff, built in a loop: a chain of any length uses no stack.

use super::budget::{MAX_NESTING, Refusal};
use super::diagnosis::Expected;
use super::piece::Piece;
use super::{Parser, Rule};
use crate::{Kind, Lexeme, Symbol, WordSet};

impl Parser<'_> {
    /// `term (infix term)*` without a node around it, where a term is `prefix* _operand postfix*`.
    pub(super) fn bare_expression(&mut self) -> bool {
        let start = self.checkpoint();
        if !self.term() {
            return false;
        }
        // How many a BETWEEN still waits for its AND.
        let mut open_ranges = 0;
        while !self.at_expression_end() {
            let (before, mut ranges) = (self.checkpoint(), open_ranges);
            if !(self.postfix() || (self.infix(&mut ranges) && self.term())) {
                self.rewind(before);
                break;
            }
            open_ranges = ranges;
        }
        open_ranges == 0 || self.missed(Expected::Symbol(Symbol::AND)) || self.rewind(start)
    }

    /// Whether an expression would go on here.
    pub(super) fn at_operator(&mut self) -> bool {
        self.at_one_of(WordSet::CastingOperator)
            || self.looking_at(|p| p.hook(Rule::ACCESSOR) || p.postfix() || p.infix(&mut 0))
    }

    fn at_expression_end(&self) -> bool {
        matches!(self.symbol(), Symbol::COMMA | Symbol::CLOSE_PAREN | Symbol::SEMICOLON)
    }

    fn term(&mut self) -> bool {
        self.attempt(|p| {
            // Each prefix holds all that follows it, so a run of them is nesting.
            let mut prefixes = 0;
            while p.prefix() {
                prefixes += 1;
                if prefixes > MAX_NESTING {
                    return p.refuse(Refusal::TooDeep);
                }
            }
            p.described("an expression", Self::operand)
        })
    }

    fn prefix(&mut self) -> bool {
        match self.symbol() {
            Symbol::OTHER if self.token().lexeme != Lexeme::Variable => {
                self.token().lexeme == Lexeme::CustomOperator && self.bump(Kind::PREFIX_OPERATOR)
            }
            Symbol::NOT | Symbol::TILDE => self.bump_symbol(),
            Symbol::PLUS_SIGN | Symbol::MINUS_SIGN => {
                self.peek(1).lexeme != Lexeme::Number && self.bump(Kind::SIGN_INDICATOR)
            }
            _ => self.hook(Rule::PREFIX),
        }
    }

    /// `_postfix | [NOT] IN ('(' (_query | _bare_expression,...) ')' | function)`
    fn postfix(&mut self) -> bool {
        self.hook(Rule::POSTFIX)
            || (self.at_maybe_negated(Symbol::IN)
                && self.attempt(|p| {
                    p.bump_maybe_negated()
                        && (p.subquery()
                            || p.bracketed(|p| p.list(Self::bare_expression))
                            || (p.at_function() && p.rule(Rule::FUNCTION)))
                }))
    }

    /// `_infix | [NOT] BETWEEN | %binary_operator | %comparison_operator`
    fn infix(&mut self, open_ranges: &mut usize) -> bool {
        if self.at(Symbol::AND) && *open_ranges > 0 {
            *open_ranges -= 1;
            self.bump(Kind::KEYWORD)
        } else if self.hook(Rule::INFIX) {
            true
        } else if self.at_one_of(WordSet::BinaryOperator) || self.token().lexeme == Lexeme::CustomOperator {
            self.bump(Kind::BINARY_OPERATOR)
        } else if self.at_split_comparison() {
            let half = Kind::RAW_COMPARISON_OPERATOR;
            self.node(Kind::COMPARISON_OPERATOR, |p| p.bump(half) && p.bump(half))
        } else if self.at_one_of(WordSet::ComparisonOperator) {
            self.bump(Kind::COMPARISON_OPERATOR)
        } else if self.at_maybe_negated(Symbol::BETWEEN) {
            *open_ranges += 1;
            self.bump_maybe_negated() && self.optional(|p| p.hook(Rule::BETWEEN_MODIFIER))
        } else {
            false
        }
    }

    /// A comparison with white space inside, such as `> =`. LT01 closes it up.
    fn at_split_comparison(&self) -> bool {
        matches!(
            (self.peek(0).symbol, self.peek(1).symbol),
            (Symbol::LESS_SIGN | Symbol::GREATER_SIGN | Symbol::BANG, Symbol::EQUALS_SIGN)
                | (Symbol::LESS_SIGN, Symbol::GREATER_SIGN)
        )
    }

    fn at_maybe_negated(&self, word: Symbol) -> bool {
        self.peek(self.at(Symbol::NOT).into()).symbol == word
    }

    fn bump_maybe_negated(&mut self) -> bool {
        self.optional(|p| p.eat(Symbol::NOT)) && self.bump(Kind::KEYWORD)
    }

    /// An `expression`, but without that node if `is_plain` accepts its contents.
    fn expression_unless(&mut self, is_plain: impl FnOnce(&Self, &[Piece]) -> bool) -> bool {
        let start = self.checkpoint();
        self.bare_expression()
            && (is_plain(self, self.pieces_since(start)) || self.wrap(start, Kind::EXPRESSION))
    }

    /// An item of a select list: a literal, a column or a call stands alone, and all else is an `expression`.
    pub(super) fn value(&mut self) -> bool {
        self.expression_unless(|_, pieces| match pieces {
            [only] => only.kind().is_some_and(|kind| {
                !matches!(
                    kind,
                    Kind::BRACKETED
                        | Kind::CASE_EXPRESSION
                        | Kind::CAST_EXPRESSION
                        | Kind::ARRAY_EXPRESSION
                        | Kind::TYPED_STRUCT_LITERAL
                )
            }),
            several => is_literal(several),
        })
    }

    /// What ORDER BY and GROUP BY list: a column or a number stands alone.
    pub(super) fn sort_key(&mut self) -> bool {
        self.expression_unless(|_, pieces| {
            matches!(pieces, [only] if matches!(only.kind(), Some(Kind::COLUMN_REFERENCE | Kind::NUMERIC_LITERAL)))
        })
    }

    pub(super) fn literal_or_expression(&mut self) -> bool {
        self.expression_unless(|_, pieces| is_literal(pieces))
    }

    /// What WHERE, ON and HAVING take: `'(' expression ')'` stands alone.
    pub(super) fn condition(&mut self) -> bool {
        self.expression_unless(|p, pieces| match pieces {
            [only] if only.kind() == Some(Kind::BRACKETED) => {
                matches!(p.arena[only.children()], [_, _, inner, _, _] if inner.kind() == Some(Kind::EXPRESSION))
            }
            _ => false,
        })
    }
}

fn is_literal(pieces: &[Piece]) -> bool {
    match pieces {
        [Piece::Token(Kind::KEYWORD), Piece::Token(Kind::DATE_CONSTRUCTOR_LITERAL)] => true,
        _ => pieces.iter().all(|piece| piece.kind().is_some_and(|kind| kind.is(Kind::LITERAL))),
    }
}
