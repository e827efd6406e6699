//! AM08: no join without a condition, unless it says `CROSS`.

use sqllint_syntax::{Kind, Segment, Symbol};

use crate::frame::{Check, Context, Reach, Rule};

pub(super) static RULE: Rule = Rule {
    code: "AM08",
    name: "ambiguous.join_condition",
    groups: &["ambiguous"],
    summary: "Give a join a condition, or write CROSS JOIN.",
    reach: Reach::Statement,
    is_enabled: |config| config.core.dialect.is_keyword(Symbol::CROSS),
    yml: include_str!("join_condition.yml"),
    has_fix: false,
    check: Check::Each(&[Kind::JOIN_CLAUSE], check),
    ..Rule::DEFAULT
};

fn check(join: Segment, cx: &Context) {
    let says_how = |part: Segment| {
        part.kind() == Kind::JOIN_ON_CONDITION
            || matches!(part.symbol(), Symbol::CROSS | Symbol::NATURAL | Symbol::POSITIONAL | Symbol::USING)
    };
    if join.children().any(says_how) || join.keyword(Symbol::JOIN).is_none() {
        return;
    }
    let is_unnest =
        |leaf: Segment| leaf.kind() == Kind::FUNCTION_NAME_IDENTIFIER && leaf.symbol() == Symbol::UNNEST;
    let select = cx.semantics().scope_of(join).filter(|scope| scope.is_select());
    if select.is_some_and(|select| select.segment().child(Kind::WHERE_CLAUSE).is_none())
        && !join.leaves().any(is_unnest)
    {
        cx.report(
            join,
            format_args!("This join pairs every row with every row. Add a condition, or write `CROSS JOIN`."),
        );
    }
}
