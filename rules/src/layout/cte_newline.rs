//! LT08: an empty line after each CTE.

use sqllint_config::{Config, Position};
use sqllint_reflow::{Blank, Findings, Fix, Layout, Place};
use sqllint_syntax::{Kind, Segment, Symbol};

use crate::frame::{Check, Rule};

pub(super) static RULE: Rule = Rule {
    code: "LT08",
    name: "layout.cte_newline",
    groups: &["core", "layout"],
    aliases: &["L022"],
    summary: "Leave an empty line after each CTE.",
    yml: include_str!("cte_newline.yml"),
    is_enabled: super::is_default_style,
    check: Check::Layout(check),
    ..Rule::DEFAULT
};

fn check(layout: &Layout, config: &Config, findings: &mut Findings) {
    let commas = config.layout.resolved(Kind::COMMA).and_then(|comma| comma.line_position);
    let has_leading_commas = commas.is_some_and(|commas| commas.position == Position::Leading);
    let statements = layout.tree().segments_of(Kind::WITH_COMPOUND_STATEMENT);
    let ctes = statements.flat_map(|statement| statement.children_of(Kind::COMMON_TABLE_EXPRESSION));
    for body in ctes.flat_map(|cte| cte.children_of(Kind::BRACKETED)) {
        let Some(next) = next_code(body) else { continue };
        let between = Between::read(layout, body.token_range().end, next.token_range().start);
        if between.has_empty_line || next.is_keyword(Symbol::CYCLE) || next.is_keyword(Symbol::SEARCH) {
            continue;
        }
        let message = format_args!("Leave an empty line after the CTE before this.");
        findings.report(layout, layout.segment_anchor(next), message, |fix| {
            between.add_empty_line(layout, layout.atoms_of(next).start, has_leading_commas, fix);
        });
    }
}

/// The next part of the same CTE, the name of the next CTE, or the main query.
fn next_code(body: Segment) -> Option<Segment> {
    let mut next = body.next_sibling().or_else(|| body.parent()?.next_sibling())?;
    while next.is(Kind::COMMA) {
        next = next.next_sibling()?;
    }
    if next.is(Kind::COMMON_TABLE_EXPRESSION) { next.first_child() } else { Some(next) }
}

/// What lies between a CTE's closing bracket and the next code.
#[derive(Default)]
struct Between {
    /// A line with only a comma or a tag counts as empty.
    has_empty_line: bool,
    has_newline: bool,
    /// The comma's atom, and whether it is on the last line.
    comma: Option<(usize, bool)>,
    /// The start of the last line, and of the lines of comments right above it.
    last_line: Option<Place>,
    comments_above: Option<Place>,
}

impl Between {
    fn read(layout: &Layout, first_gap: usize, last_gap: usize) -> Self {
        let mut between = Self::default();
        let mut has_comment = false;
        let mut follows_bracket_comment = false;
        for gap in first_gap..=last_gap {
            for place in layout.gap_places(gap) {
                match layout.piece(place) {
                    Some(piece) if piece.is_newline() => {
                        follows_bracket_comment |= has_comment && !between.has_newline;
                        between.end_line(place, std::mem::take(&mut has_comment));
                    }
                    Some(_) => {}
                    None => has_comment |= layout.atom(place.atom()).is_comment(),
                }
            }
            between.comma = (gap < last_gap).then(|| (layout.atom_of_token(gap), true)).or(between.comma);
        }
        if follows_bracket_comment && !between.has_empty_line {
            // The comments may all continue the one after the bracket, so they stay with it.
            between.comments_above = between.last_line;
        }
        between
    }

    fn end_line(&mut self, newline: Place, has_comment: bool) {
        self.has_empty_line |= self.has_newline && !has_comment;
        self.has_newline = true;
        self.comma = self.comma.map(|(atom, _)| (atom, false));
        self.comments_above = self.comments_above.or(self.last_line);
        self.last_line = Some(newline.next());
    }

    fn add_empty_line(&self, layout: &Layout, next: usize, has_leading_commas: bool, fix: &mut Fix) {
        let last_blank = layout.placed_pieces(next).next_back().filter(|(_, piece)| piece.is_blank());
        let (at, replaces_blank) = match (self.comma, self.comments_above) {
            (_, Some(comments)) => (comments, false),
            (Some((comma, true)), _) if self.has_newline || has_leading_commas => {
                (Place::of_atom(comma), false)
            }
            (Some((comma, true)), _) => {
                let after = Place::after_atom(comma);
                (after, layout.piece(after).is_some_and(|piece| piece.is_blank()))
            }
            _ => last_blank.map_or((Place::of_atom(next), false), |(place, _)| (place, true)),
        };
        fix.insert_newline(at);
        if !self.has_newline && self.comma.is_some() {
            fix.insert_newline(at);
        }
        if replaces_blank {
            fix.replace(at, Blank::NONE);
        }
    }
}
