//! The things that white space stands between.

use sqllint_syntax::{Kind, Span};
use sqllint_template::SliceKind;

use super::Space;

/// A token, one line of a comment, a tag that prints nothing, or the end of the text.
#[derive(Clone, Copy, Debug)]
pub struct Atom {
    pub content: Content,
    /// The segment type under which it is configured.
    pub kind: Kind,
    /// The white space before it.
    pub space: Space,
    /// Whether it stands in the source as it does in the SQL.
    pub is_literal: bool,
    /// Whether it is a token with a newline inside.
    pub is_multiline: bool,
    pub(crate) lock: Lock,
    pub(crate) standing: Standing,
    /// Whether it follows other output of the same tag, so that nothing can be put before it.
    pub(crate) starts_inside_tag: bool,
    pub(crate) gap: u32,
    pub(crate) width: u32,
    /// Where it stands in the source, widened to whole tags.
    pub(crate) source: Span,
    /// Where the source goes on after it: at its end, unless a loop jumps back.
    pub(crate) resume: u32,
}

// With a tag of its own, the test for a token is one comparison.
#[repr(u8)]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Content {
    Token,
    LineComment,
    /// One line of a block comment, without the white space around it.
    BlockComment {
        is_first_line: bool,
        /// Counts up from line to line.
        serial: u32,
    },
    Tag(SliceKind),
    End,
}

/// What may not be changed around an atom.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Lock {
    None,
    /// A comment that is a directive. It may change its line, but not pass a token.
    Order,
    /// The first token of an unparsable statement.
    Atom,
    /// The rest of an unparsable statement, or a later line of a directive that may be inside a string.
    AtomAndSpace,
    /// A client command, whose whole line must stay as it is.
    Line,
}

/// How an atom or a piece relates to the source text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Standing {
    InPlace,
    /// In place, but a comment has moved past it. One edit spans the whole move, so that no half of it can be
    /// made without the other.
    Bridged,
    /// Inserted or moved.
    Rewritten,
    /// A tag inside the token or comment after it, which answers for its text.
    Embedded,
}

impl Atom {
    /// A literal atom with no space before it.
    pub(crate) fn new(content: Content, kind: Kind, gap: usize, source: Span) -> Self {
        Self {
            content,
            kind,
            space: Space::default(),
            is_literal: true,
            is_multiline: false,
            lock: Lock::None,
            standing: Standing::InPlace,
            starts_inside_tag: false,
            gap: gap as u32,
            width: 0,
            source,
            resume: source.end,
        }
    }

    #[inline]
    pub fn is_token(&self) -> bool {
        matches!(self.content, Content::Token)
    }

    #[inline]
    pub fn is_comment(&self) -> bool {
        matches!(self.content, Content::LineComment | Content::BlockComment { .. })
    }

    /// Whether it is a line of a block comment other than the first.
    #[inline]
    pub fn continues_comment(&self) -> bool {
        matches!(self.content, Content::BlockComment { is_first_line: false, .. })
    }

    #[inline]
    pub fn tag(&self) -> Option<SliceKind> {
        match self.content {
            Content::Tag(kind) => Some(kind),
            _ => None,
        }
    }

    #[inline]
    pub fn is_tag(&self) -> bool {
        self.tag().is_some()
    }

    /// Whether it opens, divides, repeats or closes a template block.
    #[inline]
    pub fn is_block_tag(&self) -> bool {
        self.tag().is_some_and(|tag| tag.block().is_some())
    }

    pub(crate) fn is_embedded(&self) -> bool {
        self.standing == Standing::Embedded
    }

    #[inline]
    pub fn is_end(&self) -> bool {
        matches!(self.content, Content::End)
    }

    /// The index of the gap that holds it. For a token, that is its own index.
    #[inline]
    pub fn gap(&self) -> usize {
        self.gap as usize
    }

    /// The number of characters on its first line in the SQL.
    #[inline]
    pub fn width(&self) -> usize {
        self.width as usize
    }
}
