//! The functions that every Jinja template has.

use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

use minijinja::Value;

use super::{Interpreter, Outcome};
use crate::jinja::value::{Arguments, Unknown, function, module};

pub(super) fn global(name: &str) -> Option<Value> {
    Some(match name {
        "range" => function(range),
        "dict" | "namespace" => function(|interpreter, arguments| {
            interpreter.entries(&arguments).and_then(|entries| interpreter.dict(entries))
        }),
        "joiner" => function(joiner),
        "cycler" => function(cycler),
        _ => return None,
    })
}

fn range(interpreter: &mut Interpreter, arguments: Arguments) -> Outcome {
    if let Some(unknown) = arguments.values().find_map(Unknown::of) {
        return Ok(unknown.derived());
    }
    let first = arguments.integer(0, "start")?.unwrap_or(0);
    let (start, stop) = arguments.integer(1, "stop")?.map_or((0, first), |stop| (first, stop));
    let step = arguments.integer(2, "step")?.unwrap_or(1);
    if step == 0 {
        return Err("the step of a range is zero".to_owned().into());
    }
    let distance = if (stop > start) == (step > 0) { stop.abs_diff(start) } else { 0 };
    let length = usize::try_from(distance.div_ceil(step.unsigned_abs())).unwrap_or(usize::MAX);
    interpreter.budget.spend_steps(length)?;
    let numbers = std::iter::successors(Some(start), |number| number.checked_add(step));
    interpreter.list(numbers.take(length).map(Value::from).collect())
}

/// A function that gives nothing at its first call, and a separator from then on.
fn joiner(interpreter: &mut Interpreter, arguments: Arguments) -> Outcome {
    let separator = Value::from(interpreter.printed(arguments.get(0, "sep").unwrap_or(&", ".into()))?);
    let calls = AtomicUsize::new(0);
    Ok(function(move |_, _| {
        Ok(if calls.fetch_add(1, Ordering::Relaxed) == 0 { "".into() } else { separator.clone() })
    }))
}

/// An object that goes round its arguments.
fn cycler(interpreter: &mut Interpreter, arguments: Arguments) -> Outcome {
    let length = arguments.positional.len().max(1);
    let items = interpreter.tuple(arguments.positional)?;
    let turns = Arc::new(AtomicUsize::new(0));
    Ok(module(move |name| {
        let (items, turns) = (items.clone(), turns.clone());
        match name {
            "current" => items.get_item_by_index(turns.load(Ordering::Relaxed) % length).ok(),
            "next" => Some(function(move |_, _| {
                Ok(items.get_item_by_index(turns.fetch_add(1, Ordering::Relaxed) % length)?)
            })),
            "reset" => Some(function(move |_, _| {
                turns.store(0, Ordering::Relaxed);
                Ok(().into())
            })),
            _ => None,
        }
    }))
}
