//! The `python` templater: the fields of `str.format`, such as `{table}`.

use minijinja::Value;
use minijinja::formatting::{FormatStyle, format};

use crate::jinja::Repr;
use crate::map_builder::{MapBuilder, bytes};
use crate::{ContextValue, PythonOptions, Rendered, Rendering, SliceKind, TemplateError, context};

/// The entry of the context that holds the values of fields with a dot in their name.
const DOTTED_NAMES: &str = "sqlfluff";

/// The largest width or precision of a field.
const WIDEST: usize = 1000;

#[derive(Debug)]
pub(crate) struct PythonTemplater {
    options: PythonOptions,
}

impl PythonTemplater {
    pub(crate) fn new(mut options: PythonOptions) -> Self {
        context::read_literals(&mut options.context);
        Self { options }
    }

    pub(crate) fn render<'s>(&self, source: &'s str) -> Rendered<'s> {
        match self.fill(source) {
            Ok(rendering) => Rendered { variants: vec![rendering], ..Rendered::default() },
            Err(error) => Rendered::failed(error),
        }
    }

    fn fill(&self, source: &str) -> Result<Rendering<'static>, TemplateError> {
        let mut map = MapBuilder::with_capacity(source.len());
        let mut position = 0;
        while let Some(start) = source[position..].find(['{', '}']).map(|offset| position + offset) {
            let (brace, rest) = source[start..].split_at(1);
            let (length, text) = match rest.find('}') {
                _ if rest.starts_with(brace) => (2, Ok(brace.to_owned())),
                Some(length) if brace == "{" => (length + 2, self.field(&rest[..length])),
                _ => (1, Err(format!("This `{brace}` has no partner. Write `{brace}{brace}` for a brace."))),
            };
            position = start + length;
            let source_range = bytes(start..position);
            let text =
                text.map_err(|message| TemplateError { source_range: source_range.clone(), message })?;
            map.copy_to(source, start);
            map.push(SliceKind::Generated, source_range, &text);
        }
        map.copy_to(source, source.len());
        Ok(map.finish(source.len()))
    }

    /// The text of `name[index]!conversion:specification`.
    fn field(&self, field: &str) -> Result<String, String> {
        let (head, specification) = field.split_once(':').unwrap_or((field, ""));
        let (name, conversion) = head.split_once('!').unwrap_or((head, ""));
        let value = match self.value(name) {
            Some(value) => value.to_value(),
            None if self.options.ignore_templating => {
                return Ok(name.replace(['.', '['], "_").replace(']', ""));
            }
            None => {
                return Err(format!(
                    "The field `{name}` has no value in the context of the python templater."
                ));
            }
        };
        let value = match conversion {
            "r" | "a" => Value::from(Repr(&value).to_string()),
            _ if value.as_object().is_some() => Value::from(Repr(&value).to_string()),
            "s" => Value::from(value.to_string()),
            "" => value,
            _ => return Err(format!("`!{conversion}` is no conversion. Choose from `!s`, `!r` and `!a`.")),
        };
        let mut numbers =
            specification.split(|c: char| !c.is_ascii_digit()).filter(|digits| !digits.is_empty());
        if !numbers.all(|digits| digits.parse().is_ok_and(|number: usize| number <= WIDEST)) {
            return Err(format!("The field `{name}` is wider than {WIDEST} characters."));
        }
        format(FormatStyle::StrFormat, &format!("{{:{specification}}}"), &[value])
            .map_err(|_| format!("`{specification}` is no format for the field `{name}`."))
    }

    fn value(&self, name: &str) -> Option<&ContextValue> {
        if name.contains('.') {
            return context::get(&self.options.context, DOTTED_NAMES)?.get(name);
        }
        let mut parts = name.split('[');
        let root = context::get(&self.options.context, parts.next()?)?;
        parts.try_fold(root, |value, index| {
            let index = index.strip_suffix(']')?;
            value.get(index).or_else(|| value.items().get(index.parse::<usize>().ok()?))
        })
    }
}
