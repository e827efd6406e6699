//! Queries in the river style. The margin is the column of the bodies, and keywords stand out to the left of it.

use std::mem;
use std::ops::Range;

use sqllint_syntax::{Kind, Segment, Symbol};

use super::Composer;
use super::lists::{COMMA_WIDTH, without_wrapper};
use crate::style::holds::Hold;
use crate::style::script::{Action, Margin, Spill, Urge};
use crate::style::structure::{Body, Role, Row, Stretch, holds_query, rows_of};

impl<'c> Composer<'c> {
    /// A query that starts a line.
    pub(super) fn river(&mut self, query: Segment<'c>) {
        let rows = rows_of(query);
        let bank = Margin::Spaced(u16::from(self.config.layout.river_column.get()) + 1);
        if rows.len() > 1 {
            self.script.force();
        }
        self.within(bank, query.token_range(), |composer| {
            rows.first().inspect(|first| composer.start_row(first));
            composer.rows(&rows);
        });
    }

    /// A subquery stays on its line if it fits. Otherwise its own river hangs from its bracket; but one that is
    /// the body of a CTE or of a statement, or starts with WITH, lies between its brackets as a block.
    pub(super) fn river_in_brackets(&mut self, brackets: Segment<'c>, query: Segment<'c>) {
        let tokens = brackets.token_range();
        let rows = rows_of(query);
        let is_cte = brackets.parent().is_some_and(|parent| parent.is(Kind::COMMON_TABLE_EXPRESSION));
        let hangs = |first: &&Row| self.is_in_river && !is_cte && !matches!(first.role, Role::Ctes);
        let Some(first) = rows.first().filter(hangs) else {
            return self.group(tokens.clone(), |composer| {
                composer.river(query);
                composer.soft_break(tokens.end - 1);
            });
        };
        let bank = Margin::Hanging(self.outdent(first) + 1);
        self.spill(Spill::indented(Urge::ToSaveRoom), tokens.clone(), |composer| {
            composer.within(bank, tokens, |composer| composer.rows(&rows));
        });
    }

    /// Each row but the first starts a line if the group around them breaks, which an AND or an OR makes it do.
    fn rows(&mut self, rows: &[Row<'c>]) {
        let was_in_river = mem::replace(&mut self.is_in_river, true);
        for (index, row) in rows.iter().enumerate() {
            if index > 0 && row.role != Role::Rest {
                self.start_row(row);
            }
            if self.tree.leaf(row.keyword.start).kind() == Kind::BINARY_OPERATOR {
                self.script.force();
            }
            self.body(row);
        }
        self.is_in_river = was_in_river;
    }

    fn start_row(&mut self, row: &Row) {
        self.script.push(row.keyword.start, Action::Break { outdent: self.outdent(row) });
    }

    /// How far left of the margin a row starts. A keyword that is too long for the river aligns its first word,
    /// and so does a query in brackets.
    fn outdent(&self, row: &Row) -> u16 {
        let Range { start, end } = row.keyword;
        let aligned = match row.role {
            Role::Query => {
                let word = (start..).find(|&token| self.tree.leaf(token).kind() != Kind::START_BRACKET);
                start..word.unwrap_or(start) + 1
            }
            _ if start == end => return 0,
            _ if self.measure.width(start..end) > self.config.layout.river_column.get().into() => {
                start..start + 1
            }
            _ => start..end,
        };
        u16::try_from(self.measure.width(aligned) + 1).unwrap_or(u16::MAX)
    }

    fn body(&mut self, row: &Row<'c>) {
        let body = match &row.body {
            Body::Group { brackets, rows } => {
                return self.predicate_group(*brackets, rows, self.outdent(row));
            }
            Body::Text(body) => *body,
        };
        let list = without_wrapper(body);
        match row.role {
            Role::Rest => self.list(body, COMMA_WIDTH),
            Role::Ctes => {
                self.script.force();
                self.list(body, COMMA_WIDTH);
            }
            Role::Query => self.operand_in_brackets(body),
            _ if list.is_list() => self.spill(Spill::level(Urge::ToSaveRoom), list.tokens(), |composer| {
                composer
                    .within(Margin::Hanging(0), list.tokens(), |composer| composer.list(list, COMMA_WIDTH));
            }),
            _ => self.spill(Spill::level(Urge::LastResort), body.tokens(), |composer| composer.item(body)),
        }
    }

    /// An operand of UNION shares the river of the whole.
    fn operand_in_brackets(&mut self, operand: Stretch<'c>) {
        if let Some(query) = operand.single().and_then(holds_query) {
            self.rows(&rows_of(query));
        }
    }

    /// The operators stand in a river of their own, which the widest of them sets. With one operator the closing
    /// bracket has a line of its own, under the keyword of the group's row.
    fn predicate_group(&mut self, brackets: Segment<'c>, rows: &[Row<'c>], row_outdent: u16) {
        const NARROWEST: u16 = "OR".len() as u16;
        let tokens = brackets.token_range();
        let operators = rows.iter().skip(1).map(|row| self.tree.leaf(row.keyword.start).symbol());
        let is_mixed = operators.clone().zip(operators.clone().skip(1)).any(|(one, next)| one != next);
        let width = |operator: Symbol| operator.text().len() as u16;
        let padding = operators.map(width).max().unwrap_or(0).saturating_sub(NARROWEST);
        self.group(tokens.clone(), |composer| {
            if rows.len() > 2 {
                composer.script.force();
            }
            composer.within(Margin::Hanging(1 + padding), tokens.start..tokens.end - 1, |composer| {
                composer.script.push(tokens.start + 1, Action::Pad(padding));
                for (index, row) in rows.iter().enumerate() {
                    if index > 0 {
                        let outdent = width(composer.tree.leaf(row.keyword.start).symbol()) + 1;
                        composer.script.push(row.keyword.start, Action::Break { outdent });
                    }
                    composer.body(row);
                }
            });
            if !is_mixed || composer.measure.hold(tokens.end - 1) == Hold::Broken {
                composer.script.push(tokens.end - 1, Action::Break { outdent: row_outdent });
            }
        });
    }
}
