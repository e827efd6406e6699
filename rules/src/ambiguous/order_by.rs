//! AM03: a direction for all columns of an `ORDER BY`, or for none.

use sqllint_syntax::{Kind, Segment, Symbol};

use crate::frame::{Check, Context, Rule, Safety};

pub(super) static RULE: Rule = Rule {
    code: "AM03",
    name: "ambiguous.order_by",
    groups: &["ambiguous"],
    aliases: &["L037"],
    summary: "In ORDER BY, give a direction to all columns or to none.",
    yml: include_str!("order_by.yml"),
    check: Check::Each(&[Kind::ORDERBY_CLAUSE], check),
    ..Rule::DEFAULT
};

fn check(clause: Segment, cx: &Context) {
    if !columns(clause).any(|(_, has_direction)| has_direction)
        || columns(clause).all(|(_, has_direction)| has_direction)
    {
        return;
    }
    cx.report(clause, format_args!("Some of these columns have a direction. Give `ASC` to the others.")).fix(
        |edits| {
            for (column, _) in columns(clause).filter(|(_, has_direction)| !has_direction) {
                let is_qualified = |next: Segment| matches!(next.symbol(), Symbol::COLLATE | Symbol::USING);
                if !column.next_sibling().is_some_and(is_qualified) {
                    edits.insert_after(column, " ASC");
                }
            }
            Safety::Safe
        },
    );
}

/// Each plain column, and whether a direction is written between the column before and the next comma.
fn columns(clause: Segment<'_>) -> impl Iterator<Item = (Segment<'_>, bool)> {
    let mut parts = clause.children();
    std::iter::from_fn(move || {
        let (mut column, mut has_direction) = (None, false);
        for part in parts.by_ref() {
            match (part.kind(), part.symbol()) {
                (Kind::COLUMN_REFERENCE, _) => column = Some(part),
                (Kind::KEYWORD, Symbol::ASC | Symbol::DESC) => has_direction = true,
                (Kind::COMMA, _) if column.is_some() => break,
                _ => {}
            }
        }
        Some((column?, has_direction))
    })
}
