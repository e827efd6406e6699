//! What the layout needs to know of the tree.

use std::ops::Range;

use sqllint_config::{Config, LinePosition, Style};
use sqllint_syntax::{Kind, Segment, Tree};

use super::edges::{self, Edges};
use crate::spacing::siblings::{self, Sibling};
use crate::style::structure::predicates_in;

/// A segment with a `line_position`. It holds all that a first look needs.
pub(crate) struct Positioned {
    pub(crate) id: u32,
    pub(crate) kind: Kind,
    pub(crate) tokens: Range<u32>,
    pub(crate) wanted: LinePosition,
}

/// The parts of a tree that the config or a layout rule has a view on. Segments are listed by id, in order.
#[derive(Default)]
pub(crate) struct Outline {
    /// One for each token, and one for the end of the text.
    pub(crate) edges: Vec<Edges>,
    pub(crate) positioned: Vec<Positioned>,
    /// The segments with a `keyword_line_position`.
    pub(crate) keyword_led: Vec<u32>,
    /// The segments that `skip_indentation_in` names.
    pub(crate) unindented: Vec<u32>,
    /// The items that `align` may line up, family by family.
    pub(crate) siblings: Vec<Sibling>,
    /// For each gap, whether `align` or the river sets its blank. Empty if the config has neither.
    pub(crate) ceded: Vec<bool>,
}

impl Outline {
    pub(crate) fn new(tree: &Tree, config: &Config) -> Self {
        let options = |kind| config.layout.resolved(kind);
        let is_keyword_led =
            |kind| options(kind).is_some_and(|options| options.keyword_line_position.is_some());
        let is_unindented = |kind| config.indentation.skip_indentation_in.covers(kind);
        let mut outline = Self {
            edges: edges::of(tree, config),
            positioned: Positioned::all(tree, config),
            keyword_led: tree.segments_where(is_keyword_led).map(Segment::id).collect(),
            unindented: tree.segments_where(is_unindented).map(Segment::id).collect(),
            ..Self::default()
        };
        if config.layout.style == Style::River || !config.layout.align.is_empty() {
            outline.cede(tree, config);
        }
        outline
    }

    fn cede(&mut self, tree: &Tree, config: &Config) {
        self.ceded = vec![false; self.edges.len()];
        for segment in tree.segments().filter(|segment| !segment.is_token()) {
            siblings::gather(segment, config, &mut self.siblings);
            if config.layout.style == Style::River
                && let Some(predicates) = predicates_in(segment)
            {
                self.ceded[predicates.start] = true;
            }
        }
        for token in self.siblings.iter().flat_map(|sibling| sibling.padded).flatten() {
            self.ceded[token] = true;
        }
    }
}

impl Positioned {
    fn all(tree: &Tree, config: &Config) -> Vec<Self> {
        let wanted_of = |kind| config.layout.resolved(kind)?.line_position;
        let mut all = Vec::with_capacity(tree.tokens().len() / 3);
        all.extend(tree.segments_where(|kind| wanted_of(kind).is_some()).filter_map(|segment| {
            let (kind, Range { start, end }) = (segment.kind(), segment.token_range());
            Some(Self { id: segment.id(), kind, tokens: start as u32..end as u32, wanted: wanted_of(kind)? })
        }));
        all
    }
}
