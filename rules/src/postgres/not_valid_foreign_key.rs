//! PG02: adding a foreign key that checks every row under a lock.

use sqllint_syntax::{Dialect, Kind, Segment, Symbol};

use crate::frame::{Check, Context, Rule};

pub(super) static RULE: Rule = Rule {
    code: "PG02",
    name: "postgres.not_valid_foreign_key",
    groups: &["postgres"],
    summary: "Add a foreign key as NOT VALID, and validate it in a later statement.",
    yml: include_str!("not_valid_foreign_key.yml"),
    has_fix: false,
    is_enabled: |config| {
        config.core.dialect == Dialect::POSTGRES && config.rules.postgres_not_valid_foreign_key.force_enable
    },
    check: Check::Each(&[Kind::ALTER_TABLE_STATEMENT], check),
    ..Rule::DEFAULT
};

fn check(statement: Segment, cx: &Context) {
    let actions = statement.children_of(Kind::ALTER_TABLE_ACTION_SEGMENT);
    let is_checked_at_once = |constraint: Segment| {
        constraint.keyword(Symbol::FOREIGN).is_some() && constraint.keyword(Symbol::VALID).is_none()
    };
    if actions.filter_map(|action| action.child(Kind::TABLE_CONSTRAINT)).any(is_checked_at_once) {
        cx.report(
            statement,
            format_args!("Without `NOT VALID`, this foreign key locks the table while it checks every row."),
        );
    }
}
