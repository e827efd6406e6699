//! The hash table in which the lexer looks up words.

/// How many slots the open-addressed table of words has.
pub const WORD_SLOTS: usize = 1 << 14;

/// The first and the last bytes of a word, in lower case. With its length they are all of a word of up to
/// [`ENDS_COVER`] bytes, and they are read without a loop.
#[inline]
pub fn word_ends(word: &[u8]) -> [u64; 2] {
    let ends = if let (Some(first), Some(last)) = (word.first_chunk(), word.last_chunk()) {
        [u64::from_le_bytes(*first), u64::from_le_bytes(*last)]
    } else if let (Some(first), Some(last)) = (word.first_chunk(), word.last_chunk()) {
        [u32::from_le_bytes(*first).into(), u32::from_le_bytes(*last).into()]
    } else if let (Some(&first), Some(&last)) = (word.first(), word.last()) {
        [u16::from_le_bytes([first, word[word.len() / 2]]).into(), last.into()]
    } else {
        [0, 0]
    };
    ends.map(|end| end | 0x2020_2020_2020_2020)
}

pub const ENDS_COVER: usize = 16;

/// Where the search for a word with these ends starts.
#[inline]
pub fn word_slot([first, last]: [u64; 2]) -> usize {
    const MIX: u64 = 0x9E37_79B9_7F4A_7C15;
    ((first.wrapping_mul(MIX).rotate_left(29) ^ last).wrapping_mul(MIX) >> (64 - WORD_SLOTS.ilog2())) as usize
}
