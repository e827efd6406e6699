//! Knows a finding again after the lines around it have moved.

use std::borrow::Cow;
use std::fmt;

use sqllint_engine::Violation;
use sqllint_text::line_around;

/// FNV-1a. The hashes are stored in files, so the function must be the same in every version and on every system.
pub(crate) fn stable_hash(bytes: impl IntoIterator<Item = u8>) -> u64 {
    bytes
        .into_iter()
        .fold(0xcbf2_9ce4_8422_2325, |hash, byte| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3))
}

/// A finding's code, and a hash of its line without the white space.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Fingerprint {
    pub(crate) code: Cow<'static, str>,
    pub(crate) line_hash: u64,
}

impl fmt::Display for Fingerprint {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{} {:016x}", self.code, self.line_hash)
    }
}

/// Takes the findings of a text in order, and hashes each line once.
pub(crate) struct Fingerprinter<'a> {
    text: &'a str,
    line: u32,
    line_hash: u64,
}

impl<'a> Fingerprinter<'a> {
    pub(crate) fn new(text: &'a str) -> Self {
        Self { text, line: 0, line_hash: 0 }
    }

    pub(crate) fn of(&mut self, violation: &Violation) -> Fingerprint {
        if std::mem::replace(&mut self.line, violation.start.line) != violation.start.line {
            let line = &self.text[line_around(self.text, violation.span.start)];
            self.line_hash = stable_hash(line.bytes().filter(|byte| !byte.is_ascii_whitespace()));
        }
        Fingerprint { code: violation.code().into(), line_hash: self.line_hash }
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_hash_is_the_published_function() {
        assert_eq!(super::stable_hash(*b"foobar"), 0x8594_4171_f739_67e8);
    }
}
