//! What `ref`, `source` and `this` give.

use std::fmt;
use std::sync::Arc;

use minijinja::Value;
use minijinja::value::{Object, ObjectRepr};

use super::model::Model;
use crate::ContextValue;
use crate::jinja::{Arguments, Interpreter, Outcome, Unknown, function, is_identifier};

/// The names of the database and the schema, which only a profile could give.
pub(super) const DATABASE: &str = "dbt_database";
pub(super) const SCHEMA: &str = "dbt_schema";

const PARTS: [&str; 3] = ["database", "schema", "identifier"];

#[derive(Clone, Debug)]
pub(super) struct Relation {
    /// The values of [`PARTS`].
    parts: [Option<Arc<str>>; 3],
    is_printed: [bool; 3],
    is_quoted: [bool; 3],
    quote: char,
}

impl Relation {
    pub(super) fn value(model: &Model, schema: &str, identifier: &str) -> Value {
        let parts = [DATABASE, schema, identifier].map(|part| Some(part.into()));
        Value::from_object(Self { parts, ..Self::blank(model) })
    }

    /// A relation without parts, that prints as the warehouse and the project's `quoting` have it.
    pub(super) fn blank(model: &Model) -> Self {
        let (warehouse, quoting) = (&model.settings.warehouse, model.project.setting("quoting"));
        let is_quoted = PARTS.map(|part| match quoting.and_then(|quoting| quoting.get(part)) {
            Some(ContextValue::Bool(is_quoted)) => *is_quoted,
            _ => warehouse.quotes_relations,
        });
        let is_printed = [warehouse.has_databases, true, true];
        Self { parts: [None, None, None], is_printed, is_quoted, quote: warehouse.quote }
    }

    /// `api.Relation.create(database, schema, identifier)`
    pub(super) fn create(&self, interpreter: &mut Interpreter, arguments: &Arguments) -> Outcome {
        self.with_parts(interpreter, |index| arguments.get(index, PARTS[index]).cloned())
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

    fn method(self: &Arc<Self>, name: &str) -> Option<Value> {
        let body: fn(&Arc<Self>, &mut Interpreter, Arguments) -> Outcome = match name {
            "render" => |this, interpreter, _| {
                interpreter.printed(&Value::from_dyn_object(this.clone())).map(Value::from)
            },
            "quote" => |this, _, arguments| {
                Ok(Value::from_object(Self {
                    is_quoted: switched(this.is_quoted, &arguments),
                    ..Self::clone(this)
                }))
            },
            "include" => |this, _, arguments| {
                Ok(Value::from_object(Self {
                    is_printed: switched(this.is_printed, &arguments),
                    ..Self::clone(this)
                }))
            },
            "without_identifier" => |this, interpreter, _| {
                this.with_parts(interpreter, |index| (PARTS[index] == "identifier").then(|| ().into()))
            },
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
        let mut separator = "";
        for index in (0..PARTS.len()).filter(|index| self.is_printed[*index]) {
            let Some(part) = &self.parts[index] else { continue };
            formatter.write_str(std::mem::replace(&mut separator, "."))?;
            // A name that is no word is as a rule given an alias or quotes in a properties file.
            if self.is_quoted[index] || !is_identifier(part) {
                write!(formatter, "{0}{part}{0}", self.quote)?;
            } else {
                formatter.write_str(part)?;
            }
        }
        Ok(())
    }
}

/// A switch for each part, changed where the arguments name the part.
fn switched(switches: [bool; 3], arguments: &Arguments) -> [bool; 3] {
    std::array::from_fn(|index| arguments.get(index, PARTS[index]).map_or(switches[index], Value::is_true))
}
