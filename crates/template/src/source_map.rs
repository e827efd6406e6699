//! The map from rendered SQL back to the source that it came from.

use std::ops::Range;

/// A range of bytes, in the source or in the SQL.
pub type Bytes = Range<u32>;

/// Shared by the tags of one block, such as an `if` with its `else` and `endif`, in every pass of a loop
/// and in every variant. It is the source offset of the tag that opens the block.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct BlockId(pub u32);

/// What a [`Slice`] stands for. Only the first three kinds can have any width in the SQL.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum SliceKind {
    /// Source text, copied byte for byte. Never empty.
    Literal,
    /// What a tag printed. Empty if it printed nothing, as `{{ config(...) }}` does.
    Generated,
    /// A stand-in for what could not be rendered; it may be empty. Nothing may be concluded from its text.
    Opaque,
    /// A tag that opens a block: `if`, `for`, `macro`, a block `set`.
    BlockStart(BlockId),
    /// `elif` or `else`.
    BlockMiddle(BlockId),
    /// The tag that closes a block. A loop has one, after its last pass.
    BlockEnd(BlockId),
    /// The jump from the end of a loop's body back to its start. Its source range is empty, at `endfor`.
    LoopBack(BlockId),
    /// `{# ... #}`.
    Comment,
    /// Any other tag that prints nothing: an inline `set`, `do`, `import`.
    Statement,
    /// White space that a `-` in the neighbouring tag removed.
    Trimmed,
    /// Source that was not rendered here: a branch not taken, the body of a macro or of a block `set`.
    Skipped,
}

impl SliceKind {
    /// The block of a block tag or of a jump back.
    pub fn block(self) -> Option<BlockId> {
        match self {
            Self::BlockStart(id) | Self::BlockMiddle(id) | Self::BlockEnd(id) | Self::LoopBack(id) => {
                Some(id)
            }
            _ => None,
        }
    }
}

/// A piece of the source and the SQL that it gave.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Slice {
    pub kind: SliceKind,
    pub source: Bytes,
    pub sql: Bytes,
}

/// The slices of one rendering, in the order of the SQL, which they cover without a hole. In the source they
/// follow one another without a hole too, except at a [`SliceKind::LoopBack`].
///
/// The default is the identity map, for SQL that is its own source. It has no slices.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct SourceMap {
    slices: Vec<Slice>,
}

impl SourceMap {
    /// The map of a text without tags.
    pub const IDENTITY: &'static Self = &Self { slices: Vec::new() };

    /// A map of slices that are in SQL order and cover the SQL.
    pub fn new(slices: Vec<Slice>) -> Self {
        Self { slices }
    }

    #[inline]
    pub fn is_identity(&self) -> bool {
        self.slices.is_empty()
    }

    pub fn slices(&self) -> &[Slice] {
        &self.slices
    }

    /// The slice that holds the byte at this SQL offset.
    pub fn slice_at(&self, sql_offset: u32) -> Option<&Slice> {
        self.slices.get(self.slices.partition_point(|slice| slice.sql.end <= sql_offset))
    }

    /// The slices that share a byte with a SQL range, and the empty ones inside it or at either end.
    pub fn slices_in(&self, sql: Bytes) -> &[Slice] {
        let first =
            self.slices.partition_point(|slice| slice.sql.end <= sql.start && slice.sql.start < sql.start);
        let rest = &self.slices[first..];
        &rest[..rest.partition_point(|slice| slice.sql.start < sql.end || slice.sql.end <= sql.end)]
    }

    /// Where the byte at a SQL offset came from: itself if literal, or else the start of its tag.
    /// The end of the SQL maps to the end of the source.
    pub fn source_offset(&self, sql_offset: u32) -> u32 {
        match self.slice_at(sql_offset) {
            Some(slice) if slice.kind == SliceKind::Literal => {
                slice.source.start + (sql_offset - slice.sql.start)
            }
            Some(slice) => slice.source.start,
            None => self.slices.last().map_or(sql_offset, |last| last.source.end),
        }
    }

    /// The source that gave a SQL range, widened to whole tags.
    pub fn source_range(&self, sql: Bytes) -> Bytes {
        let start = self.source_offset(sql.start);
        if sql.is_empty() {
            return start..start;
        }
        let end = match self.slice_at(sql.end - 1) {
            Some(slice) if slice.kind != SliceKind::Literal => slice.source.end,
            _ => self.source_offset(sql.end - 1) + 1,
        };
        start..end.max(start)
    }

    /// The source of a SQL range that is one unbroken piece of literal text, and so may be edited. An empty
    /// range needs literal text on one side; if both sides have it, the text before wins.
    pub fn literal_range(&self, sql: Bytes) -> Option<Bytes> {
        if self.is_identity() {
            return Some(sql);
        }
        let within = |offset: u32| {
            let slice = self.slice_at(offset)?;
            (slice.kind == SliceKind::Literal && sql.end <= slice.sql.end).then(|| {
                let start = slice.source.start + (sql.start - slice.sql.start);
                start..start + (sql.end - sql.start)
            })
        };
        let before = if sql.is_empty() { sql.start.checked_sub(1).and_then(within) } else { None };
        before.or_else(|| within(sql.start))
    }

    /// Whether a stand-in lies in a SQL range, or an empty one at either end of it.
    pub fn has_opaque(&self, sql: Bytes) -> bool {
        self.slices_in(sql).iter().any(|slice| slice.kind == SliceKind::Opaque)
    }
}
