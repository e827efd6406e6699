//! Brackets, and lists with commas.

use sqllint_config::ListWrapping;
use sqllint_syntax::{Kind, Segment};

use super::Composer;
use crate::style::holds::Hold;
use crate::style::script::{Action, Spill, Urge};
use crate::style::structure::{Level, Stretch, clauses, holds_query, is_clause, is_query};

/// A longer list of plain values fills its lines.
const MOST_VALUES_ON_OWN_LINES: usize = 8;

/// The width of a leading comma and its space.
pub(super) const COMMA_WIDTH: u16 = 2;

pub(super) fn is_in_brackets(segment: Segment) -> bool {
    let closing = match segment.first_child().map(Segment::kind) {
        Some(Kind::START_BRACKET) => Kind::END_BRACKET,
        Some(Kind::START_SQUARE_BRACKET) => Kind::END_SQUARE_BRACKET,
        Some(Kind::START_CURLY_BRACKET) => Kind::END_CURLY_BRACKET,
        Some(Kind::START_ANGLE_BRACKET) => Kind::END_ANGLE_BRACKET,
        _ => return false,
    };
    segment.last_child().is_some_and(|last| last.kind() == closing)
}

impl<'c> Composer<'c> {
    pub(super) fn brackets(&mut self, brackets: Segment<'c>) {
        let contents = Stretch::between_brackets(brackets);
        match holds_query(brackets) {
            Some(query) if self.is_river() => self.river_in_brackets(brackets, query),
            None if self.is_trifle(contents.tokens()) => {}
            _ => self.group(brackets.token_range(), |composer| {
                composer.indented(contents.tokens(), |composer| {
                    composer.soft_break(contents.start);
                    composer.contents(contents);
                });
                composer.soft_break(contents.end);
            }),
        }
    }

    /// What stands in brackets or after a clause's keyword. Its items break with the group around it.
    pub(super) fn contents(&mut self, stretch: Stretch<'c>) {
        let stretch = without_wrapper(stretch);
        let has_clauses = || stretch.segments().any(|segment| is_clause(segment) || is_query(segment));
        match Level::loosest_in(stretch) {
            _ if stretch.is_list() => self.list(stretch, self.comma_outdent()),
            Some(level @ (Level::Or | Level::And)) => self.predicates(stretch, level),
            _ if stretch.single().is_none() && has_clauses() => self.clauses(&clauses(stretch)),
            _ => self.item(stretch),
        }
    }

    /// Items that break with the group around them. A leading comma stands `outdent` left of the margin.
    pub(super) fn list(&mut self, list: Stretch<'c>, outdent: u16) {
        // A comment speaks of the item on its line, which must then be the only one.
        let wants_fill = self.config.indentation.list_wrapping == ListWrapping::Fill || has_many_values(list);
        let is_filled =
            wants_fill && self.measure.can_join(list.tokens()) && self.measure.hold(list.end) != Hold::Broken;
        self.items(list, outdent, is_filled.then_some(Spill::level(Urge::Always)));
    }

    /// A list without brackets or a keyword to break after goes on in indented lines.
    pub(super) fn run_on_list(&mut self, list: Stretch<'c>) {
        self.items(list, self.comma_outdent(), Some(Spill::indented(Urge::Always)));
    }

    fn items(&mut self, list: Stretch<'c>, outdent: u16, spill: Option<Spill>) {
        for (comma, item) in list.split(|segment| segment.kind() == Kind::COMMA) {
            let Some(comma) = comma.filter(|_| !item.is_empty()) else {
                self.item(item);
                continue;
            };
            let gap = self.gap_beside(comma);
            let outdent = if gap < item.start { outdent } else { 0 };
            if let Some(spill) = spill {
                self.spill(Spill { outdent, ..spill }, gap..item.end, |composer| composer.item(item));
            } else {
                self.script.push(gap, Action::Break { outdent });
                self.item(item);
            }
        }
    }

    fn comma_outdent(&self) -> u16 {
        let position = self.config.layout.resolved(Kind::COMMA).and_then(|comma| comma.line_position);
        if position.is_some_and(|position| position.align_following) { COMMA_WIDTH } else { 0 }
    }
}

/// Looks through a node that only gathers items, such as a list of names or the parts of a window.
pub(super) fn without_wrapper(stretch: Stretch) -> Stretch {
    let stretch = stretch.unwrapped();
    let gathers = |&only: &Segment| {
        let is_plain_list = || {
            Stretch::inside(only).is_list()
                && !is_in_brackets(only)
                && only.first_child().is_some_and(|first| first.kind() != Kind::KEYWORD)
        };
        matches!(only.kind(), Kind::WINDOW_SPECIFICATION | Kind::FROM_EXPRESSION) || is_plain_list()
    };
    stretch.single().filter(gathers).map_or(stretch, Stretch::inside)
}

fn has_many_values(list: Stretch) -> bool {
    let is_value =
        |item: Segment| Stretch::of(item).unwrapped().single().is_some_and(|only| only.is(Kind::LITERAL));
    let items = list.segments().filter(|segment| segment.kind() != Kind::COMMA);
    items.clone().all(is_value) && items.count() > MOST_VALUES_ON_OWN_LINES
}
