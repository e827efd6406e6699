//! ST12: no empty statements.

use sqllint_syntax::{Kind, Segment, Span, Symbol};

use crate::frame::{Check, Context, Rule, Safety};

pub(super) static RULE: Rule = Rule {
    code: "ST12",
    name: "structure.consecutive_semicolons",
    groups: &["structure"],
    summary: "End a statement with one semicolon.",
    yml: include_str!("consecutive_semicolons.yml"),
    check: Check::All(&[Kind::STATEMENT_TERMINATOR], check),
    ..Rule::DEFAULT
};

fn check(terminators: &[Segment], cx: &Context) {
    let are_consecutive = |one: &Segment, next: &Segment| {
        let between = Span { start: one.span().end, end: next.span().start };
        one.symbol() == Symbol::SEMICOLON
            && next.symbol() == Symbol::SEMICOLON
            && cx.tree().slice(between).trim_start().is_empty()
    };
    for run in terminators.chunk_by(are_consecutive) {
        if let [first, extra @ ..] = run
            && !extra.is_empty()
        {
            cx.report(*first, format_args!("There are {} semicolons here. Keep one.", run.len())).fix(
                |edits| {
                    extra.iter().for_each(|&semicolon| edits.delete(semicolon));
                    Safety::Safe
                },
            );
        }
    }
}
