//! The rules that run under one config, and the segments that each of them asks for.

use std::iter::successors;
use std::mem;

use sqllint_config::Config;
use sqllint_syntax::{Kind, Segment, Tree};

use super::{Rule, Selection};

const MOST_RULES: usize = u128::BITS as usize;

/// The selected rules that have work under a config, in the order of their codes.
#[derive(Debug)]
pub struct RuleSet {
    rules: Vec<&'static Rule>,
    /// For each kind, a bit for each of the rules that asked for it or for one of its supertypes.
    askers: Box<[u128]>,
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
            lineage.fold(0, |bits, kind| bits | asked[kind.index()])
        };
        Self { askers: Kind::all().map(askers).collect(), rules }
    }

    pub fn rules(&self) -> &[&'static Rule] {
        &self.rules
    }

    /// Tells each rule which of a tree's kinds it has asked for.
    pub(super) fn targets<'t>(&self, tree: &'t Tree<'t>) -> Targets<'t> {
        let (mut firsts, mut links) = ([NO_LINK; MOST_RULES], Vec::with_capacity(MOST_RULES));
        for kind in tree.kinds() {
            let mut askers = self.askers[kind.index()];
            while askers != 0 {
                let next = mem::replace(&mut firsts[askers.trailing_zeros() as usize], links.len() as u16);
                links.push(Link { kind, next });
                askers &= askers - 1;
            }
        }
        Targets { tree, firsts, links }
    }
}

/// The kinds of one tree that the rules have asked for, in one chain for each rule.
pub(super) struct Targets<'t> {
    tree: &'t Tree<'t>,
    firsts: [u16; MOST_RULES],
    links: Vec<Link>,
}

struct Link {
    kind: Kind,
    next: u16,
}

const NO_LINK: u16 = u16::MAX;

impl<'t> Targets<'t> {
    /// The segments that a rule has asked for, in source order.
    #[inline(always)]
    pub(super) fn of(&self, rule: usize) -> impl Iterator<Item = Segment<'t>> + use<'t> {
        let link_at = |index: u16| self.links.get(usize::from(index));
        let kinds = successors(link_at(self.firsts[rule]), |link| link_at(link.next)).map(|link| link.kind);
        let has_errors = !self.tree.errors().is_empty();
        // Only tokens lie in an unparsable statement.
        self.tree.segments_of_any(kinds).filter(move |segment| {
            !has_errors || segment.parent().is_none_or(|parent| parent.kind() != Kind::UNPARSABLE)
        })
    }
}
