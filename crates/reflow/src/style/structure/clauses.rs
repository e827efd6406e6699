//! Cuts a statement into clauses, each a keyword and a body.
//!
//! Dialects have hundreds of statements, so this goes by form: a clause starts where a keyword follows something
//! that is not one. Only the clauses that the styles treat specially are known by name.

use std::ops::Range;

use sqllint_syntax::{Kind, Lexeme, Segment, Symbol};

use super::Stretch;

#[derive(Clone, Debug)]
pub(crate) struct Clause<'t> {
    pub(crate) role: Role,
    /// The tokens of its keyword, if it has one.
    pub(crate) keyword: Range<usize>,
    pub(crate) body: Stretch<'t>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Role {
    /// Items, as after SELECT.
    List,
    /// Predicates, as after WHERE.
    Condition,
    /// ON or USING.
    JoinCondition,
    /// What FROM or a JOIN reads.
    Tables,
    Ctes,
    /// Any other keyword and its arguments.
    Phrase,
    /// A whole query, which has clauses of its own.
    Query,
    /// What MERGE does after THEN.
    Action,
    /// What follows a clause without a keyword of its own, such as more tables after a join.
    Rest,
}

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

fn is_action(segment: Segment) -> bool {
    matches!(
        segment.kind(),
        Kind::MERGE_UPDATE_CLAUSE | Kind::MERGE_INSERT_CLAUSE | Kind::MERGE_DELETE_CLAUSE
    )
}

/// Whether a keyword, or a `name = value` option, starts something new after `before`.
pub(crate) fn starts_phrase(before: Segment, segment: Segment) -> bool {
    let is_equals = |segment: Segment| segment.symbol() == Symbol::EQUALS_SIGN;
    let is_value = |keyword: Segment| keyword.previous_sibling().is_some_and(is_equals);
    let expects_more = match before.kind() {
        Kind::KEYWORD => !is_value(before),
        Kind::COMMA => before.previous_sibling().is_some_and(|item| item.kind() == Kind::KEYWORD),
        _ => super::Level::of(before).is_some() || is_equals(before),
    };
    let is_name = segment.token().is_some_and(|token| token.lexeme != Lexeme::Variable);
    let is_option = || is_name && segment.next_sibling().is_some_and(is_equals);
    !expects_more && (opens_with_keyword(segment) || before.kind() != Kind::COMMA && is_option())
}

fn opens_with_keyword(segment: Segment) -> bool {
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

/// The clauses of a statement's children, or of some of them.
pub(crate) fn clauses(stretch: Stretch) -> Vec<Clause> {
    let mut cutter = Cutter { clauses: Vec::new() };
    cutter.phrases(stretch);
    cutter.clauses
}

struct Cutter<'t> {
    clauses: Vec<Clause<'t>>,
}

impl<'t> Cutter<'t> {
    fn phrases(&mut self, stretch: Stretch<'t>) {
        for phrase in stretch.cut(|before, segment| starts_clause(before, segment, stretch.end)) {
            let Some(first) = phrase.first() else { continue };
            if let Some(clause) = first.next_sibling().filter(|&next| is_prefix(first, next)) {
                self.prefixed(phrase.start, |cutter| cutter.segment(clause));
            } else if is_whole(first)
                || phrase.single().is_some_and(|only| !only.is_token() && !follows_comma(only))
            {
                self.segment(first);
            } else {
                self.keyword_and_body(phrase, Role::Phrase);
            }
        }
    }

    fn segment(&mut self, segment: Segment<'t>) {
        let (whole, inside) = (Stretch::of(segment), Stretch::inside(segment));
        match segment.kind() {
            _ if is_query(segment) || holds_query(segment).is_some() => {
                self.without_keyword(whole, Role::Query)
            }
            _ if is_action(segment) => self.without_keyword(whole, Role::Action),
            Kind::FROM_CLAUSE | Kind::FROM_EXPRESSION | Kind::JOIN_CLAUSE => self.tables(inside),
            Kind::LIMIT_CLAUSE => self.phrases(inside),
            Kind::PIPE_OPERATOR_CLAUSE => {
                let operation = inside.first().map_or(inside, |pipe| inside.after(pipe));
                self.prefixed(inside.start, |cutter| cutter.phrases(operation));
            }
            _ if is_clause(segment) => {
                for part in inside.cut(|before, after| is_clause(before) || is_clause(after)) {
                    match part.single().filter(|&only| is_clause(only)) {
                        Some(only) => self.segment(only),
                        None => self.keyword_and_body(part, Role::List),
                    }
                }
            }
            _ if opens_with_keyword(segment) => self.phrases(inside),
            _ => self.keyword_and_body(whole, Role::Phrase),
        }
    }

    /// Joins lie inside the items of a FROM, but are clauses beside it.
    fn tables(&mut self, stretch: Stretch<'t>) {
        let starts_part = |segment: Segment| is_clause(segment) || segment.is_keyword(Symbol::USING);
        let mut rest = stretch;
        while !rest.is_empty() {
            let found = rest.segments().find_map(|item| match item.kind() {
                Kind::FROM_EXPRESSION => {
                    item.children().find(|&child| is_clause(child)).map(|join| (join, item))
                }
                _ => starts_part(item).then_some((item, item)),
            });
            let Some((first, holder)) = found else { return self.keyword_and_body(rest, Role::Tables) };
            self.keyword_and_body(rest.up_to(first.token_range().start), Role::Tables);
            if first.is_token() {
                return self.keyword_and_body(rest.starting_at(first), Role::JoinCondition);
            }
            self.phrases(Stretch::of(holder).starting_at(first));
            rest = rest.after(holder);
        }
    }

    /// Lets the keyword of the first clause that `add` makes start at an earlier token, as in `DELETE FROM`.
    fn prefixed(&mut self, start: usize, add: impl FnOnce(&mut Self)) {
        let first = self.clauses.len();
        add(self);
        if let Some(clause) = self.clauses.get_mut(first) {
            clause.keyword.start = start;
            clause.role = if clause.role == Role::Rest { Role::Phrase } else { clause.role };
        }
    }

    fn without_keyword(&mut self, body: Stretch<'t>, role: Role) {
        self.clauses.push(Clause { role, keyword: body.start..body.start, body });
    }

    fn keyword_and_body(&mut self, stretch: Stretch<'t>, role: Role) {
        let Some(first) = stretch.first() else { return };
        let mut body = stretch;
        for word in stretch.segments() {
            if !matches!(word.kind(), Kind::KEYWORD | Kind::SELECT_CLAUSE_MODIFIER | Kind::SELECT_HINT) {
                break;
            }
            body = body.after(word);
            if matches!(word.symbol(), Symbol::BY | Symbol::WHERE) {
                break;
            }
        }
        let is_option = || first.next_sibling().is_some_and(|next| next.symbol() == Symbol::EQUALS_SIGN);
        let is_rest = !self.clauses.is_empty()
            && body.start == stretch.start
            && !opens_with_keyword(first)
            && !is_option();
        let role = match (first.symbol(), body.first().map(Segment::kind)) {
            _ if is_rest => Role::Rest,
            (Symbol::WHERE | Symbol::HAVING | Symbol::QUALIFY | Symbol::PREWHERE, _) => Role::Condition,
            (Symbol::ON, _) if first.parent().is_some_and(|on| on.is(Kind::JOIN_ON_CONDITION)) => {
                Role::JoinCondition
            }
            (_, Some(Kind::COMMON_TABLE_EXPRESSION)) => Role::Ctes,
            _ => role,
        };
        self.clauses.push(Clause { role, keyword: stretch.start..body.start, body });
    }
}

/// Whether a segment shares its clause with no neighbour.
fn is_whole(segment: Segment) -> bool {
    is_clause(segment) || is_query(segment) || is_action(segment)
}

/// Whether a word and the clause after it share one keyword: `DELETE FROM`, or MERGE's `UPDATE SET`.
fn is_prefix(word: Segment, clause: Segment) -> bool {
    word.is_keyword(Symbol::DELETE) && clause.is(Kind::FROM_CLAUSE)
        || word.is_keyword(Symbol::UPDATE) && clause.is(Kind::SET_CLAUSE_LIST)
}

fn follows_comma(segment: Segment) -> bool {
    segment.previous_sibling().is_some_and(|before| before.kind() == Kind::COMMA)
}

fn starts_clause(before: Segment, segment: Segment, end: usize) -> bool {
    if is_prefix(before, segment) {
        return false;
    }
    let is_operand = || {
        holds_query(segment).is_some()
            && segment.parent().is_some_and(|parent| parent.is(Kind::WITH_COMPOUND_STATEMENT))
    };
    // A word that only leads over to a body, such as AS or THEN, stays at the end of the line before it.
    let leads_over = || {
        let next = segment.next_sibling().filter(|next| next.token_range().start < end);
        matches!(
            segment.symbol(),
            Symbol::AS | Symbol::IS | Symbol::THEN | Symbol::LOOP | Symbol::DO | Symbol::FOR
        ) && next.is_none_or(|next| is_whole(next) || holds_query(next).is_some())
            || segment.is_keyword(Symbol::THEN)
    };
    is_whole(segment)
        || is_whole(before) && segment.kind() != Kind::STATEMENT_TERMINATOR
        || is_operand()
        || starts_phrase(before, segment)
            && !leads_over()
            && !matches!(segment.symbol(), Symbol::AND | Symbol::IN)
}
