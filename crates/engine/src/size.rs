//! How much SQL was linted.

use std::ops::AddAssign;

use sqllint_syntax::Tree;

/// The measures of a text's SQL, as the config renders it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Size {
    pub rendered_chars: usize,
    /// The nodes of its tree, tokens included.
    pub segments: usize,
    pub tokens: usize,
}

impl Size {
    pub(crate) fn of(tree: &Tree) -> Self {
        Self {
            rendered_chars: tree.text().chars().count(),
            segments: tree.segments().len(),
            tokens: tree.tokens().len(),
        }
    }
}

impl AddAssign for Size {
    fn add_assign(&mut self, other: Self) {
        self.rendered_chars += other.rendered_chars;
        self.segments += other.segments;
        self.tokens += other.tokens;
    }
}
