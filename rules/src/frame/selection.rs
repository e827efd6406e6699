//! Choosing rules by code, name, group, old code or glob.

use crate::{Rule, rules};

/// A set of rules.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Selection(u128);

impl Selection {
    pub const ALL: Self = Self(u128::MAX);

    /// The rules that a code, name, group or old code stands for. It may hold `*`, `?` and `[a-z]`.
    pub fn matching(pattern: &str) -> Self {
        let is_glob = pattern.contains(['*', '?', '[']);
        let is_match = |name: &str| {
            if is_glob { glob_matches(pattern.as_bytes(), name.as_bytes()) } else { pattern == name }
        };
        Self::of(|rule| rule.references().any(is_match))
    }

    /// The rules that any of the patterns stands for.
    pub fn matching_any(patterns: impl IntoIterator<Item = impl AsRef<str>>) -> Self {
        patterns.into_iter().fold(Self::default(), |all, pattern| all.or(Self::matching(pattern.as_ref())))
    }

    /// The rules that run when `rules` lists these patterns: an opt-in rule only if one is its code or name.
    pub fn switched_on_by(patterns: &[impl AsRef<str>]) -> Self {
        let is_named =
            |rule: &Rule| patterns.iter().any(|word| [rule.code, rule.name].contains(&word.as_ref()));
        let matched = if patterns.is_empty() { Self::ALL } else { Self::matching_any(patterns) };
        matched.and(Self::of(|rule| !rule.is_opt_in || is_named(rule)))
    }

    /// The rules for which `is_chosen` holds.
    pub fn of(is_chosen: impl Fn(&Rule) -> bool) -> Self {
        Self(rules().enumerate().fold(0, |bits, (index, rule)| bits | u128::from(is_chosen(rule)) << index))
    }

    pub fn or(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    pub fn and(self, other: Self) -> Self {
        Self(self.0 & other.0)
    }

    pub fn without(self, other: Self) -> Self {
        Self(self.0 & !other.0)
    }

    pub fn is_empty(self) -> bool {
        self.0 == 0
    }

    /// Its rules, in the order of their codes.
    pub fn iter(self) -> impl Iterator<Item = &'static Rule> {
        rules().enumerate().filter(move |(index, _)| self.0 >> index & 1 == 1).map(|(_, rule)| rule)
    }

    pub fn contains(self, rule: &Rule) -> bool {
        !self.is_empty() && self.iter().any(|member| std::ptr::eq(member, rule))
    }
}

/// Shell-style matching that goes back only to the last `*`, so no pattern takes exponential time.
fn glob_matches(mut pattern: &[u8], mut name: &[u8]) -> bool {
    let mut last_star = None;
    while let [byte, rest @ ..] = name {
        if let [b'*', after @ ..] = pattern {
            last_star = Some((after, name));
            pattern = after;
        } else if let Some(after) = match_one(pattern, *byte) {
            (pattern, name) = (after, rest);
        } else if let Some((after, [_, later @ ..])) = last_star {
            last_star = Some((after, later));
            (pattern, name) = (after, later);
        } else {
            return false;
        }
    }
    pattern.iter().all(|&byte| byte == b'*')
}

/// What is left of the pattern if its first element matches `byte`.
fn match_one(pattern: &[u8], byte: u8) -> Option<&[u8]> {
    let (&first, rest) = pattern.split_first()?;
    let class_end = rest.iter().position(|&next| next == b']').filter(|_| first == b'[');
    let Some(end) = class_end else {
        return (first == b'?' || first == byte).then_some(rest);
    };
    let is_match = match &rest[..end] {
        [b'!', class @ ..] => !class_contains(class, byte),
        class => class_contains(class, byte),
    };
    is_match.then(|| &rest[end + 1..])
}

fn class_contains(class: &[u8], byte: u8) -> bool {
    class.contains(&byte)
        || class.windows(3).any(|range| range[1] == b'-' && (range[0]..=range[2]).contains(&byte))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn codes(pattern: &str) -> Vec<&'static str> {
        Selection::matching(pattern).iter().map(|rule| rule.code).collect()
    }

    #[test]
    fn a_rule_answers_to_its_code_name_group_and_old_code() {
        for reference in ["CP03", "capitalisation.functions", "L030"] {
            assert_eq!(codes(reference), ["CP03"]);
        }
        assert_eq!(codes("capitalisation"), ["CP01", "CP02", "CP03", "CP04", "CP05"]);
        assert!(codes("cp03").is_empty());
    }

    #[test]
    fn globs_match_any_reference() {
        assert_eq!(codes("CP0[1-2]"), ["CP01", "CP02"]);
        assert_eq!(codes("CP0[!1-4]"), ["CP05"]);
        assert_eq!(codes("cap*.*pes"), ["CP05"]);
        assert_eq!(codes("J?01"), ["JJ01"]);
    }

    #[test]
    fn rules_are_in_the_order_of_their_codes_and_fit_a_selection() {
        assert!(rules().is_sorted_by(|a, b| a.code < b.code));
        assert!(rules().count() <= u128::BITS as usize);
    }
}
