//! `config`: a function that sets a model's options, and an object that gives them back.

use std::sync::Arc;

use minijinja::Value;

use super::model::Model;
use crate::ContextValue;
use crate::jinja::{Arguments, CALL, Interpreter, Outcome, Unknown, function, module};

pub(super) fn config(model: &Arc<Model>, interpreter: &mut Interpreter) -> Outcome {
    let (model, options) = (model.clone(), interpreter.dict(Vec::new())?);
    Ok(module(move |name| {
        let (model, options) = (model.clone(), options.clone());
        Some(match name {
            CALL => function(move |interpreter, arguments| {
                interpreter.method(&options, "update", arguments)?;
                // dbt does not compile a model that is switched off, whose SQL may well be incomplete.
                interpreter.is_doubtful |=
                    options.get_attr("enabled").is_ok_and(|it| !it.is_undefined() && !it.is_true());
                Ok("".into())
            }),
            "get" | "require" => {
                function(move |interpreter, arguments| get(&model, &options, interpreter, &arguments))
            }
            _ => return None,
        })
    }))
}

fn get(model: &Model, options: &Value, interpreter: &mut Interpreter, arguments: &Arguments) -> Outcome {
    let name = arguments.text(0, "name")?;
    let own = options.get_attr(&name)?;
    if !own.is_undefined() {
        return Ok(own);
    }
    // A properties file, which is not read, may set the option too.
    interpreter.guess();
    match inherited(model, &name) {
        Some(value) => model.expand(interpreter, value),
        None => Ok(arguments.get(1, "default").cloned().unwrap_or_else(Unknown::opaque)),
    }
}

/// An option from the innermost folder of the model that sets it in `dbt_project.yml`.
fn inherited<'m>(model: &'m Model, name: &str) -> Option<&'m ContextValue> {
    let path = model.path.with_extension("");
    let folders = path.iter().skip(1).filter_map(|part| part.to_str());
    let mut keys = std::iter::once(model.project.name.as_str()).chain(folders);
    let levels = std::iter::successors(model.project.setting("models"), |level| level.get(keys.next()?));
    let prefixed = format!("+{name}");
    levels.filter_map(|level| level.get(&prefixed).or_else(|| level.get(name))).last()
}
