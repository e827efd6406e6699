//! CV11: `CAST`, `CONVERT` or `::`.

use sqllint_config::rules::CastingStyle;
use sqllint_syntax::{Dialect, Feature, Kind, Segment, Span, Symbol};

use super::calls::{contents, is_call_of};
use crate::frame::{Check, Context, Edits, Rule, Safety};

pub(super) static RULE: Rule = Rule {
    code: "CV11",
    name: "convention.casting_style",
    groups: &["convention"],
    aliases: &["L067"],
    summary: "Write casts in one way.",
    yml: include_str!("casting_style.yml"),
    is_enabled: |config| !config.core.dialect.has(Feature::OnlyCastFunction),
    check: Check::Each(&[Kind::FUNCTION, Kind::CAST_EXPRESSION], check),
    ..Rule::DEFAULT
};

const STYLES: [CastingStyle; 3] = [CastingStyle::Cast, CastingStyle::Convert, CastingStyle::Shorthand];

/// What a cast says, whatever its style.
struct Cast<'t> {
    value: Span,
    is_value_one_token: bool,
    /// `a::int::text` has two.
    types: Vec<Segment<'t>>,
}

fn check(segment: Segment, cx: &Context) {
    let Some(written) = style_of(segment).filter(|_| !cx.is_templated(segment)) else { return };
    let preferred = cx.config().rules.convention_casting_style.preferred_type_casting_style;
    let is_by_precedent = preferred == CastingStyle::Consistent;
    let wanted = if is_by_precedent { cx.first_style(&STYLES, written) } else { preferred };
    if written == wanted {
        return;
    }
    let dialect = cx.dialect();
    let cast = match written {
        CastingStyle::Shorthand => read_shorthand(segment),
        _ => read_call(segment, written == CastingStyle::Convert && !dialect.has(Feature::ConvertValueFirst)),
    };
    // A call with a style, a format or a comment has no other spelling, so it is not inconsistent.
    if cast.is_none() && is_by_precedent && written != CastingStyle::Shorthand {
        return;
    }
    cx.report(segment, format_args!("Write this cast with `{}`.", spelling(wanted))).fix(|edits| {
        // Few dialects could even parse a `::` that they lack, but `ansi` may stand for one that has it.
        let can_parse =
            wanted != CastingStyle::Shorthand || is_cast_in(dialect, wanted) || dialect == Dialect::ANSI;
        if let Some(cast) =
            cast.filter(|cast| can_parse && cast.types.iter().all(|&part| may_be_type(part, cast.value)))
        {
            rewrite(segment.span(), &cast, wanted, dialect, edits);
        }
        let has_both = [written, wanted].into_iter().all(|style| is_cast_in(dialect, style));
        Safety::safe_if(has_both && !is_followed_by_accessor(segment))
    });
}

fn style_of(segment: Segment) -> Option<CastingStyle> {
    if segment.is(Kind::CAST_EXPRESSION) {
        segment.child(Kind::CASTING_OPERATOR).map(|_| CastingStyle::Shorthand)
    } else if segment.parent().is_some_and(|parent| parent.is(Kind::ODBC_ESCAPE)) {
        // The driver reads `{fn CONVERT(a, SQL_CHAR)}`, and knows no other spelling.
        None
    } else if is_call_of(segment, "CAST") {
        Some(CastingStyle::Cast)
    } else {
        let changes_charset = || contents(segment).any(|part| part.is_keyword(Symbol::USING));
        (is_call_of(segment, "CONVERT") && !changes_charset()).then_some(CastingStyle::Convert)
    }
}

fn spelling(style: CastingStyle) -> &'static str {
    match style {
        CastingStyle::Convert => "CONVERT",
        CastingStyle::Shorthand => "::",
        CastingStyle::Cast | CastingStyle::Consistent => "CAST",
    }
}

/// Some dialects lack a style, and in others `CONVERT` changes the encoding of text.
fn is_cast_in(dialect: Dialect, style: CastingStyle) -> bool {
    match style {
        CastingStyle::Convert => dialect.has(Feature::ConvertCasts),
        CastingStyle::Shorthand => dialect.has(Feature::ColonCasts),
        CastingStyle::Cast | CastingStyle::Consistent => true,
    }
}

/// Where `CONVERT` is no cast, its arguments are parsed as values. Oracle's are a text and the name of an encoding.
fn may_be_type(part: Segment, value: Span) -> bool {
    let Some(only) = part.first_child().filter(|_| part.is(Kind::EXPRESSION)) else { return true };
    let is_known_word = part.leaves().next().is_some_and(|word| word.symbol() != Symbol::OTHER);
    only.is_any(&[Kind::COLUMN_REFERENCE, Kind::FUNCTION])
        && only.next_sibling().is_none()
        && (is_known_word || !part.tree().slice(value).starts_with('\''))
}

fn read_call(function: Segment, is_type_first: bool) -> Option<Cast> {
    let mut parts = contents(function);
    let (first, separator, second) = (parts.next()?, parts.next()?, parts.next()?);
    let (value, data_type) = if is_type_first { (second, first) } else { (first, second) };
    let cast = Cast {
        value: value.span(),
        is_value_one_token: value.token_range().len() == 1,
        types: vec![data_type],
    };
    let tree = function.tree();
    let comments_in = |segment: Segment| tree.comments_within(segment.span()).len();
    let has_comment_between_parts = comments_in(function) > comments_in(first) + comments_in(second);
    // ClickHouse's `CAST(a, 'Int8')` names the type in a string.
    let names_type = separator.is_keyword(Symbol::AS) || !is_call_of(function, "CAST");
    (names_type && parts.next().is_none() && !has_comment_between_parts).then_some(cast)
}

fn read_shorthand(expression: Segment) -> Option<Cast> {
    let first_operator = expression.child(Kind::CASTING_OPERATOR)?;
    let value = Span { start: expression.span().start, end: first_operator.previous_sibling()?.span().end };
    let after = expression.children().filter(|part| part.id() > first_operator.id());
    let types: Vec<_> = after.filter(|part| !part.is(Kind::CASTING_OPERATOR)).collect();
    types.iter().all(|part| part.is(Kind::DATA_TYPE)).then_some(Cast {
        value,
        is_value_one_token: false,
        types,
    })
}

/// Replaces only what surrounds the value, so that a cast within it can be fixed at the same time.
fn rewrite(whole: Span, cast: &Cast, style: CastingStyle, dialect: Dialect, edits: &mut Edits) {
    let (mut openings, mut after) = (Vec::new(), String::new());
    for data_type in cast.types.iter().map(|data_type| data_type.text()) {
        let (opening, closing) = match style {
            CastingStyle::Shorthand if cast.is_value_one_token => (String::new(), format!("::{data_type}")),
            CastingStyle::Shorthand => ("(".into(), format!(")::{data_type}")),
            CastingStyle::Convert if dialect.has(Feature::ConvertValueFirst) => {
                ("convert(".into(), format!(", {data_type})"))
            }
            CastingStyle::Convert => (format!("convert({data_type}, "), ")".into()),
            CastingStyle::Cast | CastingStyle::Consistent => ("cast(".into(), format!(" as {data_type})")),
        };
        openings.push(opening);
        after.push_str(&closing);
    }
    openings.reverse();
    edits.replace(Span { start: whole.start, end: cast.value.start }, openings.concat());
    edits.replace(Span { start: cast.value.end, end: whole.end }, after);
}

/// After `::` and a type, `[1]` or `.field` would become part of that type.
fn is_followed_by_accessor(cast: Segment) -> bool {
    let next = cast.tree().tokens().get(cast.token_range().end);
    next.is_some_and(|token| matches!(cast.tree().slice(token.span), "[" | "." | ":"))
}
