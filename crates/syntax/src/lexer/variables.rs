//! Parameters, variables and unquoted paths.

use super::{Lexeme, Lexer};
use crate::Feature;

impl Lexer<'_> {
    /// The token that a sigil starts, if the dialect has such tokens.
    pub(super) fn variable(&mut self, start: usize) -> Option<usize> {
        let name_end = |at| Some(self.word_end(at)).filter(|&end| end > at);
        let (sigil, next) = (self.byte(start), self.byte(start + 1));
        let after_sigils = start + 1 + usize::from(next == sigil);
        let end = match (sigil, next) {
            (b'@', _) if self.has(Feature::StagePaths) => return Some(self.path(start)),
            (b'$', b'0'..=b'9' | b'.' | b'+' | b'-') if self.has(Feature::MoneyLiterals) => {
                return Some(self.money(start, start + 1));
            }
            (b'@', _) if self.has(Feature::AtVariables) => name_end(after_sigils),
            (b'@', b'a'..=b'z' | b'A'..=b'Z' | b'_') if self.has(Feature::AtParameters) => {
                name_end(start + 1).filter(|&end| !matches!(self.byte(end), b'.' | b'('))
            }
            (b'$', b'{') => return self.substituted_name(start, start),
            (b'$', b'(') if self.has(Feature::SqlcmdScripts) => self.sqlcmd_variable_end(start + 1),
            (b'$', _) if self.has(Feature::DollarVariables) => name_end(start + 1),
            (b':', _) if self.has(Feature::ColonVariables) => name_end(start + 1),
            (b'?', b'0'..=b'9') if self.has(Feature::ColonVariables) => name_end(start + 1),
            _ => None,
        };
        end.map(|end| self.push(Lexeme::Variable, start, end))
    }

    /// A name with a `${variable}` at `first`, and perhaps more, as in `sales_${year}_q${n}`.
    pub(super) fn substituted_name(&mut self, start: usize, first: usize) -> Option<usize> {
        let mut end = first;
        while self.bytes[end..].starts_with(b"${")
            && let Some(closed) = self.enclosed_end(end + 2, b'}')
        {
            end = self.word_end(closed);
        }
        (end > first).then(|| self.push(Lexeme::Placeholder, start, end))
    }

    pub(super) fn enclosed_end(&self, at: usize, closer: u8) -> Option<usize> {
        let end = self.skip_while(at, |byte| byte != closer && byte > b' ' && !b"$;".contains(&byte));
        (self.byte(end) == closer).then_some(end + 1)
    }

    pub(super) fn path(&mut self, start: usize) -> usize {
        let end = self.skip_while(start, |byte| byte > b' ' && !b";,()'".contains(&byte));
        self.push(Lexeme::Path, start, end)
    }
}
