//! CV01: `!=` or `<>`.

use sqllint_config::rules::NotEqualStyle;
use sqllint_syntax::{Feature, Kind, Segment};

use crate::frame::{Check, Context, Rule, Safety};

pub(super) static RULE: Rule = Rule {
    code: "CV01",
    name: "convention.not_equal",
    groups: &["convention"],
    aliases: &["L061"],
    summary: "Write \"not equal\" in one way.",
    yml: include_str!("not_equal.yml"),
    is_enabled: |config| !config.core.dialect.has(Feature::OnlyAnsiNotEqual),
    check: Check::Each(&[Kind::COMPARISON_OPERATOR], check),
    ..Rule::DEFAULT
};

fn check(operator: Segment, cx: &Context) {
    let Some(written) = style_of(operator) else { return };
    let wanted = match cx.config().rules.convention_not_equal.preferred_not_equal_style {
        NotEqualStyle::Consistent => cx.first_style(&[NotEqualStyle::Ansi, NotEqualStyle::CStyle], written),
        style => style,
    };
    if written == wanted {
        return;
    }
    let spelling = if wanted == NotEqualStyle::Ansi { "<>" } else { "!=" };
    cx.report(operator, format_args!("Write `{spelling}` for \"not equal\".")).fix(|edits| {
        let mut rest = spelling;
        for leaf in operator.leaves() {
            let part;
            (part, rest) = rest.split_at(leaf.text().len());
            edits.replace(leaf, part);
        }
        Safety::Safe
    });
}

/// T-SQL allows white space between the two characters.
fn style_of(operator: Segment) -> Option<NotEqualStyle> {
    let mut characters = operator.leaves().flat_map(|leaf| leaf.text().bytes());
    match [characters.next()?, characters.next()?] {
        _ if characters.next().is_some() => None,
        [b'<', b'>'] => Some(NotEqualStyle::Ansi),
        [b'!', b'='] => Some(NotEqualStyle::CStyle),
        _ => None,
    }
}
