//! What a segment is to the styles: a query, a clause, or the start of a phrase.
//!
//! Dialects have hundreds of statements, so this goes by form: a phrase starts where a keyword follows something
//! that is not one. Only the clauses that the styles treat specially are known by name.

use sqllint_syntax::{Kind, Lexeme, Segment, Symbol};

use super::{Level, Stretch};

/// Whether the river style lays out a segment as rows.
pub(crate) fn is_query(segment: Segment) -> bool {
    matches!(
        segment.kind(),
        Kind::SELECT_STATEMENT
            | Kind::SET_EXPRESSION
            | Kind::WITH_COMPOUND_STATEMENT
            | Kind::PIPE_STATEMENT
            | Kind::INSERT_STATEMENT
            | Kind::UPDATE_STATEMENT
            | Kind::DELETE_STATEMENT
            | Kind::MERGE_STATEMENT
    )
}

/// The query that a segment has between its brackets.
pub(crate) fn holds_query(segment: Segment) -> Option<Segment> {
    let contents = (segment.kind() == Kind::BRACKETED).then(|| Stretch::between_brackets(segment))?;
    contents.unwrapped().single().filter(|&only| is_query(only))
}

/// Whether a segment is a clause wherever it stands.
pub(crate) fn is_clause(segment: Segment) -> bool {
    segment.is(Kind::ORDERBY_CLAUSE)
        || matches!(
            segment.kind(),
            Kind::SELECT_CLAUSE
                | Kind::FROM_CLAUSE
                | Kind::JOIN_CLAUSE
                | Kind::JOIN_ON_CONDITION
                | Kind::LATERAL_VIEW_CLAUSE
                | Kind::ARRAY_JOIN_CLAUSE
                | Kind::WHERE_CLAUSE
                | Kind::GROUPBY_CLAUSE
                | Kind::HAVING_CLAUSE
                | Kind::PARTITIONBY_CLAUSE
                | Kind::FRAME_CLAUSE
                | Kind::LIMIT_CLAUSE
                | Kind::OFFSET_CLAUSE
                | Kind::FETCH_CLAUSE
                | Kind::SET_OPERATOR
                | Kind::SET_CLAUSE_LIST
                | Kind::VALUES_CLAUSE
                | Kind::PIPE_OPERATOR_CLAUSE
        )
}

pub(super) fn is_action(segment: Segment) -> bool {
    matches!(
        segment.kind(),
        Kind::MERGE_UPDATE_CLAUSE | Kind::MERGE_INSERT_CLAUSE | Kind::MERGE_DELETE_CLAUSE
    )
}

/// Whether a keyword, or a `name = value` option, starts something new after `before`.
pub(crate) fn starts_phrase(before: Segment, segment: Segment) -> bool {
    let is_value = |keyword: Segment| keyword.previous_sibling().is_some_and(is_equals);
    let expects_more = match before.kind() {
        Kind::KEYWORD => !is_value(before),
        Kind::COMMA => before.previous_sibling().is_some_and(|item| item.kind() == Kind::KEYWORD),
        _ => Level::of(before).is_some() || is_equals(before),
    };
    !expects_more && (opens_with_keyword(segment) || before.kind() != Kind::COMMA && names_option(segment))
}

/// Whether it starts with a keyword that is not part of an operand, as that of a CASE or of an alias is.
pub(crate) fn opens_with_keyword(segment: Segment) -> bool {
    let is_part_of_operand = matches!(
        segment.kind(),
        Kind::ALIAS_EXPRESSION
            | Kind::EXPRESSION
            | Kind::DATA_TYPE
            | Kind::POST_TABLE_EXPRESSION
            | Kind::FROM_EXPRESSION
            | Kind::FROM_EXPRESSION_ELEMENT
    );
    !is_part_of_operand && segment.leaves().next().is_some_and(|first| first.kind() == Kind::KEYWORD)
}

/// Whether a segment shares its clause with no neighbour.
pub(super) fn is_whole(segment: Segment) -> bool {
    is_clause(segment) || is_query(segment) || is_action(segment)
}

/// Whether a word and the clause after it share one keyword: `DELETE FROM`, or MERGE's `UPDATE SET`.
pub(super) fn is_prefix(word: Segment, clause: Segment) -> bool {
    word.is_keyword(Symbol::DELETE) && clause.is(Kind::FROM_CLAUSE)
        || word.is_keyword(Symbol::UPDATE) && clause.is(Kind::SET_CLAUSE_LIST)
}

pub(super) fn follows_comma(segment: Segment) -> bool {
    segment.previous_sibling().is_some_and(|before| before.kind() == Kind::COMMA)
}

/// Whether it is the name in `name = value`.
pub(super) fn names_option(segment: Segment) -> bool {
    segment.token().is_some_and(|token| token.lexeme != Lexeme::Variable)
        && segment.next_sibling().is_some_and(is_equals)
}

fn is_equals(segment: Segment) -> bool {
    segment.symbol() == Symbol::EQUALS_SIGN
}

/// Whether a clause starts between two neighbours, in a stretch that ends before the token `end`.
pub(super) fn starts_clause(before: Segment, segment: Segment, end: usize) -> bool {
    if is_whole(before) || is_whole(segment) {
        return !is_prefix(before, segment) && segment.kind() != Kind::STATEMENT_TERMINATOR;
    }
    let follows_ctes = || segment.parent().is_some_and(|parent| parent.is(Kind::WITH_COMPOUND_STATEMENT));
    (holds_query(segment).is_some() && follows_ctes())
        || (starts_phrase(before, segment) && !links(segment, end))
}

/// Whether a word only links two parts of one clause, or leads over to a body, as the AS of a view does.
fn links(word: Segment, end: usize) -> bool {
    match word.symbol() {
        Symbol::AND | Symbol::IN | Symbol::THEN => true,
        Symbol::AS | Symbol::IS | Symbol::LOOP | Symbol::DO | Symbol::FOR => {
            let next = word.next_sibling().filter(|next| next.token_range().start < end);
            next.is_none_or(|next| is_whole(next) || holds_query(next).is_some())
        }
        _ => false,
    }
}
