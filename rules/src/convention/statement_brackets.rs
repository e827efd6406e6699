//! CV07: brackets around a whole statement.

use std::iter::successors;

use sqllint_syntax::{Kind, Segment};

use crate::frame::batches::statement_holders;
use crate::frame::{Check, Context, Rule, Safety};

pub(super) static RULE: Rule = Rule {
    code: "CV07",
    name: "convention.statement_brackets",
    groups: &["convention"],
    aliases: &["L053"],
    summary: "Leave out the brackets around a whole statement.",
    yml: include_str!("statement_brackets.yml"),
    check: Check::File(check),
    ..Rule::DEFAULT
};

fn check(cx: &Context) {
    let statements = statement_holders(cx.tree()).flat_map(|holder| holder.children_of(Kind::STATEMENT));
    let statements = statements.filter(|statement| statement.child(Kind::PIPE_OPERATOR_CLAUSE).is_none());
    for bracketed in statements.flat_map(|statement| statement.children_of(Kind::BRACKETED)) {
        cx.report(bracketed, format_args!("Remove the brackets around this statement.")).fix(|edits| {
            if !is_whole_statement(bracketed) && has_closing_clause(bracketed) {
                return Safety::Unsafe;
            }
            for bracket in [bracketed.first_child(), bracketed.last_child()].into_iter().flatten() {
                edits.delete(bracket);
            }
            Safety::safe_if(is_whole_statement(bracketed))
        });
    }
}

/// If a clause follows the brackets, they decide what it applies to.
fn is_whole_statement(bracketed: Segment) -> bool {
    bracketed.parent().is_some_and(|statement| statement.token_range() == bracketed.token_range())
}

/// Whether the query ends in a clause that no `ORDER BY` or `LIMIT` could follow.
fn has_closing_clause(bracketed: Segment) -> bool {
    const CLOSING: [Kind; 4] =
        [Kind::ORDERBY_CLAUSE, Kind::LIMIT_CLAUSE, Kind::OFFSET_CLAUSE, Kind::FETCH_CLAUSE];
    let Some(last) = bracketed.last_child().and_then(Segment::previous_sibling) else { return false };
    successors(Some(last), |outer| outer.last_child()).any(|part| part.is_any(&CLOSING))
}
