//! Writes values as Python's `repr` and `json.dumps` do.

use std::fmt::{self, Display, Formatter, Write};

use minijinja::Value;
use minijinja::value::ValueKind;

use super::{List, is_sequence, pairs};

/// A value in Python's notation, in which a tuple of strings is also SQL.
pub(crate) struct Repr<'v>(pub &'v Value);

impl Display for Repr<'_> {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
        let value = self.0;
        match value.as_str() {
            Some(text) if text.contains('\'') && !text.contains('"') => quoted(formatter, text, '"'),
            Some(text) => quoted(formatter, text, '\''),
            None if List::is_tuple(value) => {
                let close = if value.len() == Some(1) { ",)" } else { ")" };
                enclosed(formatter, ["(", close], items(value), |to, item| Repr(&item).fmt(to))
            }
            None if is_sequence(value) => {
                enclosed(formatter, ["[", "]"], items(value), |to, item| Repr(&item).fmt(to))
            }
            None if value.kind() == ValueKind::Map => {
                enclosed(formatter, ["{", "}"], pairs(value), |to, (key, item)| {
                    write!(to, "{}: {}", Repr(&key), Repr(&item))
                })
            }
            None => value.fmt(formatter),
        }
    }
}

/// A value as JSON.
pub(crate) struct Json<'v> {
    pub value: &'v Value,
    pub sort_keys: bool,
}

impl Display for Json<'_> {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> fmt::Result {
        let Self { value, sort_keys } = *self;
        let write = |to: &mut Formatter<'_>, value: Value| Json { value: &value, sort_keys }.fmt(to);
        match value.kind() {
            ValueKind::None | ValueKind::Undefined => formatter.write_str("null"),
            ValueKind::Bool => value.is_true().fmt(formatter),
            ValueKind::Number => value.fmt(formatter),
            ValueKind::Seq | ValueKind::Iterable => enclosed(formatter, ["[", "]"], items(value), write),
            ValueKind::Map => {
                let mut entries = pairs(value);
                if sort_keys {
                    entries.sort_by_cached_key(|(key, _)| key.to_string());
                }
                enclosed(formatter, ["{", "}"], entries, |to, (key, item)| {
                    quoted(to, &key.to_string(), '"')?;
                    to.write_str(": ")?;
                    write(to, item)
                })
            }
            _ => quoted(formatter, &value.to_string(), '"'),
        }
    }
}

fn items(value: &Value) -> impl Iterator<Item = Value> {
    value.try_iter().into_iter().flatten()
}

fn enclosed<T>(
    formatter: &mut Formatter<'_>,
    [open, close]: [&str; 2],
    items: impl IntoIterator<Item = T>,
    write: impl Fn(&mut Formatter<'_>, T) -> fmt::Result,
) -> fmt::Result {
    formatter.write_str(open)?;
    for (index, item) in items.into_iter().enumerate() {
        if index > 0 {
            formatter.write_str(", ")?;
        }
        write(formatter, item)?;
    }
    formatter.write_str(close)
}

fn quoted(formatter: &mut Formatter<'_>, text: &str, quote: char) -> fmt::Result {
    formatter.write_char(quote)?;
    for character in text.chars() {
        match character {
            '\n' => formatter.write_str("\\n")?,
            '\r' => formatter.write_str("\\r")?,
            '\t' => formatter.write_str("\\t")?,
            _ if character == '\\' || character == quote => write!(formatter, "\\{character}")?,
            _ if character.is_ascii_control() => write!(formatter, "\\u{:04x}", u32::from(character))?,
            _ => formatter.write_char(character)?,
        }
    }
    formatter.write_char(quote)
}
