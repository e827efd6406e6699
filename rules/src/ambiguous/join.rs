//! AM05: joins that spell out their kind.

use sqllint_config::rules::JoinTypes;
use sqllint_syntax::{Kind, Segment, Symbol};

use crate::frame::{Check, Context, Rule, Safety};

pub(super) static RULE: Rule = Rule {
    code: "AM05",
    name: "ambiguous.join",
    groups: &["ambiguous"],
    aliases: &["L051"],
    summary: "Spell out the kind of each join.",
    yml: include_str!("join.yml"),
    check: Check::Each(&[Kind::JOIN_CLAUSE], check),
    ..Rule::DEFAULT
};

fn check(join: Segment, cx: &Context) {
    let (Some(first), Some(keyword)) = (join.first_child(), join.keyword(Symbol::JOIN)) else { return };
    let wanted = cx.config().rules.ambiguous_join.fully_qualify_join_types;
    let is_sided = matches!(first.symbol(), Symbol::LEFT | Symbol::RIGHT | Symbol::FULL)
        && first.next_sibling() == Some(keyword);
    let is_upper = keyword.text() == "JOIN";
    if first == keyword && wanted != JoinTypes::Outer {
        cx.report(first, format_args!("Write `INNER JOIN`.")).fix(|edits| {
            edits.insert_before(first, if is_upper { "INNER " } else { "inner " });
            Safety::Safe
        });
    } else if is_sided && wanted != JoinTypes::Inner {
        cx.report(first, format_args!("Write `{} OUTER JOIN`.", first.symbol().text())).fix(|edits| {
            edits.insert_after(first, if is_upper { " OUTER" } else { " outer" });
            Safety::Safe
        });
    }
}
