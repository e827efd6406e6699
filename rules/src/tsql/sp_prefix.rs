//! TQ01: procedures named `sp_...`.

use sqllint_syntax::{Dialect, Kind, Segment};

use crate::frame::{Check, Context, Rule};

pub(super) static RULE: Rule = Rule {
    code: "TQ01",
    name: "tsql.sp_prefix",
    groups: &["tsql"],
    aliases: &["L056"],
    summary: "Leave the sp_ prefix to system procedures.",
    yml: include_str!("sp_prefix.yml"),
    has_fix: false,
    is_enabled: |config| config.core.dialect.inherits(Dialect::TSQL),
    check: Check::Each(&[Kind::CREATE_PROCEDURE_STATEMENT], check),
    ..Rule::DEFAULT
};

fn check(procedure: Segment, cx: &Context) {
    let Some(name) = procedure.child(Kind::OBJECT_REFERENCE).and_then(Segment::last_child) else { return };
    let prefix = name.text().trim_start_matches(['[', '"']).get(..3);
    if prefix.is_some_and(|prefix| prefix.eq_ignore_ascii_case("sp_")) {
        cx.report(name, format_args!("Rename this procedure: `sp_` marks those of the system."));
    }
}
