//! CV03: a comma after the last item of a select list.

use sqllint_config::rules::TrailingComma;
use sqllint_syntax::{Feature, Kind, Segment, Span, Symbol};

use crate::frame::{Check, Context, Rule, Safety};

pub(super) static RULE: Rule = Rule {
    code: "CV03",
    name: "convention.select_trailing_comma",
    groups: &["core", "convention"],
    aliases: &["L038"],
    summary: "End every select list alike, with a comma or without.",
    yml: include_str!("select_trailing_comma.yml"),
    check: Check::Each(&[Kind::SELECT_CLAUSE], check),
    ..Rule::DEFAULT
};

fn check(clause: Segment, cx: &Context) {
    let Some(last) = clause.last_child() else { return };
    let is_required = match cx.config().rules.convention_select_trailing_comma.select_clause_trailing_comma {
        TrailingComma::Forbid => false,
        TrailingComma::Require => true,
        TrailingComma::RequireMultiline => is_multiline(clause),
    };
    match (last.is(Kind::COMMA), is_required) {
        (true, false) => {
            cx.report(last, format_args!("Remove the comma after the last select item.")).fix(|edits| {
                edits.delete(last);
                Safety::Safe
            })
        }
        (false, true) => {
            cx.report(last, format_args!("Put a comma after the last select item.")).fix(|edits| {
                if can_take_comma(last, cx) {
                    edits.insert_after(last, ",");
                }
                Safety::safe_if(cx.dialect().has(Feature::RunsTrailingComma))
            })
        }
        _ => {}
    }
}

/// Before any other word, a parser would take that word for the next item.
fn can_take_comma(last: Segment, cx: &Context) -> bool {
    let next = cx.tree().tokens().get(last.token_range().end).map(|token| token.symbol);
    last.is(Kind::SELECT_CLAUSE_ELEMENT)
        && cx.dialect().has(Feature::TrailingSelectComma)
        && matches!(next, None | Some(Symbol::FROM | Symbol::UNION | Symbol::CLOSE_PAREN | Symbol::SEMICOLON))
}

/// A trailing comma on a line of its own does not count.
fn is_multiline(clause: Segment) -> bool {
    let last = clause.leaves().rfind(|leaf| !leaf.is(Kind::COMMA)).unwrap_or(clause);
    clause.tree().slice(Span { start: clause.span().start, end: last.span().end }).contains('\n')
}
