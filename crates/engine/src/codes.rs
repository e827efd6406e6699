//! Sets of the codes that a violation can have, as `noqa` and `warnings` list them.

use sqllint_rules::Selection;

use crate::Origin;

/// Some rules, and some of `LXR`, `PRS` and `TMP`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Codes {
    rules: Selection,
    /// A bit for each of [`Origin::ERRORS`].
    errors: u8,
}

impl Codes {
    pub(crate) const ALL: Self = Self { rules: Selection::ALL, errors: u8::MAX };

    pub(crate) fn matching_any(patterns: impl IntoIterator<Item = impl AsRef<str>>) -> Self {
        patterns.into_iter().fold(Self::default(), |all, pattern| {
            let pattern = pattern.as_ref();
            let errors = error_bits(|error| pattern == error.code() || pattern == "*");
            all.or(Self { rules: Selection::matching(pattern), errors })
        })
    }

    pub(crate) fn or(self, other: Self) -> Self {
        Self { rules: self.rules.or(other.rules), errors: self.errors | other.errors }
    }

    pub(crate) fn and(self, other: Self) -> Self {
        Self { rules: self.rules.and(other.rules), errors: self.errors & other.errors }
    }

    pub(crate) fn without(self, other: Self) -> Self {
        Self { rules: self.rules.without(other.rules), errors: self.errors & !other.errors }
    }

    pub(crate) fn is_empty(self) -> bool {
        self == Self::default()
    }

    pub(crate) fn contains(self, origin: Origin) -> bool {
        match origin {
            Origin::Rule(rule) => self.rules.contains(rule),
            _ => self.errors & error_bits(|error| error == origin) != 0,
        }
    }
}

fn error_bits(is_chosen: impl Fn(Origin) -> bool) -> u8 {
    Origin::ERRORS.into_iter().fold(0, |bits, error| bits << 1 | u8::from(is_chosen(error)))
}
