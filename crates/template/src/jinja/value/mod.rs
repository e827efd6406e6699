//! The values that minijinja lacks: Python's mutable containers, callables, and the unknown.

mod callable;
mod container;
mod notation;
mod unknown;

pub(crate) use callable::{Arguments, CALL, Function, Macro, function, module};
pub(crate) use container::{Dict, List, is_sequence, pairs};
pub(crate) use notation::{Json, Repr};
pub(crate) use unknown::Unknown;
