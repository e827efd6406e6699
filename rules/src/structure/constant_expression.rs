//! ST10: no comparison whose result is known in advance.

use sqllint_syntax::{Kind, Segment, Symbol};

use crate::frame::{Check, Context, Rule, sameness};

pub(super) static RULE: Rule = Rule {
    code: "ST10",
    name: "structure.constant_expression",
    groups: &["structure"],
    summary: "Remove comparisons whose result never varies.",
    yml: include_str!("constant_expression.yml"),
    has_fix: false,
    check: Check::Each(&[Kind::COMPARISON_OPERATOR], check),
    ..Rule::DEFAULT
};

fn check(operator: Segment, cx: &Context) {
    let is_equality =
        matches!(operator.symbol(), Symbol::EQUALS_SIGN | Symbol::BANG_EQUALS | Symbol::LESS_GREATER);
    if !is_equality || operator.parent().is_none_or(|parent| parent.kind() != Kind::EXPRESSION) {
        return;
    }
    let (Some(left), Some(right)) = (operator.previous_sibling(), operator.next_sibling()) else { return };
    let is_literal = |side: Segment| side.is(Kind::LITERAL) && side.is_token();
    let is_constant = if is_literal(left) && is_literal(right) {
        // These two are the usual start of a generated list of conditions.
        !matches!((left.text(), operator.text(), right.text()), ("1", "=", "1" | "0"))
    } else {
        left.kind() == right.kind() && sameness::is_same_code(left, right)
    };
    let binds_tighter = |part: Segment| {
        part.kind() == Kind::BINARY_OPERATOR && !matches!(part.symbol(), Symbol::AND | Symbol::OR)
    };
    if is_constant
        && ![left.previous_sibling(), right.next_sibling()].into_iter().flatten().any(binds_tighter)
        && !cx.is_templated(left)
        && !cx.is_templated(right)
    {
        cx.report(operator, format_args!("This comparison does not depend on the data. Mend or remove it."));
    }
}
