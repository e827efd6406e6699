//! What the layout needs to know of the tree, gathered in one walk.

use std::ops::Range;

use sqllint_config::{Config, Style, TypeLayout};
use sqllint_syntax::{Kind, Segment, Tree};

use crate::spacing::Demand;
use crate::spacing::siblings::{self, Sibling};
use crate::style::structure::predicates_in;

/// The configured spacing around one token.
#[derive(Clone, Copy, Default)]
pub(crate) struct Edges {
    pub(crate) before: Demand,
    pub(crate) after: Demand,
    /// The `spacing_within` of the innermost segment around the gap before the token.
    pub(crate) within: Demand,
}

/// The parts of a tree that the config or a layout rule has a view on. Segments are listed by id, in order.
#[derive(Default)]
pub(crate) struct Outline {
    /// One for each token, and one for the end of the text.
    pub(crate) edges: Vec<Edges>,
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

impl Outline {
    pub(crate) fn new(tree: &Tree, config: &Config) -> Self {
        let tokens = tree.tokens().len();
        let mut outline = Self {
            edges: vec![Edges::default(); tokens + 1],
            positioned: Vec::with_capacity(tokens / 3),
            landmarks: Vec::with_capacity(tokens / 12),
            ..Self::default()
        };
        for segment in tree.segments() {
            let layout = config.layout.resolved(segment.kind());
            if segment.is_token() {
                layout.into_iter().for_each(|layout| outline.configure_token(segment, layout));
            } else {
                layout.into_iter().for_each(|layout| outline.configure_node(segment, layout));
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

    /// A token's own spacing wins over that of the segments that it starts or ends.
    #[inline(always)]
    fn configure_token(&mut self, token: Segment, layout: &TypeLayout) {
        let edges = &mut self.edges[token.token_range().start];
        edges.before = Demand::new(&layout.spacing_before).or(edges.before);
        edges.after = Demand::new(&layout.spacing_after).or(edges.after);
        self.list_positioned(token, layout);
    }

    /// Among nodes the outermost wins, which comes first.
    #[inline(always)]
    fn configure_node(&mut self, node: Segment, layout: &TypeLayout) {
        let Some(edges @ [_, ..]) = self.edges.get_mut(node.token_range()) else { return };
        if let (Some(_), [first, ..]) = (layout.spacing_before, &mut *edges) {
            first.before = first.before.or(Demand::new(&layout.spacing_before));
        }
        if let (Some(_), [.., last]) = (layout.spacing_after, &mut *edges) {
            last.after = last.after.or(Demand::new(&layout.spacing_after));
        }
        if layout.spacing_within.is_some() && edges.len() > 1 {
            let within = Demand::new(&layout.spacing_within);
            for child in node.children().skip(1) {
                self.edges[child.token_range().start].within = within;
            }
        }
        self.list_positioned(node, layout);
    }

    #[inline(always)]
    fn list_positioned(&mut self, segment: Segment, layout: &TypeLayout) {
        if layout.line_position.is_some() {
            self.positioned.push(segment.id());
        }
        if layout.keyword_line_position.is_some() {
            self.keyword_led.push(segment.id());
        }
    }

    #[inline(always)]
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
