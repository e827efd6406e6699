//! Reads YAML and JSON into values.

use std::cell::Cell;
use std::fmt;

use serde::de::{self, DeserializeSeed, Deserializer, MapAccess, SeqAccess, Visitor};

use crate::{Context, ContextValue};

/// Reads YAML as dbt does: a key may be repeated, and `<<` merges mappings.
pub(crate) fn from_yaml(text: &str) -> Result<ContextValue, String> {
    read(serde_yaml::Deserializer::from_str(text), text.len())
}

pub(crate) fn from_json(text: &str) -> Result<ContextValue, String> {
    let mut deserializer = serde_json::Deserializer::from_str(text);
    let value = read(&mut deserializer, text.len())?;
    deserializer.end().map(|()| value).map_err(|error| error.to_string())
}

fn read<'de>(deserializer: impl Deserializer<'de>, length: usize) -> Result<ContextValue, String> {
    // YAML's aliases repeat a value, so a short text could otherwise fill the memory.
    let room = Cell::new(4096 + 64 * length);
    Reader { room: &room }.deserialize(deserializer).map_err(|error| error.to_string())
}

#[derive(Clone, Copy)]
struct Reader<'r> {
    /// How many more bytes the values may take.
    room: &'r Cell<usize>,
}

impl Reader<'_> {
    fn take<E: de::Error>(self, bytes: usize) -> Result<(), E> {
        let left = self.room.get().checked_sub(bytes).ok_or_else(|| E::custom("aliases repeat too much"))?;
        self.room.set(left);
        Ok(())
    }
}

impl<'de> DeserializeSeed<'de> for Reader<'_> {
    type Value = ContextValue;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<ContextValue, D::Error> {
        self.take(size_of::<ContextValue>())?;
        deserializer.deserialize_any(self)
    }
}

impl<'de> Visitor<'de> for Reader<'_> {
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
                entries.push((key.into_key(), value));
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
