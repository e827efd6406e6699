//! The rules that run under one config, and the one walk of the tree that serves them all.

use std::iter::successors;

use sqllint_config::Config;
use sqllint_syntax::{Kind, Segment, Tree};

use super::{Rule, Selection};

/// The selected rules that have work under a config, in the order of their codes.
#[derive(Debug)]
pub struct RuleSet {
    rules: Vec<&'static Rule>,
    /// For each kind, a bit for each of `rules` that asked for it or for one of its supertypes.
    interest: Box<[u128]>,
}

impl RuleSet {
    pub fn new(selection: Selection, config: &Config) -> Self {
        let rules: Vec<_> = selection.iter().filter(|rule| (rule.is_enabled)(config)).collect();
        let mut asked = vec![0; Kind::COUNT];
        for (index, rule) in rules.iter().enumerate() {
            for kind in rule.kinds() {
                asked[kind.index()] |= 1 << index;
            }
        }
        let with_supertypes = |kind| {
            successors(Some(kind), |kind: &Kind| kind.supertype())
                .fold(0, |bits, kind| bits | asked[kind.index()])
        };
        Self { interest: Kind::all().map(with_supertypes).collect(), rules }
    }

    pub fn rules(&self) -> &[&'static Rule] {
        &self.rules
    }

    /// For each rule, the segments that it asked for, in source order.
    pub(super) fn targets<'t>(&self, tree: &'t Tree<'t>) -> Vec<Vec<Segment<'t>>> {
        let mut targets = vec![Vec::new(); self.rules.len()];
        for segment in tree.root().descendants_until(|segment| segment.kind() == Kind::UNPARSABLE) {
            let mut interested = self.interest[segment.kind().index()];
            while interested != 0 {
                targets[interested.trailing_zeros() as usize].push(segment);
                interested &= interested - 1;
            }
        }
        targets
    }
}
