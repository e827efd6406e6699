//! Makes, walks and prints values, and charges each to the budget.

use minijinja::Value;
use minijinja::value::ValueKind;

use super::{Interpreter, Outcome};
use crate::ContextValue;
use crate::jinja::limits::{self, Exceeded};
use crate::jinja::value::{Dict, List, Unknown, is_sequence, pairs};

/// The steps that a list or a dictionary costs beside its items, which bounds their memory.
const CONTAINER_STEPS: usize = 4;

impl Interpreter<'_> {
    pub(crate) fn list(&mut self, items: Vec<Value>) -> Outcome {
        self.hold(items.len(), Value::from_object(List::new(items, false)))
    }

    pub(crate) fn tuple(&mut self, items: Vec<Value>) -> Outcome {
        self.hold(items.len(), Value::from_object(List::new(items, true)))
    }

    pub(crate) fn dict(&mut self, entries: Vec<(Value, Value)>) -> Outcome {
        let (dict, length) = (Dict::default(), entries.len());
        for (key, value) in entries {
            self.read(&key)?;
            dict.insert(&key, value)?;
        }
        self.hold(2 * length, Value::from_object(dict))
    }

    fn hold(&mut self, size: usize, container: Value) -> Outcome {
        self.budget.spend_steps(CONTAINER_STEPS + size)?;
        self.containers.push(container.clone());
        Ok(container)
    }

    /// A copy of a configured value, which the template is free to change.
    pub(crate) fn import(&mut self, value: &ContextValue) -> Outcome {
        match value {
            ContextValue::None => Ok(().into()),
            ContextValue::Bool(truth) => Ok((*truth).into()),
            ContextValue::Integer(number) => Ok((*number).into()),
            ContextValue::Float(number) => Ok((*number).into()),
            ContextValue::Text(text) => self.string(text),
            ContextValue::List(items) | ContextValue::Tuple(items) => {
                let items = items.iter().map(|item| self.import(item)).collect::<Outcome<_>>()?;
                if matches!(value, ContextValue::List(_)) { self.list(items) } else { self.tuple(items) }
            }
            ContextValue::Map(entries) => {
                let entries = entries.iter().map(|(key, value)| Ok((key.into(), self.import(value)?)));
                let entries = entries.collect::<Outcome<_>>()?;
                self.dict(entries)
            }
        }
    }

    pub(crate) fn string(&mut self, text: &str) -> Outcome {
        self.budget.spend_text(text.len())?;
        Ok(text.into())
    }

    /// Makes a result of minijinja a value of ours: paid for, and changeable if it is a list.
    pub(super) fn adopt(&mut self, value: Value) -> Outcome {
        if let Some(text) = value.as_str() {
            self.budget.spend_text(text.len())?;
        } else if is_sequence(&value) && !value.is_tuple() && value.downcast_object_ref::<List>().is_none() {
            let items = self.items(&value)?;
            return self.list(items);
        }
        Ok(value)
    }

    /// What a loop over the value visits. A loop over an unknown value has one pass, so its body is linted.
    pub(crate) fn items(&mut self, value: &Value) -> Outcome<Vec<Value>> {
        if let Some(unknown) = Unknown::of(value) {
            return Ok(vec![unknown.derived()]);
        }
        let iterator =
            value.try_iter().map_err(|_| format!("a {} has no items to loop over", value.kind()))?;
        iterator.map(|item| Ok(self.budget.spend_steps(1).map(|()| item)?)).collect()
    }

    /// Appends the value as a template prints it.
    pub(crate) fn print(&mut self, value: &Value, text: &mut String) -> Outcome<()> {
        let length = self.measure(value, 0)?;
        self.budget.spend_text(length)?;
        match value.as_str() {
            Some(string) => text.push_str(string),
            None => text.push_str(&value.to_string()),
        }
        Ok(())
    }

    pub(crate) fn printed(&mut self, value: &Value) -> Outcome<String> {
        let mut text = String::new();
        self.print(value, &mut text).map(|()| text)
    }

    /// Pays for a visit of all of a value, and gives about the length of its text. This must come before any
    /// code that recurses into a value, since it refuses one that contains itself.
    pub(crate) fn read(&mut self, value: &Value) -> Outcome<usize> {
        let length = self.measure(value, 0)?;
        self.budget.spend_reading(length)?;
        Ok(length)
    }

    fn measure(&mut self, value: &Value, depth: u32) -> Outcome<usize> {
        /// About the length of a number, or of the punctuation around an item.
        const SHORT: usize = 4;
        if depth > limits::NESTING {
            return Err(Exceeded::Nesting.into());
        }
        let parts = match value.kind() {
            ValueKind::String => return Ok(value.as_str().map_or(0, str::len)),
            ValueKind::Plain => {
                let length = Unknown::of(value).map_or_else(|| value.to_string().len(), Unknown::text_length);
                self.budget.spend_reading(length)?;
                return Ok(length);
            }
            ValueKind::Seq | ValueKind::Iterable => self.items(value)?,
            ValueKind::Map => pairs(value).into_iter().flat_map(<[Value; 2]>::from).collect(),
            _ => return Ok(SHORT),
        };
        self.budget.spend_steps(parts.len())?;
        parts.iter().try_fold(SHORT, |length, part| Ok(length + SHORT + self.measure(part, depth + 1)?))
    }
}
