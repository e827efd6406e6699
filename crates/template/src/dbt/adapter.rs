//! `adapter`, and the macros that dbt itself brings. What would ask the warehouse is left opaque.

use std::sync::{Arc, LazyLock};

use minijinja::Value;

use super::model::Model;
use super::relation::Relation;
use crate::jinja::{Arguments, Library, Unknown, function, module};

/// The namespace of dbt's own macros.
pub(super) const DBT: &str = "dbt";

static CROSS_DATABASE: LazyLock<Library> = LazyLock::new(|| {
    let mut library = Library::default();
    library.add(DBT.into(), include_str!("cross_database.jinja").into());
    library
});

pub(super) fn adapter(model: &Arc<Model>) -> Value {
    let model = model.clone();
    module(move |name| {
        let model = model.clone();
        Some(match name {
            "dispatch" => function(move |_, arguments| {
                let namespace = arguments.or_none(1, "macro_namespace");
                let name = arguments.text(0, "macro_name")?;
                Ok(dispatch(&model, &name, namespace.as_str().unwrap_or(DBT)).unwrap_or_else(Unknown::opaque))
            }),
            "type" => function(move |_, _| Ok(model.settings.warehouse.adapter.as_str().into())),
            "quote" => function(move |interpreter, arguments| {
                let (quote, name) = (model.settings.warehouse.quote, arguments.text(0, "identifier")?);
                interpreter.string(&format!("{quote}{name}{quote}"))
            }),
            _ => return None,
        })
    })
}

/// `api`: the making of a relation and the naming of a type, which need no warehouse.
pub(super) fn api(model: &Arc<Model>) -> Value {
    let blank = Relation::blank(model);
    let create = function(move |interpreter, arguments| blank.create(interpreter, &arguments));
    let string_type = own_macro(model, "type_string").unwrap_or_default();
    let translate_type = function(move |interpreter, arguments| match arguments.text(0, "dtype")? {
        name if name.eq_ignore_ascii_case("string") => interpreter.call(&string_type, Arguments::default()),
        name => interpreter.string(&name),
    });
    let class =
        |method: &'static str, value: Value| module(move |name| (name == method).then(|| value.clone()));
    module(move |name| match name {
        "Relation" => Some(class("create", create.clone())),
        "Column" => Some(class("translate_type", translate_type.clone())),
        _ => None,
    })
}

/// One of dbt's own macros. Each dispatches, so a project can replace it.
pub(super) fn own_macro(model: &Model, name: &str) -> Option<Value> {
    if name.contains("__") {
        return CROSS_DATABASE.isolated(name);
    }
    dispatch(model, name, DBT)
}

/// The macro for this warehouse, from the first package that has one: by default the project, then the namespace.
fn dispatch(model: &Model, name: &str, namespace: &str) -> Option<Value> {
    let in_package = |package: &str| {
        let library = if package == DBT { &CROSS_DATABASE } else { model.project.package(package)?.macros() };
        model
            .settings
            .warehouse
            .prefixes()
            .find_map(|prefix| library.isolated(&[prefix, "__", name].concat()))
    };
    match model.project.search_order(namespace) {
        Some(mut packages) => packages.find_map(in_package),
        None => in_package(&model.project.name).or_else(|| in_package(namespace)),
    }
}
