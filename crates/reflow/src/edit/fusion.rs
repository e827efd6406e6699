//! Whether two atoms can stand with nothing, or with a line break, between them.

use sqllint_syntax::{Feature, Kind, Lexeme, Symbol, Token, lex};

use crate::model::Lock;
use crate::{Atom, Layout};

const OPERATOR_CHARACTERS: &[u8] = b"+-*/<>=~!@#%^&|`?";

impl Layout<'_> {
    /// Whether the two would be read as something else if they touched.
    pub(crate) fn would_fuse(&self, left: usize, right: usize) -> bool {
        let (left_atom, right_atom) = (self.atom(left), self.atom(right));
        if !left_atom.is_token() || right_atom.is_end() {
            return false;
        }
        let (left_text, right_text) = (self.text(left), self.text(right));
        let (Some(last), Some(first)) = (left_text.bytes().last(), right_text.bytes().next()) else {
            return false;
        };
        let first_in_source = self.source_text(right_atom.source).bytes().next();
        if right_atom.is_token() && self.tree.gap(right_atom.gap()).is_empty() {
            false
        } else if last == b'{' && left_atom.is_literal {
            // Together they would open a template tag.
            matches!(first_in_source, Some(b'{' | b'%' | b'#'))
        } else if right_atom.is_tag() || b"(),;".contains(&last) || b"(),;".contains(&first) {
            false
        } else if first == b'$' && self.tree.tokens()[right_atom.gap()].lexeme == Lexeme::Delimiter {
            // The mysql client finds its delimiter even at the end of a word, as in `END$$`.
            last == b'$' || left_text.starts_with('$')
        } else if matches!(left_atom.kind, Kind::SIGN_INDICATOR | Kind::TILDE)
            && OPERATOR_CHARACTERS.contains(&first)
        {
            // Some databases read any run of these characters as one operator.
            true
        } else if (last.is_ascii_alphanumeric() || last == b'_') && first.is_ascii_alphabetic() {
            // `1AND` is two tokens to us, and an error to PostgreSQL.
            true
        } else if left_text.eq_ignore_ascii_case("u") && right_text == "&" {
            // With a quote after them, they would start a Unicode string.
            true
        } else {
            let are_signs = OPERATOR_CHARACTERS.contains(&last) && OPERATOR_CHARACTERS.contains(&first);
            let may_be_custom = are_signs && self.tree.dialect().has(Feature::CustomOperators);
            !self.are_one_operator(left, right) && (may_be_custom || !self.lexes_apart(left_text, right_text))
        }
    }

    /// Whether a line break between the two would give either a new meaning. Beside a broken statement it may make a
    /// comment or a client's command. To SQL*Plus a `-` at the end of a line joins the next line to it, and a `/` alone
    /// on its line runs the statement.
    pub(crate) fn would_break_badly(&self, left: usize, right: usize) -> bool {
        if !self.space(right).has_newline() {
            return false;
        }
        let is_broken = |atom: &Atom| atom.is_token() && matches!(atom.lock, Lock::Atom | Lock::AtomAndSpace);
        let ended_line = || self.tree.gap_has_newline(self.atom(right).gap());
        let is_beside_broken = is_broken(self.atom(left)) || is_broken(self.atom(right));
        if (is_beside_broken && !ended_line()) || self.would_start_command(right) {
            return true;
        }
        if !self.tree.dialect().has(Feature::SqlplusScripts) {
            return false;
        }
        let is_sign = |atom: usize, sign: Symbol| {
            let token = self.tree.tokens().get(self.atom(atom).gap()).filter(|_| self.atom(atom).is_token());
            token.is_some_and(|token| token.symbol == sign && token.lexeme == Lexeme::Punctuation)
        };
        (is_sign(left, Symbol::MINUS_SIGN) && !ended_line())
            || (is_sign(left, Symbol::SLASH) && self.space(left).has_newline())
            || (is_sign(right, Symbol::SLASH) && self.space(right + 1).has_newline())
    }

    /// Whether an atom opens a statement in the middle of a line, and would open a client's command at its start, as
    /// `EXIT` does in SQL*Plus.
    fn would_start_command(&self, atom: usize) -> bool {
        let (tree, gap) = (self.tree, self.atom(atom).gap());
        let opens_statement = self.atom(atom).is_token()
            && tree.tokens()[..gap].last().is_some_and(Token::ends_statement)
            && !tree.gap_has_newline(gap)
            && self.gap_parent(gap).is_any(&[Kind::FILE, Kind::BATCH]);
        opens_statement && {
            let words: Vec<_> =
                tree.tokens()[gap..].iter().take(2).map(|token| tree.slice(token.span)).collect();
            lex(&words.join(" "), tree.dialect())
                .tokens
                .first()
                .is_some_and(|first| first.lexeme == Lexeme::ClientLine)
        }
    }

    /// Whether the line break before an atom bounds the line of a `GO` or `/`, which ends a batch only on its own.
    pub(crate) fn bounds_batch_end(&self, atom: usize) -> bool {
        let (tree, gap) = (self.tree, self.atom(atom).gap());
        let ends_batch = |index: usize| {
            let leaf = tree.leaf(index);
            (tree.tokens()[index].lexeme == Lexeme::Delimiter && leaf.text() == "/")
                || leaf
                    .parent()
                    .is_some_and(|end| end.is_any(&[Kind::GO_STATEMENT, Kind::SLASH_BUFFER_EXECUTOR]))
        };
        (tree.dialect().has(Feature::SqlcmdScripts) || tree.dialect().has(Feature::SqlplusScripts))
            && self.atom(atom).is_token()
            && gap.checked_sub(1).is_some_and(|before| ends_batch(before) || ends_batch(gap))
            && tree.gap_has_newline(gap)
    }

    /// `> =` is one operator already, so nothing is lost when it becomes one token.
    fn are_one_operator(&self, left: usize, right: usize) -> bool {
        let is_sign = |atom| self.text(atom).bytes().all(|byte| byte.is_ascii_punctuation());
        is_sign(left)
            && is_sign(right)
            && self.atom(right).is_token()
            && self.gap_parent(self.atom(right).gap()).is_any(&Kind::SPLIT_OPERATORS)
    }

    fn lexes_apart(&self, left: &str, right: &str) -> bool {
        // At the start of a text, a number or a word could be a client's command.
        let lexed = lex(&["(", left, right].concat(), self.tree.dialect());
        lexed.tokens.get(1).is_some_and(|token| token.span.range() == (1..1 + left.len()))
    }
}
