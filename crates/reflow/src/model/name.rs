//! How messages speak of an atom.

use std::fmt::{self, Display};

use super::{Content, Layout};

/// Longer tokens are cut short in messages.
const MOST_CHARACTERS: usize = 30;

impl Layout<'_> {
    /// Names an atom in a message: a token by its text, anything else by what it is.
    pub fn name(&self, atom: usize) -> impl Display {
        fmt::from_fn(move |f| match self.atom(atom).content {
            Content::Token if self.atom(atom).is_literal => quote(self.text(atom), f),
            Content::Token | Content::Tag(_) => f.write_str("the template tag"),
            Content::LineComment | Content::BlockComment { .. } => f.write_str("the comment"),
            Content::End => f.write_str("the end of the file"),
        })
    }
}

fn quote(text: &str, f: &mut fmt::Formatter<'_>) -> fmt::Result {
    let is_cut =
        |&(count, (_, character)): &(usize, (usize, char))| count == MOST_CHARACTERS || character == '\n';
    let is_short = text.len() <= MOST_CHARACTERS && !text.bytes().any(|byte| byte == b'\n');
    let (shown, close) = match (!is_short).then(|| text.char_indices().enumerate().find(is_cut)).flatten() {
        Some((_, (end, _))) => (&text[..end], "...`"),
        None => (text, "`"),
    };
    ["`", shown, close].into_iter().try_for_each(|part| f.write_str(part))
}
