//! Gives numbers to names.

use rustc_hash::FxHashMap;

use crate::format::FIRST_WORD;

/// Names, numbered in the order in which they were added.
#[derive(Debug, Default)]
pub(crate) struct Names {
    names: Vec<String>,
    ids: FxHashMap<String, u16>,
}

impl Names {
    pub(crate) fn add(&mut self, name: &str) -> u16 {
        self.get(name).unwrap_or_else(|| {
            let id = self.names.len() as u16;
            self.names.push(name.to_owned());
            self.ids.insert(name.to_owned(), id);
            id
        })
    }

    pub(crate) fn get(&self, name: &str) -> Option<u16> {
        self.ids.get(name).copied()
    }

    /// The number of a name that was added.
    pub(crate) fn id(&self, name: &str) -> u16 {
        self.ids[name]
    }

    pub(crate) fn all(&self) -> &[String] {
        &self.names
    }
}

/// Punctuation, numbered from 1, and words, numbered from [`FIRST_WORD`].
#[derive(Debug, Default)]
pub(crate) struct Symbols {
    pub(crate) punctuation: Names,
    pub(crate) words: Names,
}

impl Symbols {
    pub(crate) fn add(&mut self, text: &str) -> u16 {
        if is_word(text) {
            FIRST_WORD + self.words.add(&text.to_ascii_uppercase())
        } else {
            1 + self.punctuation.add(text)
        }
    }

    /// The number of a symbol that was added.
    pub(crate) fn id(&self, text: &str) -> u16 {
        if is_word(text) {
            FIRST_WORD + self.words.id(&text.to_ascii_uppercase())
        } else {
            1 + self.punctuation.id(text)
        }
    }

    /// The text of each number; empty for those not in use.
    pub(crate) fn texts(&self) -> Vec<&str> {
        let mut texts = vec![""];
        texts.extend(self.punctuation.all().iter().map(String::as_str));
        texts.resize(FIRST_WORD.into(), "");
        texts.extend(self.words.all().iter().map(String::as_str));
        texts
    }
}

fn is_word(text: &str) -> bool {
    text.contains(|c: char| c.is_ascii_alphanumeric() || c == '_')
}
