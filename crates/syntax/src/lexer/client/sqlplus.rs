//! Scripts for SQL*Plus, and for EXAplus, which follows it.

use crate::lexer::{Lexeme, Lexer};
use crate::{Symbol, Token, WordSet};

/// Where the client stands in a script.
#[derive(Default)]
pub(super) struct Buffer {
    /// The index of the first token that has not been sent.
    start: usize,
    /// In PL/SQL a semicolon sends nothing, and `EXIT` or `EXECUTE` is no command.
    holds_block: bool,
}

impl Lexer<'_> {
    pub(super) fn sqlplus_token(&mut self, start: usize) -> Option<usize> {
        let end = match self.byte(start) {
            b';' => {
                self.note_semicolon();
                return None;
            }
            b'&' => return self.substitution(start),
            b'-' if self.continues_statement(start) => return Some(self.comment(start, start + 1, false)),
            b'/' if self.is_alone_on_line(start) => self.push(Lexeme::Delimiter, start, start + 1),
            b'.' if self.is_alone_on_line(start) => self.client_line(start),
            _ if self.starts_command(start)
                && (self.is_command_sign(start)
                    || self.is_command_word(start)
                    || self.edits_buffer(start)) =>
            {
                self.push(Lexeme::ClientLine, start, self.continued_line_end(start))
            }
            _ => return None,
        };
        self.client.buffer = Buffer { start: self.lexed.tokens.len(), holds_block: false };
        Some(end)
    }

    fn note_semicolon(&mut self) {
        let (tokens, buffer) = (&self.lexed.tokens, &mut self.client.buffer);
        buffer.holds_block = buffer.holds_block || tokens.get(buffer.start..).is_some_and(opens_block);
        buffer.start = tokens.len() + 1;
    }

    fn is_command_word(&self, start: usize) -> bool {
        let word = self.word_at(start);
        let operand = self.skip_while(start + word.len(), |byte| byte == b' ' || byte == b'\t');
        match (Symbol::from_word(word), Symbol::from_word(self.word_at(operand))) {
            (Symbol::SET, Symbol::TRANSACTION | Symbol::ROLE | Symbol::CONSTRAINT | Symbol::CONSTRAINTS)
            | (Symbol::EXECUTE, Symbol::IMMEDIATE) => false,
            (first, _) if self.client.buffer.holds_block => self.leaves_block(first, start, operand),
            (first, _) => self.dialect.lists(WordSet::ClientCommand, first),
        }
    }

    /// A block often lacks its slash. It has ended where a line in the margin is plainly a command, and no use of
    /// a variable or a procedure of the same name.
    fn leaves_block(&self, first: Symbol, start: usize, operand: usize) -> bool {
        let is_plain = matches!(
            first,
            Symbol::PROMPT
                | Symbol::REM
                | Symbol::SET
                | Symbol::SHOW
                | Symbol::SPOOL
                | Symbol::EXEC
                | Symbol::WHENEVER
        );
        let is_use = match self.byte(operand) {
            b'(' | b':' | b';' => true,
            b'.' => self.byte(operand + 1) != b'.',
            _ => false,
        };
        is_plain && !is_use && self.text[..start].ends_with('\n')
    }

    /// `@` runs a script, and `!` and `$` run a command of the host.
    fn is_command_sign(&self, start: usize) -> bool {
        self.byte(start) == b'@'
            || (matches!(self.byte(start), b'!' | b'$') && !self.client.buffer.holds_block)
    }

    /// A line that starts with a number replaces that line of the buffer. The other editing commands are so short
    /// that they could be variables, which are followed by a sign.
    fn edits_buffer(&self, start: usize) -> bool {
        let word = self.word_at(start);
        let operand = self.rest_of_line(start + word.len()).trim_ascii_start();
        let is_command = ["A", "C", "CHANGE", "DEL", "I", "INPUT", "L", "R"]
            .iter()
            .any(|it| word.eq_ignore_ascii_case(it));
        !self.client.buffer.holds_block
            && (self.byte(start).is_ascii_digit() || (is_command && !operand.starts_with([':', '(', '.'])))
    }

    /// A hyphen at the end of a line continues a command, unless that is a remark.
    fn continued_line_end(&self, start: usize) -> usize {
        let is_remark = matches!(Symbol::from_word(self.word_at(start)), Symbol::REM | Symbol::REMARK);
        let mut line = start;
        loop {
            let text = self.rest_of_line(line);
            let next_line = self.skip_while(line + text.len(), |byte| byte.is_ascii_whitespace());
            let is_next = self.text[line + text.len()..next_line].matches('\n').count() == 1;
            if is_remark
                || !(text.ends_with(" -") || text.ends_with("\"-"))
                || !is_next
                || next_line == self.text.len()
            {
                return line + text.len();
            }
            line = next_line;
        }
    }

    /// Whether a hyphen ends its line where it cannot be a minus. The client drops it and joins the lines, so it is
    /// kept as a comment: that stays at the end of a line, and is no part of the statement.
    fn continues_statement(&self, hyphen: usize) -> bool {
        let next = self.skip_while(hyphen + 1, |byte| byte.is_ascii_whitespace());
        let lacks_operand = b",)|;".contains(&self.byte(next))
            || self.lexed.tokens.last().is_some_and(|token| {
                matches!(token.symbol, Symbol::COMMA | Symbol::OPEN_PAREN | Symbol::TWO_BARS)
            });
        lacks_operand && self.text[hyphen..next].contains('\n')
    }

    /// One token of `&name`, `&&name` or `&name.`, with the parts of a word on either side of it.
    fn substitution(&mut self, sigil: usize) -> Option<usize> {
        let name = sigil + 1 + usize::from(self.byte(sigil + 1) == b'&');
        let name_end = Some(self.word_end(name)).filter(|&end| end > name)?;
        let end = if self.byte(name_end) == b'.' { self.word_end(name_end + 1) } else { name_end };
        let start = self.take_word_before(sigil);
        Some(self.push(Lexeme::Variable, start, end))
    }
}

fn opens_block(statement: &[Token]) -> bool {
    let is_modifier = |symbol: &Symbol| {
        matches!(*symbol, Symbol::OR | Symbol::REPLACE | Symbol::EDITIONABLE | Symbol::NONEDITIONABLE)
    };
    let mut words = statement.iter().map(|token| token.symbol).filter(|symbol| !is_modifier(symbol));
    match words.next() {
        Some(Symbol::DECLARE | Symbol::BEGIN | Symbol::PROCEDURE | Symbol::FUNCTION) => true,
        Some(Symbol::LOOP | Symbol::FOR | Symbol::WHILE | Symbol::IF | Symbol::CASE) => true,
        Some(Symbol::CREATE | Symbol::WITH) => matches!(
            (words.next(), words.next()),
            (Some(Symbol::PACKAGE | Symbol::PROCEDURE | Symbol::FUNCTION | Symbol::TRIGGER), _)
                | (Some(Symbol::TYPE), Some(Symbol::BODY))
        ),
        first => first.is_some_and(|symbol| symbol.text() == "<<"),
    }
}
