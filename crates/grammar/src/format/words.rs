//! The hash table in which the lexer looks up words.

/// How many slots the open-addressed table of words has.
pub const WORD_SLOTS: usize = 1 << 14;

/// How many bytes of a word its [`Head`] holds.
pub const HEAD_LEN: usize = 16;

/// The start of a word in lower case, filled up with zeros. A shorter word is compared in one step.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Head(pub [u8; HEAD_LEN]);

/// For each length, the bits of so many bytes.
static MASKS: [u128; HEAD_LEN + 1] = {
    let (mut masks, mut length) = ([0; _], 1);
    while length <= HEAD_LEN {
        masks[length] = masks[length - 1] << 8 | 0xFF;
        length += 1;
    }
    masks
};

impl Head {
    /// That of the first `length` bytes of `text`. It is read without a loop, unless the text ends soon after.
    #[inline(always)]
    pub fn of(text: &[u8], length: usize) -> Self {
        let bytes = text.first_chunk().copied().unwrap_or_else(|| {
            let mut bytes = [0; HEAD_LEN];
            bytes[..text.len()].copy_from_slice(text);
            bytes
        });
        let lower = u128::from_le_bytes(bytes) | u128::from_le_bytes([0x20; HEAD_LEN]);
        Self((lower & MASKS[length.min(HEAD_LEN)]).to_le_bytes())
    }

    /// Where the search for the word starts.
    #[inline]
    pub fn slot(self) -> usize {
        const MIX: u64 = 0x9E37_79B9_7F4A_7C15;
        let bits = u128::from_le_bytes(self.0);
        let mixed = ((bits as u64).wrapping_mul(MIX).rotate_left(29) ^ (bits >> 64) as u64).wrapping_mul(MIX);
        (mixed >> (64 - WORD_SLOTS.ilog2())) as usize
    }
}
