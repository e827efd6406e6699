//! Whether an alias is written with `AS`: what AL01 and AL02 share.

use sqllint_config::rules::Aliasing;
use sqllint_syntax::{Kind, Lexeme, Segment, Span, Symbol, parse};

use crate::frame::{Context, Safety};

pub(super) fn check(alias: Segment, wanted: Aliasing, cx: &Context) {
    let sql = cx.tree().text();
    match (wanted, alias.child(Kind::ALIAS_OPERATOR)) {
        (Aliasing::Explicit, None) => {
            cx.report(alias, format_args!("Write `AS` before this alias.")).fix(|edits| {
                let is_spaced = sql[..alias.span().start as usize].ends_with([' ', '\t']);
                edits.insert_before(alias, if is_spaced { "AS " } else { " AS " });
                // Two strings in a row may be meant as one.
                Safety::safe_if(!alias.first_child().is_some_and(is_string))
            })
        }
        (Aliasing::Implicit, Some(keyword)) if keyword.text() != "=" => {
            cx.report(keyword, format_args!("Leave out `AS` before this alias.")).fix(|edits| {
                let Some(name) = keyword.next_sibling().filter(|name| can_stand_alone(*name)) else {
                    return Safety::Unsafe;
                };
                let after = &sql[keyword.span().end as usize..];
                let spaces = after.len() - after.trim_start_matches([' ', '\t']).len();
                edits.delete(Span { end: keyword.span().end + spaces as u32, ..keyword.span() });
                let is_array_joined =
                    alias.ancestors().nth(1).is_some_and(|list| list.is(Kind::ARRAY_JOIN_CLAUSE));
                Safety::safe_if(
                    !is_string(name) && !is_array_joined && !cx.dialect().is_keyword(name.symbol()),
                )
            });
        }
        _ => {}
    }
}

fn is_string(name: Segment) -> bool {
    name.token().is_some_and(|token| token.lexeme == Lexeme::String)
}

fn can_stand_alone(name: Segment) -> bool {
    let is_alias_without_as = || {
        let sql = format!("SELECT 1 FROM t {} WHERE 1 = 1", name.text());
        parse(&sql, name.tree().dialect()).segments().any(|segment| segment.is(Kind::ALIAS_EXPRESSION))
    };
    name.is(Kind::IDENTIFIER) && (name.symbol() == Symbol::OTHER || is_alias_without_as())
}
