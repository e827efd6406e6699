//! Reports the gaps that are not as they were placed, each with its fix.

use rustc_hash::FxHashMap;
use sqllint_config::Style;
use sqllint_syntax::Kind;
use sqllint_template::SliceKind;

use super::blocks::Blocks;
use super::measure::{atoms_in, break_point, can_break_before, joined_blank, literal_blank};
use super::print::Placement;
use crate::edit::has_loop;
use crate::{Blank, Findings, Fix, Layout, Origin, Place};

/// What is asked of the space before an atom.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Want {
    Nothing,
    Join,
    Exactly(Blank),
    Line(Blank),
}

pub(super) fn report(layout: &Layout, placements: &[Placement], blocks: &Blocks, findings: &mut Findings) {
    let first_pass = has_loop(layout.map).then(FxHashMap::default);
    let mut enforcer = Enforcer { layout, blocks, findings, openers: Vec::new(), first_pass };
    for (gap, &placement) in placements.iter().enumerate() {
        enforcer.gap(gap, placement);
    }
}

struct Enforcer<'e> {
    layout: &'e Layout<'e>,
    blocks: &'e Blocks,
    findings: &'e mut Findings,
    /// For each open template block, the indent of its first tag, if that starts a line.
    openers: Vec<Option<Blank>>,
    /// By source offset. Text in a loop is laid out as its first pass asks.
    first_pass: Option<FxHashMap<u32, Want>>,
}

impl Enforcer<'_> {
    fn gap(&mut self, gap: usize, placement: Placement) {
        let layout = self.layout;
        let atoms = atoms_in(layout, gap);
        let is_unbroken = gap > 0 && !atoms.clone().any(|atom| layout.space(atom).has_source_newline());
        let new_break =
            (is_unbroken && matches!(placement, Placement::Line { .. })).then(|| break_point(layout, gap));
        let last_line = atoms.clone().rfind(|&atom| layout.space(atom).has_source_newline()).unwrap_or(0);
        for atom in atoms.clone() {
            let starts_line = match new_break {
                Some(first) => first == Some(atom) || atom + 1 == atoms.end && self.follows_block(atom),
                None => atom == 0 || layout.space(atom).has_source_newline(),
            };
            let options = &layout.config.indentation;
            let want = match placement {
                Placement::Line { token, others } if starts_line => {
                    let indent = if atom >= last_line { token } else { others };
                    Want::Line(indent.shifted(self.blocks.shift(atom), options).blank(options))
                }
                Placement::Line { .. } => Want::Nothing,
                Placement::Padded(width) if atoms.len() == 1 => Want::Exactly(Blank::spaces(width.into())),
                _ if starts_line => Want::Join,
                _ if self.opens_river_group(atom) => Want::Exactly(Blank::NONE),
                _ => Want::Nothing,
            };
            let want = if layout.map.is_identity() { want } else { self.in_template(atom, want) };
            self.demand(atom, want);
        }
    }

    fn follows_block(&self, atom: usize) -> bool {
        let layout = self.layout;
        matches!(layout.atom(atom - 1).tag(), Some(SliceKind::BlockEnd(_))) && can_break_before(layout, atom)
    }

    fn opens_river_group(&self, atom: usize) -> bool {
        let layout = self.layout;
        layout.config.layout.style == Style::River
            && atom > 0
            && layout.atom(atom - 1).kind == Kind::START_BRACKET
            && layout.is_ceded(atom)
    }

    /// Lines up the tags of each block, and leaves alone what this rendering has no view on.
    fn in_template(&mut self, index: usize, want: Want) -> Want {
        let (layout, atom) = (self.layout, self.layout.atom(index));
        let under = |opener: Option<Option<Blank>>| match want {
            Want::Line(own) => Want::Line(opener.flatten().unwrap_or(own)),
            other => other,
        };
        let want = match (atom.tag(), want) {
            // Only the rendering that enters a block knows how deep it lies.
            (Some(SliceKind::BlockStart(_)), _)
                if layout.atom(index + 1).tag() == Some(SliceKind::Skipped) =>
            {
                self.openers.push(atom.space.has_source_newline().then(|| layout.indent(index)));
                Want::Nothing
            }
            (Some(SliceKind::BlockStart(_)), _) => {
                self.openers.push(if let Want::Line(indent) = want { Some(indent) } else { None });
                want
            }
            (Some(SliceKind::BlockMiddle(_) | SliceKind::LoopBack(_)), _) => {
                under(self.openers.last().copied())
            }
            (Some(SliceKind::BlockEnd(_)), _) => under(self.openers.pop()),
            _ => want,
        };
        let is_unreachable = atom.is_embedded() || atom.starts_inside_tag && !atom.space.has_source_newline();
        match &mut self.first_pass {
            _ if is_unreachable => Want::Nothing,
            Some(first_pass) => *first_pass.entry(atom.source.start).or_insert(want),
            None => want,
        }
    }

    fn demand(&mut self, atom: usize, want: Want) {
        let layout = self.layout;
        let is_broken = atom == 0 || layout.space(atom).has_source_newline();
        let found = || literal_blank(layout, atom).map_or(Blank::NONE, |(_, blank)| blank);
        let (anchor, name) = (|| layout.anchor(Place::of_atom(atom)), layout.name(atom));
        let mut report = |message: std::fmt::Arguments, mend: &dyn Fn(&mut Fix)| {
            if !layout.atom(atom).is_end() && !layout.atom(atom).continues_comment() {
                self.findings.report(layout, anchor(), message, mend);
            }
        };
        match want {
            Want::Join if is_broken => report(format_args!("Put {name} on the line before."), &|fix| {
                set_blank(fix, atom, joined_blank(layout, atom));
            }),
            Want::Exactly(blank) if is_broken || found() != blank => {
                report(format_args!("Put {blank} between the bracket and {name}."), &|fix| {
                    set_blank(fix, atom, blank);
                });
            }
            Want::Line(indent) if !is_broken => {
                report(format_args!("Start a line with {name}, indented by {indent}."), &|fix| {
                    let place = literal_blank(layout, atom).map_or(Place::of_atom(atom), |(place, _)| place);
                    fix.insert_newline(place);
                    fix.replace(place, indent);
                });
            }
            Want::Line(indent) if indent_of(layout, atom) != indent => {
                let found = indent_of(layout, atom);
                report(format_args!("Indent {name} by {indent}, not {found}."), &|fix| {
                    reindent(fix, atom, indent)
                });
            }
            _ => {}
        }
    }
}

fn set_blank(fix: &mut Fix, atom: usize, blank: Blank) {
    fix.clear_space(atom);
    fix.insert_blank(Place::of_atom(atom), blank);
}

/// The blank at the very start of the source, if the atom stands on that line.
fn opening_blank(layout: &Layout, atom: usize) -> Option<(Place, Blank)> {
    if atom > 0 || layout.space(0).has_source_newline() {
        return None;
    }
    let first = layout.placed_pieces(0).find(|(_, piece)| !piece.is_mark());
    let written = first.filter(|(_, piece)| piece.origin != Origin::Generated);
    let found = written.and_then(|(place, piece)| Some((place, piece.blank()?)));
    Some(found.unwrap_or((Place::of_piece(0, 0), Blank::NONE)))
}

fn indent_of(layout: &Layout, atom: usize) -> Blank {
    opening_blank(layout, atom).map_or_else(|| layout.indent(atom), |(_, blank)| blank)
}

/// The later lines of a block comment move with its first.
fn reindent(fix: &mut Fix, atom: usize, indent: Blank) {
    let layout = fix.layout;
    fix.follow_source();
    match opening_blank(layout, atom) {
        Some((place, Blank::NONE)) => fix.insert_blank(place, indent),
        Some((place, _)) => fix.replace(place, indent),
        None => fix.start_line(atom, indent),
    }
    let old_width = indent_of(layout, atom).width();
    let later_lines =
        (atom + 1..layout.atoms.len()).take_while(|&line| layout.atom(line).continues_comment());
    for line in later_lines.filter(|&line| layout.space(line).has_source_newline()) {
        fix.start_line(line, indent + layout.indent(line).shortened(old_width).unwrap_or_default());
    }
}
