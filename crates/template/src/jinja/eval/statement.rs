//! Runs text and the tags that stand alone.

use std::sync::Arc;

use minijinja::Value;

use super::{Computed, Interpreter, Outcome, Output, Policy, ScopeId};
use crate::jinja::syntax::{BlockKind, Expr, Name, Node, Statement, Target};
use crate::jinja::value::{Dict, Unknown, is_sequence};
use crate::{Bytes, SliceKind};

/// Where a loop goes after a part of its body.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Flow {
    Onward,
    Break,
    Continue,
}

impl Interpreter<'_> {
    pub(super) fn nodes(&mut self, nodes: &[Node], output: &mut Output) -> Outcome<Flow> {
        for (index, node) in nodes.iter().enumerate() {
            self.budget.spend_steps(1)?;
            let mut flow = Flow::Onward;
            match node {
                Node::Text(span, text) => {
                    self.budget.spend_text(text.len())?;
                    output.write(SliceKind::Literal, span, text);
                }
                Node::Trimmed(span) => output.pass(SliceKind::Trimmed, span),
                Node::Comment(span) => output.pass(SliceKind::Comment, span),
                Node::Statement(tag, statement @ Statement::Extends(_)) => {
                    self.note_replacements(&nodes[index..]);
                    return self.statement(tag, statement, output);
                }
                Node::Statement(tag, statement) => flow = self.statement(tag, statement, output)?,
                Node::Block(block) => flow = self.nested(|this| this.block(block, output))?,
            }
            if flow != Flow::Onward {
                return Ok(flow);
            }
        }
        Ok(Flow::Onward)
    }

    /// The text of some nodes, as a value.
    pub(crate) fn capture(&mut self, nodes: &[Node]) -> Outcome {
        let mut text = String::new();
        self.nested(|this| this.nodes(nodes, &mut Output::Captured(&mut text)))?;
        Ok(text.into())
    }

    /// Makes a tag the place of what goes wrong next, if it is in the file.
    pub(super) fn arrive_at(&mut self, tag: &Bytes, output: &Output) {
        if output.is_mapped() {
            self.tag = tag.clone();
        }
    }

    fn statement(&mut self, tag: &Bytes, statement: &Statement, output: &mut Output) -> Outcome<Flow> {
        self.arrive_at(tag, output);
        let computed = self.attempt(|this| this.perform(statement))?;
        match statement {
            Statement::Print(_) | Statement::Include { .. } | Statement::Extends(_) => {
                self.emit(tag, &computed, output)?;
            }
            _ => output.pass(SliceKind::Statement, tag),
        }
        Ok(match statement {
            Statement::Break => Flow::Break,
            Statement::Continue => Flow::Continue,
            _ => Flow::Onward,
        })
    }

    /// Does what a statement says, and gives what it prints.
    fn perform(&mut self, statement: &Statement) -> Outcome {
        match statement {
            Statement::Print(expression) | Statement::Do(expression) => return self.evaluate(expression),
            Statement::Include { template, ignore_missing } => {
                return self.include(template, *ignore_missing);
            }
            Statement::Extends(template) => return self.include(template, false),
            Statement::Set(target, expression) => {
                let computed = self.attempt(|this| this.evaluate(expression))?;
                self.assign(target, computed)?;
            }
            Statement::Import { template, alias } => {
                let exports = self.attempt(|this| this.import_template(template))?;
                self.scopes.set(alias.clone(), exports);
            }
            Statement::ImportFrom { template, names } => self.import_names(template, names)?,
            Statement::Break | Statement::Continue => {}
        }
        Ok(Value::UNDEFINED)
    }

    /// Prints the value of a tag.
    pub(super) fn emit(&mut self, tag: &Bytes, computed: &Computed, output: &mut Output) -> Outcome<()> {
        if let Output::Captured(text) = output {
            return self.print(&computed.value, text);
        }
        let kind = if computed.is_guess { SliceKind::Opaque } else { SliceKind::Generated };
        output.write(kind, tag, &self.printed(&computed.value)?);
        Ok(())
    }

    pub(super) fn assign(&mut self, target: &Target, computed: Computed) -> Outcome<()> {
        match target {
            Target::Name(name) => self.scopes.set(name.clone(), computed),
            Target::Attribute(namespace, attribute) => {
                let holder = self.lookup(namespace)?;
                let dict = holder.downcast_object_ref::<Dict>();
                let dict = dict.ok_or_else(|| format!("`{namespace}` is not a namespace"))?;
                dict.insert(&Value::from(&**attribute), computed.value)?;
                if computed.is_guess {
                    self.scopes.taint(namespace);
                }
            }
            Target::Unpack(targets) => {
                let items = match Unknown::of(&computed.value) {
                    Some(unknown) => vec![unknown.derived(); targets.len()],
                    None => self.items(&computed.value)?,
                };
                if items.len() != targets.len() {
                    return Err(format!("{} values are given to {} names", items.len(), targets.len()).into());
                }
                for (target, value) in targets.iter().zip(items) {
                    self.assign(target, Computed { value, ..computed })?;
                }
            }
        }
        Ok(())
    }

    fn note_replacements(&mut self, nodes: &[Node]) {
        for node in nodes {
            if let Node::Block(block) = node
                && let BlockKind::Replaceable(name) = &block.kind
            {
                self.replacements.entry(name.clone()).or_insert_with(|| block.clone());
            }
        }
    }

    /// The first template that exists of those that a value names.
    fn find_template(&mut self, names: &Value) -> Outcome<Option<Arc<[Node]>>> {
        /// A look-up may go to the disk.
        const LOOKUP_STEPS: usize = 100;
        let names = if is_sequence(names) { self.items(names)? } else { vec![names.clone()] };
        for name in names.iter().filter_map(Value::as_str) {
            self.budget.spend_steps(LOOKUP_STEPS)?;
            if let Some(nodes) = self.host.template(name)? {
                return Ok(Some(nodes));
            }
        }
        Ok(None)
    }

    fn include(&mut self, template: &Expr, ignore_missing: bool) -> Outcome {
        let name = self.evaluate(template)?;
        match self.find_template(&name)? {
            Some(nodes) => self.locally(|this| this.capture(&nodes)),
            None if ignore_missing => Ok(Value::UNDEFINED),
            None if self.host.policy() == Policy::IgnoreUndefined => {
                let name = self.printed(&name)?;
                Ok(std::path::Path::new(&name)
                    .file_stem()
                    .and_then(|stem| stem.to_str())
                    .unwrap_or("")
                    .into())
            }
            None => self.missing_template(&name),
        }
    }

    fn missing_template(&mut self, name: &Value) -> Outcome {
        Err(format!("the template `{}` is not in `loader_search_path`", self.printed(name)?).into())
    }

    fn import_template(&mut self, template: &Expr) -> Outcome {
        let name = self.evaluate(template)?;
        match self.find_template(&name)? {
            Some(nodes) => self.exports(&nodes, Some(self.scopes.current())),
            None => self.missing_template(&name),
        }
    }

    fn import_names(&mut self, template: &Expr, names: &[(Name, Name)]) -> Outcome<()> {
        let exports = self.attempt(|this| this.import_template(template))?;
        for (name, alias) in names {
            let value = self.attribute(&exports.value, name)?;
            self.scopes.set(alias.clone(), Computed { value, ..exports });
        }
        Ok(())
    }

    /// Runs a template for the variables and macros that it defines.
    pub(crate) fn exports(&mut self, nodes: &[Node], parent: Option<ScopeId>) -> Outcome {
        self.scoped(parent, |this| {
            this.capture(nodes)?;
            let own =
                this.scopes.own().map(|(name, variable)| (Value::from(&**name), variable.value.clone()));
            let own = own.collect();
            this.dict(own)
        })
    }
}
