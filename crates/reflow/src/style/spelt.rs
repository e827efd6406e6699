//! The rows that the river is laid out from, spelt out as text.

use std::ops::Range;

use sqllint_config::Config;
use sqllint_syntax::{Kind, Tree};
use sqllint_template::SourceMap;

use super::structure::{Body, Row, rows_of};
use crate::Layout;
use crate::spacing::{Demand, Need};

/// A clause, or one predicate of a condition.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SpeltRow {
    /// What stands left of the river: a clause's keyword, AND, OR, or nothing.
    pub keyword: String,
    pub body: SpeltBody,
}

/// What stands right of the river.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum SpeltBody {
    /// One line of code, without comments.
    Text(String),
    /// Predicates in brackets. A NOT before them is part of the row's keyword.
    Group(Vec<SpeltRow>),
}

/// The rows of each statement that parses.
pub fn spell_rows<'t>(tree: &'t Tree<'t>, config: &'t Config) -> Vec<Vec<SpeltRow>> {
    let layout = Layout::new(tree, tree.text(), SourceMap::IDENTITY, config);
    let outermost = tree.root().descendants_until(|segment| segment.kind() != Kind::BATCH);
    let statements = outermost.filter(|segment| segment.kind() == Kind::STATEMENT);
    let unwrapped = statements.filter_map(|statement| statement.first_child());
    unwrapped.map(|statement| spell(&layout, &rows_of(statement), false)).collect()
}

/// Within a group, another of just two predicates is text.
fn spell(layout: &Layout, rows: &[Row], is_in_group: bool) -> Vec<SpeltRow> {
    let spell_row = |row: &Row| {
        let (keyword_end, body) = match &row.body {
            Body::Text(text) => (row.keyword.end, SpeltBody::Text(one_line(layout, text.tokens()))),
            Body::Group { brackets, rows } if is_in_group && rows.len() == 2 => (
                row.keyword.end,
                SpeltBody::Text(one_line(layout, row.keyword.end..brackets.token_range().end)),
            ),
            Body::Group { brackets, rows } => {
                (brackets.token_range().start, SpeltBody::Group(spell(layout, rows, true)))
            }
        };
        SpeltRow { keyword: one_line(layout, row.keyword.start..keyword_end), body }
    };
    rows.iter().map(spell_row).collect()
}

fn one_line(layout: &Layout, tokens: Range<usize>) -> String {
    let mut text = String::new();
    let mut previous = None;
    for atom in tokens.map(|token| layout.atom_of_token(token)) {
        let is_spaced =
            |left| match Demand::between(layout, Some(layout.atom(left)), layout.atom(atom)).need() {
                Need::Single | Need::Aligned => true,
                Need::Touch => layout.would_fuse(left, atom),
                Need::Any => !layout.tree.gap(layout.atom(atom).gap()).is_empty(),
            };
        if previous.replace(atom).is_some_and(is_spaced) {
            text.push(' ');
        }
        text.push_str(layout.text(atom));
    }
    text
}
