//! What one file may cost. A template is untrusted, so each limit ends in a finding.

/// Steps for all renderings of one file, beside one for each byte of it. A step is an expression, a tag or an
/// item that is visited.
pub(crate) const STEPS: u64 = 2_000_000;

/// Bytes of text that all renderings of one file may build, beside [`TEXT_PER_SOURCE_BYTE`].
pub(crate) const TEXT: u64 = 64 << 20;

/// Lets a file of any size be copied into each of its renderings.
pub(crate) const TEXT_PER_SOURCE_BYTE: u64 = 16;

/// Levels of blocks, of one expression, and of lists and dictionaries within one another.
pub(crate) const NESTING: u32 = 200;

/// Levels of macros, blocks and expressions that are under way at once.
pub(crate) const DEPTH: u32 = 500;

/// Operators in one tag.
pub(crate) const OPERATORS: usize = 5_000;

/// A limit that a rendering ran into.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub(crate) enum Exceeded {
    #[error("The template takes more than {STEPS} steps to render.")]
    Steps,
    #[error("The template builds more than {} MB of text.", TEXT >> 20)]
    Text,
    #[error("The template's macros and blocks nest more than {DEPTH} levels deep. Does a macro call itself?")]
    Depth,
    #[error("A value of the template contains itself, or nests more than {NESTING} levels deep.")]
    Nesting,
}

/// What is left for one file.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Budget {
    steps: u64,
    text: u64,
}

impl Budget {
    pub(crate) fn for_source(source: &str) -> Self {
        let length = source.len() as u64;
        Self { steps: STEPS + length, text: TEXT + TEXT_PER_SOURCE_BYTE * length }
    }

    pub(crate) fn spend_steps(&mut self, steps: usize) -> Result<(), Exceeded> {
        self.steps = self.steps.checked_sub(steps as u64).ok_or(Exceeded::Steps)?;
        Ok(())
    }

    /// Pays for text before it is built.
    pub(crate) fn spend_text(&mut self, bytes: usize) -> Result<(), Exceeded> {
        self.text = self.text.checked_sub(bytes as u64).ok_or(Exceeded::Text)?;
        Ok(())
    }

    /// Pays for text that is searched or compared, not built.
    pub(crate) fn spend_reading(&mut self, bytes: usize) -> Result<(), Exceeded> {
        self.spend_steps(1 + bytes / 128)
    }
}
