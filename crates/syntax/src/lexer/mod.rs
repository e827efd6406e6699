//! Cuts a text into code tokens and comments. What lies between them is white space.
//!
//! Logos finds how each token starts. How far it goes depends on the dialect's features.

mod client;
mod comments;
mod numbers;
mod operators;
mod quotes;
mod variables;

use logos::Logos;
use memchr::memchr2;

use crate::{Comment, Dialect, Feature, Span, Symbol, Token, WordSet};

/// The length in bytes of the longest text that can be lexed, since offsets are 32 bits wide.
pub const MAX_TEXT_LEN: usize = u32::MAX as usize - 1;

/// What a token looks like. The order is that of `sqllint_grammar::format::LEXEMES`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Lexeme {
    Word,
    Number,
    /// In single quotes, with any prefix such as `N` or `E`.
    String,
    DoubleQuoted,
    Backquoted,
    BracketQuoted,
    DollarQuoted,
    /// A parameter or a variable: `@a`, `$1`, `&a`.
    Variable,
    /// What a client or a migration tool replaces with a name or a value, such as `${a}`, with the word around it.
    Placeholder,
    /// A file or a stage, named without quotes.
    Path,
    Punctuation,
    /// An operator that a user may have defined.
    CustomOperator,
    /// What makes a client send the text before it: `GO`, a lone `/`, or what `DELIMITER` chose.
    Delimiter,
    /// A command to the client, or data for it. It is never changed.
    ClientLine,
    /// A stray character, or an unclosed quote or comment with the rest of the text.
    Unlexable,
}

/// The tokens and comments of a text, each in source order.
#[derive(Clone, Debug, Default)]
pub struct Lexed {
    pub tokens: Vec<Token>,
    pub comments: Vec<Comment>,
}

#[derive(Logos, Clone, Copy)]
#[logos(skip r"[ \t\r\n\x0B\x0C]+")]
enum Start {
    #[regex("[A-Za-z_][A-Za-z0-9_]*")]
    Word,
    #[regex("[0-9]+")]
    Digits,
    #[regex("['\"`]")]
    Quote,
    /// Half of all signs, and never part of a longer one.
    #[regex("[(),;]")]
    Simple,
    /// Only another sign or a digit can make more of it.
    #[regex("[*+./<=>-]")]
    Operator,
    #[regex(r"[!#$%&:?@\[\\\]^{|}~]")]
    Sign,
}

/// Lexes a text of at most [`MAX_TEXT_LEN`] bytes.
pub fn lex(text: &str, dialect: Dialect) -> Lexed {
    let lexed = Lexed { tokens: Vec::with_capacity(text.len() / 5 + 2), comments: Vec::new() };
    let mut lexer =
        Lexer { text, bytes: text.as_bytes(), dialect, lexed, client: client::State::new(dialect) };
    let mut starts = Start::lexer(text);
    while let Some(start) = starts.next() {
        let span = starts.span();
        let end = lexer.client_token(span.start).unwrap_or_else(|| match start {
            Ok(Start::Word) => lexer.plain_word(span.start, span.end),
            Ok(Start::Digits) => lexer.plain_number(span.start, span.end),
            Ok(Start::Quote) => lexer.quoted(span.start, span.start),
            Ok(Start::Simple) => lexer.single_sign(span.start),
            Ok(Start::Operator) if lexer.starts_word_or_gap(span.end) => lexer.single_sign(span.start),
            Ok(Start::Operator | Start::Sign) => lexer.sign(span.start),
            Err(()) => lexer.other_character(span.start, span.end),
        });
        if end < span.end {
            // A client's delimiter may end in the middle of a word.
            starts = Start::lexer(text);
        }
        if end != span.end {
            starts.bump(end - starts.span().end);
        }
    }
    lexer.lexed
}

/// Each method that lexes takes where a token starts, records the token, and gives where it ends.
struct Lexer<'a> {
    text: &'a str,
    bytes: &'a [u8],
    dialect: Dialect,
    lexed: Lexed,
    client: client::State<'a>,
}

impl Lexer<'_> {
    fn has(&self, feature: Feature) -> bool {
        self.dialect.has(feature)
    }

    /// The byte at an offset, or 0 past the end.
    fn byte(&self, at: usize) -> u8 {
        self.bytes.get(at).copied().unwrap_or(0)
    }

    fn skip_while(&self, mut at: usize, goes_on: impl Fn(u8) -> bool) -> usize {
        while self.bytes.get(at).is_some_and(|&byte| goes_on(byte)) {
            at += 1;
        }
        at
    }

    fn line_end(&self, at: usize) -> usize {
        memchr2(b'\n', b'\r', &self.bytes[at..]).map_or(self.bytes.len(), |length| at + length)
    }

    /// The token that ends just where another starts.
    fn touching(&self, start: usize) -> Option<&Token> {
        self.lexed.tokens.last().filter(|token| token.span.end as usize == start)
    }

    fn push(&mut self, lexeme: Lexeme, start: usize, end: usize) -> usize {
        self.push_symbol(lexeme, Symbol::OTHER, start, end)
    }

    #[inline(always)]
    fn push_symbol(&mut self, lexeme: Lexeme, symbol: Symbol, start: usize, end: usize) -> usize {
        self.lexed.tokens.push(Token { span: Span::new(start, end), lexeme, symbol });
        end
    }

    fn unclosed(&mut self, start: usize) -> usize {
        self.push(Lexeme::Unlexable, start, self.text.trim_ascii_end().len())
    }

    /// `so_far` is where the letters, digits and underscores end.
    #[inline(always)]
    fn plain_word(&mut self, start: usize, so_far: usize) -> usize {
        if !self.ends_any_token(so_far) {
            return self.word(start, so_far);
        }
        self.push_symbol(
            Lexeme::Word,
            Symbol::from_start(&self.bytes[start..], so_far - start),
            start,
            so_far,
        )
    }

    /// `so_far` is where the digits end.
    #[inline(always)]
    fn plain_number(&mut self, start: usize, so_far: usize) -> usize {
        let is_whole = self.ends_any_token(so_far) && self.byte(so_far) != b'.';
        if is_whole { self.push(Lexeme::Number, start, so_far) } else { self.number(start) }
    }

    /// Nearly all words and numbers end at one of a few characters, in every dialect.
    #[inline(always)]
    fn ends_any_token(&self, at: usize) -> bool {
        const ENDS: &[bool; 256] = &byte_set(b" \t\n,.();=");
        ENDS[usize::from(self.byte(at))]
    }

    #[inline(never)]
    fn word(&mut self, start: usize, so_far: usize) -> usize {
        let end = self.word_end(so_far);
        let symbol = Symbol::from_start(&self.bytes[start..], end - start);
        if matches!(self.byte(end), b'\'' | b'"' | b'&' | b':' | b'$')
            && let Some(end) = self.prefixed(symbol, start, end)
        {
            return end;
        }
        self.push_symbol(Lexeme::Word, symbol, start, end)
    }

    /// Where the characters that a word may hold end.
    fn word_end(&self, mut at: usize) -> usize {
        loop {
            at += match self.byte(at) {
                b'a'..=b'z' | b'A'..=b'Z' | b'0'..=b'9' | b'_' => 1,
                b'$' if self.has(Feature::DollarInWords) && !self.is_cut_at_dollar(at) => 1,
                b'#' if self.has(Feature::HashInWords) => 1,
                b'@' if self.has(Feature::AtInWords) => 1,
                b'&' if self.has(Feature::SnowsqlScripts) => match self.snowsql_variable_end(at) {
                    Some(end) => end - at,
                    None => return at,
                },
                0x80.. => match self.text[at..].chars().next().filter(|&c| is_letter(c)) {
                    Some(letter) => letter.len_utf8(),
                    None => return at,
                },
                _ => return at,
            }
        }
    }

    fn is_cut_at_dollar(&self, dollar: usize) -> bool {
        self.byte(dollar + 1) == b'{' || self.ends_word_for_client(dollar)
    }

    #[cold]
    fn other_character(&mut self, start: usize, end: usize) -> usize {
        if self.word_end(start) > start {
            return self.word(start, start);
        }
        let is_currency =
            |c| matches!(c, '¢'..='¥' | '\u{20A0}'..='\u{20CF}' | '฿' | '＄' | '￠' | '￡' | '￥' | '￦');
        if self.has(Feature::MoneyLiterals) && self.text[start..].starts_with(is_currency) {
            return self.money(start, end);
        }
        // A run of stray characters is one fault, and a binary file has few tokens.
        match self.lexed.tokens.last_mut() {
            Some(last) if last.lexeme == Lexeme::Unlexable && last.span.end as usize == start => {
                last.span.end = end as u32;
                end
            }
            _ => self.push(Lexeme::Unlexable, start, end),
        }
    }

    #[inline(always)]
    fn starts_word_or_gap(&self, at: usize) -> bool {
        matches!(self.byte(at), b' ' | b'\n' | b'a'..=b'z' | b'A'..=b'Z')
    }

    #[inline(always)]
    fn single_sign(&mut self, start: usize) -> usize {
        self.push_symbol(Lexeme::Punctuation, Symbol::from_sign(self.byte(start)), start, start + 1)
    }

    #[inline(never)]
    fn sign(&mut self, start: usize) -> usize {
        let is_spaced = |at| self.byte(at) <= b' ';
        match (self.byte(start), self.byte(start + 1)) {
            (b'-', b'-') if !self.has(Feature::SpaceAfterDashes) || is_spaced(start + 2) => {
                self.line_comment(start)
            }
            (b'/', b'/') if self.has(Feature::SlashComments) || self.starts_obevo_note(start) => {
                self.line_comment(start)
            }
            (b'/', b'*') if !self.starts_hint(start) => self.block_comment(start),
            (b'#', _) if self.has(Feature::HashComments) => self.line_comment(start),
            (b'#', _) if self.has(Feature::HashStartsWords) && self.word_end(start + 1) > start + 1 => {
                self.word(start, start + 1)
            }
            (b'[', _) if self.has(Feature::BracketQuotes) => self.bracket_quoted(start),
            (b'.', b'0'..=b'9') if !self.follows_name(start) => self.number(start),
            (b'$', _) if self.has(Feature::DollarStartsWords) && self.is_dollar_word(start) => {
                self.word(start, start + 1)
            }
            (b'$', _) => self
                .dollar_quoted(start)
                .or_else(|| self.variable(start))
                .unwrap_or_else(|| self.operator(start)),
            (b'@' | b'&' | b':' | b'?', _) => self.variable(start).unwrap_or_else(|| self.operator(start)),
            _ => self.operator(start),
        }
    }

    /// Obevo, a migration tool, cuts a file into changes at lines such as `//// CHANGE name=a`.
    fn starts_obevo_note(&self, start: usize) -> bool {
        self.text[start..].strip_prefix("////").is_some_and(|note| {
            ["CHANGE", "BODY", "METADATA"].iter().any(|word| note.trim_start_matches(' ').starts_with(word))
        })
    }

    fn starts_hint(&self, start: usize) -> bool {
        self.byte(start + 2) == b'+'
            && self.has(Feature::SelectHints)
            && self.lexed.tokens.last().is_some_and(|token| token.symbol == Symbol::SELECT)
    }

    /// Whether a dollar sign starts a name, and not a quote such as `$js$`.
    fn is_dollar_word(&self, start: usize) -> bool {
        let end = self.skip_while(start + 1, |byte| byte.is_ascii_alphanumeric() || byte == b'_');
        end > start + 1 && !(self.byte(end) == b'$' && self.has(Feature::DollarQuotes))
    }

    /// Whether a dot here leads into a field or a range, as in `pair.1`, and not into a fraction.
    fn follows_name(&self, start: usize) -> bool {
        self.touching(start).is_some_and(|token| match token.lexeme {
            Lexeme::Punctuation => matches!(token.symbol, Symbol::CLOSE_PAREN | Symbol::CLOSE_SQUARE),
            Lexeme::Word => !self.dialect.lists(WordSet::Structural, token.symbol),
            _ => true,
        })
    }
}

const fn byte_set(mut bytes: &[u8]) -> [bool; 256] {
    let mut set = [false; 256];
    while let [byte, rest @ ..] = bytes {
        (set[*byte as usize], bytes) = (true, rest);
    }
    set
}

/// Letters and digits of any script, and the accents that may follow them.
fn is_letter(character: char) -> bool {
    character.is_alphanumeric() || matches!(character, '\u{300}'..='\u{36F}' | '\u{3099}' | '\u{309A}')
}
