//! LT15: empty lines.

use sqllint_config::Config;
use sqllint_config::rules::Newlines;
use sqllint_reflow::{Findings, Layout, Origin, Place};
use sqllint_syntax::{Kind, Segment};

use crate::frame::{Check, Rule};

pub(super) static RULE: Rule = Rule {
    code: "LT15",
    name: "layout.newlines",
    groups: &["layout"],
    summary: "Keep the number of empty lines within bounds.",
    yml: include_str!("newlines.yml"),
    check: Check::Layout(check),
    ..Rule::DEFAULT
};

fn check(layout: &Layout, config: &Config, findings: &mut Findings) {
    let options = &config.rules.layout_newlines;
    check_maximum(layout, options, findings);
    // No text could meet a minimum above the maximum.
    let minimum =
        options.minimum_empty_lines_between_statements.min(options.maximum_empty_lines_between_statements);
    if minimum > 0 {
        let root = layout.tree().root();
        for parent in [root].into_iter().chain(root.children_of(Kind::BATCH)) {
            for statement in parent.children_of(Kind::STATEMENT).skip(1) {
                check_minimum(layout, statement, minimum as usize, findings);
            }
        }
    }
}

fn check_maximum(layout: &Layout, options: &Newlines, findings: &mut Findings) {
    let has_batches = layout.tree().root().child(Kind::BATCH).is_some();
    for (index, atom) in layout.atoms().iter().enumerate() {
        // The start of the file ends no line, so there the first newline already ends an empty one.
        let mut newlines = usize::from(index == 0);
        if newlines + atom.space.newlines() < 2 {
            continue;
        }
        let maximum = maximum_in(layout.gap_parent(atom.gap()), has_batches, options) as usize;
        for (place, piece) in layout.placed_pieces(index) {
            newlines = if piece.is_newline() && piece.origin == Origin::Literal { newlines + 1 } else { 0 };
            if newlines > maximum + 1 {
                let message =
                    format_args!("Remove this empty line; there may be at most {maximum} in a row here.");
                findings.report(layout, layout.anchor(place), message, |fix| fix.remove(place));
            }
        }
    }
}

fn maximum_in(parent: Segment, has_batches: bool, options: &Newlines) -> u32 {
    let is_in_statement =
        [parent].into_iter().chain(parent.ancestors()).any(|segment| segment.is(Kind::STATEMENT));
    if is_in_statement && !parent.is(Kind::WITH_COMPOUND_STATEMENT) {
        options.maximum_empty_lines_inside_statements
    } else if has_batches && parent.is(Kind::FILE) {
        options.maximum_empty_lines_between_batches
    } else {
        options.maximum_empty_lines_between_statements
    }
}

/// Counts the empty lines before a statement, on both sides of any comments.
fn check_minimum(layout: &Layout, statement: Segment, minimum: usize, findings: &mut Findings) {
    let gap = statement.token_range().start;
    let (previous, first) = (layout.atom_of_token(gap - 1), layout.atom_of_token(gap));
    let is_templated = |place: Place| match layout.piece(place) {
        Some(piece) => piece.origin != Origin::Literal,
        None => layout.atom(place.atom()).is_tag(),
    };
    if layout.gap_places(gap).any(is_templated) {
        return;
    }

    let spaces = (previous + 1..=first).filter(|&atom| !layout.atom(atom).continues_comment());
    let found: usize = spaces.map(|atom| layout.space(atom).newlines().saturating_sub(1)).sum();
    let shares_line = !layout.has_newline_within(previous..first + 1);
    let (place, missing) = match layout.placed_pieces(first).rfind(|(_, piece)| piece.is_newline()) {
        Some((newline, _)) if found < minimum => (newline, minimum - found),
        None if shares_line && layout.atom(previous).kind == Kind::STATEMENT_TERMINATOR => {
            (Place::of_atom(previous), minimum + 1)
        }
        _ => return,
    };
    let message =
        format_args!("There must be at least {minimum} empty lines between statements, not {found}.");
    findings.report(layout, layout.anchor(place), message, |fix| {
        (0..missing).for_each(|_| fix.insert_newline(place.next()));
        if shares_line {
            fix.remove_blanks(previous + 1);
        }
    });
}
