//! Python's methods of lists and dictionaries.

use minijinja::Value;
use minijinja::value::ValueKind;

use super::{Interpreter, Outcome};
use crate::jinja::value::{Arguments, Dict, List, Macro, Unknown, is_sequence, pairs};

impl Interpreter<'_> {
    pub(crate) fn method(&mut self, receiver: &Value, name: &str, arguments: Arguments) -> Outcome {
        if let Some(text) = receiver.as_str() {
            return self.string_method(text, name, arguments);
        }
        let member = self.attribute(receiver, name)?;
        // The exports of a template are a dictionary, in which a macro may well be called `get`.
        let result = if member.downcast_object_ref::<Macro>().is_some() {
            None
        } else if is_sequence(receiver) {
            self.list_method(receiver, name, &arguments)?
        } else if receiver.kind() == ValueKind::Map {
            self.dict_method(receiver, name, &arguments)?
        } else {
            None
        };
        match result {
            Some(value) => Ok(value),
            None if member.is_undefined() => {
                Err(format!("a {} has no method `{name}`", receiver.kind()).into())
            }
            None => self.call(&member, arguments),
        }
    }

    fn list_method(&mut self, receiver: &Value, name: &str, arguments: &Arguments) -> Outcome<Option<Value>> {
        Ok(Some(match name {
            "copy" => self.items(receiver).and_then(|items| self.list(items))?,
            "count" => self.positions(receiver, arguments)?.len().into(),
            "index" => self.first_position(receiver, arguments)?.into(),
            "union" | "intersection" | "difference" => self.set_operation(receiver, name, arguments)?,
            _ => match receiver.downcast_object_ref::<List>().filter(|list| !list.is_tuple) {
                Some(list) => return self.change_list(receiver, list, name, arguments),
                None => return Ok(None),
            },
        }))
    }

    fn change_list(
        &mut self,
        receiver: &Value,
        list: &List,
        name: &str,
        arguments: &Arguments,
    ) -> Outcome<Option<Value>> {
        let length = list.items().len();
        let position = |at: i64| if at < 0 { length as i64 + at } else { at };
        if !matches!(name, "append" | "extend") {
            self.budget.spend_reading(length * size_of::<Value>())?;
        }
        match name {
            "append" => list.items().push(arguments.required(0, "item")?.clone()),
            "extend" => {
                let items = self.items(arguments.required(0, "items")?)?;
                list.items().extend(items);
            }
            "insert" => {
                let at = position(arguments.integer(0, "index")?.unwrap_or(0)).clamp(0, length as i64);
                list.items().insert(at as usize, arguments.required(1, "item")?.clone());
            }
            "pop" => {
                let at = usize::try_from(position(arguments.integer(0, "index")?.unwrap_or(-1))).ok();
                let at =
                    at.filter(|at| *at < length).ok_or_else(|| "the list has no such item".to_owned())?;
                return Ok(Some(list.items().remove(at)));
            }
            "remove" => {
                let at = self.first_position(receiver, arguments)?;
                list.items().remove(at);
            }
            "sort" => {
                let named = vec![("case_sensitive".into(), true.into())];
                let positional = vec![receiver.clone()];
                let mut sorted = Arguments { positional, named };
                sorted.named.extend(arguments.named.iter().cloned());
                let sorted = self.builtin_filter("sort", sorted)?;
                *list.items() = self.items(&sorted)?;
            }
            "reverse" => list.items().reverse(),
            "clear" => list.items().clear(),
            _ => return Ok(None),
        }
        Ok(Some(().into()))
    }

    /// Where the first argument stands in a sequence.
    fn positions(&mut self, sequence: &Value, arguments: &Arguments) -> Outcome<Vec<usize>> {
        let (wanted, items) = (arguments.required(0, "item")?, self.items(sequence)?);
        let length = self.read(wanted)?;
        self.budget.spend_reading(items.len().saturating_mul(length))?;
        Ok((0..items.len()).filter(|at| *wanted == items[*at]).collect())
    }

    fn first_position(&mut self, sequence: &Value, arguments: &Arguments) -> Outcome<usize> {
        let first = self.positions(sequence, arguments)?.first().copied();
        first.ok_or_else(|| "the item is not in the list".to_owned().into())
    }

    /// A set is a list without repetitions.
    pub(crate) fn set(&mut self, items: Vec<Value>) -> Outcome {
        let distinct = self.dict(items.into_iter().map(|item| (item.clone(), item)).collect())?;
        self.list(pairs(&distinct).into_iter().map(|(_, item)| item).collect())
    }

    fn set_operation(&mut self, receiver: &Value, name: &str, arguments: &Arguments) -> Outcome {
        let (mut items, others) = (self.items(receiver)?, self.items(arguments.required(0, "other")?)?);
        if name == "union" {
            items.extend(others);
        } else {
            let others = self.dict(others.into_iter().map(|item| (item, true.into())).collect())?;
            items.retain(|item| {
                others.get_item(item).is_ok_and(|it| it.is_true()) == (name == "intersection")
            });
        }
        self.set(items)
    }

    fn dict_method(&mut self, receiver: &Value, name: &str, arguments: &Arguments) -> Outcome<Option<Value>> {
        let entries = || pairs(receiver).into_iter();
        Ok(Some(match name {
            "get" => {
                let key = arguments.required(0, "key")?;
                self.read(key)?;
                let found = receiver.get_item(key).ok().filter(|value| !value.is_undefined());
                let found = found.or_else(|| Unknown::of(key).map(Unknown::derived));
                found.unwrap_or_else(|| arguments.or_none(1, "default"))
            }
            "keys" => self.list(entries().map(|(key, _)| key).collect())?,
            "values" => self.list(entries().map(|(_, value)| value).collect())?,
            "items" => {
                let items =
                    entries().map(|(key, value)| self.tuple(vec![key, value])).collect::<Outcome<_>>()?;
                self.list(items)?
            }
            "copy" => self.dict(pairs(receiver))?,
            _ => match receiver.downcast_object_ref::<Dict>() {
                Some(dict) => return self.change_dict(receiver, dict, name, arguments),
                None => return Ok(None),
            },
        }))
    }

    fn change_dict(
        &mut self,
        receiver: &Value,
        dict: &Dict,
        name: &str,
        arguments: &Arguments,
    ) -> Outcome<Option<Value>> {
        match name {
            "update" => {
                for (key, value) in self.entries(arguments)? {
                    self.read(&key)?;
                    dict.insert(&key, value)?;
                }
            }
            "pop" | "setdefault" => {
                let (key, default) = (arguments.required(0, "key")?, arguments.or_none(1, "default"));
                self.read(key)?;
                if name == "pop" {
                    self.budget.spend_steps(receiver.len().unwrap_or(0) / 8)?;
                    return Ok(Some(dict.remove(key).unwrap_or(default)));
                }
                let value = dict.get(key).unwrap_or(default);
                dict.insert(key, value.clone())?;
                return Ok(Some(value));
            }
            "clear" => dict.clear(),
            _ => return Ok(None),
        }
        Ok(Some(().into()))
    }

    /// The entries that `dict(...)` and `update(...)` are given: a mapping or pairs, and named arguments.
    pub(super) fn entries(&mut self, arguments: &Arguments) -> Outcome<Vec<(Value, Value)>> {
        let mut entries = match arguments.positional.first() {
            Some(sequence) if is_sequence(sequence) => {
                let pair = |pair: &Value| Ok((pair.get_item_by_index(0)?, pair.get_item_by_index(1)?));
                self.items(sequence)?.iter().map(pair).collect::<Outcome<_>>()?
            }
            Some(mapping) => pairs(mapping),
            None => Vec::new(),
        };
        entries.extend(arguments.named.iter().map(|(name, value)| (Value::from(&**name), value.clone())));
        Ok(entries)
    }
}
