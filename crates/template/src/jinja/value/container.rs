//! Lists and dictionaries that a template can change in place.

use std::fmt;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use indexmap::IndexMap;
use minijinja::Value;
use minijinja::value::{Enumerator, Object, ObjectRepr, ValueKind};
use rustc_hash::FxBuildHasher;

use super::{Repr, Unknown};

/// A list or a tuple.
#[derive(Debug)]
pub(crate) struct List {
    items: Mutex<Vec<Value>>,
    pub is_tuple: bool,
}

impl List {
    pub(crate) fn new(items: Vec<Value>, is_tuple: bool) -> Self {
        Self { items: Mutex::new(items), is_tuple }
    }

    /// An item may be this very list, so none may be compared or printed while the guard lives.
    pub(crate) fn items(&self) -> MutexGuard<'_, Vec<Value>> {
        self.items.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub(crate) fn is_tuple(value: &Value) -> bool {
        value.is_tuple() || value.downcast_object_ref::<Self>().is_some_and(|list| list.is_tuple)
    }
}

impl Object for List {
    fn repr(self: &Arc<Self>) -> ObjectRepr {
        ObjectRepr::Seq
    }

    fn get_value(self: &Arc<Self>, key: &Value) -> Option<Value> {
        self.items().get(key.as_usize()?).cloned()
    }

    fn enumerate(self: &Arc<Self>) -> Enumerator {
        Enumerator::Seq(self.items().len())
    }

    fn render(self: &Arc<Self>, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{}", Repr(&Value::from_dyn_object(self.clone())))
    }
}

/// A dictionary in the order of insertion, or a namespace.
#[derive(Debug, Default)]
pub(crate) struct Dict {
    entries: Mutex<IndexMap<Value, Value, FxBuildHasher>>,
}

impl Dict {
    /// Keys are only ever scalars or flat tuples, so no look-up comes back to this lock.
    fn entries(&self) -> MutexGuard<'_, IndexMap<Value, Value, FxBuildHasher>> {
        self.entries.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub(crate) fn get(&self, key: &Value) -> Option<Value> {
        let key = as_key(key)?;
        self.entries().get(&key).cloned()
    }

    /// Fails if the key is of a kind that can change.
    pub(crate) fn insert(&self, key: &Value, value: Value) -> Result<(), String> {
        let key = as_key(key).ok_or_else(|| format!("a {} cannot be the key of a dictionary", key.kind()))?;
        self.entries().insert(key, value);
        Ok(())
    }

    pub(crate) fn remove(&self, key: &Value) -> Option<Value> {
        let key = as_key(key)?;
        self.entries().shift_remove(&key)
    }

    pub(crate) fn clear(&self) {
        self.entries().clear();
    }
}

impl Object for Dict {
    fn get_value(self: &Arc<Self>, key: &Value) -> Option<Value> {
        self.get(key)
    }

    fn enumerate(self: &Arc<Self>) -> Enumerator {
        Enumerator::Values(self.entries().keys().cloned().collect())
    }

    fn enumerator_len(self: &Arc<Self>) -> Option<usize> {
        Some(self.entries().len())
    }

    fn render(self: &Arc<Self>, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{}", Repr(&Value::from_dyn_object(self.clone())))
    }
}

/// The value as a key that cannot change. Relations, dates and unknown values count as their text.
fn as_key(value: &Value) -> Option<Value> {
    let scalar = |value: &Value| match value.kind() {
        _ if Unknown::of(value).is_some() => Some(Value::from(value.to_string())),
        ValueKind::Plain => Some(Value::from(value.to_string())),
        ValueKind::Seq | ValueKind::Map | ValueKind::Iterable => None,
        _ => Some(value.clone()),
    };
    if !List::is_tuple(value) {
        return scalar(value);
    }
    let items = value.try_iter().ok()?.map(|item| scalar(&item)).collect::<Option<Vec<_>>>()?;
    Some(Value::from(minijinja::value::Tuple::from(items)))
}

/// Whether the value is a list, a tuple or a lazy sequence of minijinja.
pub(crate) fn is_sequence(value: &Value) -> bool {
    matches!(value.kind(), ValueKind::Seq | ValueKind::Iterable)
}

/// The keys and values of a mapping. Any other value has none.
pub(crate) fn pairs(value: &Value) -> Vec<(Value, Value)> {
    match value.downcast_object_ref::<Dict>() {
        Some(dict) => dict.entries().iter().map(|(key, value)| (key.clone(), value.clone())).collect(),
        None => {
            let mapping = value.as_object().filter(|object| object.repr() == ObjectRepr::Map);
            mapping.and_then(|object| object.try_iter_pairs()).into_iter().flatten().collect()
        }
    }
}
