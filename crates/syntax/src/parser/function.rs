//! Calls of functions.

use super::{Parser, Rule};
use crate::{Kind, Lexeme, Symbol, WordSet};

impl Parser<'_> {
    pub(super) fn at_function(&self) -> bool {
        let qualifier = self.qualifier_length();
        self.peek(qualifier + 1).symbol == Symbol::OPEN_PAREN
            && self.may_be_name(self.peek(qualifier))
            && !self.at_structural_word()
            && !self.is_method(qualifier)
    }

    /// `function_name function_contents _function_suffix*`
    pub(super) fn function(&mut self) -> bool {
        self.rule(Rule::FUNCTION_NAME)
            && self.rule(Rule::FUNCTION_CONTENTS)
            && self.hooks(Rule::FUNCTION_SUFFIX)
    }

    /// `(name '.')* (%word@function_name_identifier | _identifier)`
    pub(super) fn function_name(&mut self) -> bool {
        self.qualifier()
            && if self.token().lexeme == Lexeme::Word {
                self.bump(Kind::FUNCTION_NAME_IDENTIFIER)
            } else {
                self.identifier()
            }
    }

    /// `'(' [_arguments] ')'`
    pub(super) fn function_contents(&mut self) -> bool {
        self.bracketed(|p| p.at(Symbol::CLOSE_PAREN) || p.rule(Rule::ARGUMENTS))
    }

    /// `[_arguments_prefix] (argument _argument_suffix*),...`
    pub(super) fn arguments(&mut self) -> bool {
        self.hook(Rule::ARGUMENTS_PREFIX);
        self.list(|p| p.argument() && p.hooks(Rule::ARGUMENT_SUFFIX))
    }

    /// `_extra_argument | named_argument | '*' | query | expression`
    fn argument(&mut self) -> bool {
        let is_named = self.dialect.lists(WordSet::ArgumentAssigner, self.peek(1).symbol);
        self.hook(Rule::EXTRA_ARGUMENT)
            || (is_named && self.hook(Rule::NAMED_ARGUMENT))
            || (self.at(Symbol::STAR) && self.bump_symbol())
            || self.query_as_value()
            || self.rule(Rule::EXPRESSION)
    }
}
