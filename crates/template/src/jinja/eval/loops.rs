//! Runs `for` blocks.

use std::sync::Arc;

use minijinja::Value;
use minijinja::value::{Object, ObjectRepr};

use super::statement::Flow;
use super::{Computed, Interpreter, Outcome, Output};
use crate::SliceKind;
use crate::jinja::syntax::{Block, BlockKind, LoopHead, Name};
use crate::jinja::value::{CALL, function};

/// The steps that a pass costs beside its body, for its scope and its `loop` variable.
const PASS_STEPS: usize = 4;

impl Interpreter<'_> {
    pub(super) fn for_loop(
        &mut self,
        block: &Arc<Block>,
        head: &LoopHead,
        output: &mut Output,
    ) -> Outcome<Flow> {
        let items = self.attempt(|this| {
            let sequence = this.evaluate(&head.items)?;
            this.selected(head, &sequence)
        })?;
        self.is_doubtful |= items.is_guess && output.is_mapped();
        let passes = self.passes(block, head, &items, 1, output)?;
        let Some(otherwise) = block.others.first() else { return Ok(Flow::Onward) };
        output.pass(SliceKind::BlockMiddle(block.id()), &otherwise.tag);
        if passes > 0 { Ok(Flow::Onward) } else { self.locally(|this| this.nodes(&otherwise.body, output)) }
    }

    /// The items that pass the loop's `if`, as a list that the body cannot change.
    fn selected(&mut self, head: &LoopHead, sequence: &Value) -> Outcome {
        let mut items = self.items(sequence)?;
        if let Some(filter) = &head.filter {
            for item in std::mem::take(&mut items) {
                let passes = self.locally(|this| {
                    this.assign(&head.target, item.clone().into())?;
                    this.evaluate(filter)
                })?;
                items.extend(passes.is_true().then_some(item));
            }
        }
        self.list(items)
    }

    /// Renders the body for each item, and gives their number.
    fn passes(
        &mut self,
        block: &Arc<Block>,
        head: &LoopHead,
        items: &Computed,
        depth: usize,
        output: &mut Output,
    ) -> Outcome<usize> {
        // After a fault the items are opaque, which is one pass.
        let length = items.value.len().unwrap_or(1);
        let body = block.first.tag.end..block.others.first().map_or(&block.end, |arm| &arm.tag).start;
        let loop_name = Name::from("loop");
        for index in 0..length {
            self.arrive_at(&block.first.tag, output);
            self.budget.spend_steps(PASS_STEPS)?;
            if let (Output::Mapped(map), 1..) = (&mut *output, index) {
                map.loop_back(block.id(), body.clone());
            }
            let pass = Pass { block: block.clone(), items: items.value.clone(), index, length, depth };
            let flow = self.locally(|this| {
                let value = pass.item(index).unwrap_or_default();
                this.attempt_assign(&head.target, Computed { value, ..*items })?;
                this.scopes.set(loop_name.clone(), Computed { value: Value::from_object(pass), ..*items });
                this.nodes(&block.first.body, output)
            })?;
            if flow == Flow::Break {
                break;
            }
        }
        Ok(length)
    }

    /// `loop(items)`: the text of a loop over other items, one level deeper.
    fn recurse(&mut self, pass: &Pass, sequence: &Value) -> Outcome {
        let mut text = String::new();
        if let BlockKind::For(head) = &pass.block.kind {
            let items = self.selected(head, sequence)?.into();
            self.passes(&pass.block, head, &items, pass.depth + 1, &mut Output::Captured(&mut text))?;
        }
        Ok(text.into())
    }
}

/// The `loop` variable.
struct Pass {
    block: Arc<Block>,
    items: Value,
    index: usize,
    length: usize,
    depth: usize,
}

impl Pass {
    fn item(&self, index: usize) -> Option<Value> {
        self.items.get_item_by_index(index).ok()
    }
}

impl std::fmt::Debug for Pass {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(formatter, "<loop {}/{}>", self.index + 1, self.length)
    }
}

impl Object for Pass {
    fn repr(self: &Arc<Self>) -> ObjectRepr {
        ObjectRepr::Plain
    }

    fn get_value(self: &Arc<Self>, key: &Value) -> Option<Value> {
        let Self { index, length, depth, .. } = **self;
        Some(match key.as_str()? {
            "index" => (index + 1).into(),
            "index0" => index.into(),
            "revindex" => (length - index).into(),
            "revindex0" => (length - index - 1).into(),
            "first" => (index == 0).into(),
            "last" => (index + 1 == length).into(),
            "length" => length.into(),
            "depth" => depth.into(),
            "depth0" => (depth - 1).into(),
            "previtem" => self.item(index.checked_sub(1)?)?,
            "nextitem" => self.item(index + 1)?,
            "cycle" => function(move |_, arguments| {
                let choices = arguments.positional;
                Ok(index.checked_rem(choices.len()).map(|at| choices[at].clone()).unwrap_or_default())
            }),
            CALL => {
                let pass = self.clone();
                function(move |interpreter, arguments| {
                    interpreter.recurse(&pass, arguments.required(0, "items")?)
                })
            }
            _ => return None,
        })
    }
}
