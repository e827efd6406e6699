//! Names, and how each dialect compares them.

use std::borrow::Cow;
use std::hash::{Hash, Hasher};

use sqllint_syntax::{
    Dialect, Feature, Kind, Lexeme, Segment, Span, Symbol, Token, WordSet, hash_in_any_case, lex,
};

/// One part of a dotted name.
#[derive(Clone, Copy, Debug)]
pub struct Name<'t> {
    /// Its first token. In BigQuery one token may hold several parts, and one part several tokens.
    pub token: Segment<'t>,
    /// Without quotes.
    pub text: &'t str,
    pub is_quoted: bool,
}

impl<'t> Name<'t> {
    /// The name that one token spells.
    #[inline(always)]
    pub fn of(token: Segment<'t>) -> Self {
        let Some(&Token { span, lexeme, .. }) = token.token() else {
            return Self { token, text: token.text(), is_quoted: false };
        };
        let text = token.tree().slice(span);
        let is_quoted = matches!(
            lexeme,
            Lexeme::DoubleQuoted | Lexeme::Backquoted | Lexeme::BracketQuoted | Lexeme::String
        );
        Self { token, text: if is_quoted { inside_quotes(text) } else { text }, is_quoted }
    }

    /// The name that an `alias_expression` gives.
    #[inline]
    pub fn of_alias(alias: Segment<'t>) -> Option<Self> {
        alias.child(Kind::IDENTIFIER).map(Self::of)
    }

    /// What the dialect goes by when it compares this name with another.
    #[inline]
    pub fn key(self) -> Key<'t> {
        self.folded(Fold::of(self.token.tree().dialect(), self.is_quoted))
    }

    #[inline]
    pub fn folded(self, fold: Fold) -> Key<'t> {
        let closer = self.is_quoted.then(|| self.token.text().bytes().next_back()).flatten();
        Key { text: self.text, fold, doubled: closer.filter(|closer| self.text.as_bytes().contains(closer)) }
    }

    /// Whether the dialect takes the two for one name.
    #[inline]
    pub fn matches(self, other: Name) -> bool {
        self.key() == other.key()
    }

    /// Whether any database, however it is set up, might take the two for one name.
    #[inline]
    pub fn resembles(self, other: Name) -> bool {
        self.text.eq_ignore_ascii_case(other.text)
            || (self.is_quoted && other.is_quoted && self.folded(Fold::Upper) == other.folded(Fold::Upper))
    }

    /// Whether, without quotes or a qualifier, it may be something else than a column, as `USER` and `ROWNUM` are.
    #[inline]
    pub fn may_be_value(self) -> bool {
        let (dialect, word) = (self.token.tree().dialect(), Symbol::from_word(self.text));
        [WordSet::BareFunction, WordSet::ImplicitValue].into_iter().any(|set| dialect.lists(set, word))
    }

    /// Whether the dialect would take its text for a name without quotes.
    pub fn may_go_unquoted(self) -> bool {
        let dialect = self.token.tree().dialect();
        let fits = |character: char| match character {
            '$' => dialect.has(Feature::DollarInWords),
            '#' => dialect.has(Feature::HashInWords),
            '@' => dialect.has(Feature::AtInWords),
            _ if character.is_ascii() => character.is_ascii_alphanumeric() || character == '_',
            _ => character.is_alphanumeric() && dialect.has(Feature::UnicodeNames),
        };
        // `1st` may be a word, and `1e5` a number.
        let starts_a_word = || {
            self.text.starts_with(|first: char| first.is_alphabetic() || first == '_')
                || matches!(lex(self.text, dialect).tokens[..], [word] if word.lexeme == Lexeme::Word)
        };
        self.text.chars().all(fits)
            && self.text.contains(char::is_alphabetic)
            && !self.text.starts_with('#')
            && !dialect.is_reserved(Symbol::from_word(self.text))
            && starts_a_word()
    }

    /// How to write it before a dot, given the text of its token, which in BigQuery may hold more or less than it.
    pub fn as_qualifier(self, token_text: &'t str) -> Cow<'t, str> {
        if Self::of(self.token).text == self.text {
            token_text.into()
        } else if self.may_go_unquoted() {
            self.text.into()
        } else {
            format!("`{}`", self.text).into()
        }
    }

    #[inline]
    pub fn is_star(self) -> bool {
        self.token.symbol() == Symbol::STAR
    }
}

fn inside_quotes(text: &str) -> &str {
    // Only a prefix such as `U&` can stand before the quote.
    let open = text.bytes().position(|byte| !byte.is_ascii_alphanumeric() && !matches!(byte, b'&' | b'_'));
    open.and_then(|open| text.get(open + 1..text.len() - 1)).unwrap_or(text)
}

/// What is done to the letters of a name before it is compared.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fold {
    Upper,
    Lower,
    Keep,
}

impl Fold {
    #[inline]
    pub fn of(dialect: Dialect, is_quoted: bool) -> Self {
        if dialect.has(Feature::NamesNeverFold) || (is_quoted && !dialect.has(Feature::QuotedNamesFold)) {
            Self::Keep
        } else if dialect.has(Feature::NamesFoldDown) {
            Self::Lower
        } else {
            Self::Upper
        }
    }

    #[inline]
    pub fn apply(self, byte: u8) -> u8 {
        match self {
            Self::Upper => byte.to_ascii_uppercase(),
            Self::Lower => byte.to_ascii_lowercase(),
            Self::Keep => byte,
        }
    }
}

/// A folded name, for comparing and hashing. It borrows the text and allocates nothing.
#[derive(Clone, Copy, Debug)]
pub struct Key<'t> {
    text: &'t str,
    fold: Fold,
    /// The quote character, if the text holds it: then it is written twice.
    doubled: Option<u8>,
}

impl<'t> Key<'t> {
    pub(crate) fn caseless(text: &'t str) -> Self {
        Self { text, fold: Fold::Upper, doubled: None }
    }

    fn bytes(&self) -> impl Iterator<Item = u8> {
        let mut is_first_of_pair = false;
        let kept = self.text.bytes().filter(move |&byte| {
            is_first_of_pair = !is_first_of_pair && Some(byte) == self.doubled;
            !is_first_of_pair
        });
        kept.map(|byte| self.fold.apply(byte))
    }
}

impl PartialEq for Key<'_> {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        if self.doubled != other.doubled {
            return self.bytes().eq(other.bytes());
        }
        self.text.len() == other.text.len()
            && ((self.fold == other.fold && self.text == other.text) || self.bytes().eq(other.bytes()))
    }
}

impl Eq for Key<'_> {}

impl Hash for Key<'_> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        state.write_u64(match self.doubled {
            None => hash_in_any_case(self.text.as_bytes()),
            Some(_) => hash_in_any_case(&Vec::from_iter(self.bytes())),
        });
    }
}

/// Whether a token is a name that holds no other parts.
#[inline(always)]
pub(crate) fn is_one_part(token: Segment) -> bool {
    token.kind() == Kind::NAKED_IDENTIFIER
        || (token.kind() == Kind::QUOTED_IDENTIFIER && !token.tree().dialect().has(Feature::DotsInBackquotes))
}

/// The last of its [`name_parts`].
#[inline]
pub fn last_name_part(reference: Segment<'_>) -> Option<Name<'_>> {
    let mut backwards = reference.leaves().rev();
    let last = backwards.next().filter(|&last| is_one_part(last));
    let plain = last.filter(|_| backwards.next().is_none_or(|before| before.kind() == Kind::DOT));
    plain.map(Name::of).or_else(|| name_parts(reference).last())
}

/// The parts of an `object_reference`, from the outermost to the object itself or `*`.
pub fn name_parts<'t>(reference: Segment<'t>) -> impl Iterator<Item = Name<'t>> + Clone {
    let has_inner_dots = reference.tree().dialect().has(Feature::DotsInBackquotes);
    let mut leaves = reference.leaves().peekable();
    let mut rest_of_token: Option<Name> = None;
    std::iter::from_fn(move || {
        let name = rest_of_token.take().or_else(|| {
            let first = leaves.find(|leaf| leaf.is(Kind::IDENTIFIER) || leaf.symbol() == Symbol::STAR)?;
            let mut name = Name::of(first);
            // The dashes of a project's name.
            while let Some(next) = leaves.next_if(|leaf| has_inner_dots && leaf.symbol() != Symbol::DOT) {
                name.text = first.tree().slice(Span { start: first.span().start, end: next.span().end });
            }
            Some(name)
        })?;
        let split = if has_inner_dots { name.text.split_once('.') } else { None };
        let Some((text, rest)) = split else { return Some(name) };
        rest_of_token = Some(Name { text: rest, ..name });
        Some(Name { text, ..name })
    })
}
