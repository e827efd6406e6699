//! The options that choose which identifiers are checked, which rules of several groups have.

use sqllint_config::rules::Identifiers;
use sqllint_config::{Pattern, Words};
use sqllint_syntax::{Kind, Segment};

/// Whether the policy asks a rule to look at this identifier.
pub(crate) fn policy_covers(policy: Identifiers, identifier: Segment) -> bool {
    let is_alias = || {
        let naming = [Kind::ALIAS_EXPRESSION, Kind::COLUMN_DEFINITION, Kind::WITH_COMPOUND_STATEMENT];
        identifier.parent().is_some_and(|parent| parent.is_any(&naming))
    };
    let is_in_from_clause = || {
        let clause =
            identifier.ancestors().find(|clause| clause.is_any(&[Kind::SELECT_CLAUSE, Kind::FROM_CLAUSE]));
        clause.is_some_and(|clause| clause.is(Kind::FROM_CLAUSE))
    };
    match policy {
        Identifiers::All => true,
        Identifiers::None => false,
        Identifiers::Aliases => is_alias(),
        Identifiers::ColumnAliases => is_alias() && !is_in_from_clause(),
        Identifiers::TableAliases => is_alias() && is_in_from_clause(),
    }
}

/// Whether `ignore_words` or `ignore_words_regex` exempts a word.
pub(crate) fn is_ignored(word: &str, words: &Words, pattern: &Option<Pattern>) -> bool {
    words.contains(word) || pattern.as_ref().is_some_and(|pattern| pattern.is_match(word))
}
