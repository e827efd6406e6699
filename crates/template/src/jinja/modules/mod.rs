//! The parts of Python that dbt hands to templates.

pub(crate) mod datetime;
mod itertools;
mod re;

use minijinja::Value;

use super::{Arguments, Interpreter, Outcome, Unknown, function, module};
use crate::{ContextValue, data};

/// dbt's `modules`.
pub(crate) fn python_modules() -> Value {
    module(|name| match name {
        "datetime" => Some(module(datetime::member)),
        "re" => Some(module(re::member)),
        "itertools" => Some(module(itertools::member)),
        // Times are kept without a zone, so a zone is only ever its name.
        "pytz" => Some(module(|name| match name {
            "timezone" => Some(function(|_, arguments| Ok(arguments.or_none(0, "zone")))),
            "utc" | "UTC" => Some("UTC".into()),
            _ => None,
        })),
        _ => None,
    })
}

/// The functions of dbt that need no project.
pub(crate) fn utility(name: &str) -> Option<Value> {
    Some(match name {
        "return" => function(|interpreter, arguments| interpreter.leave_macro(arguments.or_none(0, "data"))),
        "zip" | "zip_strict" => function(itertools::zip),
        "set" | "set_strict" => function(|interpreter, arguments| {
            interpreter.items(arguments.required(0, "value")?).and_then(|items| interpreter.set(items))
        }),
        "fromjson" => function(|interpreter, arguments| read_data(interpreter, &arguments, data::from_json)),
        "fromyaml" => function(|interpreter, arguments| read_data(interpreter, &arguments, data::from_yaml)),
        // JSON is YAML, so one writer serves both.
        "tojson" | "toyaml" => function(|interpreter, arguments| {
            interpreter.json(arguments.required(0, "value")?, arguments.or_none(2, "sort_keys").is_true())
        }),
        _ => return None,
    })
}

fn read_data(
    interpreter: &mut Interpreter,
    arguments: &Arguments,
    read: fn(&str) -> Result<ContextValue, String>,
) -> Outcome {
    if let Some(unknown) = arguments.values().find_map(Unknown::of) {
        return Ok(unknown.derived());
    }
    let text = arguments.text(0, "string")?;
    interpreter.budget.spend_steps(text.len() / 4)?;
    match read(&text) {
        Ok(value) => interpreter.import(&value),
        Err(_) => Ok(arguments.or_none(1, "default")),
    }
}
