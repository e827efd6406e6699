//! Says why a statement did not parse, and what may have been meant.

use std::ops::Range;

use sqllint_grammar::format::LEXEMES;

use super::budget::Refusal;
use super::{MAX_NESTING, Parser, first_error};
use crate::{Dialect, Lexeme, Span, Symbol, SyntaxError, Token, WordSet};

/// Trying a statement in all other dialects costs many parses, so it is done only within these bounds.
const MAX_ERRORS_TRIED_ELSEWHERE: usize = 10;
const MAX_BYTES_TRIED_ELSEWHERE: usize = 64 << 10;

/// Looking for a misspelt keyword takes far longer than parsing, and nobody reads so many hints.
const MAX_ERRORS_SPELL_CHECKED: usize = 100;

const MAX_LISTED: usize = 6;

/// Something that would have fitted.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Expected {
    Described(&'static str),
    Lexeme(u16),
    Symbol(Symbol),
}

impl Expected {
    fn describe(self) -> String {
        match self {
            Self::Described(name) => name.to_owned(),
            Self::Lexeme(code) => match LEXEMES[usize::from(code)].0 {
                name if name.ends_with("quoted") => "a quoted text".to_owned(),
                name => format!("a {}", name.replace('_', " ")),
            },
            Self::Symbol(symbol) => format!("`{}`", symbol.text()),
        }
    }
}

impl Parser<'_> {
    pub(super) fn diagnose(
        &mut self,
        tokens: Range<usize>,
        misfit: usize,
        earlier_errors: usize,
    ) -> SyntaxError {
        let all = &self.tokens[tokens.clone()];
        let statement = Span { start: all[0].span.start, end: all[all.len() - 1].span.end };
        let error = |span, message, help| SyntaxError { span, statement, message, help, is_lexical: false };
        let is_worth_trying =
            earlier_errors < MAX_ERRORS_TRIED_ELSEWHERE && statement.len() < MAX_BYTES_TRIED_ELSEWHERE;
        let (text, dialect) = (self.text, self.dialect);
        let elsewhere =
            || is_worth_trying.then(|| other_dialects(&text[statement.range()], dialect)).flatten();

        if let Some(stray) = all.iter().find(|token| token.lexeme == Lexeme::Unlexable) {
            let (length, message) = describe_unlexable(&text[stray.span.range()]);
            let span = Span { end: stray.span.start + length as u32, ..stray.span };
            return SyntaxError { is_lexical: true, ..error(span, message, elsewhere()) };
        }
        let is_past_end = misfit + 1 == self.tokens.len();
        let span = self.tokens[misfit - usize::from(is_past_end)].span;
        if let Some(refusal) = self.budget.refusal {
            let message = match refusal {
                Refusal::TooDeep => {
                    format!("This statement nests too deeply; the limit is {MAX_NESTING} levels.")
                }
                Refusal::TooAmbiguous => "This statement can be read in too many ways.".to_owned(),
            };
            return error(span, message, None);
        }
        if misfit == tokens.end
            && let Some(bracket) = unclosed_bracket(all)
        {
            let message = format!("This `{}` is never closed.", bracket.symbol.text());
            return error(bracket.span, message, None);
        }
        let expected = self.expected_at(tokens.start, misfit);
        let found = if is_past_end { "the end of the file".to_owned() } else { quote(&text[span.range()]) };
        let message = match list(&expected) {
            _ if misfit == tokens.start => format!("Expected a statement, but found {found}."),
            Some(list) => format!("Expected {list}, but found {found}."),
            None => format!("Did not expect {found}."),
        };
        if is_worth_trying && let Some(hint) = self.semicolon_hint(tokens.clone(), misfit) {
            return error(span, message, Some(hint));
        }
        let misspelling = (earlier_errors < MAX_ERRORS_SPELL_CHECKED)
            .then(|| self.misspelling(tokens.start, misfit, &expected));
        let help = [misspelling.flatten(), self.bracket_hint(all), elsewhere()];
        let help: Vec<_> = help.into_iter().flatten().collect();
        error(span, message, (!help.is_empty()).then(|| help.join(" ")))
    }

    /// Reads the statement again, to learn what would have fitted at one token.
    fn expected_at(&mut self, first: usize, token: usize) -> Vec<Expected> {
        self.next = first;
        self.reset();
        self.watched = token;
        self.whole_statement();
        self.watched = usize::MAX;
        let mut distinct = Vec::new();
        for expected in self.expected.drain(..) {
            if !distinct.contains(&expected) {
                distinct.push(expected);
            }
        }
        distinct
    }

    /// The next statement starts a line. Its first word is the misfit, or was taken for an alias just before it.
    fn semicolon_hint(&self, tokens: Range<usize>, misfit: usize) -> Option<String> {
        let (start, end) = (self.tokens[tokens.start].span.start, self.tokens[tokens.end - 1].span.end);
        let words =
            self.tokens.get(misfit.saturating_sub(1).max(tokens.start + 1)..tokens.end.min(misfit + 1))?;
        let first_word = words.iter().rev().find(|word| {
            let before = &self.text[start as usize..word.span.start as usize];
            let after = &self.text[word.span.start as usize..end as usize];
            let is_on_later_line = |error: usize| after[..error].contains('\n');
            word.lexeme == Lexeme::Word
                && before.trim_end_matches([' ', '\t']).ends_with('\n')
                && first_error(before, self.dialect).is_none()
                && first_error(after, self.dialect).is_none_or(|error| is_on_later_line(error as usize))
        })?;
        Some(format!("Is a `;` missing before `{}`?", &self.text[first_word.span.range()]))
    }

    /// A misspelt keyword is the misfit, or was taken for a name just before it.
    fn misspelling(&mut self, first: usize, misfit: usize, expected: &[Expected]) -> Option<String> {
        self.nearest_keyword(misfit, expected).or_else(|| {
            let before = misfit.checked_sub(1).filter(|&before| before >= first)?;
            let expected = self.expected_at(first, before);
            self.nearest_keyword(before, &expected)
        })
    }

    fn nearest_keyword(&self, token: usize, expected: &[Expected]) -> Option<String> {
        let token = &self.tokens[token];
        let written = &self.text[token.span.range()];
        let is_in_place =
            expected.contains(&Expected::Symbol(token.symbol)) || self.dialect.is_reserved(token.symbol);
        if token.lexeme != Lexeme::Word || !(3..40).contains(&written.len()) || is_in_place {
            return None;
        }
        let listed = expected.iter().filter_map(|expected| match expected {
            Expected::Symbol(symbol) => Some(*symbol),
            _ => None,
        });
        let common = Symbol::all().filter(|&word| self.dialect.lists(WordSet::Structural, word));
        let word = written.to_ascii_uppercase();
        let distances =
            listed.chain(common).map(|keyword| (strsim::osa_distance(&word, keyword.text()), keyword));
        let (distance, keyword) = distances.min_by_key(|&(distance, _)| distance)?;
        (1..=1 + word.len() / 6)
            .contains(&distance)
            .then(|| format!("Is `{written}` meant to be `{}`?", keyword.text()))
    }

    /// Whether the next word is one edit from a keyword. Edits that often make another word do not count: a
    /// plural's ending, and one other letter in a short word, as in READER and HEADER.
    pub(super) fn at_misspelt_keyword(&self) -> bool {
        if self.token().lexeme != Lexeme::Word
            || self.symbol() != Symbol::OTHER
            || self.token_text().len() < 4
        {
            return false;
        }
        let word = self.token_text().to_ascii_uppercase();
        Symbol::all().filter(|&symbol| self.dialect.is_keyword(symbol)).map(Symbol::text).any(|keyword| {
            let other_letters = keyword.bytes().zip(word.bytes()).filter(|(a, b)| a != b).count();
            keyword.len().abs_diff(word.len()) <= 1
                && other_letters > usize::from(keyword.len() == word.len() && word.len() < 8)
                && strsim::osa_distance(&word, keyword) == 1
        })
    }

    fn bracket_hint(&self, statement: &[Token]) -> Option<String> {
        let bracket = unclosed_bracket(statement)?;
        let before = &self.text[statement[0].span.start as usize..bracket.span.start as usize];
        let context: Vec<_> = before.split_ascii_whitespace().rev().take(2).collect();
        let context = context.into_iter().rev().collect::<Vec<_>>().join(" ");
        Some(format!("The `{}` after {} is never closed.", bracket.symbol.text(), quote(&context)))
    }
}

fn unclosed_bracket(statement: &[Token]) -> Option<&Token> {
    let mut open = Vec::new();
    for token in statement {
        match token.symbol {
            Symbol::OPEN_PAREN | Symbol::OPEN_SQUARE | Symbol::OPEN_CURLY => open.push(token),
            Symbol::CLOSE_PAREN | Symbol::CLOSE_SQUARE | Symbol::CLOSE_CURLY => _ = open.pop(),
            _ => {}
        }
    }
    open.pop()
}

fn other_dialects(statement: &str, dialect: Dialect) -> Option<String> {
    let readers: Vec<_> =
        Dialect::all().filter(|&other| other != dialect && first_error(statement, other).is_none()).collect();
    let is_origin = |reader: &&Dialect| reader.parent().is_none_or(|parent| !readers.contains(&parent));
    let names =
        join(readers.iter().filter(is_origin).map(|reader| reader.name().to_owned()).collect(), "and")?;
    Some(format!("It was read as {dialect}, and is valid in {names}."))
}

fn list(expected: &[Expected]) -> Option<String> {
    let mut sorted = expected.to_vec();
    sorted.sort_by_key(|expected| match expected {
        Expected::Described(_) => 0,
        Expected::Symbol(Symbol::COMMA | Symbol::CLOSE_PAREN) => 1,
        _ => 2,
    });
    // A long list of keywords says less than the name of what they would begin or follow.
    if sorted.len() > MAX_LISTED + 1 && matches!(sorted[0], Expected::Described(_)) {
        sorted.retain(|expected| {
            matches!(expected, Expected::Described(_) | Expected::Symbol(Symbol::COMMA | Symbol::CLOSE_PAREN))
        });
    }
    let mut names: Vec<_> = sorted.into_iter().map(Expected::describe).collect();
    names.dedup();
    if names.len() > MAX_LISTED + 1 {
        let more = names.drain(MAX_LISTED..).len();
        names.push(format!("{more} more"));
    }
    join(names, "or")
}

fn join(mut names: Vec<String>, conjunction: &str) -> Option<String> {
    let last = names.pop()?;
    Some(if names.is_empty() { last } else { format!("{} {conjunction} {last}", names.join(", ")) })
}

fn quote(text: &str) -> String {
    let start: String = text.chars().take_while(|c| !c.is_control()).take(40).collect();
    format!("`{start}{}`", if start.len() < text.len() { "…" } else { "" })
}

/// How many bytes to point at, and what is wrong with them.
fn describe_unlexable(text: &str) -> (usize, String) {
    let first = text.chars().next().unwrap_or_default();
    let name = match first {
        '/' => return (2, "This comment is never closed.".to_owned()),
        '`' if text.len() == 1 => "a backquote",
        _ if first.is_ascii_graphic() && text.len() > 1 => {
            return (1, "This quote is never closed.".to_owned());
        }
        '\u{A0}' | '\u{202F}' => "a no-break space",
        '\u{200B}'..='\u{200D}' | '\u{2060}' | '\u{FEFF}' => "an invisible, zero-width character",
        '‘' | '’' | '“' | '”' | '„' | '‚' => "a curly quote",
        '–' | '—' | '−' => "a typographic dash",
        _ if first.is_whitespace() => "an unusual space",
        _ if first.is_control() => "a control character",
        _ => {
            return (
                first.len_utf8(),
                format!("`{first}` (U+{:04X}) cannot stand in SQL code.", u32::from(first)),
            );
        }
    };
    (
        first.len_utf8(),
        format!("This is {name} (U+{:04X}), which cannot stand in SQL code.", u32::from(first)),
    )
}
