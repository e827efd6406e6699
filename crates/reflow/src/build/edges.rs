//! What the config asks of the spacing around each token.

use sqllint_config::Config;
use sqllint_syntax::{Segment, Tree};

use crate::spacing::Demand;

#[derive(Clone, Copy, Default)]
pub(crate) struct Edges {
    pub(crate) before: Claim,
    pub(crate) after: Claim,
    /// The `spacing_within` of the innermost segment around the gap before the token.
    pub(crate) within: Demand,
}

/// The demand of the strongest segment that starts or ends at a token: the token itself, or else the outermost.
#[derive(Clone, Copy, Default)]
pub(crate) struct Claim {
    pub(crate) demand: Demand,
    strength: u16,
}

impl Claim {
    #[inline(always)]
    fn contest(&mut self, segment: Segment, demand: Demand) {
        let strength = if segment.is_token() {
            u16::MAX
        } else {
            (u16::MAX - 1).saturating_sub(segment.depth() as u16).max(1)
        };
        if strength > self.strength {
            *self = Self { demand, strength };
        }
    }
}

/// One for each token, and one for the end of the text.
pub(super) fn of(tree: &Tree, config: &Config) -> Vec<Edges> {
    let mut edges = vec![Edges::default(); tree.tokens().len() + 1];
    for (kind, options) in tree.kinds().filter_map(|kind| Some((kind, config.layout.resolved(kind)?))) {
        let [before, after, within] =
            [&options.spacing_before, &options.spacing_after, &options.spacing_within].map(Demand::new);
        for segment in tree.segments_of(kind) {
            let tokens = segment.token_range();
            let Some(last) = tokens.clone().next_back() else { continue };
            if before != Demand::NONE {
                edges[tokens.start].before.contest(segment, before);
            }
            if after != Demand::NONE {
                edges[last].after.contest(segment, after);
            }
            if within != Demand::NONE && tokens.len() > 1 {
                segment.children().skip(1).for_each(|child| edges[child.token_range().start].within = within);
            }
        }
    }
    edges
}
