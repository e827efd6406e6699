//! The rules that run under one config, and the one walk of the tree that serves them all.

use std::iter::{from_fn, successors};
use std::mem;

use sqllint_config::Config;
use sqllint_syntax::{Kind, Segment, Tree};

use super::{Rule, Selection};

/// The selected rules that have work under a config, in the order of their codes.
#[derive(Debug)]
pub struct RuleSet {
    rules: Vec<&'static Rule>,
    /// For each kind, the indices of the rules that asked for it or for one of its supertypes.
    askers: Box<[Box<[u8]>]>,
}

impl RuleSet {
    pub fn new(selection: Selection, config: &Config) -> Self {
        let rules: Vec<_> = selection.iter().filter(|rule| (rule.is_enabled)(config)).collect();
        let mut asked = vec![0u128; Kind::COUNT];
        for (index, rule) in rules.iter().enumerate() {
            for kind in rule.kinds() {
                asked[kind.index()] |= 1 << index;
            }
        }
        let askers = |kind| {
            let lineage = successors(Some(kind), |kind: &Kind| kind.supertype());
            let bits = lineage.fold(0, |bits, kind| bits | asked[kind.index()]);
            let remainders = successors(Some(bits), |bits| Some(bits & bits.checked_sub(1)?));
            remainders.take_while(|&bits| bits != 0).map(|bits| bits.trailing_zeros() as u8).collect()
        };
        Self { askers: Kind::all().map(askers).collect(), rules }
    }

    pub fn rules(&self) -> &[&'static Rule] {
        &self.rules
    }

    /// For each rule, the segments that it asked for, in source order.
    pub(super) fn targets<'t>(&self, tree: &'t Tree<'t>) -> Targets<'t> {
        let (mut firsts, mut links) = ([NO_LINK; 256], Vec::with_capacity(tree.segments().len()));
        let mut add = |segment: Segment| {
            for &rule in &self.askers[segment.kind().index()] {
                let next = mem::replace(&mut firsts[usize::from(rule)], links.len() as u32);
                links.push(Link { segment: segment.id(), next });
            }
        };
        let backwards = tree.root().descendants().rev();
        if tree.errors().is_empty() {
            backwards.for_each(add);
        } else {
            // Only tokens lie in an unparsable statement.
            let is_parsed =
                |segment: &Segment| segment.parent().is_none_or(|parent| parent.kind() != Kind::UNPARSABLE);
            backwards.filter(is_parsed).for_each(&mut add);
        }
        Targets { tree, firsts, links, list: Vec::new() }
    }
}

/// The segments that the rules have asked for, in one chain for each rule.
pub(super) struct Targets<'t> {
    tree: &'t Tree<'t>,
    firsts: [u32; 256],
    links: Vec<Link>,
    list: Vec<Segment<'t>>,
}

struct Link {
    segment: u32,
    next: u32,
}

const NO_LINK: u32 = u32::MAX;

impl<'t> Targets<'t> {
    pub(super) fn of(&self, rule: usize) -> impl Iterator<Item = Segment<'t>> {
        let mut next = self.firsts[rule];
        from_fn(move || {
            let link = self.links.get(next as usize)?;
            next = link.next;
            Some(self.tree.segment(link.segment))
        })
    }

    pub(super) fn listed(&mut self, rule: usize) -> &[Segment<'t>] {
        let mut list = mem::take(&mut self.list);
        list.clear();
        list.reserve(self.tree.tokens().len() / 2);
        list.extend(self.of(rule));
        self.list = list;
        &self.list
    }
}
