//! Cuts a statement into clauses, each a keyword and a body.

use std::ops::Range;

use sqllint_syntax::{Kind, Segment, Symbol};

use super::Stretch;
use super::forms::{
    follows_comma, holds_query, is_action, is_clause, is_prefix, is_query, is_whole, names_option,
    opens_with_keyword, starts_clause,
};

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
            _ if is_clause(segment) => self.list(inside),
            _ if opens_with_keyword(segment) => self.phrases(inside),
            _ => self.keyword_and_body(whole, Role::Phrase),
        }
    }

    /// A clause may hold others, as ORDER BY holds OFFSET in T-SQL.
    fn list(&mut self, clause: Stretch<'t>) {
        for part in clause.cut(|before, after| is_clause(before) || is_clause(after)) {
            match part.single().filter(|&only| is_clause(only)) {
                Some(only) => self.segment(only),
                None => self.keyword_and_body(part, Role::List),
            }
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
        let is_rest = !self.clauses.is_empty()
            && body.start == stretch.start
            && !opens_with_keyword(first)
            && !names_option(first);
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
