//! The types that an option can have, and how each is read from text.

use std::num::{NonZeroU8, NonZeroU32};
use std::ops::Deref;

use fancy_regex::Regex;
use sqllint_syntax::Kind;

use crate::suggest::did_you_mean;

/// What an option would have accepted, worded to follow "expected".
#[derive(Debug)]
pub(crate) struct Expected(pub(crate) String);

impl Expected {
    pub(crate) fn new(description: impl Into<String>) -> Self {
        Self(description.into())
    }

    pub(crate) fn one_of<'a>(found: &str, words: impl IntoIterator<Item = &'a str>) -> Self {
        let words: Vec<&str> = words.into_iter().collect();
        Self(format!("one of {}{}", words.join(", "), did_you_mean(found, words.iter().copied())))
    }
}

/// A type that can be read from the text of an option. A key that is not set has the empty text.
pub(crate) trait Value: Sized {
    fn parse(text: &str) -> Result<Self, Expected>;

    /// Why a part of the text, though no error, has no effect.
    fn caveat(_text: &str) -> Option<String> {
        None
    }
}

/// Cuts a trailing `# comment` from a value that cannot itself contain one.
pub(crate) fn without_comment(text: &str) -> &str {
    text.split_once('#').map_or(text, |(value, _)| value).trim()
}

pub(crate) fn choose<T: Copy>(text: &str, choices: &[(&str, T)]) -> Result<T, Expected> {
    let text = without_comment(text);
    match choices.iter().find(|(word, _)| word.eq_ignore_ascii_case(text)) {
        Some((_, choice)) => Ok(*choice),
        None => Err(Expected::one_of(text, choices.iter().map(|(word, _)| *word))),
    }
}

pub(crate) fn is_unset(text: &str) -> bool {
    text.is_empty() || text.eq_ignore_ascii_case("none")
}

/// The items of a comma-separated list.
pub(crate) fn items(text: &str) -> impl Iterator<Item = &str> {
    let list = if is_unset(text) { "" } else { text };
    list.split(',').map(str::trim).filter(|item| !item.is_empty())
}

impl Value for bool {
    fn parse(text: &str) -> Result<Self, Expected> {
        let words = [("true", true), ("false", false), ("1", true), ("0", false), ("none", false)];
        choose(text, &words).map_err(|_| Expected::new("True or False"))
    }
}

impl Value for String {
    fn parse(text: &str) -> Result<Self, Expected> {
        Ok(text.to_owned())
    }
}

macro_rules! numbers {
    ($($type:ty: $expected:literal,)*) => {$(
        impl Value for $type {
            fn parse(text: &str) -> Result<Self, Expected> {
                without_comment(text).replace('_', "").parse().map_err(|_| Expected::new($expected))
            }
        }
    )*};
}

numbers! {
    i32: "a whole number",
    i64: "a whole number",
    u32: "a whole number, 0 or more",
    NonZeroU32: "a whole number, 1 or more",
    NonZeroU8: "a whole number from 1 to 255",
}

impl<T: Value> Value for Option<T> {
    fn parse(text: &str) -> Result<Self, Expected> {
        if is_unset(text) { Ok(None) } else { T::parse(text).map(Some) }
    }
}

impl<T: Value> Value for Vec<T> {
    fn parse(text: &str) -> Result<Self, Expected> {
        items(text).map(T::parse).collect()
    }
}

/// An upper bound. Zero, a negative number and `None` all lift it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Limit(Option<u32>);

impl Limit {
    /// The bound, if there is one.
    pub const fn get(self) -> Option<u32> {
        self.0
    }

    /// Whether there is a bound and `size` lies above it.
    pub fn is_exceeded_by(self, size: usize) -> bool {
        self.0.is_some_and(|limit| size > limit as usize)
    }
}

impl Value for Limit {
    fn parse(text: &str) -> Result<Self, Expected> {
        let bound = Option::<i64>::parse(text)?.filter(|bound| *bound > 0);
        Ok(Self(bound.map(|bound| u32::try_from(bound).unwrap_or(u32::MAX))))
    }
}

/// A list of words that are compared without regard to case.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Words(Vec<String>);

impl Words {
    /// Whether the word is listed, in any case.
    pub fn contains(&self, word: &str) -> bool {
        if self.0.is_empty() {
            false
        } else if word.is_ascii() {
            self.0.iter().any(|listed| listed.eq_ignore_ascii_case(word))
        } else {
            self.0.contains(&word.to_lowercase())
        }
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }
}

impl Value for Words {
    fn parse(text: &str) -> Result<Self, Expected> {
        Ok(Self(items(text).map(str::to_lowercase).collect()))
    }
}

/// A compiled regular expression, with look-around and back-references as in Python.
#[derive(Clone, Debug)]
pub struct Pattern(Regex);

impl Pattern {
    /// Whether the pattern matches anywhere in the text. A search that backtracks without end finds nothing.
    pub fn is_match(&self, text: &str) -> bool {
        self.0.is_match(text).unwrap_or(false)
    }

    pub fn as_str(&self) -> &str {
        self.0.as_str()
    }
}

impl Value for Pattern {
    fn parse(text: &str) -> Result<Self, Expected> {
        Regex::new(text).map(Self).map_err(|error| Expected(format!("a regular expression ({error})")))
    }
}

/// A list of segment types. A name that no dialect uses is left out, with a warning.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Kinds(Vec<Kind>);

impl Kinds {
    /// Whether the kind, or one of its supertypes, is listed.
    pub fn covers(&self, kind: Kind) -> bool {
        self.0.iter().any(|listed| kind.is(*listed))
    }
}

impl Deref for Kinds {
    type Target = [Kind];

    fn deref(&self) -> &[Kind] {
        &self.0
    }
}

impl Value for Kinds {
    fn parse(text: &str) -> Result<Self, Expected> {
        Ok(Self(items(text).filter_map(Kind::from_name).collect()))
    }

    fn caveat(text: &str) -> Option<String> {
        items(text).find(|name| Kind::from_name(name).is_none()).map(unknown_type)
    }
}

pub(crate) fn unknown_type(name: &str) -> String {
    format!("no segment has the type `{name}`{}", did_you_mean(name, Kind::all().map(Kind::name)))
}
