//! CV13: the last query of a file of CTEs.

use sqllint_syntax::{Kind, Segment};

use crate::frame::{Check, Context, Rule};

pub(super) static RULE: Rule = Rule {
    code: "CV13",
    name: "convention.last_select_star",
    groups: &["convention"],
    summary: "Do the work in CTEs, and end the file with SELECT * FROM one of them.",
    yml: include_str!("last_select_star.yml"),
    has_fix: false,
    is_enabled: |config| config.rules.convention_last_select_star.force_enable,
    check: Check::File(check),
    ..Rule::DEFAULT
};

fn check(cx: &Context) {
    let last = cx.tree().root().children_of(Kind::STATEMENT).last().and_then(Segment::first_child);
    let Some(with) = last.filter(|last| cx.document().ends_file && last.is(Kind::WITH_COMPOUND_STATEMENT))
    else {
        return;
    };
    let place = match with.last_child().filter(|query| query.is(Kind::SELECT_STATEMENT)) {
        Some(select) if is_select_star_from(select) => return,
        Some(select) => select.child(Kind::SELECT_CLAUSE).unwrap_or(select),
        None => with,
    };
    cx.report(place, format_args!("The last query should be a plain `SELECT * FROM ...`."));
}

fn is_select_star_from(select: Segment) -> bool {
    let mut clauses = select.children();
    let (Some(list), Some(from), None) = (clauses.next(), clauses.next(), clauses.next()) else {
        return false;
    };
    let mut items = list.children().filter(|part| !part.is_any(&[Kind::KEYWORD, Kind::COMMA]));
    let only_item = items.next().filter(|_| items.next().is_none());
    from.is(Kind::FROM_CLAUSE)
        && only_item.is_some_and(|item| item.child(Kind::WILDCARD_EXPRESSION).is_some())
}
