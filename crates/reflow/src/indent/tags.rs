//! Lines whose indent the rendered SQL cannot speak for, because of the tags on them.

use rustc_hash::{FxHashMap, FxHashSet};
use sqllint_syntax::Span;
use sqllint_template::SliceKind;

use super::lines::{Line, Lines};
use crate::Atom;
use crate::edit::has_loop;

impl Lines<'_> {
    /// Whether nothing on the line is in the SQL.
    pub(super) fn is_all_tags(&self, line: Line) -> bool {
        self.atoms_of(line).iter().all(Atom::is_tag)
    }
}

/// Where a loop skips a one-line `if` in some passes, only those that render it decide its indent.
pub(super) fn exempt_skipped_passes(lines: &mut Lines) {
    let opening_tag = |atoms: &[Atom]| match atoms.first()?.tag()? {
        SliceKind::BlockStart(block) => Some(block),
        _ => None,
    };
    let all_atoms = lines.lines.iter().map(|&line| lines.atoms_of(line));
    let rendered: FxHashSet<_> =
        all_atoms.filter(|atoms| !is_skipped_block(atoms)).filter_map(opening_tag).collect();
    lines.exempt(|lines, line| {
        let atoms = lines.atoms_of(line);
        opening_tag(atoms).is_some_and(|block| rendered.contains(&block)) && is_skipped_block(atoms)
    });
}

fn is_skipped_block(atoms: &[Atom]) -> bool {
    let mut tags = atoms.iter().map_while(Atom::tag).take_while(|tag| !matches!(tag, SliceKind::LoopBack(_)));
    tags.any(|tag| tag == SliceKind::Skipped) && tags.any(|tag| matches!(tag, SliceKind::BlockEnd(_)))
}

/// Moving the first line of a tag that has several would leave the others behind.
pub(super) fn exempt_tall_tags(lines: &mut Lines) {
    lines.exempt(|lines, line| {
        let first = lines.layout.atom(lines.stops[line.first_stop].atom);
        !first.is_literal && lines.layout.source_text(first.source).contains('\n')
    });
}

/// A line that prints nothing in some passes of a loop stands where it does in most of the others.
pub(super) fn match_silent_passes(lines: &mut Lines) {
    if !has_loop(lines.layout.map) {
        return;
    }
    let source = |lines: &Lines, line| lines.atoms_of(line).first().map(|atom| atom.source);
    let mut depths: FxHashMap<Option<Span>, Vec<i32>> = FxHashMap::default();
    for &line in lines.lines.iter().filter(|&&line| !lines.is_all_tags(line)) {
        depths.entry(source(lines, line)).or_default().push(line.depth);
    }
    let usual: FxHashMap<_, _> =
        depths.into_iter().map(|(source, depths)| (source, commonest(depths))).collect();
    for index in 0..lines.lines.len() {
        let line = lines.lines[index];
        if lines.is_all_tags(line)
            && let Some(&depth) = usual.get(&source(lines, line))
        {
            lines.lines[index].depth = depth;
        }
    }
}

/// Of several that are as common, the deepest.
fn commonest(mut depths: Vec<i32>) -> i32 {
    depths.sort_unstable();
    depths.chunk_by(|a, b| a == b).max_by_key(|same| same.len()).map_or(0, |same| same[0])
}
