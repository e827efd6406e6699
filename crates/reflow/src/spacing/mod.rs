//! The white space within lines and at their ends.

mod align;
mod demand;

use align::Padding;
pub use align::check_alignment;
pub(crate) use align::siblings;
pub(crate) use demand::{Demand, Need};
use sqllint_config::Style;

use crate::{Blank, Findings, Fix, Layout, Message, Origin, Piece, PieceKind, Place};

/// Finds white space that is missing, unwanted or of the wrong width.
pub fn check_spacing(layout: &Layout, findings: &mut Findings) {
    let (mut padding, mut previous) = (None, None);
    for (index, atom) in layout.atoms.iter().enumerate() {
        let demand = Demand::between(layout, previous.replace(atom), atom);
        if !demand.is_plainly_met_by(atom.space) || atom.is_end() {
            check_space(layout, index, demand, &mut padding, findings);
        }
    }
}

#[inline(never)]
fn check_space(
    layout: &Layout,
    atom: usize,
    demand: Demand,
    padding: &mut Option<Padding>,
    findings: &mut Findings,
) {
    // In a style, a blank that opens the text is an indent.
    let is_indent =
        atom == 0 && !layout.space(atom).has_newline() && layout.config.layout.style != Style::Default;
    if layout.is_ceded(atom) || is_indent {
        return;
    }
    let wanted = match demand.need() {
        Need::Aligned => padding.get_or_insert_with(|| Padding::new(layout)).before(atom),
        _ => Blank::SPACE,
    };
    find_faults(layout, atom, demand, wanted, |fault| {
        findings
            .report(layout, layout.anchor(fault.at), Advice { fault, layout, demand }, |fix| fault.mend(fix));
    });
}

impl Fix<'_> {
    /// Pulls an atom up to the line of the one before it, with the spacing that the config asks for.
    pub fn join_line(&mut self, atom: usize) {
        let layout = self.layout;
        let demand = Demand::of(layout, atom) | Demand::INLINE;
        find_faults(layout, atom, demand, Blank::SPACE, |fault| fault.mend(self));
    }

    /// Gives two tokens, whose gap the fix empties, the spacing that the config asks for.
    pub(crate) fn space_out(&mut self, left: usize, right: usize) {
        let layout = self.layout;
        let demand = Demand::between(layout, Some(layout.atom(left)), layout.atom(right));
        if demand.need() < Need::Touch || layout.would_fuse(left, right) {
            self.insert_blank(Place::of_atom(right), Blank::SPACE);
        }
    }
}

#[derive(Clone, Copy)]
struct Fault {
    at: Place,
    kind: FaultKind,
}

#[derive(Clone, Copy)]
enum FaultKind {
    Trailing,
    LineBreak,
    Unwanted,
    Missing(Blank),
    WrongWidth { found: Blank, wanted: Blank },
}

fn find_faults(layout: &Layout, atom: usize, demand: Demand, wanted: Blank, mut found: impl FnMut(Fault)) {
    let space = layout.space(atom);
    let joins_lines = space.has_newline() && demand.joins_lines(layout, atom);
    let mut fault = |at, kind| found(Fault { at, kind });
    let blank = find_stray_pieces(layout, atom, joins_lines, &mut fault);
    if layout.atom(atom).is_end() {
        return blank.into_iter().for_each(|(place, _)| fault(place, FaultKind::Trailing));
    }
    let is_printed_newline = |piece: &Piece| piece.is_newline() && piece.origin == Origin::Generated;
    if space.has_newline() && (!joins_lines || layout.pieces(atom).iter().any(is_printed_newline)) {
        return;
    }
    match (demand.need(), blank) {
        (Need::Any, _) | (Need::Touch, None) => {}
        (Need::Touch, Some(_)) if atom > 0 && layout.would_fuse(atom - 1, atom) => {}
        (Need::Touch, Some((place, _))) => fault(place, FaultKind::Unwanted),
        (_, Some((_, found))) if found == wanted => {}
        (_, Some((place, found))) => fault(place, FaultKind::WrongWidth { found, wanted }),
        (_, None) if atom == 0 => {}
        (_, None) => fault(Place::of_atom(atom), FaultKind::Missing(wanted)),
    }
}

/// Finds blanks at the ends of lines, blanks that follow another, and line breaks if they are to go. Returns
/// the blank that is left before the atom.
fn find_stray_pieces(
    layout: &Layout,
    atom: usize,
    joins_lines: bool,
    fault: &mut impl FnMut(Place, FaultKind),
) -> Option<(Place, Blank)> {
    let pieces = layout.pieces(atom);
    let blanks = |range: std::ops::Range<usize>| {
        let blanks = range.filter(|&index| pieces[index].is_blank());
        blanks.filter_map(|index| Some((Place::of_piece(atom, index), pieces[index].blank()?)))
    };
    let mut line_start = 0;
    for (index, piece) in pieces.iter().enumerate() {
        match (piece.kind, piece.origin) {
            (PieceKind::Newline, Origin::Literal) if joins_lines => {
                fault(Place::of_piece(atom, index), FaultKind::LineBreak);
            }
            (PieceKind::Newline, Origin::Literal) => {
                blanks(line_start..index).for_each(|(place, _)| fault(place, FaultKind::Trailing));
                line_start = index + 1;
            }
            (PieceKind::Newline, Origin::Generated) => line_start = index + 1,
            _ => {}
        }
    }
    let mut last_line = blanks(line_start..pieces.len());
    let first = last_line.next();
    last_line.for_each(|(place, _)| fault(place, FaultKind::Unwanted));
    first
}

impl Fault {
    fn mend(self, fix: &mut Fix) {
        match self.kind {
            FaultKind::Trailing | FaultKind::LineBreak | FaultKind::Unwanted => fix.remove(self.at),
            FaultKind::Missing(wanted) => fix.insert_blank(Place::of_piece(self.at.atom(), 0), wanted),
            FaultKind::WrongWidth { wanted, .. } => fix.replace(self.at, wanted),
        }
    }
}

struct Advice<'l> {
    fault: Fault,
    layout: &'l Layout<'l>,
    demand: Demand,
}

impl Message for Advice<'_> {
    fn write_to(self, text: &mut String) {
        let Self { fault, layout, demand } = self;
        let name = layout.name(fault.at.atom());
        match fault.kind {
            FaultKind::Trailing => "Remove the white space at the end of the line.".write_to(text),
            FaultKind::LineBreak => format_args!("Remove the line break before {name}.").write_to(text),
            FaultKind::Unwanted => format_args!("Remove the white space before {name}.").write_to(text),
            FaultKind::Missing(_) => {
                format_args!("Add a space between {} and {name}.", layout.name(fault.at.atom() - 1))
                    .write_to(text)
            }
            FaultKind::WrongWidth { found, wanted } if demand.need() == Need::Aligned => {
                format_args!("Line up {name} with {wanted} before it, not {found}.").write_to(text)
            }
            FaultKind::WrongWidth { found, wanted } => {
                format_args!("Put {wanted} before {name}, not {found}.").write_to(text)
            }
        }
    }
}
