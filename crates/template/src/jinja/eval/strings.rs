//! Python's methods of strings: those of minijinja-contrib, and the ones that it lacks.

use minijinja::{ErrorKind, Value};
use minijinja_contrib::pycompat;

use super::{Interpreter, Outcome};
use crate::jinja::value::{Arguments, List, Unknown};

impl Interpreter<'_> {
    pub(super) fn string_method(&mut self, text: &str, name: &str, arguments: Arguments) -> Outcome {
        self.budget.spend_text(text.len())?;
        let unchanged = |part: Option<&str>| Value::from(part.unwrap_or(text));
        match name {
            "removeprefix" => Ok(unchanged(text.strip_prefix(&*arguments.text(0, "prefix")?))),
            "removesuffix" => Ok(unchanged(text.strip_suffix(&*arguments.text(0, "suffix")?))),
            "partition" | "rpartition" => self.partition(text, name == "rpartition", &arguments),
            "split" | "rsplit" => self.split(text, name == "rsplit", &arguments),
            "ljust" | "rjust" | "center" | "zfill" => self.pad(text, name, &arguments),
            "join" => self.join(text, arguments.required(0, "items")?),
            "isidentifier" => Ok(is_identifier(text).into()),
            "title" => Ok(title_case(text).into()),
            "encode" => Ok(text.into()),
            "casefold" => self.library_method(text, "lower", arguments),
            "isdecimal" => self.library_method(text, "isdigit", arguments),
            "index" => self.library_method(text, "find", arguments),
            "rindex" => self.library_method(text, "rfind", arguments),
            _ => self.library_method(text, name, arguments),
        }
    }

    fn library_method(&mut self, text: &str, name: &str, mut arguments: Arguments) -> Outcome {
        let length = self.prepare(&mut arguments)?;
        if name == "format" {
            let keys = text.split('{').skip(1).filter_map(|field| field.split_once('['));
            check_format_keys(keys.filter(|(name, _)| !name.contains('}')).map(|(_, key)| key), ']')?;
            self.pay_for_format(text, length)?;
        }
        match pycompat::unknown_method_callback(&mut self.state, &text.into(), name, &arguments.into_list()) {
            Err(error) if error.kind() == ErrorKind::UnknownMethod => {
                Err(format!("a string has no method `{name}`").into())
            }
            result => self.adopt(result?),
        }
    }

    /// Readies arguments for minijinja, to which an unknown one is its text. Gives about their length.
    pub(super) fn prepare(&mut self, arguments: &mut Arguments) -> Outcome<usize> {
        for argument in arguments.positional.iter_mut().filter(|argument| Unknown::of(argument).is_some()) {
            *argument = self.printed(argument)?.into();
        }
        arguments.values().try_fold(0, |length, argument| Ok(length + self.read(argument)?))
    }

    /// Pays for the most that a format can give: each field the longest argument, and each number a width.
    fn pay_for_format(&mut self, pattern: &str, arguments_length: usize) -> Outcome<()> {
        let fields = pattern.split('{').skip(1).map(|field| field.split('}').next().unwrap_or(field));
        for field in fields {
            let numbers = field.split(|c: char| !c.is_ascii_digit()).filter_map(|digits| digits.parse().ok());
            self.budget.spend_text(numbers.fold(arguments_length, usize::saturating_add))?;
        }
        Ok(())
    }

    /// Only a field with a key can print an argument more than once.
    pub(super) fn check_percent_format(&mut self, pattern: &str, arguments_length: usize) -> Outcome<()> {
        let keyed = pattern.split("%(").skip(1);
        check_format_keys(keyed.clone(), ')')?;
        Ok(self.budget.spend_text(keyed.count().saturating_mul(arguments_length))?)
    }

    /// `pattern % values`
    pub(super) fn percent_format(&mut self, pattern: &Value, values: &Value) -> Outcome {
        let mut positional = vec![pattern.clone()];
        positional.extend(if List::is_tuple(values) { self.items(values)? } else { vec![values.clone()] });
        self.builtin_filter("format", Arguments { positional, named: Vec::new() })
    }

    pub(super) fn join(&mut self, separator: &str, items: &Value) -> Outcome {
        let mut text = String::new();
        for (index, item) in self.items(items)?.iter().enumerate() {
            if index > 0 {
                self.budget.spend_text(separator.len())?;
                text.push_str(separator);
            }
            self.print(item, &mut text)?;
        }
        Ok(text.into())
    }

    fn partition(&mut self, text: &str, from_right: bool, arguments: &Arguments) -> Outcome {
        let separator = &*arguments.text(0, "sep")?;
        let parts = match if from_right { text.rsplit_once(separator) } else { text.split_once(separator) } {
            Some((before, after)) => [before, separator, after],
            None if from_right => ["", "", text],
            None => [text, "", ""],
        };
        self.tuple(parts.map(Value::from).into())
    }

    fn split(&mut self, text: &str, from_right: bool, arguments: &Arguments) -> Outcome {
        let splits = arguments.integer(1, "maxsplit")?.and_then(|splits| usize::try_from(splits).ok());
        let most = splits.map_or(usize::MAX, |splits| splits + 1);
        let separator = arguments.or_none(0, "sep");
        let parts: Box<dyn Iterator<Item = &str>> = match (separator.as_str(), from_right) {
            (Some(separator), false) => Box::new(text.splitn(most, separator)),
            (Some(separator), true) => Box::new(text.rsplitn(most, separator)),
            (None, _) => Box::new(words(text, most, from_right)),
        };
        let parts = parts.map(|part| Ok(self.budget.spend_steps(1).map(|()| Value::from(part))?));
        let mut parts = parts.collect::<Outcome<Vec<_>>>()?;
        if from_right {
            parts.reverse();
        }
        self.list(parts)
    }

    pub(super) fn pad(&mut self, text: &str, method: &str, arguments: &Arguments) -> Outcome {
        let width = usize::try_from(arguments.integer(0, "width")?.unwrap_or(80)).unwrap_or(0);
        let missing = width.saturating_sub(text.chars().count());
        self.budget.spend_text(missing)?;
        let fill = arguments.or_none(1, "fillchar").as_str().and_then(|it| it.chars().next()).unwrap_or(' ');
        let (fill, before) = match method {
            "zfill" => ('0', missing),
            "rjust" => (fill, missing),
            "center" => (fill, missing / 2 + (missing & width & 1)),
            _ => (fill, 0),
        };
        let padding = |length| std::iter::repeat_n(fill, length);
        Ok(padding(before).chain(text.chars()).chain(padding(missing - before)).collect::<String>().into())
    }
}

/// At most this many words from one end, the last of which is all the rest.
fn words(mut rest: &str, mut most: usize, from_right: bool) -> impl Iterator<Item = &str> {
    std::iter::from_fn(move || {
        rest = if from_right { rest.trim_end() } else { rest.trim_start() };
        most = most.checked_sub(1).filter(|_| !rest.is_empty())?;
        let cut = match (most, from_right) {
            (0, _) => None,
            (_, false) => rest.split_once(char::is_whitespace),
            (_, true) => rest.rsplit_once(char::is_whitespace).map(|(others, word)| (word, others)),
        };
        let (word, others) = cut.unwrap_or((rest, ""));
        rest = others;
        Some(word)
    })
}

/// Unlike Jinja's filter, Python starts a word after anything that is not a letter, such as `_`.
fn title_case(text: &str) -> String {
    let mut title = String::with_capacity(text.len());
    for character in text.chars() {
        if title.ends_with(char::is_alphabetic) {
            title.extend(character.to_lowercase());
        } else {
            title.extend(character.to_uppercase());
        }
    }
    title
}

/// Whether the text is a name in Python, and in SQL without quotes.
pub(crate) fn is_identifier(text: &str) -> bool {
    text.starts_with(|c: char| c.is_alphabetic() || c == '_')
        && text.chars().all(|c| c.is_alphanumeric() || c == '_')
}

/// minijinja reads the key of a format's field byte by byte, and panics inside a longer character. Each text starts
/// with a key, which `end` closes.
fn check_format_keys<'t>(mut texts: impl Iterator<Item = &'t str>, end: char) -> Outcome<()> {
    if texts.all(|text| text.split_once(end).is_some_and(|(key, _)| key.is_ascii())) {
        Ok(())
    } else {
        Err("a key in a format must be closed, and can hold only ASCII characters".to_owned().into())
    }
}
