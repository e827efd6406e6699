//! `apply_dbt_builtins`: enough of dbt to read a simple model without its project. The texts are those that
//! SQLFluff renders, so that findings agree.

use std::fmt;
use std::sync::Arc;

use minijinja::Value;
use minijinja::value::{Object, ObjectRepr};

use crate::jinja::{CALL, function, utility};

/// The value of every `var(...)`, and of each of its attributes.
pub(super) const VARIABLE: &str = "item";

pub(super) fn global(name: &str) -> Option<Value> {
    Some(match name {
        "ref" | "function" => function(|interpreter, arguments| {
            let model = arguments.positional.last().unwrap_or(arguments.required(0, "name")?);
            Ok(Relation::named(&interpreter.printed(model)?))
        }),
        "source" => function(|interpreter, arguments| {
            let source = interpreter.printed(arguments.required(0, "source_name")?)?;
            let table = interpreter.printed(arguments.required(1, "table_name")?)?;
            Ok(Relation::named(&format!("{source}_{table}")))
        }),
        "this" => Relation::named("this_model"),
        "config" => function(|_, _| Ok("".into())),
        "var" => function(|_, _| Ok(VARIABLE.into())),
        "is_incremental" => function(|_, _| Ok(true.into())),
        "return" | "zip" | "zip_strict" | "fromjson" | "tojson" => return utility(name),
        _ => return None,
    })
}

/// A relation that prints as its name, whatever methods are called on it.
#[derive(Debug)]
struct Relation(Arc<str>);

impl Relation {
    fn named(name: &str) -> Value {
        Value::from_object(Self(name.into()))
    }
}

impl Object for Relation {
    fn repr(self: &Arc<Self>) -> ObjectRepr {
        ObjectRepr::Plain
    }

    fn get_value(self: &Arc<Self>, key: &Value) -> Option<Value> {
        let itself = Value::from_dyn_object(self.clone());
        Some(match key.as_str()? {
            "identifier" => self.0.clone().into(),
            "schema" => "this_schema".into(),
            "database" => "this_database".into(),
            CALL => function(move |_, _| Ok(itself.clone())),
            name if name.starts_with("is_") => true.into(),
            _ => itself,
        })
    }

    fn render(self: &Arc<Self>, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(&self.0)
    }
}
