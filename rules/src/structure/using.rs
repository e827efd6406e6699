//! ST07: `ON` in place of `USING`.

use sqllint_semantic::{Name, Scope};
use sqllint_syntax::{Feature, Kind, Segment, Span, Symbol};

use crate::frame::{Check, Context, Edits, Reach, Rule, Safety};

pub(super) static RULE: Rule = Rule {
    code: "ST07",
    name: "structure.using",
    groups: &["structure"],
    aliases: &["L032"],
    summary: "Join with ON, not with USING.",
    reach: Reach::Names,
    is_enabled: |config| !config.core.dialect.has(Feature::UsingIsIdiomatic),
    yml: include_str!("using.yml"),
    check: Check::Each(&[Kind::JOIN_CLAUSE], check),
    ..Rule::DEFAULT
};

fn check(join: Segment, cx: &Context) {
    if let Some(using) = join.keyword(Symbol::USING) {
        cx.report(using, format_args!("Write this condition with `ON`."))
            .fix(|edits| rewrite(join, using, edits, cx).unwrap_or(Safety::Unsafe));
    }
}

/// Only of the first join is it known which table on the left has the columns.
fn rewrite(join: Segment, using: Segment, edits: &mut Edits, cx: &Context) -> Option<Safety> {
    let scope = cx.semantics().scope_of(join).filter(|scope| scope.is_select())?;
    let name_of = |element: Segment| scope.tables().find(|source| source.element == element)?.name;
    let (left, right) =
        (name_of(join.previous_sibling()?)?, name_of(join.child(Kind::FROM_EXPRESSION_ELEMENT)?)?);
    let list = using.next_sibling().filter(|list| list.is(Kind::BRACKETED))?;
    let columns = list.leaves().filter(|leaf| leaf.is(Kind::IDENTIFIER)).map(Name::of);
    let is_shared = |name: Name| columns.clone().any(|column| column.resembles(name));
    if scope.columns().filter_map(|column| column.parts().next()).any(is_shared)
        || list.next_sibling().is_some()
    {
        return None;
    }
    let [left, right] = [left, right].map(|table| table.as_qualifier(edits.copy(table.token)));
    let equalities: Vec<_> = (columns.clone().map(|column| edits.copy(column.token)))
        .map(|column| format!("{left}.{column} = {right}.{column}"))
        .collect();
    edits.replace(
        Span { start: using.span().start, end: list.span().end },
        format_args!("ON {}", equalities.join(" AND ")),
    );

    // USING merges each pair of columns into one, which a wildcard, a bare name or a later join may rely on.
    let relies_on_merging = |inner: Scope| {
        inner.references().iter().any(|column| !column.is_qualified() && is_shared(column.name))
    };
    let has_wildcard = scope.items().iter().any(|item| item.wildcard.is_some());
    let merges_again =
        |later: Segment| later.keyword(Symbol::USING).or_else(|| later.keyword(Symbol::NATURAL)).is_some();
    let is_merged_later =
        std::iter::successors(join.next_sibling(), |later| later.next_sibling()).any(merges_again);
    Some(Safety::safe_if(
        !has_wildcard
            && !is_merged_later
            && !scope.inwards().any(relies_on_merging)
            && cx.sees_whole_statement(join),
    ))
}
