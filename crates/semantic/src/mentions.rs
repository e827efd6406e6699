//! What else a name may mean, and where else it may be used, beyond what a scope's references show. These answers
//! err on the side of doubt: they decide whether a fix is safe.

use rustc_hash::FxHashMap;
use sqllint_syntax::{Kind, Lexeme, Segment, Span, Symbol};

use crate::scope::opens_scope;
use crate::{Key, Name, Scope};

/// How often each of some words occurs, in any letter case.
pub struct Tally<'t>(FxHashMap<Key<'t>, usize>);

impl<'t> Tally<'t> {
    pub fn count(&self, name: Name<'t>) -> usize {
        self.0.get(&Key::caseless(name.text)).copied().unwrap_or(0)
    }
}

impl<'t> FromIterator<&'t str> for Tally<'t> {
    fn from_iter<I: IntoIterator<Item = &'t str>>(words: I) -> Self {
        let mut counts = FxHashMap::default();
        words.into_iter().for_each(|word| *counts.entry(Key::caseless(word)).or_default() += 1);
        Self(counts)
    }
}

impl<'s> Scope<'s> {
    /// Whether a bare name in it may be something other than a column of its sources: a variable, a column that a
    /// pivot or the like makes, or one of the table that a policy or a constraint is about.
    pub fn may_see_other_names(self) -> bool {
        let makes_columns = |leaf: Segment| {
            leaf.is(Kind::KEYWORD)
                && matches!(
                    leaf.symbol(),
                    Symbol::PIVOT
                        | Symbol::UNPIVOT
                        | Symbol::MATCH_RECOGNIZE
                        | Symbol::VIEW
                        | Symbol::APPLY
                        | Symbol::INTERPOLATE
                )
        };
        self.may_see_variables()
            || self.own_leaves().any(makes_columns)
            || self.segment().ancestors().any(|outer| outer.is(Kind::EXPRESSION))
    }

    /// Whether it stands in a routine, a trigger or a block, or in a script that declares variables or names values.
    pub fn may_see_variables(self) -> bool {
        let statements = self.segment().ancestors().filter(|outer| outer.is(Kind::STATEMENT));
        statements.clone().count() > 1
            || statements.last().is_some_and(is_routine)
            || self.semantics().has_bare_variables
    }

    /// The names that it has in other roles than that of a column, such as aliases, functions and loop variables.
    pub fn other_names(self) -> impl Iterator<Item = Name<'s>> {
        let is_other = |leaf: &Segment| {
            !leaf.is_any(&[Kind::KEYWORD, Kind::LITERAL])
                && !leaf.parent().is_some_and(|parent| parent.is(Kind::COLUMN_REFERENCE))
        };
        self.own_leaves().filter(is_other).map(Name::of)
    }

    fn own_leaves(self) -> impl Iterator<Item = Segment<'s>> {
        self.segment().descendants_until(opens_scope).filter(|segment| segment.is_token())
    }

    /// How often each name is written in it or in the clauses of an INSERT after it, in any letter case and in any
    /// role, even in a hint.
    pub fn mentions(self) -> Tally<'s> {
        let (segment, tree) = (self.segment(), self.segment().tree());
        let insert = segment.parent().filter(|parent| parent.is(Kind::INSERT_STATEMENT));
        let tokens = segment.token_range().start..insert.unwrap_or(segment).token_range().end;
        // PostgreSQL's hints stand before the query.
        let span = Span { start: tree.gap(tokens.start).start, end: tree.gap(tokens.end).end };
        let hints = tree.comments_within(span).iter().filter(|comment| tree.is_directive(comment));
        let in_hints =
            hints.flat_map(|hint| tree.slice(hint.span).split(|c: char| !c.is_alphanumeric() && c != '_'));
        let leaves = tokens.map(|index| tree.leaf(index));
        let in_code = leaves.filter(|leaf| !leaf.is(Kind::LITERAL)).map(|leaf| Name::of(leaf).text);
        in_code.chain(in_hints).collect()
    }

    /// Whether its result is a document whose elements are named after its sources, as with `FOR XML AUTO`.
    pub fn shows_source_names(self) -> bool {
        let clause = self.segment().child(Kind::FOR_CLAUSE);
        clause.is_some_and(|clause| clause.leaves().any(|leaf| leaf.symbol() == Symbol::AUTO))
    }
}

/// Whether a statement declares a variable that is written like a column.
pub(crate) fn declares_variable(statement: Segment) -> bool {
    let tokens = &statement.tree().tokens()[statement.token_range()];
    matches!(tokens, [verb, name, ..] if verb.symbol == Symbol::DECLARE && name.lexeme == Lexeme::Word)
}

fn is_routine(statement: Segment) -> bool {
    let head =
        statement.leaves().take(12).take_while(|leaf| !matches!(leaf.symbol(), Symbol::SELECT | Symbol::AS));
    head.filter(|leaf| leaf.is(Kind::KEYWORD)).any(|keyword| {
        matches!(
            keyword.symbol(),
            Symbol::BEGIN
                | Symbol::DECLARE
                | Symbol::FUNCTION
                | Symbol::MACRO
                | Symbol::PACKAGE
                | Symbol::PROC
                | Symbol::PROCEDURE
                | Symbol::TRIGGER
        )
    })
}
