//! What a template can call, and the arguments of a call.

use std::borrow::Cow;
use std::fmt;
use std::sync::Arc;

use minijinja::Value;
use minijinja::value::{Kwargs, Object, ObjectRepr};

use super::Unknown;
use crate::jinja::eval::{Interpreter, Outcome, ScopeId, Stop};
use crate::jinja::syntax::{Block, Name};

/// The attribute that is called when an object other than a function or a macro is, as in Python.
pub(crate) const CALL: &str = "__call__";

#[derive(Debug, Default)]
pub(crate) struct Arguments {
    pub positional: Vec<Value>,
    pub named: Vec<(Name, Value)>,
}

impl Arguments {
    pub(crate) fn named(&self, name: &str) -> Option<&Value> {
        self.named.iter().find(|(given, _)| **given == *name).map(|(_, value)| value)
    }

    /// The argument at a position, or of a name.
    pub(crate) fn get(&self, position: usize, name: &str) -> Option<&Value> {
        self.positional.get(position).or_else(|| self.named(name))
    }

    /// The argument, or Python's `None`.
    pub(crate) fn or_none(&self, position: usize, name: &str) -> Value {
        self.get(position, name).cloned().unwrap_or(Value::from(()))
    }

    pub(crate) fn required(&self, position: usize, name: &str) -> Outcome<&Value> {
        self.get(position, name).ok_or_else(|| Stop::Error(format!("the argument `{name}` is missing")))
    }

    /// A string, or the text of a scalar, a relation or an unknown value.
    pub(crate) fn text(&self, position: usize, name: &str) -> Outcome<Cow<'_, str>> {
        let value = self.required(position, name)?;
        match (value.as_str(), value.as_object().map(|object| object.repr())) {
            (Some(text), _) => Ok(text.into()),
            (None, None | Some(ObjectRepr::Plain)) => Ok(value.to_string().into()),
            _ => Err(Stop::Error(format!("the argument `{name}` is not a string"))),
        }
    }

    pub(crate) fn integer(&self, position: usize, name: &str) -> Outcome<Option<i64>> {
        let Some(value) = self.get(position, name).filter(|value| !value.is_none()) else { return Ok(None) };
        value
            .as_i64()
            .map(Some)
            .ok_or_else(|| Stop::Error(format!("the argument `{name}` is not an integer")))
    }

    pub(crate) fn values(&self) -> impl Iterator<Item = &Value> {
        self.positional.iter().chain(self.named.iter().map(|(_, value)| value))
    }

    /// The arguments as minijinja's filters, tests and methods take them.
    pub(crate) fn into_list(self) -> Vec<Value> {
        let mut list = self.positional;
        if !self.named.is_empty() {
            let named: Kwargs = self.named.iter().map(|(name, value)| (&**name, value.clone())).collect();
            list.push(named.into());
        }
        list
    }
}

type Body = dyn Fn(&mut Interpreter, Arguments) -> Outcome + Send + Sync;

/// A function that is written in Rust.
pub(crate) struct Function(pub Box<Body>);

pub(crate) fn function(
    body: impl Fn(&mut Interpreter, Arguments) -> Outcome + Send + Sync + 'static,
) -> Value {
    Value::from_object(Function(Box::new(body)))
}

type Members = dyn Fn(&str) -> Option<Value> + Send + Sync;

/// An object whose attributes are made on demand. One that it lacks is opaque, since the real one may have it.
pub(crate) struct Module(Box<Members>);

pub(crate) fn module(members: impl Fn(&str) -> Option<Value> + Send + Sync + 'static) -> Value {
    Value::from_object(Module(Box::new(members)))
}

/// A macro, or the body of a `call` block.
pub(crate) struct Macro {
    pub definition: Arc<Block>,
    /// The variables that it sees beside its own.
    pub scope: Option<ScopeId>,
}

impl Object for Function {
    fn repr(self: &Arc<Self>) -> ObjectRepr {
        ObjectRepr::Plain
    }
}

impl Object for Macro {
    fn repr(self: &Arc<Self>) -> ObjectRepr {
        ObjectRepr::Plain
    }

    fn get_value(self: &Arc<Self>, key: &Value) -> Option<Value> {
        let signature = self.definition.signature()?;
        (key.as_str()? == "name").then(|| Value::from(&*signature.name))
    }
}

impl Object for Module {
    fn repr(self: &Arc<Self>) -> ObjectRepr {
        ObjectRepr::Plain
    }

    fn get_value(self: &Arc<Self>, key: &Value) -> Option<Value> {
        Some(key.as_str().and_then(&self.0).unwrap_or_else(Unknown::opaque))
    }
}

impl fmt::Debug for Function {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("<function>")
    }
}

impl fmt::Debug for Macro {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("<macro>")
    }
}

impl fmt::Debug for Module {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("<module>")
    }
}
