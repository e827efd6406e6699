//! The keys of `[sqllint:templater:…]`.

use std::path::{Path, PathBuf};

use sqllint_template::{
    Context, ContextValue, DbtOptions, Delimiters, JinjaOptions, Options, PlaceholderOptions, PythonOptions,
};

use crate::layer::{CORE, Entry};
use crate::reader::{Found, Reader, Section};
use crate::value::{Expected, items};
use crate::{Category, Core, Error, TemplaterName};

/// How deep the maps of a context may nest.
const MAX_CONTEXT_DEPTH: usize = 64;

/// Reads the sections of every templater, so that all are checked, and returns those of the one in use.
pub(crate) fn read(reader: &mut Reader, core: &Core) -> Result<Options, Error> {
    let jinja = jinja(reader, core)?;
    let dbt = dbt(reader, core)?;
    let placeholder = placeholder(reader)?;
    let python = PythonOptions {
        context: context(reader, "templater:python:context"),
        ignore_templating: jinja.ignore_templating,
    };
    Ok(match core.templater {
        TemplaterName::Raw => Options::Raw,
        TemplaterName::Jinja => Options::Jinja(jinja),
        TemplaterName::Dbt | TemplaterName::DbtCloud => Options::Dbt(dbt),
        TemplaterName::Placeholder => Options::Placeholder(placeholder),
        TemplaterName::Python => Options::Python(python),
    })
}

fn jinja(reader: &mut Reader, core: &Core) -> Result<JinjaOptions, Error> {
    let context = context(reader, "templater:jinja:context");
    let macros = reader.section("templater:jinja:macros").all();
    let library_override = reader.section(CORE).find("library_path");
    let mut section = reader.section("templater:jinja");
    let library = library_override.or(section.find("library_path"));
    Ok(JinjaOptions {
        context,
        macros: macros.into_iter().map(|found| found.entry.text.clone()).collect(),
        load_macros_from_path: paths(&mut section, "load_macros_from_path"),
        exclude_macros_from_path: paths(&mut section, "exclude_macros_from_path"),
        loader_search_path: paths(&mut section, "loader_search_path"),
        library_path: library.and_then(|found| expand(found).into_iter().next()),
        apply_dbt_builtins: section.get("apply_dbt_builtins")?,
        ignore_templating: core.ignore.contains(&Category::Templating),
        variant_limit: core.render_variant_limit.get() as usize,
        delimiters: delimiters(&mut section)?,
    })
}

fn delimiters(section: &mut Section) -> Result<Delimiters, Error> {
    let mut delimiter = |key| {
        section.get_with(key, |text| match text {
            "" => Err(Expected::new("at least one character")),
            _ => Ok(text.to_owned()),
        })
    };
    Ok(Delimiters {
        variable_start_string: delimiter("variable_start_string")?,
        variable_end_string: delimiter("variable_end_string")?,
        block_start_string: delimiter("block_start_string")?,
        block_end_string: delimiter("block_end_string")?,
        comment_start_string: delimiter("comment_start_string")?,
        comment_end_string: delimiter("comment_end_string")?,
    })
}

fn dbt(reader: &mut Reader, core: &Core) -> Result<DbtOptions, Error> {
    let context = context(reader, "templater:dbt:context");
    let mut section = reader.section("templater:dbt");
    Ok(DbtOptions {
        project_dir: paths(&mut section, "project_dir").into_iter().next(),
        target: section.get("target")?,
        dialect: core.dialect.name().to_owned(),
        context,
        variant_limit: core.render_variant_limit.get() as usize,
    })
}

fn placeholder(reader: &mut Reader) -> Result<PlaceholderOptions, Error> {
    let mut context = context(reader, "templater:placeholder");
    context.retain(|(name, _)| name != "param_style" && name != "param_regex");
    let mut section = reader.section("templater:placeholder");
    Ok(PlaceholderOptions {
        param_style: section.get("param_style")?,
        param_regex: section.get("param_regex")?,
        context,
    })
}

fn paths(section: &mut Section, key: &'static str) -> Vec<PathBuf> {
    section.find(key).map(expand).unwrap_or_default()
}

/// Each path is a glob from the folder of its config file. One that finds nothing there is left as written.
fn expand(found: Found) -> Vec<PathBuf> {
    let folder = found.layer.folder().unwrap_or(Path::new(""));
    let escaped_folder = PathBuf::from(glob::Pattern::escape(&folder.to_string_lossy()));
    let mut paths = Vec::new();
    for item in items(&found.entry.text) {
        let count = paths.len();
        let pattern = escaped_folder.join(item);
        paths.extend(glob::glob(&pattern.to_string_lossy()).into_iter().flatten().flatten());
        if paths.len() == count {
            paths.push(item.into());
        }
    }
    paths
}

/// The values of a section, with each of its subsections as a map.
fn context(reader: &mut Reader, name: &str) -> Context {
    let mut context = Context::new();
    for (section, rest) in reader.sections_under(name) {
        let mut path = rest.split(':').skip(1);
        if !(rest.is_empty() || rest.starts_with(':')) || path.clone().count() > MAX_CONTEXT_DEPTH {
            continue;
        }
        let values = reader.section(section).all();
        let map = path.try_fold(&mut context, submap);
        if let Some(map) = map {
            map.extend(values.into_iter().map(|found| (found.entry.key.clone(), context_value(found.entry))));
        }
    }
    context
}

/// The map under a name, made if the name is free.
fn submap<'c>(context: &'c mut Context, name: &str) -> Option<&'c mut Context> {
    if !context.iter().any(|(key, _)| key == name) {
        context.push((name.to_owned(), ContextValue::Map(Context::new())));
    }
    match context.iter_mut().find(|(key, _)| key == name)? {
        (_, ContextValue::Map(map)) => Some(map),
        _ => None,
    }
}

fn context_value(entry: &Entry) -> ContextValue {
    let text = entry.text.as_str();
    if let Some(typed) = &entry.typed {
        typed.clone()
    } else if let Ok(integer) = text.parse() {
        ContextValue::Integer(integer)
    } else if let Some(float) = text.parse::<f64>().ok().filter(|float| float.is_finite()) {
        ContextValue::Float(float)
    } else {
        match text.to_ascii_lowercase().as_str() {
            "true" => ContextValue::Bool(true),
            "false" => ContextValue::Bool(false),
            "none" => ContextValue::None,
            _ => ContextValue::Text(text.to_owned()),
        }
    }
}
