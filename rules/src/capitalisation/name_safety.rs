//! Whether recasing an unquoted name can change what a statement does.

use sqllint_semantic::Name;
use sqllint_syntax::{Feature, Kind, Segment, Symbol};

use crate::frame::Context;

const QUERIES: &[Kind] = &[
    Kind::SELECT_STATEMENT,
    Kind::SET_EXPRESSION,
    Kind::INSERT_STATEMENT,
    Kind::UPDATE_STATEMENT,
    Kind::DELETE_STATEMENT,
    Kind::MERGE_STATEMENT,
];

/// What a name stands for, as far as its case goes.
#[derive(Clone, Copy)]
enum Role {
    /// A column that is read.
    Column,
    /// The name of a column in a result or in a new table.
    Heading,
    /// A name that a query gives to a table, or that qualifies a column.
    TableAlias,
    /// A table, schema, index or other stored thing.
    Object,
    /// What may be a key in a document.
    Key,
    /// A property or an option: text that something else may read.
    Other,
    /// A class of another language.
    Class,
}

pub(super) fn can_recase(name: Segment, cx: &Context) -> bool {
    let dialect = cx.dialect();
    if dialect.has(Feature::CaseSensitiveNames) || is_password(name) {
        return false;
    }
    match role(name, cx) {
        Role::Column => true,
        Role::Class => false,
        Role::Heading | Role::Other => !dialect.has(Feature::KeepsNameCase),
        Role::Key => !dialect.has(Feature::KeepsNameCase) && !dialect.has(Feature::CaseSensitiveKeys),
        Role::TableAlias => !dialect.has(Feature::CaseSensitiveTableAliases),
        Role::Object => !dialect.has(Feature::CaseSensitiveTables),
    }
}

/// Oracle and Teradata take a password without quotes.
fn is_password(name: Segment) -> bool {
    let mut before = name.tree().tokens()[..name.token_range().start].iter().rev().map(|token| token.symbol);
    matches!(
        (before.next(), before.next()),
        (Some(Symbol::BY), Some(Symbol::IDENTIFIED))
            | (Some(Symbol::PASSWORD | Symbol::REPLACE), _)
            | (Some(Symbol::EQUALS_SIGN), Some(Symbol::PASSWORD))
    )
}

fn role(name: Segment, cx: &Context) -> Role {
    let Some(parent) = name.parent().filter(|_| name.kind() != Kind::PROPERTIES_NAKED_IDENTIFIER) else {
        return Role::Other;
    };
    let holder = parent.parent().unwrap_or(parent);
    match parent.kind() {
        Kind::COLUMN_REFERENCE => role_in_column_reference(name, parent, cx),
        Kind::ALIAS_EXPRESSION if holder.kind() == Kind::SELECT_CLAUSE_ELEMENT => role_of_select_item(holder),
        Kind::ALIAS_EXPRESSION if holder.kind() == Kind::FROM_EXPRESSION_ELEMENT => {
            role_of_source_alias(holder)
        }
        Kind::COMMON_TABLE_EXPRESSION | Kind::WILDCARD_IDENTIFIER => Role::TableAlias,
        Kind::NAMED_WINDOW_EXPRESSION | Kind::OVER_CLAUSE | Kind::WINDOW_SPECIFICATION => Role::Column,
        Kind::BRACKETED if holder.kind() == Kind::JOIN_CLAUSE => Role::Column,
        _ if parent.is(Kind::OBJECT_REFERENCE) && names_class(parent) => Role::Class,
        _ if parent.is(Kind::OBJECT_REFERENCE) => Role::Object,
        _ => Role::Other,
    }
}

/// T-SQL's `EXTERNAL NAME library.Class.Method`, or Spark's `USING package.Class`.
fn names_class(reference: Segment) -> bool {
    let before = &reference.tree().tokens()[..reference.token_range().start];
    matches!(before, [.., first, second] if [first.symbol, second.symbol] == [Symbol::EXTERNAL, Symbol::NAME])
        || reference.parent().is_some_and(|parent| parent.kind() == Kind::DATA_SOURCE_FORMAT)
}

fn role_in_column_reference(name: Segment, reference: Segment, cx: &Context) -> Role {
    // The tokens are names with a dot between each two.
    let tokens = reference.token_range();
    let is_last = name.token_range().end == tokens.end;
    if tokens.len() > 3 {
        // `schema.table.column` cannot be told from `table.document.key`.
        return Role::Key;
    }
    if !is_last {
        return Role::TableAlias;
    }
    if tokens.len() == 3 && cx.dialect().has(Feature::KeepsNameCase) && !starts_with_table(reference, cx) {
        return Role::Key;
    }
    // Brackets around a selected column do not keep it from naming the result.
    let is_wrapping = |outer: &Segment| match outer.kind() {
        Kind::EXPRESSION => outer.children().nth(1).is_none(),
        Kind::BRACKETED => outer.parent().is_some_and(|parent| parent.is(Kind::EXPRESSION)),
        _ => false,
    };
    match reference.ancestors().find(|outer| !is_wrapping(outer)) {
        Some(item)
            if item.kind() == Kind::SELECT_CLAUSE_ELEMENT && item.child(Kind::ALIAS_EXPRESSION).is_none() =>
        {
            role_of_select_item(item)
        }
        Some(list) if list.kind() == Kind::BRACKETED && !is_in_query_or_insert(list) => Role::Heading,
        _ if names_field(reference) => Role::Heading,
        // Outside a query it may be no column at all: SQLite reads `DEFAULT Oak` as a string.
        _ if !reference.ancestors().any(|outer| outer.is_any(QUERIES)) => Role::Other,
        _ => Role::Column,
    }
}

/// `STRUCT(a)` has a field called `a`.
fn names_field(column: Segment) -> bool {
    let brackets =
        column.ancestors().find(|outer| !outer.is_any(&[Kind::EXPRESSION, Kind::SELECT_CLAUSE_ELEMENT]));
    let before = brackets.and_then(|brackets| column.tree().tokens()[..brackets.token_range().start].last());
    before.is_some_and(|word| word.symbol == Symbol::STRUCT)
}

/// If not, `a.b` may be the key `b` of a document `a`.
fn starts_with_table(reference: Segment, cx: &Context) -> bool {
    let (Some(scope), Some(first)) = (cx.semantics().scope_of(reference), reference.first_child()) else {
        return false;
    };
    scope.find_source(|table| table.resembles(Name::of(first))).is_some()
}

/// The names of a select list go nowhere if it feeds an expression or an `INSERT`.
fn role_of_select_item(item: Segment) -> Role {
    let is_consumer = |segment: Segment| segment.is_any(&[Kind::EXPRESSION, Kind::INSERT_STATEMENT]);
    if item.ancestors().any(is_consumer) { Role::Column } else { Role::Heading }
}

/// The alias of `UNNEST(...)` or of another function is also the name of its column.
fn role_of_source_alias(source: Segment) -> Role {
    let is_function =
        source.child(Kind::TABLE_EXPRESSION).is_some_and(|table| table.child(Kind::FUNCTION).is_some());
    if is_function { Role::Heading } else { Role::TableAlias }
}

/// Elsewhere, as in `CREATE VIEW v (a, b)`, a list of columns may be what names them.
fn is_in_query_or_insert(list: Segment) -> bool {
    list.ancestors().any(|ancestor| ancestor.is_any(&[Kind::SELECT_STATEMENT, Kind::INSERT_STATEMENT]))
}
