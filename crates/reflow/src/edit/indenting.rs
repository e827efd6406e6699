//! Making an atom start a line at a given indent.

use super::Fix;
use crate::{Blank, Layout, Origin, Place};

/// What it takes to make an atom start a line at some indent.
#[derive(Clone, Copy)]
pub(crate) struct Indenting {
    /// Where a finding about it is reported.
    pub(crate) anchor: Place,
    pub(crate) indent: Blank,
    step: Step,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Step {
    ReplaceIndent(Place),
    AddIndent(Place),
    /// A line break, in the place of a blank if there is one.
    Break(Place),
    /// The only newline is one that a tag printed.
    Impossible,
}

impl Indenting {
    /// `None` if the atom already stands so.
    pub(crate) fn plan(layout: &Layout, atom: usize, indent: Blank) -> Option<Self> {
        let the_atom = Place::of_atom(atom);
        let (anchor, step) = if layout.space(atom).newlines() == 0 {
            let blank = layout.placed_pieces(atom).find(|(_, piece)| piece.is_blank());
            let written = blank.filter(|(_, piece)| piece.origin == Origin::Literal);
            let [anchor, at] = [blank, written].map(|blank| blank.map_or(the_atom, |(place, _)| place));
            (anchor, Step::Break(at))
        } else if layout.indent(atom) == indent {
            return None;
        } else if let Some(start) = layout.line_start(atom) {
            let (anchor, step) = match start.indent {
                Some((place, _)) => (place, Step::ReplaceIndent(place)),
                None => (the_atom, Step::AddIndent(start.newline.next())),
            };
            (start_of_trimmed(layout, start.newline).unwrap_or(anchor), step)
        } else {
            (the_atom, Step::Impossible)
        };
        Some(Self { anchor, indent, step })
    }

    pub(crate) fn breaks_line(self) -> bool {
        matches!(self.step, Step::Break(_))
    }

    pub(crate) fn write(self, fix: &mut Fix) {
        match self.step {
            Step::ReplaceIndent(place) => fix.replace(place, self.indent),
            Step::AddIndent(at) => fix.insert_blank(at, self.indent),
            Step::Break(place) => {
                fix.insert_newline(place);
                fix.replace(place, self.indent);
            }
            Step::Impossible => fix.withhold(),
        }
    }
}

/// Trimmed white space is reported as a whole, where it starts.
fn start_of_trimmed(layout: &Layout, place: Place) -> Option<Place> {
    let behind = layout.placed_pieces(place.atom()).rev().skip_while(|&(other, _)| other > place);
    behind.take_while(|(_, piece)| piece.origin == Origin::Trimmed).last().map(|(start, _)| start)
}

impl Fix<'_> {
    /// Makes an atom start a line at this indent, breaking the line if need be.
    pub fn start_line(&mut self, atom: usize, indent: Blank) {
        if let Some(indenting) = Indenting::plan(self.layout, atom, indent) {
            indenting.write(self);
        }
    }
}
