//! Segments that hold statements: the file, routines and control flow.
//!
//! Each statement starts a line. The grammar's indent marks say how deep, so no dialect is named here.

use std::ops::Range;

use sqllint_syntax::{IndentCondition, IndentMark, IndentStep, Kind, Segment, Symbol, Tree};

use super::Composer;
use crate::style::holds::Hold;
use crate::style::script::{Action, Margin};
use crate::style::structure::Stretch;

pub(super) fn boundaries(tree: &Tree) -> Vec<usize> {
    let marks = tree
        .segments()
        .filter(|segment| matches!(segment.kind(), Kind::STATEMENT | Kind::STATEMENT_TERMINATOR));
    marks.map(|segment| segment.token_range().start).collect()
}

impl<'c> Composer<'c> {
    pub(super) fn holds_statements(&self, segment: Segment) -> bool {
        let Range { start, end } = segment.token_range();
        self.has_boundary(start + 1..end) || segment.first_child().is_some_and(is_statement)
    }

    fn has_boundary(&self, tokens: Range<usize>) -> bool {
        let next = self.boundaries.partition_point(|&boundary| boundary < tokens.start);
        self.boundaries.get(next).is_some_and(|&boundary| boundary < tokens.end)
    }

    pub(super) fn block(&mut self, block: Segment<'c>) {
        let steps = self.steps_around_statements(block);
        let has_step = |gap: usize| steps.binary_search_by_key(&gap, |&(at, _)| at).is_ok();
        let is_cut = |before: Segment, after: Segment| {
            is_terminator(before) && !is_terminator(after)
                || has_step(after.token_range().start)
                || self.stands_alone(after)
                || self.stands_alone(before) && !is_terminator(after)
                || after.is_keyword(Symbol::END)
                || after.is_keyword(Symbol::BEGIN) && before.kind() != Kind::COLON
        };
        let lines: Vec<Stretch> = Stretch::inside(block).cut(is_cut).collect();
        let mut steps = steps.iter().peekable();
        for (index, &line) in lines.iter().enumerate() {
            let mut has_stepped = false;
            while let Some(&(gap, action)) = steps.next_if(|&&(gap, _)| gap <= line.start) {
                self.script.push(gap, action);
                has_stepped = true;
            }
            if has_stepped || index > 0 && !self.continues_line(line) || block.kind() == Kind::FILE {
                self.hard_break(line.start);
            }
            self.line(line);
        }
        steps.for_each(|&(gap, action)| self.script.push(gap, action));
    }

    fn stands_alone(&self, segment: Segment) -> bool {
        is_statement(segment)
            || matches!(
                segment.kind(),
                Kind::UNPARSABLE | Kind::GO_STATEMENT | Kind::CLIENT_COMMAND | Kind::BATCH
            )
            || segment.kind() == Kind::SLASH_BUFFER_EXECUTOR
            || !segment.is_token() && self.holds_statements(segment)
    }

    /// Whether what the block has cut off belongs on the line of the words before it, as in `EXPLAIN SELECT`,
    /// `ELSE IF`, `name: BEGIN` and `WHILE a LOOP`.
    fn continues_line(&self, line: Stretch) -> bool {
        let (Some(first), before) = (line.first(), self.tree.leaf(line.start - 1)) else { return false };
        let opens_with = |word| self.tree.leaf(line.start).is_keyword(word);
        let goes_on = match is_statement(first) {
            _ if is_terminator(before) => false,
            true if self.holds_statements(first) => before.is_keyword(Symbol::ELSE) && opens_with(Symbol::IF),
            true => {
                first.previous_sibling().is_some_and(|word| !self.stands_alone(word))
                    && !before.is_keyword(Symbol::AS)
            }
            false => before.kind() == Kind::COLON || opens_with(Symbol::LOOP),
        };
        goes_on && self.measure.hold(line.start) != Hold::Broken
    }

    /// A statement or the head of a block, with its terminator.
    fn line(&mut self, line: Stretch<'c>) {
        let terminator = line.segments().find(|&segment| is_terminator(segment));
        let code = terminator.map_or(line, |terminator| line.up_to(terminator.token_range().start));
        let write = |composer: &mut Self| match code.single() {
            Some(only) if composer.stands_alone(only) => composer.segment(only),
            _ => composer.statement(code),
        };
        if terminator.is_none() {
            write(self);
        } else if self.config.rules.convention_terminator.multiline_newline {
            self.group(line.tokens(), |composer| {
                write(composer);
                composer.soft_break(code.end);
            });
        } else {
            write(self);
            if self.measure.hold(code.end) == Hold::Broken {
                self.soft_break(code.end);
            }
        }
    }

    /// The changes of margin that a block's own marks make around statements, by gap.
    fn steps_around_statements(&self, block: Segment) -> Vec<(usize, Action)> {
        let gaps = block.children().map(|child| child.token_range().start).chain([block.token_range().end]);
        let mut open = Vec::new();
        let mut steps = Vec::new();
        for (order, mark) in gaps.flat_map(|gap| self.marks_at(gap, block)).enumerate() {
            let gap = mark.gap as usize;
            if mark.step != IndentStep::Dedent {
                open.push((order, gap));
            } else if let Some((first, start)) =
                open.pop().filter(|&(_, start)| self.has_boundary(start..gap))
            {
                steps.extend([(first, start, Action::Push(Margin::Indented)), (order, gap, Action::Pop)]);
            }
        }
        steps.sort_unstable_by_key(|&(order, ..)| order);
        steps.into_iter().map(|(_, gap, action)| (gap, action)).collect()
    }

    /// Whether the grammar indents from this segment on.
    pub(super) fn is_indented(&self, segment: Segment) -> bool {
        let marks = segment.parent().map(|parent| self.marks_at(segment.token_range().start, parent));
        marks.into_iter().flatten().any(|mark| mark.step != IndentStep::Dedent)
    }

    /// THEN ends the line of its condition, so its own indent does not count.
    fn marks_at(&self, gap: usize, parent: Segment) -> impl Iterator<Item = &'c IndentMark> + use<'c> {
        let (marks, parent) = (self.tree.indents(), parent.id());
        let first = marks.partition_point(|mark| (mark.gap as usize) < gap);
        let here = marks[first..].iter().take_while(move |mark| mark.gap as usize == gap);
        here.filter(move |mark| mark.parent == parent && mark.condition != IndentCondition::IndentedThen)
    }
}

fn is_statement(segment: Segment) -> bool {
    segment.kind() == Kind::STATEMENT
}

fn is_terminator(segment: Segment) -> bool {
    segment.kind() == Kind::STATEMENT_TERMINATOR
}
