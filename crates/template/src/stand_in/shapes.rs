//! What an opaque tag may stand for, and which is likeliest between its neighbours.

use super::NAME;

/// The text of a stand-in, in which `#` is a name.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Shape(&'static str);

const NOTHING: Shape = Shape("");
const OPERAND: Shape = Shape("#");
const QUERY: Shape = Shape("select 1 as #");
const LEADING_ITEMS: Shape = Shape("#,");
const FIRST_CTE: Shape = Shape("with # as (select 1 as #)");

/// Every shape, the commoner first.
pub(super) const SHAPES: &[Shape] = &[
    OPERAND,
    NOTHING,
    QUERY,
    LEADING_ITEMS,
    Shape(", #"),
    Shape("1"),
    Shape("'#'"),
    Shape("(1)"),
    Shape("# as (select 1 as #)"),
    Shape("# as (select 1 as #),"),
    Shape(", # as (select 1 as #)"),
    FIRST_CTE,
    Shape("with # as (select 1 as #),"),
    Shape("(select 1 as #)"),
    Shape(","),
    Shape("="),
    Shape("# and"),
    Shape("where #"),
    Shape("from #"),
    Shape("select"),
    Shape("select # from #"),
    Shape("when # then #"),
    Shape("# = #"),
    Shape("union all"),
    Shape("day"),
    Shape("integer"),
    Shape("# integer"),
    Shape("order by #"),
    Shape("join #"),
    Shape("create table # as"),
];

/// The words after which an operand is due.
const BEFORE_OPERAND: &[&str] = &[
    "and", "as", "between", "by", "case", "distinct", "else", "from", "having", "ilike", "in", "interval",
    "into", "is", "join", "like", "limit", "not", "offset", "on", "or", "qualify", "select", "set", "table",
    "then", "update", "using", "view", "when", "where", "with",
];

/// The words that may follow a whole item of a select list.
const AFTER_ITEM: &[&str] = &[
    "and",
    "as",
    "between",
    "except",
    "from",
    "group",
    "having",
    "ilike",
    "in",
    "intersect",
    "is",
    "like",
    "limit",
    "not",
    "or",
    "order",
    "over",
    "qualify",
    "union",
    "where",
];

const BEFORE_QUERY: &[&str] = &["all", "except", "intersect", "union"];
const BEFORE_BRACKETED_QUERY: &[&str] = &["all", "as", "exists", "from", "join", "union"];

impl Shape {
    /// The text of the nth stand-in. Its name repeats no other, and stays the same when a fix moves the tag.
    pub(super) fn text(self, ordinal: usize, in_capitals: bool) -> String {
        let text = if in_capitals { self.0.to_ascii_uppercase() } else { self.0.to_owned() };
        text.replace('#', &format!("{NAME}_{ordinal}"))
    }

    /// The likeliest shape between two pieces of SQL.
    pub(super) fn between(before: &str, after: &str) -> Self {
        let is_glued = |c: char| is_word_character(c) || "'\"`.".contains(c);
        if before.ends_with(is_glued) || after.starts_with(is_glued) {
            return OPERAND;
        }
        let (earlier, previous) = last_token(before);
        let (gap, next) = first_token(after);
        let starts_query = is_among(next, &["select", "with"]);
        match previous {
            "" | ";" if next == "," => FIRST_CTE,
            "" | ";" | "(" if starts_query => NOTHING,
            "" | ";" if next.is_empty() || next == ";" || is_among(next, BEFORE_QUERY) => QUERY,
            "" | ";" => NOTHING,
            "(" if is_among(last_token(earlier).1, BEFORE_BRACKETED_QUERY) => QUERY,
            _ if is_among(previous, BEFORE_QUERY) => QUERY,
            // On a line of its own a name is the next item, where on the same line it is an alias.
            _ if is_among(previous, &["select", "distinct", ","])
                && gap.contains('\n')
                && starts_item(next) =>
            {
                LEADING_ITEMS
            }
            _ if is_among(previous, BEFORE_OPERAND) => OPERAND,
            "*" if !is_among(last_token(earlier).1, &["select", ",", "."]) => OPERAND,
            _ if previous.ends_with(|c| is_word_character(c) || ")]'\"`*".contains(c)) => NOTHING,
            _ => OPERAND,
        }
    }
}

fn starts_item(token: &str) -> bool {
    token.starts_with(is_word_character) && !is_among(token, AFTER_ITEM)
}

fn is_among(token: &str, words: &[&str]) -> bool {
    words.iter().any(|word| word.eq_ignore_ascii_case(token))
}

fn is_word_character(character: char) -> bool {
    character.is_alphanumeric() || character == '_'
}

/// The text before the last word or sign, and that token. A comment is told by its look, which may mislead:
/// the result is only a first guess.
fn last_token(mut text: &str) -> (&str, &str) {
    loop {
        text = text.trim_end();
        let line_start = text.rfind('\n').map_or(0, |at| at + 1);
        let block_comment = text.ends_with("*/").then(|| text.rfind("/*")).flatten();
        match block_comment.or_else(|| text[line_start..].find("--").map(|at| line_start + at)) {
            Some(start) => text = &text[..start],
            None => break,
        }
    }
    let word_start = text.trim_end_matches(is_word_character).len();
    text.split_at(word_start.min(text.char_indices().next_back().map_or(0, |(at, _)| at)))
}

/// The white space and comments at the start of a text, and the word or sign after them.
fn first_token(text: &str) -> (&str, &str) {
    let mut rest = text.trim_start();
    while let Some(end) =
        [("--", "\n"), ("/*", "*/")].iter().find(|(open, _)| rest.starts_with(open)).map(|it| it.1)
    {
        rest = rest.split_once(end).map_or("", |(_, after)| after.trim_start());
    }
    let word_length = rest.len() - rest.trim_start_matches(is_word_character).len();
    (
        &text[..text.len() - rest.len()],
        &rest[..word_length.max(rest.chars().next().map_or(0, char::len_utf8))],
    )
}
