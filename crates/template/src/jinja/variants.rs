//! Further renderings of a file, which take the branches that the first did not.

use rustc_hash::{FxHashMap, FxHashSet};

use super::eval::{Policy, Run};
use super::syntax::{Arm, Block, BlockKind, Expr, Node};
use crate::Rendering;

/// How many renderings are tried, of which those that show the most new text are kept.
const ATTEMPTS: usize = 10;

/// The outcomes that are imposed on `if` and `elif` tags, by the offset of the tag.
#[derive(Debug, Default)]
pub(crate) struct Forced(FxHashMap<u32, bool>);

impl Forced {
    pub(super) fn outcome(&self, arm: &Arm) -> Option<bool> {
        self.0.get(&arm.tag.start).copied()
    }
}

/// An arm of an `if` in the part of the file that is mapped.
struct Branch<'t> {
    block: &'t Block,
    arm: &'t Arm,
    /// The index of the branch around this one.
    parent: Option<usize>,
    is_in_loop: bool,
    /// How much text it has outside the branches within it. White space does not count, so that a fix of the
    /// layout does not change which renderings are kept.
    text: usize,
}

/// All branches of a file, in source order.
struct Branches<'t> {
    list: Vec<Branch<'t>>,
    policy: Policy,
}

/// At most `room` renderings, each of which shows text that none before it does.
pub(super) fn others(
    nodes: &[Node],
    primary: &Run,
    policy: Policy,
    room: usize,
    mut run: impl FnMut(&Forced) -> Option<Run>,
) -> Vec<Rendering<'static>> {
    let mut branches = Branches { list: Vec::new(), policy };
    if room > 0 {
        branches.collect(nodes, None, false);
    }
    let mut attempts: Vec<Run> = Vec::new();
    let mut attempts_left = ATTEMPTS.max(room);
    for (index, branch) in branches.list.iter().enumerate().filter(|(_, branch)| branch.text > 0) {
        let is_shown =
            std::iter::once(primary).chain(&attempts).any(|it| it.entered.contains(&branch.arm.tag.start));
        if !is_shown && attempts_left > 0 {
            attempts_left -= 1;
            attempts.extend(run(&branches.leading_to(index)));
        }
    }
    attempts.sort_by_cached_key(|attempt| std::cmp::Reverse(branches.new_text(attempt, &primary.entered)));
    let mut shown = primary.entered.clone();
    attempts.retain(|attempt| {
        let shows_more = branches.new_text(attempt, &shown) > 0;
        shown.extend(&attempt.entered);
        shows_more
    });
    attempts.into_iter().take(room).map(|attempt| attempt.rendering).collect()
}

impl<'t> Branches<'t> {
    fn collect(&mut self, nodes: &'t [Node], parent: Option<usize>, is_in_loop: bool) {
        for node in nodes {
            match (node, parent) {
                (Node::Text(_, text), Some(parent)) => {
                    self.list[parent].text += text.bytes().filter(|byte| !byte.is_ascii_whitespace()).count();
                }
                (Node::Block(block), _) => self.collect_block(block, parent, is_in_loop),
                _ => {}
            }
        }
    }

    fn collect_block(&mut self, block: &'t Block, parent: Option<usize>, is_in_loop: bool) {
        for arm in block.arms() {
            match block.kind {
                BlockKind::If => {
                    // SQLFluff lints a branch of mere white space. In dbt such branches, which only set
                    // variables, are too many to spend a lint on each.
                    let text = usize::from(self.policy != Policy::Dbt && !arm.body.is_empty());
                    self.list.push(Branch { block, arm, parent, is_in_loop, text });
                    self.collect(&arm.body, Some(self.list.len() - 1), false);
                }
                BlockKind::For(_) => self.collect(&arm.body, parent, true),
                BlockKind::With(_) | BlockKind::Transparent | BlockKind::Replaceable(_) => {
                    self.collect(&arm.body, parent, is_in_loop);
                }
                BlockKind::Test(_) if self.policy == Policy::Dbt => {
                    self.collect(&arm.body, parent, is_in_loop)
                }
                _ => {}
            }
        }
    }

    /// The outcomes that lead into a branch. The same test elsewhere gets the same outcome, since a bracket
    /// that one `if` opens is often closed by another.
    fn leading_to(&self, target: usize) -> Forced {
        let path: Vec<usize> =
            std::iter::successors(Some(target), |index| self.list[*index].parent).collect();
        let mut required = FxHashMap::default();
        let mut tests = Vec::new();
        for branch in path.iter().map(|index| &self.list[*index]) {
            for arm in branch.block.arms().take_while(|arm| arm.tag.start <= branch.arm.tag.start) {
                let outcome = arm.tag == branch.arm.tag;
                required.insert(arm.tag.start, outcome);
                tests.extend(arm.condition.as_ref().map(|test| without_negation(test, outcome)));
            }
        }
        let target_offset = self.list[target].arm.tag.start;
        let outcome = |branch: &Branch| {
            let (test, is_positive) = without_negation(branch.arm.condition.as_ref()?, true);
            let alike = || tests.iter().find(|(other, _)| *other == test).map(|(_, it)| *it == is_positive);
            // SQLFluff fails every `if` on its way to the branch, and its findings depend on that.
            let is_on_the_way = self.policy != Policy::Dbt
                && branch.block.end.end <= target_offset
                && !branch.is_in_loop
                && branch.parent.is_none_or(|parent| path.contains(&parent));
            let tag = branch.arm.tag.start;
            Some((tag, required.get(&tag).copied().or_else(alike).or(is_on_the_way.then_some(false))?))
        };
        Forced(self.list.iter().filter_map(outcome).collect())
    }

    /// How much text a rendering shows outside some branches.
    fn new_text(&self, run: &Run, shown: &FxHashSet<u32>) -> usize {
        let is_new = |tag: u32| run.entered.contains(&tag) && !shown.contains(&tag);
        self.list.iter().filter(|branch| is_new(branch.arm.tag.start)).map(|branch| branch.text).sum()
    }
}

/// A test without its leading `not`, and the outcome that it then has.
fn without_negation(test: &Expr, outcome: bool) -> (&Expr, bool) {
    match test {
        Expr::Not(operand) => (operand, !outcome),
        _ => (test, outcome),
    }
}
