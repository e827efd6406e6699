//! Statements in the compact style: one line if they fit, or else a line for each clause.

use sqllint_syntax::{Kind, Lexeme, Segment, Symbol};

use super::Composer;
use super::lists::without_wrapper;
use crate::style::script::{Group, Spill, Urge};
use crate::style::structure::{Clause, Level, Role, Stretch, clauses, is_logical};

impl<'c> Composer<'c> {
    pub(super) fn statement(&mut self, statement: Stretch<'c>) {
        let clauses = clauses(statement);
        // What comes before a query, such as `CREATE VIEW v AS`, may fit although the query does not.
        let (head, rest) = clauses.split_at(clauses.iter().position(|c| c.role == Role::Query).unwrap_or(0));
        self.group(statement.tokens(), |composer| {
            if let (Some(last), Some(query)) = (head.last(), rest.first()) {
                composer.group(statement.start..last.body.end, |composer| composer.clauses(head));
                composer.soft_break(query.keyword.start);
            }
            composer.clauses(rest);
        });
    }

    /// Clauses that start lines of their own if the group around them breaks.
    pub(super) fn clauses(&mut self, clauses: &[Clause<'c>]) {
        for (index, clause) in clauses.iter().enumerate() {
            let tokens = clause.keyword.start..clause.body.end;
            let is_join = self.tree.leaf(tokens.start).parent().is_some_and(|own| own.is(Kind::JOIN_CLAUSE));
            match clause.role {
                Role::JoinCondition => self.join_condition(clause),
                Role::Action => self.spill(Spill::indented(Urge::Always), tokens, |composer| {
                    clause.body.segments().for_each(|action| composer.statement(Stretch::inside(action)));
                }),
                Role::Rest => self.indented(tokens, |composer| composer.list(clause.body, 0)),
                Role::Tables if is_join && self.config.indentation.indented_joins => {
                    self.indented(tokens, |composer| {
                        composer.soft_break(clause.keyword.start);
                        composer.clause(clause, None);
                    });
                }
                _ => {
                    if index > 0 {
                        self.break_before(clause);
                    }
                    self.clause(clause, clauses.get(index + 1));
                }
            }
        }
    }

    /// Clauses may have commas between them, as the actions of ALTER TABLE do.
    fn break_before(&mut self, clause: &Clause) {
        let before = self.tree.leaf(clause.keyword.start - 1);
        self.soft_break(if before.kind() == Kind::COMMA {
            self.gap_beside(before)
        } else {
            clause.keyword.start
        });
    }

    fn clause(&mut self, clause: &Clause<'c>, next: Option<&Clause>) {
        let (tokens, body) = (clause.keyword.start..clause.body.end, clause.body);
        let starts_with = |clause: &Clause, word| self.tree.leaf(clause.keyword.start).is_keyword(word);
        let precedes_set =
            starts_with(clause, Symbol::UPDATE) && next.is_some_and(|n| starts_with(n, Symbol::SET));
        let is_list = without_wrapper(body).is_list();
        match clause.role {
            _ if body.is_empty() => {}
            _ if precedes_set => {
                let group = Group { follows_next: true, ..Group::default() };
                self.group_with(group, tokens, |composer| composer.indented_contents(body));
            }
            Role::Ctes if !self.config.indentation.indented_ctes => {
                self.group(tokens, |composer| composer.list(body, 0));
            }
            Role::Phrase if is_list => self.phrase_with_list(body),
            Role::Phrase | Role::Query => self.item(body),
            Role::Tables if !is_list => self.item(body),
            _ if is_one_bracket(body) => self.item(body),
            _ => self.group(tokens, |composer| composer.indented_contents(body)),
        }
    }

    fn indented_contents(&mut self, body: Stretch<'c>) {
        self.indented(body.tokens(), |composer| {
            composer.soft_break(body.start);
            composer.contents(body);
        });
    }

    /// A name may stand between the keyword and the list, as in `EXEC name a, b`.
    fn phrase_with_list(&mut self, body: Stretch<'c>) {
        let follows_name = |segment: Segment| {
            segment.token().is_none_or(|token| token.lexeme != Lexeme::Punctuation)
                && !matches!(segment.kind(), Kind::KEYWORD | Kind::BRACKETED | Kind::ALIAS_EXPRESSION)
                && segment.previous_sibling().is_some_and(|name| name.kind() == Kind::OBJECT_REFERENCE)
        };
        let first_item = body.segments().take_while(|segment| segment.kind() != Kind::COMMA);
        let start = first_item.filter(|&segment| self.is_indented(segment) || follows_name(segment)).last();
        let list = start.map_or(body, |start| body.starting_at(start));
        self.item(body.up_to(list.start));
        self.indented_list(list);
    }

    /// A list that starts on the line of the token before it, or else on indented lines.
    pub(super) fn indented_list(&mut self, list: Stretch<'c>) {
        self.group(list.start.saturating_sub(1)..list.end, |composer| composer.indented_contents(list));
    }

    /// It leaves the line of its join if it does not fit, and then its predicates line up under ON.
    fn join_condition(&mut self, clause: &Clause<'c>) {
        let options = &self.config.indentation;
        let (tokens, condition) = (clause.keyword.start..clause.body.end, clause.body.unwrapped());
        let spill = Spill { is_indented: options.indented_using_on, ..Spill::level(Urge::Always) };
        let write = |composer: &mut Self| {
            composer.spill(spill, tokens.clone(), |composer| match Level::loosest_in(condition) {
                Some(level) if condition.segments().any(is_logical) => composer.predicates(condition, level),
                _ => composer.item(condition),
            });
        };
        if options.indented_joins { self.indented(tokens.clone(), write) } else { write(self) }
    }
}

fn is_one_bracket(body: Stretch) -> bool {
    body.unwrapped().single().map(Segment::kind) == Some(Kind::BRACKETED)
}
