//! PG01: statements that lock a table for longer than they must.

use sqllint_syntax::{Dialect, Kind, Segment, Symbol};

use crate::frame::{Check, Context, Rule};

pub(super) static RULE: Rule = Rule {
    code: "PG01",
    name: "postgres.excessive_locks",
    groups: &["postgres"],
    summary: "Build, drop and refresh CONCURRENTLY, so that the table stays in use.",
    yml: include_str!("excessive_locks.yml"),
    has_fix: false,
    is_enabled: |config| {
        config.core.dialect == Dialect::POSTGRES && config.rules.postgres_excessive_locks.force_enable
    },
    check: Check::Each(STATEMENTS, check),
    ..Rule::DEFAULT
};

const STATEMENTS: &[Kind] = &[
    Kind::CREATE_INDEX_STATEMENT,
    Kind::DROP_INDEX_STATEMENT,
    Kind::REINDEX_STATEMENT_SEGMENT,
    Kind::REFRESH_MATERIALIZED_VIEW_STATEMENT,
];

fn check(statement: Segment, cx: &Context) {
    // A unique index that fails to build concurrently stays behind, invalid and still enforced.
    if [Symbol::CONCURRENTLY, Symbol::UNIQUE].iter().all(|&word| statement.keyword(word).is_none()) {
        cx.report(
            statement,
            format_args!("Without `CONCURRENTLY`, this statement locks the table while it runs."),
        );
    }
}
