//! Runs blocks. Every tag of a block is recorded in the source map, whichever arms are rendered.

use std::sync::Arc;

use minijinja::Value;

use super::statement::Flow;
use super::{Computed, Interpreter, Outcome, Output, Policy};
use crate::SliceKind;
use crate::jinja::syntax::{Argument, Arm, Block, BlockKind, CAPTURED, Expr, Signature, Target};
use crate::jinja::value::{Macro, Unknown};

impl Interpreter<'_> {
    pub(super) fn block(&mut self, block: &Arc<Block>, output: &mut Output) -> Outcome<Flow> {
        self.arrive_at(&block.first.tag, output);
        match &block.kind {
            BlockKind::Filter(filter) => {
                let computed = self.attempt(|this| this.filtered_body(block, filter))?;
                self.emit_for(block, &computed, output)
            }
            BlockKind::Call { callee, arguments, .. } => {
                let computed = self.attempt(|this| this.call_with_body(block, callee, arguments))?;
                self.emit_for(block, &computed, output)
            }
            _ => {
                output.pass(SliceKind::BlockStart(block.id()), &block.first.tag);
                let flow = self.contents(block, output)?;
                output.pass(SliceKind::BlockEnd(block.id()), &block.end);
                Ok(flow)
            }
        }
    }

    /// Runs what stands between the opening and the closing tag.
    fn contents(&mut self, block: &Arc<Block>, output: &mut Output) -> Outcome<Flow> {
        let body = &block.first.body;
        match &block.kind {
            BlockKind::If => return self.branches(block, output),
            BlockKind::For(head) => return self.for_loop(block, head, output),
            BlockKind::With(assignments) => return self.with(block, assignments, output),
            BlockKind::Transparent => return self.nodes(body, output),
            BlockKind::Replaceable(name) => {
                let replacement = self.replacements.get(name).filter(|_| !output.is_mapped()).cloned();
                return self
                    .locally(|this| this.nodes(&replacement.as_ref().unwrap_or(block).first.body, output));
            }
            BlockKind::Test(signature) if self.host.policy() == Policy::Dbt => {
                return self.generic_test(block, signature, output);
            }
            BlockKind::Macro(signature) | BlockKind::Test(signature) => {
                let definition = self.closure(block);
                self.scopes.set(signature.name.clone(), definition.into());
            }
            BlockKind::Set(target, value) => {
                let computed = self.attempt(|this| this.filtered_body(block, value))?;
                self.attempt_assign(target, computed)?;
            }
            BlockKind::Inert | BlockKind::Filter(_) | BlockKind::Call { .. } => {}
        }
        Ok(Flow::Onward)
    }

    fn branches(&mut self, block: &Block, output: &mut Output) -> Outcome<Flow> {
        let mut taken = None;
        for (index, arm) in block.arms().enumerate() {
            if index > 0 {
                self.budget.spend_steps(1)?;
                output.pass(SliceKind::BlockMiddle(block.id()), &arm.tag);
            }
            if taken.is_none() && self.enters(arm, output)? {
                taken = Some(self.nodes(&arm.body, output)?);
            }
        }
        Ok(taken.unwrap_or(Flow::Onward))
    }

    fn enters(&mut self, arm: &Arm, output: &Output) -> Outcome<bool> {
        self.arrive_at(&arm.tag, output);
        let forced = if output.is_mapped() { self.forced.outcome(arm) } else { None };
        let enters = match (forced, &arm.condition) {
            (_, None) => true,
            (Some(outcome), _) => outcome,
            (None, Some(condition)) => {
                let computed = self.attempt(|this| this.evaluate(condition))?;
                self.is_doubtful |= computed.is_guess && output.is_mapped();
                computed.value.is_true()
            }
        };
        if enters && output.is_mapped() {
            self.entered.insert(arm.tag.start);
        }
        Ok(enters)
    }

    fn with(&mut self, block: &Block, assignments: &[(Target, Expr)], output: &mut Output) -> Outcome<Flow> {
        let values = assignments.iter().map(|(_, value)| self.attempt(|this| this.evaluate(value)));
        let values = values.collect::<Outcome<Vec<_>>>()?;
        self.locally(|this| {
            for ((target, _), computed) in assignments.iter().zip(values) {
                this.attempt_assign(target, computed)?;
            }
            this.nodes(&block.first.body, output)
        })
    }

    /// Renders the query of a generic test where it stands, for a model and a column that are not known.
    fn generic_test(&mut self, block: &Block, signature: &Signature, output: &mut Output) -> Outcome<Flow> {
        self.locally(|this| {
            for (name, _) in &signature.parameters {
                this.scopes.set(name.clone(), Unknown::opaque().into());
            }
            this.nodes(&block.first.body, output)
        })
    }

    pub(super) fn attempt_assign(&mut self, target: &Target, computed: Computed) -> Outcome<()> {
        self.attempt(|this| this.assign(target, computed).map(|()| Value::UNDEFINED)).map(drop)
    }

    fn closure(&mut self, block: &Arc<Block>) -> Value {
        Value::from_object(Macro { definition: block.clone(), scope: Some(self.scopes.capture()) })
    }

    fn filtered_body(&mut self, block: &Block, filter: &Expr) -> Outcome {
        self.locally(|this| {
            let text = this.capture(&block.first.body)?;
            this.scopes.set(CAPTURED.into(), text.into());
            this.evaluate(filter)
        })
    }

    fn call_with_body(&mut self, block: &Arc<Block>, callee: &Expr, arguments: &[Argument]) -> Outcome {
        let callee = self.evaluate(callee)?;
        let mut arguments = self.arguments(arguments)?;
        arguments.named.push(("caller".into(), self.closure(block)));
        self.call(&callee, arguments)
    }

    /// Prints what a `call` or `filter` block made of its body. The text belongs to the opening tag, which
    /// then cannot also be the start of a block, since those have no width.
    fn emit_for(&mut self, block: &Block, computed: &Computed, output: &mut Output) -> Outcome<Flow> {
        if !computed.is_guess && computed.value.as_str() == Some("") {
            output.pass(SliceKind::BlockStart(block.id()), &block.first.tag);
            output.pass(SliceKind::BlockEnd(block.id()), &block.end);
        } else {
            self.emit(&block.first.tag, computed, output)?;
            output.pass(SliceKind::Statement, &block.end);
        }
        Ok(Flow::Onward)
    }
}
