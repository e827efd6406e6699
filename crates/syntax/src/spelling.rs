//! Hashes words without regard to their letter case.

use std::hash::Hasher;

use rustc_hash::FxHasher;

/// Equal for words that differ only in the case of ASCII letters.
#[inline]
pub fn hash_in_any_case(word: &[u8]) -> u64 {
    // The bit that makes an ASCII letter lower case. It is left as it is in the bytes of other characters.
    let fold = |bytes: u64| bytes | (!bytes & 0x8080_8080_8080_8080) >> 2;
    let mut hasher = FxHasher::default();
    hasher.write_usize(word.len());
    let mut add = |bytes| hasher.write_u64(fold(bytes));
    if let Some(&last) = word.last_chunk() {
        word.as_chunks().0.iter().for_each(|&chunk| add(u64::from_le_bytes(chunk)));
        add(u64::from_le_bytes(last));
    } else if let (Some(&first), Some(&last)) = (word.first_chunk(), word.last_chunk()) {
        add(u64::from(u32::from_le_bytes(first)) << 32 | u64::from(u32::from_le_bytes(last)));
    } else {
        add(word.iter().fold(0, |bytes, &byte| bytes << 8 | u64::from(byte)));
    }
    hasher.finish()
}
