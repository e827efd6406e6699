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
    pub(super) fn targets<'t>(&self, tree: &'t Tree<'t>) -> Targets<'t> {
        let mut wanted = Vec::with_capacity(tree.segments().len() * 2);
        let mut ends = vec![0; self.rules.len()];
        // Only tokens lie in an unparsable statement.
        let is_parsed = |segment: Segment| {
            tree.errors().is_empty()
                || segment.parent().is_none_or(|parent| parent.kind() != Kind::UNPARSABLE)
        };
        for segment in tree.segments().skip(1) {
            let mut interested = self.interest[segment.kind().index()];
            while interested != 0 && is_parsed(segment) {
                let rule = interested.trailing_zeros();
                wanted.push((rule, segment.id()));
                ends[rule as usize] += 1;
                interested &= interested - 1;
            }
        }
        // A counting sort by rule. Each end starts at its rule's start, and moves up as the rule's part is filled.
        ends.iter_mut().fold(0, |start, end| start + std::mem::replace(end, start));
        let mut segments = vec![tree.root(); wanted.len()];
        for (rule, id) in wanted {
            segments[ends[rule as usize]] = tree.segment(id);
            ends[rule as usize] += 1;
        }
        Targets { segments, ends }
    }
}

/// The segments that the rules have asked for, one rule's after another's.
pub(super) struct Targets<'t> {
    segments: Vec<Segment<'t>>,
    ends: Vec<usize>,
}

impl<'t> Targets<'t> {
    pub(super) fn of(&self, rule: usize) -> &[Segment<'t>] {
        &self.segments[rule.checked_sub(1).map_or(0, |before| self.ends[before])..self.ends[rule]]
    }
}
