//! Operator chains, calls and CASE.

use sqllint_syntax::{Kind, Segment, Symbol};

use super::Composer;
use crate::style::script::{Spill, Urge};
use crate::style::structure::{Level, Stretch, holds_query, is_logical, starts_phrase};

impl<'c> Composer<'c> {
    /// One item of a list: an expression, or any other run of segments without commas.
    pub(super) fn item(&mut self, item: Stretch<'c>) {
        if let Some(only) = item.single() {
            return self.segment(only);
        }
        match Level::loosest_in(item) {
            Some(level @ (Level::Or | Level::And)) => self.chain(item, level),
            _ => self.phrases(item),
        }
    }

    /// Predicates that start lines of their own if the group around them breaks.
    pub(super) fn predicates(&mut self, condition: Stretch<'c>, level: Level) {
        for (operator, predicate) in condition.split(|segment| Level::of(segment) == Some(level)) {
            if let Some(operator) = operator {
                self.soft_break(self.gap_beside(operator));
            }
            self.item(predicate);
        }
    }

    /// A chain breaks before its operators, one indent deeper. An opening run of one operator, with another after
    /// it, is a chain of its own, and so stays on the first line if it fits.
    fn chain(&mut self, chain: Stretch<'c>, level: Level) {
        let is_operator = |segment: Segment| Level::of(segment) == Some(level);
        let mut operators = chain.segments().filter(|&segment| is_operator(segment));
        let Some(first) = operators.next() else { return };
        let change = operators.find(|other| !other.text().eq_ignore_ascii_case(first.text()));
        let head = chain.up_to(change.unwrap_or(first).token_range().start);
        let tail = chain.starting_at(change.unwrap_or(first));
        self.group(chain.tokens(), |composer| {
            composer.operand(head, level);
            composer.indented(tail.tokens(), |composer| {
                for (operator, operand) in tail.split(is_operator) {
                    let Some(operator) = operator else { continue };
                    composer.soft_break(composer.gap_beside(operator));
                    composer.operand(operand, level);
                }
            });
        });
    }

    fn operand(&mut self, operand: Stretch<'c>, level: Level) {
        if level <= Level::And { self.item(operand) } else { self.arithmetic(operand) }
    }

    fn arithmetic(&mut self, stretch: Stretch<'c>) {
        let levels = stretch.segments().filter(|&segment| self.is_spaced(segment)).filter_map(Level::of);
        match levels.filter(|&level| level > Level::Comparison).min() {
            Some(level) => self.chain(stretch, level),
            None => stretch.segments().for_each(|segment| self.segment(segment)),
        }
    }

    /// Comparisons, and parts that start with a keyword (`BETWEEN a`, `NOT NULL`), go to the next line one by one.
    fn phrases(&mut self, item: Stretch<'c>) {
        let is_cut = |before, segment| {
            Level::of(segment) == Some(Level::Comparison)
                && Level::of(before).is_none()
                && before.kind() != Kind::KEYWORD
                || starts_phrase(before, segment)
        };
        for phrase in item.cut(is_cut) {
            match phrase.first().filter(|&first| phrase.start > item.start && self.may_spill(first, phrase)) {
                Some(first) => {
                    let gap = if Level::of(first).is_some() { self.gap_beside(first) } else { phrase.start };
                    let spill = Spill::indented(Urge::ToStayWhole);
                    self.spill(spill, gap..phrase.end, |composer| composer.arithmetic(phrase));
                }
                None => self.arithmetic(phrase),
            }
        }
    }

    /// A list after IN and a subquery open where they stand.
    fn may_spill(&self, first: Segment, phrase: Stretch) -> bool {
        let opens_here = |segment: Segment| {
            segment.is_keyword(Symbol::IN)
                || Stretch::of(segment).unwrapped().single().and_then(holds_query).is_some()
        };
        self.is_spaced(first) && !self.is_trifle(phrase.tokens()) && !phrase.segments().any(opens_here)
    }

    fn is_spaced(&self, segment: Segment) -> bool {
        self.measure.cells()[segment.token_range().start].gap_width > 0
    }

    /// OVER, FILTER and WITHIN GROUP open their brackets on the line of the call.
    pub(super) fn call(&mut self, call: Stretch<'c>) {
        for part in call.cut(starts_phrase) {
            let write = |composer: &mut Self| part.segments().for_each(|segment| composer.segment(segment));
            if part.start == call.start {
                write(self);
            } else {
                self.spill(Spill::indented(Urge::LastResort), part.tokens(), write);
            }
        }
    }

    pub(super) fn case(&mut self, case: Segment<'c>) {
        let is_arm = |segment: &Segment| matches!(segment.kind(), Kind::WHEN_CLAUSE | Kind::ELSE_CLAUSE);
        let whole = Stretch::inside(case);
        let Some(first_arm) = whole.segments().find(is_arm) else { return self.item(whole) };
        let arms = whole.starting_at(first_arm).up_to(whole.end - 1);
        self.group(whole.tokens(), |composer| {
            composer.item(whole.up_to(arms.start));
            composer.indented(arms.tokens(), |composer| {
                for arm in arms.segments() {
                    composer.soft_break(arm.token_range().start);
                    composer.arm(Stretch::inside(arm));
                }
            });
            composer.soft_break(arms.end);
        });
    }

    /// THEN stays on the line of a plain condition, however long that gets. It leaves one of several predicates.
    fn arm(&mut self, arm: Stretch<'c>) {
        let Some(keyword) = arm.first() else { return };
        let Some(then) = arm.segments().find(|segment| segment.is_keyword(Symbol::THEN)) else {
            return self.result(arm.after(keyword));
        };
        let condition = arm.after(keyword).up_to(then.token_range().start).unwrapped();
        let (outcome, result) = (arm.starting_at(then), arm.after(then));
        if condition.segments().any(is_logical) {
            self.group(arm.tokens(), |composer| {
                composer.item(condition);
                composer.indented(outcome.tokens(), |composer| {
                    composer.soft_break(outcome.start);
                    composer.result(result);
                });
            });
        } else if is_plain(condition) {
            self.result(result);
        } else {
            self.item(condition);
            self.spill(Spill::indented(self.urge_of(result)), outcome.tokens(), |composer| {
                composer.result(result)
            });
        }
    }

    fn result(&mut self, result: Stretch<'c>) {
        let result = result.unwrapped();
        let is_case = result.single().is_some_and(|only| only.kind() == Kind::CASE_EXPRESSION);
        if !is_plain(result) {
            let urge = if is_case { Urge::Always } else { Urge::ToStayWhole };
            self.spill(Spill::indented(urge), result.tokens(), |composer| composer.item(result));
        }
    }

    /// A subquery that hangs in the river needs all the room that it can get.
    fn urge_of(&self, result: Stretch) -> Urge {
        let hangs = self.is_in_river && result.unwrapped().single().and_then(holds_query).is_some();
        if hangs { Urge::Always } else { Urge::ToStayWhole }
    }
}

/// Whether it is made of names, values and at most a comparison.
fn is_plain(stretch: Stretch) -> bool {
    stretch.segments().all(|segment| match segment.kind() {
        Kind::BINARY_OPERATOR => false,
        _ => segment.is_token() || segment.is_any(&[Kind::OBJECT_REFERENCE, Kind::LITERAL]),
    })
}
