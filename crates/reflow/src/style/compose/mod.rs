//! Writes the script of a tree. The two styles differ only in their queries: expressions, DDL and procedural code
//! are laid out alike.

mod compact;
mod expression;
mod lists;
mod procedural;
mod river;

use std::ops::Range;

use sqllint_config::{Config, Position, Style};
use sqllint_syntax::{Kind, Segment, Tree};

use super::holds::Hold;
use super::measure::Measure;
use super::script::{Action, Group, Margin, Script, Spill};
use super::structure::{Stretch, is_clause, is_query};
use crate::Layout;

pub(super) fn file(layout: &Layout, measure: &Measure) -> Script {
    let Layout { tree, config, .. } = *layout;
    let mut composer = Composer {
        tree,
        config,
        measure,
        script: Script::default(),
        boundaries: procedural::boundaries(tree),
        is_in_river: false,
    };
    composer.block(tree.root());
    composer.soft_break(tree.tokens().len());
    composer.script
}

struct Composer<'c> {
    tree: &'c Tree<'c>,
    config: &'c Config,
    measure: &'c Measure,
    script: Script,
    /// The tokens that start or end a statement, in order.
    boundaries: Vec<usize>,
    /// Whether the margin is the bank of a river.
    is_in_river: bool,
}

impl<'c> Composer<'c> {
    fn segment(&mut self, segment: Segment<'c>) {
        if segment.is_token() {
            return;
        }
        let inside = Stretch::inside(segment);
        match segment.kind() {
            Kind::UNPARSABLE | Kind::COLUMN_REFERENCE | Kind::FUNCTION_NAME => {}
            Kind::EXPRESSION | Kind::SELECT_CLAUSE_ELEMENT => self.item(inside),
            Kind::CASE_EXPRESSION if !self.holds_statements(segment) => self.case(segment),
            Kind::FUNCTION => self.call(inside),
            _ if lists::is_in_brackets(segment) => self.brackets(segment),
            _ if is_query(segment) && self.is_river() => self.river(segment),
            _ if is_query(segment) => self.statement(inside),
            _ if self.holds_statements(segment) => self.block(segment),
            Kind::STATEMENT => inside.segments().for_each(|child| self.any_statement(child)),
            _ if is_clause(segment) => self.statement(Stretch::of(segment)),
            _ if inside.is_list() && self.is_indented(segment) => self.indented_list(inside),
            _ if inside.is_list() => self.run_on_list(inside),
            _ => self.item(inside),
        }
    }

    fn any_statement(&mut self, statement: Segment<'c>) {
        if is_query(statement) || statement.kind() == Kind::BRACKETED || self.holds_statements(statement) {
            self.segment(statement);
        } else if self.is_river() && statement.kind() == Kind::VALUES_CLAUSE {
            self.river(statement);
        } else {
            self.statement(Stretch::inside(statement));
        }
    }

    fn is_river(&self) -> bool {
        self.config.layout.style == Style::River
    }

    fn group(&mut self, tokens: Range<usize>, write: impl FnOnce(&mut Self)) {
        self.group_with(Group::default(), tokens, write);
    }

    fn spill(&mut self, spill: Spill, tokens: Range<usize>, write: impl FnOnce(&mut Self)) {
        self.group_with(Group { spill: Some(spill), ..Group::default() }, tokens, write);
    }

    fn group_with(&mut self, group: Group, tokens: Range<usize>, write: impl FnOnce(&mut Self)) {
        if !tokens.is_empty() {
            self.script.open(tokens.start, group);
            write(self);
            self.script.close(tokens.end);
        }
    }

    fn within(&mut self, margin: Margin, tokens: Range<usize>, write: impl FnOnce(&mut Self)) {
        self.script.push(tokens.start, Action::Push(margin));
        write(self);
        self.script.push(tokens.end, Action::Pop);
    }

    fn indented(&mut self, tokens: Range<usize>, write: impl FnOnce(&mut Self)) {
        self.within(Margin::Indented, tokens, write);
    }

    fn soft_break(&mut self, gap: usize) {
        self.script.push(gap, Action::Break { outdent: 0 });
    }

    fn hard_break(&mut self, gap: usize) {
        self.soft_break(gap);
        self.script.force();
    }

    /// The gap beside a comma or an operator in which to break: on the side that its `line_position` asks for,
    /// unless a comment or a tag has already broken the other.
    fn gap_beside(&self, separator: Segment) -> usize {
        let Range { start, end } = separator.token_range();
        let position = self.config.layout.resolved(separator.kind()).and_then(|own| own.line_position);
        let is_trailing = position.is_some_and(|wanted| wanted.position == Position::Trailing);
        let (wanted, other) = if is_trailing { (end, start) } else { (start, end) };
        let is_broken = |gap| self.measure.hold(gap) == Hold::Broken;
        if is_broken(other) && !is_broken(wanted) { other } else { wanted }
    }

    /// Whether some tokens are too short to be worth a line of their own.
    fn is_trifle(&self, tokens: Range<usize>) -> bool {
        const WIDEST: usize = 12;
        self.measure.can_join(tokens.clone()) && self.measure.width(tokens) <= WIDEST
    }
}
