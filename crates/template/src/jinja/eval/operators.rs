//! Python's operators.

use minijinja::Value;
use minijinja::value::ValueKind;

use super::{Interpreter, Outcome};
use crate::jinja::modules::datetime;
use crate::jinja::syntax::{Comparison, Operator};
use crate::jinja::value::{List, Unknown, is_sequence};

impl Interpreter<'_> {
    pub(super) fn operate(&mut self, left: &Value, operator: Operator, right: &Value) -> Outcome {
        let unknown = Unknown::of(left).or(Unknown::of(right));
        let has_text = left.as_str().is_some() || right.as_str().is_some();
        match operator {
            Operator::Concatenate => self.concatenate(left, right),
            Operator::Add if has_text && (unknown.is_some() || left.kind() == right.kind()) => {
                self.concatenate(left, right)
            }
            Operator::Add if is_sequence(left) || is_sequence(right) => {
                let mut items = self.items(left)?;
                items.extend(self.items(right)?);
                self.sequence_like(left, items)
            }
            Operator::Remainder if left.as_str().is_some() => self.percent_format(left, right),
            Operator::Multiply if is_repeatable(left) && right.is_integer() => self.repeat(left, right),
            Operator::Multiply if is_repeatable(right) && left.is_integer() => self.repeat(right, left),
            _ => unknown
                .map(Unknown::derived)
                .or_else(|| arithmetic(left, operator, right))
                .or_else(|| datetime::arithmetic(left, operator, right))
                .ok_or_else(|| {
                    format!("the operator has no result for this {} and {}", left.kind(), right.kind())
                })
                .map_err(Into::into),
        }
    }

    fn concatenate(&mut self, left: &Value, right: &Value) -> Outcome {
        let mut text = self.printed(left)?;
        self.print(right, &mut text)?;
        Ok(text.into())
    }

    fn sequence_like(&mut self, model: &Value, items: Vec<Value>) -> Outcome {
        if List::is_tuple(model) { self.tuple(items) } else { self.list(items) }
    }

    fn repeat(&mut self, value: &Value, times: &Value) -> Outcome {
        let times = times.as_usize().unwrap_or(0);
        if let Some(text) = value.as_str() {
            self.budget.spend_text(text.len().saturating_mul(times))?;
            return Ok(text.repeat(times).into());
        }
        let items = self.items(value)?;
        let length = items.len().saturating_mul(times);
        self.budget.spend_steps(length)?;
        self.sequence_like(value, items.into_iter().cycle().take(length).collect())
    }

    pub(super) fn compare(&mut self, left: &Value, comparison: Comparison, right: &Value) -> Outcome<bool> {
        if let Some(unknown) = Unknown::of(left).or(Unknown::of(right)) {
            return Ok(!unknown.is_guess() || likely_holds(comparison, Unknown::of(left).is_some()));
        }
        // A comparison ends where its left side does, so only that needs to be finite.
        let length = self.read(left)?;
        Ok(match comparison {
            Comparison::Equal => left == right,
            Comparison::NotEqual => left != right,
            Comparison::Less => left < right,
            Comparison::LessOrEqual => left <= right,
            Comparison::Greater => left > right,
            Comparison::GreaterOrEqual => left >= right,
            Comparison::In => self.contains(right, left, length)?,
            Comparison::NotIn => !self.contains(right, left, length)?,
        })
    }

    fn contains(&mut self, container: &Value, item: &Value, item_length: usize) -> Outcome<bool> {
        if let Some(text) = container.as_str() {
            self.budget.spend_reading(text.len())?;
            return Ok(text.contains(&self.printed(item)?));
        }
        if container.kind() == ValueKind::Map {
            return Ok(container.get_item(item).is_ok_and(|value| !value.is_undefined()));
        }
        let items = self.items(container)?;
        self.budget.spend_reading(items.len().saturating_mul(item_length))?;
        Ok(items.iter().any(|candidate| item == candidate))
    }

    /// `base[start:stop:step]`
    pub(super) fn slice(&mut self, base: &Value, bounds: &[Value]) -> Outcome {
        if let Some(unknown) = std::iter::once(base).chain(bounds).find_map(Unknown::of) {
            return Ok(unknown.derived());
        }
        let bound = |index: usize| bounds.get(index).and_then(Value::as_i64);
        let (start, stop, step) = (bound(0), bound(1), bound(2).unwrap_or(1));
        if step == 0 {
            return Err("the step of a slice is zero".to_owned().into());
        }
        if let Some(text) = base.as_str() {
            self.budget.spend_text(text.len())?;
            let characters: Vec<char> = text.chars().collect();
            return Ok(slice_of(&characters, start, stop, step).into_iter().collect::<String>().into());
        }
        let items = slice_of(&self.items(base)?, start, stop, step);
        self.sequence_like(base, items)
    }
}

fn is_repeatable(value: &Value) -> bool {
    value.as_str().is_some() || is_sequence(value)
}

/// An unknown value is taken to exist, to be large, and to equal nothing in particular.
fn likely_holds(comparison: Comparison, is_unknown_left: bool) -> bool {
    match comparison {
        Comparison::Equal => false,
        Comparison::NotEqual => true,
        Comparison::Greater | Comparison::GreaterOrEqual | Comparison::NotIn => is_unknown_left,
        Comparison::Less | Comparison::LessOrEqual | Comparison::In => !is_unknown_left,
    }
}

fn slice_of<T: Clone>(items: &[T], start: Option<i64>, stop: Option<i64>, step: i64) -> Vec<T> {
    let length = items.len() as i64;
    let stride = step.unsigned_abs() as usize;
    // Going backwards, the bounds are the other way round and each includes one item more.
    let (low, high, shift) = if step > 0 { (start, stop, 0) } else { (stop, start, 1) };
    let position = |bound: Option<i64>, default: i64| {
        let absolute = bound.map(|at| if at < 0 { at + length } else { at });
        absolute.map_or(default, |at| at.saturating_add(shift).clamp(0, length)) as usize
    };
    let part = items.get(position(low, 0)..position(high, length)).unwrap_or_default().iter().cloned();
    if step > 0 { part.step_by(stride).collect() } else { part.rev().step_by(stride).collect() }
}

fn arithmetic(left: &Value, operator: Operator, right: &Value) -> Option<Value> {
    let integer = |value: &Value| match value.kind() {
        ValueKind::Bool => Some(i128::from(value.is_true())),
        _ => value.is_integer().then(|| i128::try_from(value.clone()).ok())?,
    };
    if let (Some(left), Some(right)) = (integer(left), integer(right))
        && let Some(result) = integer_arithmetic(left, operator, right)
    {
        return Some(i64::try_from(result).map_or_else(|_| result.into(), Value::from));
    }
    let float =
        |value: &Value| integer(value).map(|it| it as f64).or_else(|| f64::try_from(value.clone()).ok());
    float_arithmetic(float(left)?, operator, float(right)?).map(Value::from)
}

fn integer_arithmetic(left: i128, operator: Operator, right: i128) -> Option<i128> {
    let floor_quotient = || {
        let rounds_up = left.checked_rem(right)? != 0 && (left < 0) != (right < 0);
        Some(left.checked_div(right)? - i128::from(rounds_up))
    };
    match operator {
        Operator::Add => left.checked_add(right),
        Operator::Subtract => left.checked_sub(right),
        Operator::Multiply => left.checked_mul(right),
        Operator::FloorDivide => floor_quotient(),
        Operator::Remainder => left.checked_sub(floor_quotient()?.checked_mul(right)?),
        Operator::Power => left.checked_pow(u32::try_from(right).ok()?),
        Operator::Divide | Operator::Concatenate => None,
    }
}

fn float_arithmetic(left: f64, operator: Operator, right: f64) -> Option<f64> {
    let result = match operator {
        Operator::Add => left + right,
        Operator::Subtract => left - right,
        Operator::Multiply => left * right,
        Operator::Divide => left / right,
        Operator::FloorDivide => (left / right).floor(),
        Operator::Remainder => left - (left / right).floor() * right,
        Operator::Power => left.powf(right),
        Operator::Concatenate => return None,
    };
    result.is_finite().then_some(result)
}
