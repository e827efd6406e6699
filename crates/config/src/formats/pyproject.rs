//! The TOML form: `[tool.sqllint]` and `[tool.sqlfluff]`.

use sqllint_template::ContextValue;
use toml::de::{DeTable, DeValue};

use super::{LineCounter, TOOLS};
use crate::layer::{CORE, Entry, Layer};
use crate::{Error, Source};

struct Flattener<'a> {
    layer: Layer,
    lines: LineCounter<'a>,
    text: &'a str,
}

pub(super) fn parse(text: &str, source: Source) -> Result<Layer, Error> {
    let mut lines = LineCounter::new(text);
    let document = DeTable::parse(text).map_err(|error| Error {
        origin: error.span().map_or_else(|| source.whole(), |span| source.at(lines.line_at(span.start))),
        message: format!("not valid TOML: {}", error.message()),
    })?;
    let mut flattener = Flattener { layer: Layer::new(source), lines, text };
    for tool in TOOLS {
        if let Some(table) = subtable(document.get_ref(), "tool").and_then(|tools| subtable(tools, tool)) {
            flattener.table(tool, &mut Vec::new(), table);
        }
    }
    Ok(flattener.layer)
}

fn subtable<'a, 'i>(table: &'a DeTable<'i>, name: &str) -> Option<&'a DeTable<'i>> {
    table.get(name)?.get_ref().as_table()
}

impl Flattener<'_> {
    fn table<'t>(&mut self, tool: &str, path: &mut Vec<&'t str>, table: &'t DeTable) {
        for (key, value) in table {
            let name: &str = key.get_ref();
            if let DeValue::Table(inner) = value.get_ref() {
                path.push(name);
                self.table(tool, path, inner);
                path.pop();
                continue;
            }
            let line = self.lines.line_at(key.span().start);
            if path.is_empty() && tool == "sqlfluff" {
                self.layer
                    .note(line, format!("`{name}` is not read here; it belongs in [tool.sqlfluff.core]"));
                continue;
            }
            let text = match value.get_ref() {
                DeValue::String(_) | DeValue::Array(_) => plain_text(value.get_ref()),
                _ => self.text[value.span()].to_owned(),
            };
            let entry = Entry { typed: Some(typed(value.get_ref())), ..Entry::new(name, text, line) };
            self.layer.insert(&section_name(path), entry);
        }
    }
}

/// TOML reads the dot in a rule's name as nesting, which is undone here.
fn section_name(path: &[&str]) -> String {
    match path {
        [] => CORE.to_owned(),
        ["rules", rule @ ..] if !rule.is_empty() => format!("rules:{}", rule.join(".")),
        _ => path.join(":"),
    }
}

/// The value as an INI file would have it.
fn plain_text(value: &DeValue) -> String {
    match value {
        DeValue::String(text) => text.to_string(),
        DeValue::Integer(number) => number.to_string(),
        DeValue::Float(number) => number.to_string(),
        DeValue::Boolean(flag) => flag.to_string(),
        DeValue::Datetime(moment) => moment.to_string(),
        DeValue::Array(items) => {
            items.iter().map(|item| plain_text(item.get_ref())).collect::<Vec<_>>().join(", ")
        }
        DeValue::Table(_) => "{…}".to_owned(),
    }
}

fn typed(value: &DeValue) -> ContextValue {
    let parsed = match value {
        DeValue::Integer(number) => {
            i64::from_str_radix(number.as_str(), number.radix()).ok().map(ContextValue::Integer)
        }
        DeValue::Float(number) => number.as_str().parse().ok().map(ContextValue::Float),
        DeValue::Boolean(flag) => Some(ContextValue::Bool(*flag)),
        DeValue::Array(items) => {
            Some(ContextValue::List(items.iter().map(|item| typed(item.get_ref())).collect()))
        }
        DeValue::Table(table) => Some(ContextValue::Map(
            table.iter().map(|(key, value)| (key.get_ref().to_string(), typed(value.get_ref()))).collect(),
        )),
        DeValue::String(_) | DeValue::Datetime(_) => None,
    };
    parsed.unwrap_or_else(|| ContextValue::Text(plain_text(value)))
}
