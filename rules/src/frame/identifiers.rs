//! The `quoted_identifiers_policy` and `unquoted_identifiers_policy` options, which rules of several groups have.

use sqllint_config::rules::Identifiers;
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
