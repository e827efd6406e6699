//! Finds SQL to stand in for what could not be rendered, so that the SQL around it parses.
//!
//! Each opaque tag first gets the shape that its neighbours suggest, which as a rule takes one parse to confirm.
//! While an error remains, other shapes are tried for the tags nearest to it, and one that moves it on is kept.

mod shapes;

use rustc_hash::FxHashMap;

use self::shapes::{SHAPES, Shape};
use crate::map_builder::{bytes, text_at};
use crate::{Rendering, Slice, SliceKind, SourceMap, SyntaxCheck};

/// What an unknown value prints as.
pub(crate) const NAME: &str = "opaque";

/// The most parses, and the most bytes parsed, that the search may take for one file.
const PARSES: usize = 200;
const PARSED_BYTES: usize = 8 << 20;

/// How many tags before an error are suspected of it, and from how far away in bytes of SQL.
const SUSPECTS: usize = 2;
const REACH: u32 = 400;

/// How much SQL on either side of a tag is read for the first guess.
const NEIGHBOURHOOD: usize = 2000;

pub(crate) struct Fitted {
    pub rendering: Rendering<'static>,
    /// Whether the SQL parses, if that was checked.
    pub parses: Option<bool>,
}

/// The place of an error in a form that other stand-ins do not change: a slice, and an offset in it.
type Progress = (usize, u32);

/// A rendering with one choice of stand-ins, and its first error.
struct Trial {
    rendering: Rendering<'static>,
    error: Option<u32>,
}

/// Fits the renderings of one file. A tag has one shape in all of them, and in every pass of a loop.
pub(crate) struct Fitter<'c> {
    check: SyntaxCheck<'c>,
    /// The shape of each tag by its source offset. None keeps the text that was guessed when rendering.
    shapes: FxHashMap<u32, Option<Shape>>,
    parses: usize,
    parsed_bytes: usize,
}

impl<'c> Fitter<'c> {
    pub(crate) fn new(check: SyntaxCheck<'c>) -> Self {
        Self { check, shapes: FxHashMap::default(), parses: 0, parsed_bytes: 0 }
    }

    pub(crate) fn fit(&mut self, original: Rendering<'static>) -> Fitted {
        if !original.map.slices().iter().any(is_opaque) {
            return Fitted { rendering: original, parses: None };
        }
        let open = self.guess(&original);
        if open.is_empty() {
            return Fitted { rendering: self.assemble(&original), parses: None };
        }
        let mut best = self.trial(&original);
        while let Some(better) = self.improve(&original, &best, &open) {
            best = better;
        }
        Fitted { rendering: best.rendering, parses: Some(best.error.is_none()) }
    }

    /// Gives a first shape to the tags that have none yet, and returns their offsets in order.
    fn guess(&mut self, original: &Rendering) -> Vec<u32> {
        let sql = &*original.sql;
        let mut open = Vec::new();
        for slice in original.map.slices().iter().filter(|slice| is_opaque(slice)) {
            self.shapes.entry(slice.source.start).or_insert_with(|| {
                open.push(slice.source.start);
                let (start, end) = (slice.sql.start as usize, slice.sql.end as usize);
                let before = &sql[sql.floor_char_boundary(start.saturating_sub(NEIGHBOURHOOD))..start];
                let after = &sql[end..sql.floor_char_boundary(end + NEIGHBOURHOOD)];
                (sql[start..end].trim() == NAME).then(|| Shape::between(before, after))
            });
        }
        open.sort_unstable();
        open
    }

    /// Changes the shape of one tag so that the first error comes later, or is gone.
    fn improve(&mut self, original: &Rendering, current: &Trial, open: &[u32]) -> Option<Trial> {
        let mut suspects = current.suspects()?;
        suspects.retain(|tag| open.binary_search(tag).is_ok());
        for tag in suspects {
            let kept = self.shapes[&tag];
            for shape in SHAPES.iter().copied().map(Some).filter(|shape| *shape != kept) {
                if self.parses >= PARSES || self.parsed_bytes >= PARSED_BYTES {
                    break;
                }
                self.shapes.insert(tag, shape);
                let trial = self.trial(original);
                if trial.progress() > current.progress() {
                    return Some(trial);
                }
            }
            self.shapes.insert(tag, kept);
        }
        None
    }

    fn trial(&mut self, original: &Rendering) -> Trial {
        let rendering = self.assemble(original);
        self.parses += 1;
        self.parsed_bytes += rendering.sql.len();
        Trial { error: (self.check)(&rendering.sql), rendering }
    }

    fn assemble(&self, original: &Rendering) -> Rendering<'static> {
        // A stand-in in the other case would look like an inconsistency of the file.
        let in_capitals = original.sql.contains("SELECT");
        let mut sql = String::with_capacity(original.sql.len() + 64);
        let mut ordinal = 0;
        let slices = original.map.slices().iter().map(|slice| {
            ordinal += usize::from(is_opaque(slice));
            let start = sql.len();
            match is_opaque(slice).then(|| self.shapes[&slice.source.start]).flatten() {
                Some(shape) => sql.push_str(&shape.text(ordinal, in_capitals)),
                None => sql.push_str(text_at(&original.sql, &slice.sql)),
            }
            Slice { sql: bytes(start..sql.len()), ..slice.clone() }
        });
        let map = SourceMap::new(slices.collect());
        Rendering { sql: sql.into(), map }
    }
}

impl Trial {
    fn progress(&self) -> Progress {
        let slices = self.rendering.map.slices();
        let Some(error) = self.error else { return (usize::MAX, 0) };
        let index = slices.partition_point(|slice| slice.sql.end <= error);
        let literal = slices.get(index).filter(|slice| !is_opaque(slice));
        (index, literal.map_or(0, |slice| error - slice.sql.start))
    }

    /// The source offsets of the opaque tags that may have caused the error, the likeliest first.
    fn suspects(&self) -> Option<Vec<u32>> {
        let error = self.error?;
        let slices = self.rendering.map.slices();
        let (before, after) = slices.split_at(slices.partition_point(|slice| slice.sql.start <= error));
        let mut behind = before.iter().rev().filter(|slice| is_opaque(slice));
        // The last tag may open a bracket or a list that fails far from it, so its distance does not matter.
        let nearest = behind.next();
        let others = behind.take(SUSPECTS - 1).filter(|slice| slice.sql.end + REACH > error);
        let ahead =
            after.iter().find(|slice| is_opaque(slice)).filter(|slice| slice.sql.start < error + REACH);
        let mut tags: Vec<u32> =
            nearest.into_iter().chain(others).chain(ahead).map(|slice| slice.source.start).collect();
        tags.dedup();
        Some(tags)
    }
}

fn is_opaque(slice: &Slice) -> bool {
    slice.kind == SliceKind::Opaque
}
