//! RF03: one way to refer to the columns of a lone table.

use std::cell::OnceCell;

use rustc_hash::FxHashSet;
use sqllint_config::TemplaterName;
use sqllint_config::rules::SingleTableReferences as Style;
use sqllint_semantic::{Clause, Fold, Item, Key, Name, Nesting, Reference, Scope, branches};
use sqllint_syntax::{Feature, Kind, Lexeme, Segment, Span, Symbol, Token, WordSet};

use crate::frame::{Check, Context, Reach, Rule, Safety};

pub(super) static RULE: Rule = Rule {
    code: "RF03",
    name: "references.consistent",
    groups: &["references"],
    aliases: &["L028"],
    summary: "In a query of one table, qualify all columns or none.",
    reach: Reach::Names,
    is_enabled: |config| {
        config.rules.references_consistent.force_enable
            || !config.core.dialect.has(Feature::StructsHideQualifiers)
    },
    yml: include_str!("consistent.yml"),
    check: Check::Selects(check),
    ..Rule::DEFAULT
};

fn check(scope: Scope, cx: &Context) {
    let mut tables = scope.tables();
    let (Some(table), None) = (tables.next().and_then(|source| source.name), tables.next()) else { return };
    if !is_first_branch(scope) {
        return;
    }
    let query = Query { scope, table, cx };
    match cx.config().rules.references_consistent.single_table_references {
        Style::Qualified => query.qualify(),
        Style::Unqualified => query.unqualify(),
        Style::Consistent => {
            let mut columns = query.columns();
            let Some(first) = columns.next().map(|first| query.is_qualified(first)) else { return };
            let odd = columns.find(|column| query.is_qualified(column) != first);
            if let Some(odd) = odd.filter(|odd| !Exempt::of(scope).covers(odd)) {
                query.qualify();
                if !first {
                    cx.report(
                        odd.segment,
                        format_args!(
                            "`{}` is qualified, and the columns before it are not.",
                            odd.segment.text()
                        ),
                    );
                }
            }
        }
    }
}

/// A stage, a file, a pattern of tables or MySQL's `DUAL` has no name that a column could be qualified with.
fn can_qualify(table: Name) -> bool {
    let is_path =
        table.token.token().is_some_and(|token| matches!(token.lexeme, Lexeme::Path | Lexeme::String));
    let (dialect, word) = (table.token.tree().dialect(), table.token.symbol());
    let is_reserved = dialect.is_reserved(word) || dialect.lists(WordSet::Structural, word);
    !is_path && !is_reserved && !table.text.contains('*')
}

/// A set operation is judged by its first SELECT.
fn is_first_branch(scope: Scope) -> bool {
    scope.set_expression().is_none_or(|set| branches(set).next() == Some(scope.segment()))
}

struct Query<'q, 't> {
    scope: Scope<'q>,
    table: Name<'q>,
    cx: &'q Context<'t>,
}

impl<'q> Query<'q, '_> {
    /// The table's own name alone is its row, and a placeholder is a value.
    fn columns(&self) -> impl Iterator<Item = &'q Reference<'q>> {
        let has_placeholders = self.cx.config().core.templater == TemplaterName::Placeholder;
        let is_value = move |column: &Reference| {
            column.name.text == self.table.text || (has_placeholders && self.cx.is_templated(column.segment))
        };
        self.scope.columns().filter(move |column| column.is_qualified() || !is_value(column))
    }

    fn is_qualified(&self, column: &Reference) -> bool {
        let may_be_field = self.cx.dialect().has(Feature::StructsHideQualifiers);
        column.is_qualified()
            && (!may_be_field || column.parts().next().is_some_and(|first| first.resembles(self.table)))
    }

    fn qualify(&self) {
        let exempt = Exempt::of(self.scope);
        let is_fixable = can_qualify(self.table) && !self.sees_other_tables(true);
        let has_only_columns = !self.scope.may_see_other_names()
            && !self.scope.sees_outer_columns()
            && self.scope.sources().len() == 1;
        for column in self.columns().filter(|column| !self.is_qualified(column) && !exempt.covers(column)) {
            let message = format_args!("Qualify `{}` with `{}`.", column.segment.text(), self.table.text);
            self.cx.report(column.segment, message).fix(|edits| {
                if is_fixable && !self.cx.is_templated(column.segment) {
                    let table = self.table.as_qualifier(edits.copy(self.table.token));
                    edits.insert_before(column.segment, format_args!("{table}."));
                }
                Safety::safe_if(has_only_columns && is_surely_column(column, &exempt))
            });
        }
    }

    fn unqualify(&self) {
        if self.sees_other_tables(false) {
            return;
        }
        let exempt = Exempt::of(self.scope);
        for column in self.columns().filter(|column| self.is_qualified(column) && !exempt.covers(column)) {
            self.cx
                .report(column.segment, format_args!("Leave out the table in `{}`.", column.segment.text()))
                .fix(|edits| {
                    if let Some(rest) =
                        column.segment.children().nth(2).filter(|_| !self.cx.is_templated(column.segment))
                    {
                        edits.delete(Span { start: column.segment.span().start, end: rest.span().start });
                    }
                    let is_of_table = column.parts().count() == 2
                        && column.qualifier.is_some_and(|table| table.matches(self.table));
                    let is_unmistakable = is_surely_column(column, &exempt)
                        && !self.cx.dialect().is_reserved(column.name.token.symbol());
                    Safety::safe_if(
                        is_of_table
                            && is_unmistakable
                            && !self.scope.may_see_variables()
                            && self.scope.sources().len() == 1,
                    )
                });
        }
    }

    /// Whether a column may belong to another table than this one.
    fn sees_other_tables(&self, when_bare: bool) -> bool {
        let scope = self.scope;
        let has_named_table = |branch: Segment| {
            let other = self.cx.semantics().scope_of(branch).filter(|other| other.segment() == branch);
            other.is_some_and(|other| {
                other.index() != scope.index() && other.tables().any(|table| table.name.is_some())
            })
        };
        let is_select = |segment: Segment| segment.kind() == Kind::SELECT_STATEMENT;
        if scope.set_expression().is_some_and(|set| set.descendants_until(is_select).any(has_named_table)) {
            return true;
        }
        let inside_selects = scope.outwards().filter(|inner| inner.parent().is_some_and(Scope::is_select));
        let mut outer_tables = inside_selects.flat_map(Scope::tables_beside);
        let names_outer_table = |column: &Reference| {
            scope.resolve(column).is_some_and(|(owner, _)| owner.index() != scope.index())
        };
        outer_tables.any(|table| when_bare || table.name.is_some())
            && (scope.nesting() == Nesting::Free
                || scope.columns().any(names_outer_table)
                || (when_bare && scope.sees_outer_columns()))
    }
}

/// Not a keyword that the database gives a value, a name that the query also has in another role, an argument's name
/// or SQLite's string.
fn is_surely_column<'s>(column: &Reference<'s>, exempt: &Exempt<'s>) -> bool {
    let (dialect, token) = (column.segment.tree().dialect(), column.name.token);
    let is_argument =
        || token.ancestors().nth(3).is_some_and(|outer| outer.kind() == Kind::FUNCTION_CONTENTS);
    let may_be_string = dialect.has(Feature::QuotedNamesMayBeStrings) && token.text().starts_with('"');
    !(column.clause == Clause::TableArguments
        || exempt.doubts(column.name)
        || column.name.may_be_value()
        || stands_like_other_name(column.segment)
        || may_be_string
        || (is_argument() && dialect.is_keyword(token.symbol())))
}

/// The table of SQLite's `x IN t`, the type of T-SQL's `t::method()`, or the tag of `XMLELEMENT(t)`.
fn stands_like_other_name(column: Segment) -> bool {
    let (tree, tokens) = (column.tree(), column.token_range());
    let is_before_colons =
        tree.tokens().get(tokens.end).is_some_and(|next| next.symbol == Symbol::TWO_COLONS);
    match tree.tokens()[..tokens.start] {
        [.., Token { symbol: Symbol::IN, .. }] | [.., Token { symbol: Symbol::XMLELEMENT, .. }, _] => true,
        _ => is_before_colons && !tree.dialect().has(Feature::ColonCasts),
    }
}

/// The names in a query that are not columns of its table.
struct Exempt<'s> {
    aliases: FxHashSet<&'s str>,
    locals: FxHashSet<&'s str>,
    scope: Scope<'s>,
    /// Every name that is not only a column, in any letter case. Only a fix needs them.
    doubtful: OnceCell<FxHashSet<Key<'s>>>,
}

impl<'s> Exempt<'s> {
    fn of(scope: Scope<'s>) -> Self {
        let aliases = scope.items().iter().filter_map(Item::alias_name);
        Self {
            scope,
            doubtful: OnceCell::new(),
            aliases: aliases.map(|name| name.token.text()).collect(),
            locals: scope.locals().map(|name| name.token.text()).collect(),
        }
    }

    fn doubts(&self, name: Name<'s>) -> bool {
        let names = || self.scope.other_names().chain(self.scope.locals());
        let doubtful = self.doubtful.get_or_init(|| names().map(|name| name.folded(Fold::Upper)).collect());
        doubtful.contains(&name.folded(Fold::Upper))
    }

    fn covers(&self, column: &Reference) -> bool {
        let text = column.segment.text();
        text == "*"
            || self.aliases.contains(text)
            || self.locals.contains(text)
            || column.qualifiers().any(|qualifier| self.locals.contains(qualifier.token.text()))
    }
}
