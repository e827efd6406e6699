//! Applies filters and tests: minijinja's, and our own where it lacks one or differs from Jinja.

use std::sync::LazyLock;

use minijinja::value::ValueKind;
use minijinja::{Environment, Value};

use super::{Interpreter, Outcome};
use crate::jinja::limits;
use crate::jinja::syntax::{Argument, Expr, Name};
use crate::jinja::value::{Arguments, Function, Json, Macro, Unknown, is_sequence};

/// Holds the filters and tests that `map`, `select` and their kin can name too.
pub(super) static ENVIRONMENT: LazyLock<Environment<'static>> = LazyLock::new(|| {
    let mut environment = Environment::new();
    environment.set_fuel(Some(limits::STEPS));
    // dbt converts with these in YAML only; in SQL they change nothing.
    for name in ["as_bool", "as_number", "as_text", "as_native"] {
        environment.add_filter(name, |value: Value| value);
    }
    environment.add_filter("wordcount", |text: &str| text.split_whitespace().count());
    let is_collection = |value: &Value| {
        is_sequence(value)
            || matches!(value.kind(), ValueKind::String | ValueKind::Map | ValueKind::Undefined)
    };
    environment.add_test("sequence", is_collection);
    environment.add_test("iterable", is_collection);
    environment.add_test("callable", |value: &Value| {
        value.downcast_object_ref::<Macro>().is_some() || value.downcast_object_ref::<Function>().is_some()
    });
    environment
});

/// The tests that an unknown value is taken to pass.
const LIKELY_TESTS: [&str; 7] = ["defined", "iterable", "sequence", "ne", "gt", "ge", "callable"];

impl Interpreter<'_> {
    pub(super) fn filter(&mut self, input: &Expr, name: &Name, arguments: &[Argument]) -> Outcome {
        let (input, arguments) = (self.evaluate(input)?, self.arguments(arguments)?);
        self.apply_filter(input, name, arguments)
    }

    fn apply_filter(&mut self, input: Value, name: &str, mut arguments: Arguments) -> Outcome {
        match (name, Unknown::of(&input)) {
            ("default" | "d", unknown) => {
                let is_missing = input.is_undefined()
                    || unknown.is_some_and(Unknown::is_undefined)
                    || (arguments.or_none(1, "boolean").is_true() && !input.is_true());
                Ok(if is_missing {
                    arguments.get(0, "default_value").cloned().unwrap_or("".into())
                } else {
                    input
                })
            }
            (_, Some(unknown)) => Ok(unknown.derived()),
            ("length" | "count", _)
                if input.as_str().is_none() && (input.len().is_some() || input.is_undefined()) =>
            {
                Ok(input.len().unwrap_or(0).into())
            }
            ("string", _) => self.printed(&input).map(Value::from),
            ("list", _) => self.items(&input).and_then(|items| self.list(items)),
            ("center", _) => self.printed(&input).and_then(|text| self.pad(&text, name, &arguments)),
            ("truncate", _) => self.printed(&input).and_then(|text| truncate(&text, &arguments)),
            ("int" | "float", _) if arguments.get(0, "default").is_none() => {
                arguments.positional = vec![input, if name == "int" { 0.into() } else { 0.0.into() }];
                self.builtin_filter(name, arguments)
            }
            ("tojson", _) => self.json(&input, true),
            // Any item is as right as another, and a lint should not change from run to run.
            ("random", _) => self.apply_filter(input, "first", arguments),
            ("join", _) if arguments.get(1, "attribute").is_none() => {
                let separator = self.printed(arguments.get(0, "d").unwrap_or(&Value::UNDEFINED))?;
                self.join(&separator, &input)
            }
            _ => {
                arguments.positional.insert(0, input);
                self.builtin_filter(name, arguments)
            }
        }
    }

    pub(super) fn builtin_filter(&mut self, name: &str, mut arguments: Arguments) -> Outcome {
        let length = self.prepare(&mut arguments)?;
        if let ("format", Some(pattern)) = (name, arguments.positional.first().and_then(Value::as_str)) {
            self.check_percent_format(pattern, length - pattern.len().min(length))?;
        }
        match self.state.apply_filter(name, &arguments.into_list()) {
            Err(error) if error.kind() == minijinja::ErrorKind::UnknownFilter => self.unknown_filter(name),
            result => self.adopt(result?),
        }
    }

    fn unknown_filter(&mut self, name: &str) -> Outcome {
        if self.host.has_foreign_code() {
            return Ok(Unknown::opaque());
        }
        Err(format!("there is no filter `{name}`").into())
    }

    pub(crate) fn json(&mut self, value: &Value, sort_keys: bool) -> Outcome {
        let length = self.read(value)?;
        self.budget.spend_text(length)?;
        Ok(Json { value, sort_keys }.to_string().into())
    }

    pub(super) fn test(&mut self, input: &Expr, name: &Name, arguments: &[Argument]) -> Outcome {
        let (input, mut arguments) = (self.evaluate(input)?, self.arguments(arguments)?);
        if let Some(unknown) = Unknown::of(&input) {
            return Ok(Value::from(match &**name {
                "defined" | "undefined" => unknown.is_undefined() == (&**name == "undefined"),
                name => LIKELY_TESTS.contains(&name),
            }));
        }
        arguments.positional.insert(0, input);
        // A test without an argument asks for the type alone, so a large value need not be visited.
        if arguments.positional.len() > 1 || arguments.positional[0].as_str().is_some() {
            self.prepare(&mut arguments)?;
        }
        match self.state.perform_test(name, &arguments.into_list()) {
            Err(error) if error.kind() == minijinja::ErrorKind::UnknownTest => {
                Err(format!("there is no test `{name}`").into())
            }
            result => Ok(result?.into()),
        }
    }
}

/// `truncate(length=255, killwords=false, end='...', leeway=5)`
fn truncate(text: &str, arguments: &Arguments) -> Outcome {
    let length = arguments.or_none(0, "length").as_usize().unwrap_or(255);
    if text.chars().count() <= length.saturating_add(arguments.or_none(3, "leeway").as_usize().unwrap_or(5)) {
        return Ok(text.into());
    }
    let end = arguments.text(2, "end").unwrap_or("...".into());
    let kept: String = text.chars().take(length.saturating_sub(end.chars().count())).collect();
    let at_word = kept.rsplit_once(' ').filter(|_| !arguments.or_none(1, "killwords").is_true());
    Ok([at_word.map_or(&*kept, |(words, _)| words), &end].concat().into())
}
