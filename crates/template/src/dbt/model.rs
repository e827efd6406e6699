//! The names that a model can use. One that is missing here, such as `run_query` or `graph`, is opaque.

use std::path::PathBuf;
use std::sync::Arc;

use minijinja::Value;

use super::project::Project;
use super::relation::{DATABASE, Relation, SCHEMA};
use super::{Environment, Settings, adapter, config};
use crate::jinja::{self, Arguments, CALL, Host, Interpreter, Outcome, Policy, Unknown, function, module};
use crate::{ContextValue, context};

/// dbt lets no model read the variables with this prefix.
const SECRET_PREFIX: &str = "DBT_ENV_SECRET";

/// The file that is being rendered.
#[derive(Debug)]
pub(super) struct Model {
    pub settings: Arc<Settings>,
    pub project: Arc<Project>,
    /// Its path within the project.
    pub path: PathBuf,
    pub environment: Environment,
}

pub(super) struct ModelHost(pub Arc<Model>);

impl Host for ModelHost {
    fn policy(&self) -> Policy {
        Policy::Dbt
    }

    /// A macro of the project beats everything, even `ref`.
    fn global(&self, interpreter: &mut Interpreter, name: &str) -> Outcome<Option<Value>> {
        let model = &self.0;
        if let Some(definition) = model.project.macros().isolated(name) {
            return Ok(Some(definition));
        }
        if name == "config" {
            return config::config(model, interpreter).map(Some);
        }
        Ok(model.builtin(name).or_else(|| model.namespace(name)).or_else(|| adapter::own_macro(model, name)))
    }

    /// An undefined name with an attribute is as a rule a package that is not installed.
    fn missing_attribute(&self, value: &Value) -> Option<Value> {
        value.is_undefined().then(Unknown::opaque)
    }
}

impl Model {
    fn builtin(self: &Arc<Self>, name: &str) -> Option<Value> {
        Some(match name {
            "ref" | "function" => self.method(Self::reference),
            "source" => self.method(Self::source),
            "env_var" => self.method(Self::environment_variable),
            "render" => self.method(|model, interpreter, arguments| {
                jinja::render_text(interpreter, &model.settings.scanner, &arguments.text(0, "string")?)
            }),
            "var" => self.members(|model, name| match name {
                CALL => Some(model.method(Self::variable)),
                "has_var" => Some(model.method(|model, _, arguments| {
                    Ok(model.configured(&arguments.text(0, "name")?).is_some().into())
                })),
                _ => None,
            }),
            "this" => Relation::value(self, SCHEMA, &self.name()),
            "model" => self.members(Self::property),
            "target" => self.members(Self::target),
            "builtins" => self.members(Self::builtin),
            "context" => self.members(|model, name| {
                model.project.macros().isolated(name).or_else(|| model.namespace(name))
            }),
            "adapter" => adapter::adapter(self),
            "api" => adapter::api(self),
            "project_name" => self.project.name.as_str().into(),
            "database" => DATABASE.into(),
            "schema" => SCHEMA.into(),
            _ => return constant(name),
        })
    }

    /// A function that knows this model.
    fn method(self: &Arc<Self>, body: fn(&Self, &mut Interpreter, Arguments) -> Outcome) -> Value {
        let model = self.clone();
        function(move |interpreter, arguments| body(&model, interpreter, arguments))
    }

    /// An object whose attributes come from this model.
    fn members(self: &Arc<Self>, member: fn(&Arc<Self>, &str) -> Option<Value>) -> Value {
        let model = self.clone();
        module(move |name| member(&model, name))
    }

    /// The macros of dbt itself, of the project or of an installed package.
    fn namespace(self: &Arc<Self>, name: &str) -> Option<Value> {
        if name == adapter::DBT {
            return Some(self.members(|model, name| adapter::own_macro(model, name)));
        }
        let package = self.project.package(name)?.clone();
        Some(module(move |name| package.macros().isolated(name)))
    }

    fn name(&self) -> std::borrow::Cow<'_, str> {
        self.path.file_stem().unwrap_or_default().to_string_lossy()
    }

    fn property(self: &Arc<Self>, name: &str) -> Option<Value> {
        Some(match name {
            "name" | "alias" => self.name().into(),
            "package_name" => self.project.name.as_str().into(),
            "original_file_path" => self.path.to_string_lossy().into(),
            "unique_id" => format!("model.{}.{}", self.project.name, self.name()).into(),
            "database" => DATABASE.into(),
            "schema" => SCHEMA.into(),
            _ => return None,
        })
    }

    fn target(self: &Arc<Self>, name: &str) -> Option<Value> {
        Some(Value::from(match name {
            "name" | "target_name" => self.settings.options.target.as_deref().unwrap_or("dev"),
            "type" => &self.settings.warehouse.adapter,
            "database" | "dbname" | "project" | "catalog" => DATABASE,
            "schema" | "dataset" => SCHEMA,
            _ => return None,
        }))
    }

    /// `ref(model)` or `ref(package, model)`.
    fn reference(&self, interpreter: &mut Interpreter, arguments: Arguments) -> Outcome {
        let name =
            interpreter.printed(arguments.positional.last().unwrap_or(arguments.required(0, "name")?))?;
        Ok(Relation::value(self, SCHEMA, &name))
    }

    fn source(&self, interpreter: &mut Interpreter, arguments: Arguments) -> Outcome {
        let source = interpreter.printed(arguments.required(0, "source_name")?)?;
        let table = interpreter.printed(arguments.required(1, "table_name")?)?;
        Ok(Relation::value(self, &source, &table))
    }

    fn configured(&self, name: &str) -> Option<&ContextValue> {
        context::get(&self.settings.options.context, name).or_else(|| self.project.variable(name))
    }

    /// A variable with no value and no default is expected from `--vars`.
    fn variable(&self, interpreter: &mut Interpreter, arguments: Arguments) -> Outcome {
        match self.configured(&arguments.text(0, "var_name")?) {
            Some(value) => self.expand(interpreter, value),
            None => Ok(arguments.get(1, "default").cloned().unwrap_or_else(Unknown::opaque)),
        }
    }

    /// A value of `dbt_project.yml`, rendered if it is a template.
    pub(super) fn expand(&self, interpreter: &mut Interpreter, value: &ContextValue) -> Outcome {
        match value.as_text().filter(|text| self.settings.scanner.has_tag(text)) {
            Some(text) => jinja::render_text(interpreter, &self.settings.scanner, text),
            None => interpreter.import(value),
        }
    }

    /// A lint never reads the environment, so no value of it can reach a report, not even by choosing a branch.
    fn environment_variable(&self, interpreter: &mut Interpreter, arguments: Arguments) -> Outcome {
        let name = arguments.text(0, "var")?;
        if self.environment == Environment::Visible
            && !name.starts_with(SECRET_PREFIX)
            && let Ok(value) = std::env::var(&*name)
        {
            return interpreter.string(&value);
        }
        interpreter.guess();
        Ok(arguments.get(1, "default").cloned().unwrap_or_else(Unknown::opaque))
    }
}

/// The names that are the same for every model. They describe the first `dbt compile` of a project.
fn constant(name: &str) -> Option<Value> {
    Some(match name {
        "execute" => true.into(),
        "is_incremental" | "should_full_refresh" => function(|_, _| Ok(false.into())),
        "log" | "print" | "debug" | "statement" | "store_result" => function(|_, _| Ok("".into())),
        "invocation_id" => "00000000-0000-0000-0000-000000000000".into(),
        "dbt_version" => "1.10.0".into(),
        "run_started_at" => jinja::datetime::now(),
        "modules" => jinja::python_modules(),
        "flags" => module(|name| match name {
            "FULL_REFRESH" | "STORE_FAILURES" | "EMPTY" => Some(false.into()),
            "WHICH" => Some("compile".into()),
            _ => None,
        }),
        // What raises here may not raise with the variables and the warehouse of a real run.
        "exceptions" => module(|name| match name {
            "warn" => Some(function(|_, _| Ok("".into()))),
            _ => Some(function(|interpreter, _| {
                interpreter.is_doubtful = true;
                Ok(Unknown::resembling(""))
            })),
        }),
        "graph"
        | "run_query"
        | "load_result"
        | "load_relation"
        | "selected_resources"
        | "invocation_args_dict"
        | "local_md5"
        | "thread_id"
        | "metric" => Unknown::opaque(),
        _ => return jinja::utility(name),
    })
}
