//! TQ02: `BEGIN` and `END` around the body of a procedure.

use std::iter::successors;

use sqllint_syntax::{Dialect, Kind, Segment};

use crate::frame::{Check, Context, Rule, Safety};

pub(super) static RULE: Rule = Rule {
    code: "TQ02",
    name: "tsql.procedure_begin_end",
    groups: &["tsql"],
    summary: "Put BEGIN and END around a procedure of several statements.",
    yml: include_str!("procedure_begin_end.yml"),
    is_enabled: |config| config.core.dialect.inherits(Dialect::TSQL),
    check: Check::Each(&[Kind::CREATE_PROCEDURE_STATEMENT], check),
    ..Rule::DEFAULT
};

fn check(procedure: Segment, cx: &Context) {
    let Some(body) = procedure.child(Kind::PROCEDURE_STATEMENT) else { return };
    let mut statements = body.children_of(Kind::STATEMENT);
    let (Some(first), Some(last)) = (statements.next(), statements.last()) else { return };
    if first.first_child().is_some_and(|inner| inner.is(Kind::BEGIN_END_BLOCK)) {
        return;
    }
    cx.report(body, format_args!("Put `BEGIN` and `END` around the statements of this procedure.")).fix(
        |edits| {
            // The body runs to the end of the batch, so what follows there is a part of it that was not read as one.
            let mut outer = successors(procedure.parent(), |statement| statement.next_sibling()).skip(1);
            if outer.any(|later| later.is_any(&[Kind::STATEMENT, Kind::UNPARSABLE])) {
                return Safety::Unsafe;
            }
            edits.insert_before(first, "BEGIN\n");
            edits.insert_after(
                last.next_sibling().filter(|next| next.is(Kind::STATEMENT_TERMINATOR)).unwrap_or(last),
                "\nEND",
            );
            Safety::Safe
        },
    );
}
