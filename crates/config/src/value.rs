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

/// A word or a number without the quotes or the trailing `# comment` that people give it.
pub(crate) fn bare(text: &str) -> &str {
    text.split_once('#').map_or(text, |(value, _)| value).trim().trim_matches(['"', '\''])
}

pub(crate) fn choose<T: Copy>(text: &str, choices: &[(&str, T)]) -> Result<T, Expected> {
    let text = bare(text);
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
        match bare(text).to_ascii_lowercase().as_str() {
            "true" | "yes" | "on" | "1" => Ok(true),
            "false" | "no" | "off" | "0" | "none" | "" => Ok(false),
            _ => Err(Expected::new("True or False")),
        }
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
                bare(text).replace('_', "").parse().map_err(|_| Expected::new($expected))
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

/// A list from which an unknown name is left out with a warning, where SQLFluff passes over it in silence.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Names<T>(Vec<T>);

/// A list of segment types.
pub type Kinds = Names<Kind>;

impl Kinds {
    /// Whether the kind, or one of its supertypes, is listed.
    #[inline]
    pub fn covers(&self, kind: Kind) -> bool {
        self.0.iter().any(|listed| kind.is(*listed))
    }
}

impl<T> Default for Names<T> {
    fn default() -> Self {
        Self(Vec::new())
    }
}

impl<T> Deref for Names<T> {
    type Target = [T];

    fn deref(&self) -> &[T] {
        &self.0
    }
}

impl<T: Value> Value for Names<T> {
    fn parse(text: &str) -> Result<Self, Expected> {
        Ok(Self(items(text).filter_map(|name| T::parse(name).ok()).collect()))
    }

    fn caveat(text: &str) -> Option<String> {
        items(text).find_map(|name| {
            T::parse(name).err().map(|Expected(expected)| format!("`{name}` is ignored: expected {expected}"))
        })
    }
}

impl Value for Kind {
    fn parse(text: &str) -> Result<Self, Expected> {
        let hint = || did_you_mean(text, Self::all().map(Self::name));
        Self::from_name(bare(text)).ok_or_else(|| Expected(format!("a segment type{}", hint())))
    }
}
