//! Gives the tags of one template block one indent.
//!
//! A tag on a line of its own can slide over the indent marks next to it. If the tags of a block can all slide
//! to one depth, they stand there. If the block cuts across the SQL's own structure, they stand at the least of
//! their depths, and the block does not indent its body.

use std::cmp::Reverse;
use std::ops::Range;

use rustc_hash::FxHashMap;
use sqllint_syntax::Kind;
use sqllint_template::{BlockId, SliceKind};

use super::lines::Lines;
use super::stops::Stop;
use crate::{Atom, Layout};

pub(super) fn line_up(lines: &mut Lines) {
    let blocks = blocks_by_depth(lines);
    let mut ranks = vec![Ranks::default(); lines.lines.len()];
    for (rank, tag_lines) in blocks.iter().enumerate() {
        tag_lines.iter().for_each(|&line| ranks[line].add(rank));
    }
    for (rank, tag_lines) in blocks.iter().enumerate() {
        let depth_of = |&line: &usize| lines.lines[line].depth;
        let least = tag_lines.iter().map(depth_of).min().unwrap_or(0);
        if tag_lines.iter().all(|line| depth_of(line) == least) {
            continue;
        }
        let block = Block { lines, tag_lines, rank, ranks: &ranks };
        let bodies = block.bodies();
        let shared =
            block.shared_depth().filter(|_| !bodies.iter().any(|body| block.cuts_across(body.clone())));
        if shared.is_none() {
            bodies.into_iter().flatten().for_each(|line| lines.lines[line].depth -= 1);
        }
        tag_lines.iter().for_each(|&line| lines.lines[line].depth = shared.unwrap_or(least));
    }
}

/// For each block, the lines that hold nothing but tags, one of them the block's. The deepest block comes first.
fn blocks_by_depth(lines: &Lines) -> Vec<Vec<usize>> {
    let mut blocks: Vec<Vec<usize>> = Vec::new();
    let mut indices: FxHashMap<BlockId, usize> = FxHashMap::default();
    for (index, &line) in lines.lines.iter().enumerate().filter(|&(_, &line)| lines.is_all_tags(line)) {
        for block in lines.atoms_of(line).iter().filter_map(|atom| atom.tag()?.block()) {
            let slot = *indices.entry(block).or_insert(blocks.len());
            blocks.resize_with(indices.len(), Vec::new);
            blocks[slot].push(index);
        }
    }
    blocks.sort_by_cached_key(|block| Reverse(block.iter().map(|&line| lines.lines[line].depth).max()));
    blocks
}

/// The first and the last, in the order of [`blocks_by_depth`], of the blocks that have a tag on a line.
#[derive(Clone, Copy, Default)]
struct Ranks(Option<(usize, usize)>);

impl Ranks {
    fn add(&mut self, rank: usize) {
        self.0 = Some((self.0.map_or(rank, |(first, _)| first), rank));
    }

    fn has_inner(self, rank: usize) -> bool {
        self.0.is_some_and(|(first, _)| first < rank)
    }

    fn has_outer(self, rank: usize) -> bool {
        self.0.is_some_and(|(_, last)| last > rank)
    }
}

struct Block<'b> {
    lines: &'b Lines<'b>,
    tag_lines: &'b [usize],
    rank: usize,
    ranks: &'b [Ranks],
}

impl Block<'_> {
    /// The lines between its tags, but for those between its end in one pass of a loop and its start in the next.
    /// A block that opens on the very first line keeps the indent of its first body.
    fn bodies(&self) -> Vec<Range<usize>> {
        let is_own = |&&[above, below]: &&[usize; 2]| {
            0 < above
                && above < below
                && !self.ranks[above + 1..=below].iter().any(|ranks| ranks.has_outer(self.rank))
        };
        self.tag_lines.array_windows().filter(is_own).map(|&[above, below]| above + 1..below).collect()
    }

    /// Whether the SQL in a body leaves the level that the body started in, and then goes on.
    fn cuts_across(&self, body: Range<usize>) -> bool {
        let (lines, atoms) = (self.lines, &self.lines.layout.atoms);
        let end = lines.stops[lines.lines[body.end].first_stop].atom;
        let last_rendered = atoms[..end].iter().rposition(|atom| !atom.is_tag());
        let mut depth = 0;
        for index in body {
            let line = lines.lines[index];
            for stop in &lines.stops[line.first_stop..line.last_stop] {
                if matches!(atoms[stop.atom].tag(), Some(SliceKind::BlockEnd(_) | SliceKind::BlockMiddle(_)))
                {
                    continue;
                }
                if stop.change.dip < 0 && !self.ranks[index].has_inner(self.rank) {
                    if Some(stop.atom) > last_rendered {
                        continue;
                    }
                    let lowest = depth + stop.change.dip;
                    if lowest < 0 || (lowest == 0 && !self.closes_untaken(stop)) {
                        return true;
                    }
                }
                depth += stop.change.rise;
            }
        }
        false
    }

    fn closes_untaken(&self, stop: &Stop) -> bool {
        (stop.depth_after() + 1..=stop.depth).any(|level| self.lines.stacks.contains(stop.untaken, level))
    }

    /// The depth that all its tags can slide to. Of several, the deepest that is not its body's.
    fn shared_depth(&self) -> Option<i32> {
        let mut reachable = self.tag_lines.iter().filter_map(|&line| self.reachable_depths(line));
        let mut shared = reachable.next()?;
        reachable.for_each(|depths| shared.retain(|depth| depths.contains(depth)));
        shared.sort_unstable();
        shared.dedup();
        if shared.len() <= 1 {
            return shared.pop();
        }
        let inner_lines = [self.tag_lines.first()? + 1, self.tag_lines.last()?.checked_sub(1)?];
        let inner = inner_lines.map(|line| self.lines.lines.get(line).map(|line| line.depth));
        shared.into_iter().rfind(|&depth| !inner.contains(&Some(depth))).or(inner[0].max(inner[1]))
    }

    /// The depths that the tag on a line can slide to. A jump back has no say.
    fn reachable_depths(&self, index: usize) -> Option<Vec<i32>> {
        let (lines, layout) = (self.lines, self.lines.layout);
        let line = lines.lines[index];
        let (first, next) = (lines.stops[line.first_stop].atom, lines.stops[line.last_stop].atom);
        let tag = layout.atom(first).tag();
        if layout.atom(first).kind == Kind::TEMPLATE_LOOP {
            return None;
        }
        let mut depths = vec![line.depth];
        let behind = (1..=first).rev().take_while(|&atom| atom == first || is_block_part(layout.atom(atom)));
        depths.extend(slide(
            line.depth,
            behind.flat_map(|atom| sql_changes(layout, atom).rev()).map(|change| -change),
        ));
        depths.extend(slide(line.depth, sql_changes(layout, next)));
        if matches!(tag, Some(SliceKind::BlockStart(_) | SliceKind::BlockMiddle(_))) {
            let ahead = (first..layout.atoms.len())
                .take_while(|&atom| atom == first || layout.atom(atom - 1).is_tag());
            depths.extend(slide(line.depth, ahead.flat_map(|atom| sql_changes(layout, atom))));
        }
        if matches!(tag, Some(SliceKind::BlockEnd(_) | SliceKind::BlockMiddle(_)))
            && let Some(&above) = lines.lines[..index].last()
            && lines.stops[above.first_stop].atom + 1 == first
            && matches!(layout.atom(first - 1).tag(), Some(SliceKind::BlockEnd(_)))
        {
            // The inner block that ends on the line above has been settled, and anything short of it will do.
            depths.extend(line.depth..above.depth);
        }
        Some(depths)
    }
}

/// The depth after each of some changes.
fn slide(mut depth: i32, changes: impl Iterator<Item = i32>) -> impl Iterator<Item = i32> {
    changes.map(move |change| {
        depth += change;
        depth
    })
}

fn is_block_part(atom: &Atom) -> bool {
    atom.kind == Kind::PLACEHOLDER && (atom.is_block_tag() || atom.tag() == Some(SliceKind::Skipped))
}

/// The changes of depth in a space that do not come from a block's tags.
fn sql_changes(layout: &Layout, atom: usize) -> impl DoubleEndedIterator<Item = i32> {
    let marks = layout.pieces(atom).iter().filter_map(|piece| piece.mark());
    marks.filter(|mark| !mark.is_block).map(|mark| mark.change())
}
