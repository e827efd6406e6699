//! What `ref`, `source` and `this` give.

use std::fmt;
use std::sync::Arc;

use minijinja::Value;
use minijinja::value::{Object, ObjectRepr};

use super::Settings;
use crate::jinja::{Arguments, Interpreter, Outcome, Unknown, function};

/// The names of the database and the schema, which only a profile could give.
pub(super) const DATABASE: &str = "dbt_database";
pub(super) const SCHEMA: &str = "dbt_schema";

const PARTS: [&str; 3] = ["database", "schema", "identifier"];

#[derive(Clone, Debug)]
pub(super) struct Relation {
    settings: Arc<Settings>,
    /// The values of [`PARTS`].
    parts: [Option<Arc<str>>; 3],
    is_printed: [bool; 3],
}

impl Relation {
    pub(super) fn value(settings: &Arc<Settings>, schema: &str, identifier: &str) -> Value {
        Value::from_object(Self::new(settings, [DATABASE, schema, identifier].map(|part| Some(part.into()))))
    }

    /// `api.Relation.create(database, schema, identifier)`
    pub(super) fn create(
        settings: &Arc<Settings>,
        interpreter: &mut Interpreter,
        arguments: &Arguments,
    ) -> Outcome {
        Self::new(settings, [None, None, None])
            .with_parts(interpreter, |index| arguments.get(index, PARTS[index]).cloned())
    }

    fn new(settings: &Arc<Settings>, parts: [Option<Arc<str>>; 3]) -> Self {
        Self { settings: settings.clone(), parts, is_printed: [settings.warehouse.has_databases, true, true] }
    }

    fn with_parts(&self, interpreter: &mut Interpreter, given: impl Fn(usize) -> Option<Value>) -> Outcome {
        let mut changed = self.clone();
        for (index, part) in changed.parts.iter_mut().enumerate() {
            if let Some(value) = given(index) {
                *part = if value.is_true() { Some(interpreter.printed(&value)?.into()) } else { None };
            }
        }
        Ok(Value::from_object(changed))
    }

    fn including(&self, is_included: impl Fn(usize) -> Option<bool>) -> Value {
        let is_printed = std::array::from_fn(|index| is_included(index).unwrap_or(self.is_printed[index]));
        Value::from_object(Self { is_printed, ..self.clone() })
    }

    fn method(self: &Arc<Self>, name: &str) -> Option<Value> {
        let body: fn(&Arc<Self>, &mut Interpreter, Arguments) -> Outcome = match name {
            "render" => |this, interpreter, _| {
                interpreter.printed(&Value::from_dyn_object(this.clone())).map(Value::from)
            },
            "quote" => |this, _, _| Ok(Value::from_dyn_object(this.clone())),
            "include" => {
                |this, _, arguments| Ok(this.including(|at| arguments.get(at, PARTS[at]).map(Value::is_true)))
            }
            "without_identifier" => |this, _, _| Ok(this.including(|index| (index == 2).then_some(false))),
            "replace_path" => |this, interpreter, arguments| {
                this.with_parts(interpreter, |index| arguments.named(PARTS[index]).cloned())
            },
            "incorporate" => |this, interpreter, arguments| {
                let part = |index: usize| arguments.named("path")?.get_attr(PARTS[index]).ok();
                this.with_parts(interpreter, |index| part(index).filter(|value| !value.is_undefined()))
            },
            _ => return None,
        };
        let this = self.clone();
        Some(function(move |interpreter, arguments| body(&this, interpreter, arguments)))
    }
}

impl Object for Relation {
    fn repr(self: &Arc<Self>) -> ObjectRepr {
        ObjectRepr::Plain
    }

    fn get_value(self: &Arc<Self>, key: &Value) -> Option<Value> {
        let part = |index: usize| self.parts[index].clone().map_or(Value::from(()), Value::from);
        Some(match key.as_str()? {
            "database" | "project" => part(0),
            "schema" | "dataset" => part(1),
            "identifier" | "name" | "table" => part(2),
            "is_cte" => false.into(),
            name => self.method(name).unwrap_or_else(Unknown::opaque),
        })
    }

    fn render(self: &Arc<Self>, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let printed = self
            .parts
            .iter()
            .zip(self.is_printed)
            .filter_map(|(part, is_printed)| part.as_ref().filter(|_| is_printed));
        for (index, part) in printed.enumerate() {
            formatter.write_str(if index == 0 { "" } else { "." })?;
            formatter.write_str(&self.settings.warehouse.relation_part(part))?;
        }
        Ok(())
    }
}
