//! What the layout needs to know of the tree, gathered in one walk.

use std::ops::Range;

use sqllint_config::{Config, Spacing, Style, TypeLayout};
use sqllint_syntax::{Kind, Segment, Tree};

use crate::spacing::siblings::{self, Sibling};
use crate::style::structure::predicates_in;

/// The configured spacing around one token.
#[derive(Clone, Copy, Default)]
pub(crate) struct Edges<'a> {
    pub(crate) before: Option<&'a Spacing>,
    pub(crate) after: Option<&'a Spacing>,
    /// The `spacing_within` of the innermost segment around the gap before the token.
    pub(crate) within: Option<&'a Spacing>,
}

/// The parts of a tree that the config or a layout rule has a view on. Segments are listed by id, in order.
#[derive(Default)]
pub(crate) struct Outline<'a> {
    /// One for each token, and one for the end of the text.
    pub(crate) edges: Vec<Edges<'a>>,
    /// The segments with a `line_position`.
    pub(crate) positioned: Vec<u32>,
    /// The segments with a `keyword_line_position`.
    pub(crate) keyword_led: Vec<u32>,
    pub(crate) landmarks: Vec<u32>,
    /// The segments that `skip_indentation_in` names.
    pub(crate) unindented: Vec<u32>,
    /// The tokens of the unparsable statements.
    pub(crate) unparsable: Vec<Range<usize>>,
    /// The items that `align` may line up, family by family.
    pub(crate) siblings: Vec<Sibling>,
    /// For each gap, whether `align` or the river sets its blank. Empty if the config has neither.
    pub(crate) ceded: Vec<bool>,
}

impl<'a> Outline<'a> {
    pub(crate) fn new(tree: &'a Tree<'a>, config: &'a Config) -> Self {
        let mut outline = Self { edges: vec![Edges::default(); tree.tokens().len() + 1], ..Self::default() };
        for segment in tree.segments() {
            if let Some(layout) = config.layout.resolved(segment.kind()) {
                outline.configure(segment, layout);
            }
            if !segment.is_token() {
                outline.list(segment, config);
            }
        }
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

    fn configure(&mut self, segment: Segment, layout: &'a TypeLayout) {
        let tokens = segment.token_range();
        if tokens.is_empty() {
            return;
        }
        // A token's own spacing wins; failing that, the outermost segment's, which comes first.
        let settle = |edge: &mut Option<&'a Spacing>, spacing: &'a Option<Spacing>| {
            *edge = if segment.is_token() { spacing.as_ref().or(*edge) } else { edge.or(spacing.as_ref()) };
        };
        settle(&mut self.edges[tokens.start].before, &layout.spacing_before);
        settle(&mut self.edges[tokens.end - 1].after, &layout.spacing_after);
        if let Some(within) = &layout.spacing_within {
            for child in segment.children().skip(1) {
                self.edges[child.token_range().start].within = Some(within);
            }
        }
        if layout.line_position.is_some() {
            self.positioned.push(segment.id());
        }
        if layout.keyword_line_position.is_some() {
            self.keyword_led.push(segment.id());
        }
    }

    fn list(&mut self, segment: Segment, config: &Config) {
        match segment.kind() {
            Kind::SELECT_CLAUSE | Kind::WITH_COMPOUND_STATEMENT | Kind::FUNCTION => {
                self.landmarks.push(segment.id());
            }
            Kind::UNPARSABLE => self.unparsable.push(segment.token_range()),
            _ => {}
        }
        if config.indentation.skip_indentation_in.covers(segment.kind()) {
            self.unindented.push(segment.id());
        }
    }
}
