//! Configured values: finding them, and reading them from Python literals.

use minijinja::Value;
use minijinja::value::ValueKind;

use crate::jinja::{Expr, Operator, parse_expression};
use crate::{Context, ContextValue};

/// The value of a name. Of two, the later counts.
pub(crate) fn get<'c>(context: &'c [(String, ContextValue)], name: &str) -> Option<&'c ContextValue> {
    context.iter().rev().find(|(key, _)| key == name).map(|(_, value)| value)
}

impl ContextValue {
    pub(crate) fn get(&self, name: &str) -> Option<&Self> {
        match self {
            Self::Map(entries) => get(entries, name),
            _ => None,
        }
    }

    pub(crate) fn as_text(&self) -> Option<&str> {
        match self {
            Self::Text(text) => Some(text),
            _ => None,
        }
    }

    /// The items of a sequence. Any other value is its own only item.
    pub(crate) fn items(&self) -> &[Self] {
        match self {
            Self::List(items) | Self::Tuple(items) => items,
            _ => std::slice::from_ref(self),
        }
    }

    /// The value as the key of a mapping, which is always text.
    pub(crate) fn into_key(self) -> String {
        match self {
            Self::Text(text) => text,
            other => other.to_value().to_string(),
        }
    }

    /// A copy that cannot be changed, for code that only prints it.
    pub(crate) fn to_value(&self) -> Value {
        match self {
            Self::None => ().into(),
            Self::Bool(truth) => (*truth).into(),
            Self::Integer(number) => (*number).into(),
            Self::Float(number) => (*number).into(),
            Self::Text(text) => text.into(),
            Self::List(items) => items.iter().map(Self::to_value).collect(),
            Self::Tuple(items) => {
                minijinja::value::Tuple::from(items.iter().map(Self::to_value).collect::<Vec<_>>()).into()
            }
            Self::Map(entries) => {
                Value::from_pairs(entries.iter().map(|(key, value)| (key, value.to_value())))
            }
        }
    }
}

/// Replaces each text that is a Python literal, such as `['a', 'b']`, with its value.
pub(crate) fn read_literals(context: &mut Context) {
    for (_, value) in context {
        if let Some(read) = value.as_text().and_then(|text| literal(&parse_expression(text).ok()?)) {
            *value = read;
        }
    }
}

fn literal(expression: &Expr) -> Option<ContextValue> {
    let each = |items: &[Expr]| items.iter().map(literal).collect::<Option<_>>();
    Some(match expression {
        Expr::Constant(value) => match value.kind() {
            ValueKind::String => ContextValue::Text(value.to_string()),
            ValueKind::Bool => ContextValue::Bool(value.is_true()),
            ValueKind::Number if value.is_integer() => ContextValue::Integer(value.as_i64()?),
            ValueKind::Number => ContextValue::Float(value.clone().try_into().ok()?),
            _ => ContextValue::None,
        },
        Expr::Binary(zero, Operator::Subtract, number) if **zero == Expr::Constant(0.into()) => {
            match literal(number)? {
                ContextValue::Integer(number) => ContextValue::Integer(number.checked_neg()?),
                ContextValue::Float(number) => ContextValue::Float(-number),
                _ => return None,
            }
        }
        Expr::List(items) => ContextValue::List(each(items)?),
        Expr::Tuple(items) => ContextValue::Tuple(each(items)?),
        Expr::Dict(entries) => {
            let entry = |(key, value): &(Expr, Expr)| Some((literal(key)?.into_key(), literal(value)?));
            ContextValue::Map(entries.iter().map(entry).collect::<Option<_>>()?)
        }
        _ => return None,
    })
}
