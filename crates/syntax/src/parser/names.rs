//! Identifiers, dotted names, wildcards and aliases.

use super::diagnosis::Expected;
use super::{Parser, Rule};
use crate::IndentStep::{Dedent, Indent};
use crate::{Feature, Kind, Lexeme, Symbol, Token, WordSet};

impl Parser<'_> {
    /// `_extra_identifier`, a word that is not reserved, or a quoted name.
    pub(super) fn identifier(&mut self) -> bool {
        self.hook(Rule::EXTRA_IDENTIFIER)
            || (!self.at_one_of(WordSet::Reserved) && self.any_name())
            || self.missed(Expected::Described("a name"))
    }

    /// A name in a place where even a reserved word can be nothing else.
    fn unambiguous_name(&mut self) -> bool {
        self.identifier() || self.any_name()
    }

    fn any_name(&mut self) -> bool {
        match self.token().lexeme {
            Lexeme::Word
                if self.text.as_bytes()[self.token().span.start as usize] == b'#'
                    && !self.has(Feature::PlainHashNames) =>
            {
                self.bump(Kind::HASH_IDENTIFIER)
            }
            Lexeme::Word => self.bump(Kind::NAKED_IDENTIFIER),
            Lexeme::Placeholder => self.bump(Kind::VARIABLE),
            _ => self.is_quoted_name(self.token()) && self.bump(Kind::QUOTED_IDENTIFIER),
        }
    }

    fn is_quoted_name(&self, token: &Token) -> bool {
        match token.lexeme {
            Lexeme::Backquoted | Lexeme::BracketQuoted => true,
            Lexeme::DoubleQuoted => !self.has(Feature::DoubleQuotedStrings),
            _ => false,
        }
    }

    /// `_identifier ('.' ['.'] name)*`
    pub(super) fn name_parts(&mut self) -> bool {
        self.identifier() && (!self.at(Symbol::DOT) || self.repeat(Self::later_part))
    }

    fn later_part(&mut self) -> bool {
        if self.is_method(1) {
            return self.hook(Rule::DATATYPE_METHOD);
        }
        self.at(Symbol::DOT)
            && self.bump(Kind::DOT)
            && self.optional(|p| p.eat(Symbol::DOT))
            && self.unambiguous_name()
    }

    /// Whether the token so far ahead, after a dot, is a method that is being called.
    pub(super) fn is_method(&self, ahead: usize) -> bool {
        ahead > 0
            && self.dialect.lists(WordSet::Method, self.peek(ahead).symbol)
            && self.peek(ahead + 1).symbol == Symbol::OPEN_PAREN
    }

    /// How many tokens `(name '.')*` would take.
    pub(super) fn qualifier_length(&self) -> usize {
        let mut length = 0;
        while self.peek(length + 1).symbol == Symbol::DOT && self.may_be_name(self.peek(length)) {
            length += 2 + usize::from(self.peek(length + 2).symbol == Symbol::DOT);
        }
        length
    }

    pub(super) fn may_be_name(&self, token: &Token) -> bool {
        matches!(token.lexeme, Lexeme::Word | Lexeme::Variable | Lexeme::Placeholder)
            || self.is_quoted_name(token)
    }

    /// `(name '.')*`
    pub(super) fn qualifier(&mut self) -> bool {
        let end = self.next + self.qualifier_length();
        while self.next < end {
            if !(if self.at(Symbol::DOT) { self.bump(Kind::DOT) } else { self.unambiguous_name() }) {
                return false;
            }
        }
        true
    }

    pub(super) fn at_wildcard(&self) -> bool {
        self.peek(self.qualifier_length()).symbol == Symbol::STAR
    }

    /// `<wildcard_identifier: (name '.')* '*'> _wildcard_suffix*`
    pub(super) fn wildcard(&mut self) -> bool {
        self.node(Kind::WILDCARD_IDENTIFIER, |p| p.qualifier() && p.eat(Symbol::STAR))
            && self.hooks(Rule::WILDCARD_SUFFIX)
    }

    /// Whether the next word shapes the statement, and so cannot start a name here.
    pub(super) fn at_structural_word(&self) -> bool {
        self.at_one_of(WordSet::Structural) && self.peek(1).symbol != Symbol::DOT
    }

    /// `>> (<alias_operator: AS> | !%structural !_alias_stop) (_extra_alias | _identifier) [_alias_columns] <<`
    pub(super) fn alias(&mut self) -> bool {
        self.mark(Indent);
        let has_name = if self.at(Symbol::AS) {
            self.node(Kind::ALIAS_OPERATOR, Self::bump_symbol)
                && (self.alias_name() || (self.has(Feature::AnyWordAfterAs) && self.any_name()))
        } else {
            !self.at_one_of(WordSet::Structural)
                && !self.at_hook(Rule::ALIAS_STOP)
                && self.described("an alias", Self::alias_name)
        };
        has_name && self.optional(|p| p.hook(Rule::ALIAS_COLUMNS)) && self.mark(Dedent)
    }

    fn alias_name(&mut self) -> bool {
        self.hook(Rule::EXTRA_ALIAS) || self.identifier()
    }

    /// `[alias_expression]`. Always true.
    pub(super) fn optional_alias(&mut self) -> bool {
        if self.token().lexeme != Lexeme::Punctuation || self.at(Symbol::OPEN_PAREN) {
            self.rule(Rule::ALIAS_EXPRESSION);
        }
        true
    }
}
