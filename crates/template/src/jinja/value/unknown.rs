//! The value of what cannot be computed. Whatever is done to it gives another, so rendering goes on.

use std::fmt;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use minijinja::Value;
use minijinja::value::{Object, ObjectRepr};

use crate::stand_in;

/// Keeps a loop from growing the name of an ignored value without end.
const LONGEST_NAME: usize = 256;

#[derive(Clone, Debug)]
pub(crate) struct Unknown {
    /// What it prints as.
    text: Arc<str>,
    origin: Origin,
}

#[derive(Clone, Debug)]
enum Origin {
    /// It takes a warehouse, Python or a package that is not installed.
    Opaque,
    /// A name that nothing defines. The flag is raised once its value is needed, which is a finding.
    Undefined(Arc<AtomicBool>),
    /// A name that nothing defines, under `ignore = templating`: it stands for itself.
    Ignored,
}

impl Unknown {
    pub(crate) fn opaque() -> Value {
        Self::resembling(stand_in::NAME)
    }

    /// An opaque value with a guess at its text.
    pub(crate) fn resembling(text: &str) -> Value {
        Value::from_object(Self { text: text.into(), origin: Origin::Opaque })
    }

    pub(crate) fn undefined(is_needed: Arc<AtomicBool>) -> Value {
        Value::from_object(Self { text: "".into(), origin: Origin::Undefined(is_needed) })
    }

    pub(crate) fn ignored(name: &str) -> Value {
        Value::from_object(Self { text: name.into(), origin: Origin::Ignored })
    }

    pub(crate) fn of(value: &Value) -> Option<&Self> {
        value.downcast_object_ref()
    }

    pub(crate) fn text_length(&self) -> usize {
        self.text.len()
    }

    /// Whether what is printed from it is a guess.
    pub(crate) fn is_guess(&self) -> bool {
        !matches!(self.origin, Origin::Ignored)
    }

    /// Whether it stands for a name that nothing defines.
    pub(crate) fn is_undefined(&self) -> bool {
        !matches!(self.origin, Origin::Opaque)
    }

    /// One of its items, or what an operator or a filter makes of it.
    pub(crate) fn derived(&self) -> Value {
        self.note_needed();
        Value::from_object(self.clone())
    }

    pub(crate) fn attribute(&self, name: &str) -> Value {
        match self.origin {
            Origin::Opaque => Self::opaque(),
            Origin::Ignored if self.text.len() < LONGEST_NAME => {
                Self::ignored(&format!("{}_{name}", self.text))
            }
            _ => self.derived(),
        }
    }

    /// The result of calling it. An undefined macro is no finding: it is taken to be defined elsewhere.
    pub(crate) fn called(&self) -> Value {
        match self.origin {
            Origin::Undefined(_) => Self::resembling(""),
            _ => self.derived(),
        }
    }

    fn note_needed(&self) {
        if let Origin::Undefined(is_needed) = &self.origin {
            is_needed.store(true, Ordering::Relaxed);
        }
    }
}

impl Object for Unknown {
    fn repr(self: &Arc<Self>) -> ObjectRepr {
        ObjectRepr::Plain
    }

    fn get_value(self: &Arc<Self>, _key: &Value) -> Option<Value> {
        Some(self.derived())
    }

    fn is_true(self: &Arc<Self>) -> bool {
        true
    }

    fn render(self: &Arc<Self>, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.note_needed();
        formatter.write_str(&self.text)
    }
}
