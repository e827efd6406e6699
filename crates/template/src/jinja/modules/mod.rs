//! The parts of Python that dbt hands to templates.

pub(crate) mod datetime;
mod itertools;
mod re;

use minijinja::Value;

use super::{Arguments, Interpreter, Outcome, Unknown, function, module};
use crate::context;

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
        // JSON is YAML, so one reader and one writer serve both.
        "fromjson" | "fromyaml" => function(read_data),
        "tojson" | "toyaml" => function(|interpreter, arguments| {
            interpreter.json(arguments.required(0, "value")?, arguments.or_none(2, "sort_keys").is_true())
        }),
        _ => return None,
    })
}

fn read_data(interpreter: &mut Interpreter, arguments: Arguments) -> Outcome {
    if let Some(unknown) = arguments.values().find_map(Unknown::of) {
        return Ok(unknown.derived());
    }
    let text = arguments.text(0, "string")?;
    interpreter.budget.spend_steps(text.len())?;
    match context::from_yaml(&text) {
        Ok(value) => interpreter.import(&value),
        Err(_) => Ok(arguments.or_none(1, "default")),
    }
}
