//! The part of LT09 that keeps a lone select target on the line of `SELECT`.

use sqllint_reflow::{Blank, Findings, Fix, Layout, Piece, Place};
use sqllint_syntax::{Kind, Segment};

pub(super) fn check(layout: &Layout, clause: Segment, target: Segment, findings: &mut Findings) {
    let mut heading = clause.children().skip(1).take_while(|child| child.id() <= target.id());
    let first_newline = |child: Segment| {
        let mut places = layout.gap_places(child.token_range().start);
        places.find(|&place| layout.piece(place).is_some_and(Piece::is_newline))
    };
    let Some((first_below, newline)) = heading.find_map(|child| Some((child, first_newline(child)?))) else {
        return;
    };
    if layout.has_newline_within(layout.atoms_of(target)) {
        return;
    }
    let message = format_args!("Put a lone select target on the line of `SELECT`.");
    findings.report(layout, layout.segment_anchor(clause), message, |fix| {
        let lift = Lift { layout, clause, target, first_below, newline };
        if lift.is_possible() {
            lift.write(fix);
        }
    });
}

/// Pulls a target, and a modifier before it, up to the line of `SELECT`.
struct Lift<'l> {
    layout: &'l Layout<'l>,
    clause: Segment<'l>,
    target: Segment<'l>,
    /// The target or the modifier, whichever comes first after `newline`.
    first_below: Segment<'l>,
    /// The end of the line of `SELECT`.
    newline: Place,
}

impl Lift<'_> {
    fn is_possible(&self) -> bool {
        let layout = self.layout;
        let select = layout.atoms_of(self.clause).start;
        let modifier = Some(self.first_below).filter(|&first| first != self.target);
        let is_literal = |segment| !layout.segment_anchor(segment).is_generated();
        !layout.atoms()[select..self.newline.atom()].iter().any(|atom| atom.is_comment())
            && modifier
                .is_none_or(|modifier| modifier.next_sibling() == Some(self.target) && is_literal(modifier))
            && is_literal(self.target)
            && self.fits(select, modifier)
    }

    fn fits(&self, select: usize, modifier: Option<Segment>) -> bool {
        let layout = self.layout;
        layout.config().core.max_line_length.get().is_none_or(|limit| {
            let limit = limit as usize;
            let heading = layout.column(select, limit) + layout.rest_of_line(select, limit);
            let modifier = modifier.map_or(0, |modifier| 1 + modifier.text().chars().count());
            heading + modifier + 1 + layout.rest_of_line(layout.atoms_of(self.target).start, limit) <= limit
        })
    }

    /// What stood above the target goes behind it, and what followed it on its line starts a new one.
    fn write(&self, fix: &mut Fix) {
        let layout = self.layout;
        let behind_target = Place::after_atom(layout.atoms_of(self.target).end - 1);
        let behind_clause = self.next_after_clause();
        let (above, indent) = self.split_indent(self.first_below, Some(self.newline));
        let is_newline = |place: Place| layout.piece(place).is_some_and(Piece::is_newline);
        fix.replace(self.newline, Blank::SPACE);
        let destination = match behind_clause {
            Some(next) if !is_newline(next) || indent.is_some() => {
                fix.insert_newline(next);
                if !is_newline(next) || is_newline(above.last().copied().unwrap_or(self.newline)) {
                    fix.remove(next);
                }
                next
            }
            _ => behind_target,
        };
        above.iter().for_each(|&place| fix.bring(place, destination));
        let mut indent = indent;
        if self.first_below != self.target {
            indent.into_iter().for_each(|place| fix.remove(place));
            indent = self.join_modifier(destination, fix);
        }
        match (indent, behind_clause) {
            (Some(indent), Some(next)) if !is_newline(next) => fix.bring(indent, next),
            (Some(indent), _) => fix.remove(indent),
            (None, _) => {}
        }
    }

    /// Leaves one space between the modifier and the target. Returns the blank that was right before the target.
    fn join_modifier(&self, destination: Place, fix: &mut Fix) -> Option<Place> {
        let (between, indent) = self.split_indent(self.target, None);
        for (index, &place) in between.iter().enumerate() {
            if index == 0 && !place.is_atom() { fix.remove(place) } else { fix.bring(place, destination) }
        }
        fix.insert_blank(Place::of_atom(self.layout.atoms_of(self.target).start), Blank::SPACE);
        indent
    }

    /// The text of the gap before a segment, from after `start` on; and, apart from that, a blank at its end.
    fn split_indent(&self, segment: Segment, start: Option<Place>) -> (Vec<Place>, Option<Place>) {
        let layout = self.layout;
        let is_text =
            |&place: &Place| Some(place) > start && !layout.piece(place).is_some_and(Piece::is_mark);
        let mut places: Vec<Place> = layout.gap_places(segment.token_range().start).filter(is_text).collect();
        let indent = places.pop_if(|place| layout.piece(*place).is_some_and(Piece::is_blank));
        (places, indent)
    }

    /// The first thing after the clause, if its statement goes on.
    fn next_after_clause(&self) -> Option<Place> {
        self.clause
            .next_sibling()
            .filter(|_| self.clause.parent().is_some_and(|parent| parent.is(Kind::SELECT_STATEMENT)))?;
        let next = self.layout.atoms_of(self.clause).end;
        let piece = self.layout.placed_pieces(next).find(|(_, piece)| !piece.is_mark());
        Some(piece.map_or(Place::of_atom(next), |(place, _)| place))
    }
}
