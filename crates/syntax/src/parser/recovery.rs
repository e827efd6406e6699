//! Finds where a statement that did not parse ends, so that the rest of the file can be read.

use super::Parser;
use crate::{Feature, Kind, Lexeme, Symbol, SyntaxError};

impl Parser<'_> {
    /// Takes the statement that has just failed as one `unparsable` node.
    pub(super) fn recover(&mut self, earlier_errors: usize) -> SyntaxError {
        let (first, misfit) = (self.next, self.farthest);
        let end = self.unparsable_end(misfit);
        let error = self.diagnose(first..end, misfit, earlier_errors);
        self.next = first;
        self.reset();
        let start = self.checkpoint();
        while self.next < end {
            self.bump(Kind::of_token(self.token()));
        }
        self.wrap(start, Kind::UNPARSABLE);
        error
    }

    /// The first terminator from the misfit on that is outside all blocks. Stopping inside a block would have its
    /// other statements read, and indented, as if they stood at the top.
    fn unparsable_end(&self, misfit: usize) -> usize {
        let last = self.tokens.len() - 1;
        let is_routine = self.tokens[self.next..misfit].iter().any(|token| token.symbol == Symbol::SEMICOLON);
        let takes_batch = is_routine && self.has(Feature::Batches);
        let mut blocks = 0usize;
        for index in self.next..last {
            let token = &self.tokens[index];
            let is_terminator = match token.lexeme {
                Lexeme::Delimiter => true,
                Lexeme::ClientLine => blocks == 0 && !takes_batch,
                _ => token.symbol == Symbol::SEMICOLON && blocks == 0 && !takes_batch,
            };
            if is_terminator && index >= misfit && index > self.next {
                return index;
            }
            let before = if index > self.next { self.tokens[index - 1].symbol } else { Symbol::OTHER };
            blocks = blocks_after(blocks, before, token.symbol, self.tokens[index + 1].symbol);
        }
        last
    }
}

fn blocks_after(blocks: usize, before: Symbol, word: Symbol, after: Symbol) -> usize {
    match (word, after) {
        _ if before == Symbol::DOT => blocks,
        (
            Symbol::BEGIN,
            Symbol::SEMICOLON | Symbol::TRAN | Symbol::TRANSACTION | Symbol::WORK | Symbol::COMMA,
        )
        | (Symbol::END, Symbol::IF | Symbol::LOOP | Symbol::WHILE | Symbol::REPEAT | Symbol::FOR) => blocks,
        (Symbol::BEGIN, _) => blocks + 1,
        (Symbol::END, _) => blocks.saturating_sub(1),
        // Only in a block: elsewhere a CASE that lacks its END would swallow the statements after it.
        (Symbol::CASE, _) if blocks > 0 && before != Symbol::END => blocks + 1,
        _ => blocks,
    }
}
