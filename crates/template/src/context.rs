//! Configured values: finding them, and reading them from Python literals and from YAML.

use std::cell::Cell;
use std::fmt;

use minijinja::Value;
use minijinja::value::ValueKind;
use serde::de::{self, DeserializeSeed, Deserializer, MapAccess, SeqAccess, Visitor};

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
            let entry = |(key, value): &(Expr, Expr)| Some((key_text(&literal(key)?), literal(value)?));
            ContextValue::Map(entries.iter().map(entry).collect::<Option<_>>()?)
        }
        _ => return None,
    })
}

fn key_text(key: &ContextValue) -> String {
    key.to_value().to_string()
}

/// Reads YAML as dbt does: a key may be repeated, and `<<` merges mappings.
pub(crate) fn from_yaml(text: &str) -> Result<ContextValue, String> {
    // Aliases can repeat a value, so a short text could otherwise fill the memory.
    let room = Cell::new(4096 + 64 * text.len());
    Yaml { room: &room }
        .deserialize(serde_yaml::Deserializer::from_str(text))
        .map_err(|error| error.to_string())
}

#[derive(Clone, Copy)]
struct Yaml<'r> {
    /// How many more bytes the values may take.
    room: &'r Cell<usize>,
}

impl Yaml<'_> {
    fn take<E: de::Error>(self, bytes: usize) -> Result<(), E> {
        let left = self.room.get().checked_sub(bytes).ok_or_else(|| E::custom("aliases repeat too much"))?;
        self.room.set(left);
        Ok(())
    }
}

impl<'de> DeserializeSeed<'de> for Yaml<'_> {
    type Value = ContextValue;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<ContextValue, D::Error> {
        self.take(size_of::<ContextValue>())?;
        deserializer.deserialize_any(self)
    }
}

impl<'de> Visitor<'de> for Yaml<'_> {
    type Value = ContextValue;

    fn expecting(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("a scalar, a list or a mapping")
    }

    fn visit_unit<E>(self) -> Result<ContextValue, E> {
        Ok(ContextValue::None)
    }

    fn visit_none<E>(self) -> Result<ContextValue, E> {
        Ok(ContextValue::None)
    }

    fn visit_bool<E>(self, truth: bool) -> Result<ContextValue, E> {
        Ok(ContextValue::Bool(truth))
    }

    fn visit_i64<E>(self, number: i64) -> Result<ContextValue, E> {
        Ok(ContextValue::Integer(number))
    }

    fn visit_u64<E>(self, number: u64) -> Result<ContextValue, E> {
        Ok(number.try_into().map_or_else(|_| ContextValue::Text(number.to_string()), ContextValue::Integer))
    }

    fn visit_u128<E>(self, number: u128) -> Result<ContextValue, E> {
        Ok(ContextValue::Text(number.to_string()))
    }

    fn visit_f64<E>(self, number: f64) -> Result<ContextValue, E> {
        Ok(ContextValue::Float(number))
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<ContextValue, E> {
        self.take(text.len()).map(|()| ContextValue::Text(text.to_owned()))
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut access: A) -> Result<ContextValue, A::Error> {
        let items = std::iter::from_fn(|| access.next_element_seed(self).transpose());
        items.collect::<Result<_, _>>().map(ContextValue::List)
    }

    fn visit_map<A: MapAccess<'de>>(self, mut access: A) -> Result<ContextValue, A::Error> {
        let (mut merged, mut entries) = (Context::new(), Context::new());
        while let Some((key, value)) = access.next_entry_seed(self, self)? {
            if key.as_text() != Some("<<") {
                entries.push((key_text(&key), value));
                continue;
            }
            for base in value.items().iter().rev() {
                if let ContextValue::Map(base) = base {
                    merged.extend(base.iter().cloned());
                }
            }
        }
        merged.append(&mut entries);
        Ok(ContextValue::Map(merged))
    }
}
