//! CV10: single or double quotes around strings.

use sqllint_config::Config;
use sqllint_config::rules::QuoteStyle;
use sqllint_syntax::{Dialect, Feature, Kind, Segment};

use crate::frame::{Check, Context, Rule, Safety};

pub(super) static RULE: Rule = Rule {
    code: "CV10",
    name: "convention.quoted_literals",
    groups: &["convention"],
    aliases: &["L064"],
    summary: "Quote strings in one way, unless that takes more escapes.",
    yml: include_str!("quoted_literals.yml"),
    targets_templated: true,
    is_enabled,
    check: Check::Each(&[Kind::QUOTED_LITERAL], check),
    ..Rule::DEFAULT
};

/// Where SQLFluff runs the rule unasked. It leaves out the dialects that extend MySQL and Hive.
const DIALECTS: [Dialect; 5] =
    [Dialect::BIGQUERY, Dialect::DATABRICKS, Dialect::HIVE, Dialect::MYSQL, Dialect::SPARKSQL];

/// The letters of raw and byte strings.
const PREFIXES: [char; 4] = ['r', 'b', 'R', 'B'];

fn is_enabled(config: &Config) -> bool {
    DIALECTS.contains(&config.core.dialect) || config.rules.convention_quoted_literals.force_enable
}

fn check(literal: Segment, cx: &Context) {
    let is_bit_string = cx.dialect().has(Feature::BitStrings) && literal.text().starts_with(PREFIXES);
    if is_bit_string || (cx.is_templated(literal) && !has_quotes_in_source(literal, cx)) {
        return;
    }
    let written =
        if literal.text().ends_with('"') { QuoteStyle::DoubleQuotes } else { QuoteStyle::SingleQuotes };
    let wanted = match cx.config().rules.convention_quoted_literals.preferred_quoted_literal_style {
        QuoteStyle::Consistent => {
            cx.first_style(&[QuoteStyle::SingleQuotes, QuoteStyle::DoubleQuotes], written)
        }
        style => style,
    };
    if written == wanted && !literal.text().contains('\\') {
        return;
    }
    let (preferred, other) = if wanted == QuoteStyle::DoubleQuotes { ("\"", "'") } else { ("'", "\"") };
    let Some(best) = best_spelling(literal.text(), preferred, other).filter(|best| best != literal.text())
    else {
        return;
    };
    let advice = match best.chars().next_back() {
        last if last == literal.text().chars().next_back() => "without its needless escapes",
        Some('"') => "in double quotes",
        _ => "in single quotes",
    };
    cx.report(literal, format_args!("Write this string {advice}.")).fix(|edits| {
        edits.replace(literal, &best);
        Safety::safe_if(cx.dialect().has(Feature::DoubleQuotedStrings))
    });
}

/// Quotes that a template printed are not the author's choice.
fn has_quotes_in_source(literal: Segment, cx: &Context) -> bool {
    let document = cx.document();
    let source = &document.source[document.source_span(literal.span()).range()];
    source.trim_start_matches(PREFIXES).starts_with(['\'', '"']) && source.ends_with(['\'', '"'])
}

/// The spelling with the fewest escapes, in the preferred quotes if there is a tie. `None` leaves it as it
/// is.
fn best_spelling(literal: &str, preferred: &str, other: &str) -> Option<String> {
    let (prefix, quoted) = literal.split_at(literal.len() - literal.trim_start_matches(PREFIXES).len());
    let (old, new) = match quoted.get(..3) {
        Some(start) if start == preferred.repeat(3) => return None,
        Some(start) if start == other.repeat(3) => (other.repeat(3), preferred.repeat(3)),
        _ if quoted.starts_with(preferred) => (preferred.to_owned(), other.to_owned()),
        _ => (other.to_owned(), preferred.to_owned()),
    };
    let body = quoted.strip_prefix(&old)?.strip_suffix(&old)?;
    let is_raw = prefix.contains(['r', 'R']);
    // A bare quote of the old kind is a doubled one, which only some dialects read as an escape.
    if has_bare(body, &old) || (is_raw && has_bare(body, &new)) {
        return None;
    }
    let tidied = if is_raw { body.to_owned() } else { requote(body, &new, None) };
    let mut swapped = if is_raw { body.to_owned() } else { requote(&tidied, &old, Some(&new)) };
    if new.len() == 3 && swapped.ends_with(preferred) {
        swapped.insert(swapped.len() - 1, '\\');
    }
    let cost = |body: &str, quote: &str| (body.matches('\\').count(), !quote.starts_with(preferred));
    let (body, quote) =
        if cost(&swapped, &new) < cost(&tidied, &old) { (swapped, new) } else { (tidied, old) };
    Some(format!("{prefix}{quote}{body}{quote}"))
}

/// The offset of each character that no backslash escapes, the escaping backslashes among them.
fn unescaped(body: &str) -> impl Iterator<Item = usize> {
    let mut is_escaped = false;
    body.char_indices().filter_map(move |(offset, character)| {
        let was_escaped = is_escaped;
        is_escaped = !was_escaped && character == '\\';
        (!was_escaped).then_some(offset)
    })
}

fn has_bare(body: &str, quote: &str) -> bool {
    unescaped(body).any(|offset| body[offset..].starts_with(quote))
}

/// Takes the backslash off each `bare` quote, and puts one before each `escaped` quote.
fn requote(body: &str, bare: &str, escaped: Option<&str>) -> String {
    let (mut result, mut copied) = (String::with_capacity(body.len()), 0);
    for offset in unescaped(body) {
        let rest = &body[offset..];
        if rest.strip_prefix('\\').is_some_and(|after| after.starts_with(bare)) {
            result.push_str(&body[copied..offset]);
            copied = offset + 1;
        } else if escaped.is_some_and(|quote| rest.starts_with(quote)) {
            result.extend([&body[copied..offset], "\\"]);
            copied = offset;
        }
    }
    result + &body[copied..]
}
