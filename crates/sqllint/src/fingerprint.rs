//! Knows a finding again after the lines around it have moved.

use sqllint_engine::Violation;

use crate::position::line_around;

/// FNV-1a. The hashes are stored in files, so the function must be the same in every version and on every system.
pub(crate) fn stable_hash(bytes: impl IntoIterator<Item = u8>) -> u64 {
    bytes
        .into_iter()
        .fold(0xcbf2_9ce4_8422_2325, |hash, byte| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3))
}

/// For each finding, a hash of its line without the white space. The findings are in the order of the text.
pub(crate) fn line_hashes<'a>(text: &'a str, violations: &'a [Violation]) -> impl Iterator<Item = u64> + 'a {
    violations.chunk_by(|a, b| a.start.line == b.start.line).flat_map(|same_line| {
        let line = &text[line_around(text, same_line[0].span.start)];
        std::iter::repeat_n(
            stable_hash(line.bytes().filter(|byte| !byte.is_ascii_whitespace())),
            same_line.len(),
        )
    })
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_hash_is_the_published_function() {
        assert_eq!(super::stable_hash(*b"foobar"), 0x8594_4171_f739_67e8);
    }
}
