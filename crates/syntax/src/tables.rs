//! Access to what the build script made of the grammar files.

use std::ops::Range;

/// The path of a generated file.
macro_rules! generated {
    ($name:literal) => {
        concat!(env!("OUT_DIR"), "/", $name)
    };
}

/// A generated table, as rows of bytes.
macro_rules! rows {
    ($name:literal) => {
        include_bytes!(generated!($name)).as_chunks().0
    };
}

/// Texts by number.
pub(crate) struct Texts {
    pub(crate) joined: &'static str,
    pub(crate) ends: &'static [[u8; 4]],
}

impl Texts {
    #[inline]
    pub(crate) fn get(&self, index: u16) -> &'static str {
        &self.joined[self.range(index)]
    }

    #[inline]
    pub(crate) fn bytes(&self, index: u16) -> &'static [u8] {
        &self.joined.as_bytes()[self.range(index)]
    }

    #[inline]
    fn range(&self, index: u16) -> Range<usize> {
        let offset = |index: usize| u32::from_le_bytes(self.ends[index]) as usize;
        offset(index.into())..offset(usize::from(index) + 1)
    }
}
