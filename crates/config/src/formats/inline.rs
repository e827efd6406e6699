//! Settings in a SQL file's comments: `-- sqllint:section:key:value`, at the start of a line.

use std::path::Path;
use std::sync::LazyLock;

use memchr::memmem::Finder;

use super::{LineCounter, TOOLS};
use crate::Source;
use crate::layer::{CORE, Entry, Layer};

/// What the name of each tool starts with.
static STEM: LazyLock<Finder> = LazyLock::new(|| Finder::new("sql"));

pub(super) fn parse(sql: &str, path: Option<&Path>) -> Option<Layer> {
    let mut layer = None;
    let mut lines = LineCounter::new(sql);
    for start in STEM.find_iter(sql.as_bytes()) {
        let Some(directive) = directive_at(sql, start) else { continue };
        let layer = layer
            .get_or_insert_with(|| Layer::new(path.map_or(Source::Text, |path| Source::File(path.into()))));
        let line = lines.line_at(start);
        match split(directive).as_slice() {
            [key, value] => layer.insert(CORE, Entry::new(key, *value, line)),
            [section @ .., key, value] => layer.insert(&section.join(":"), Entry::new(key, *value, line)),
            _ => {
                layer.note(line, "this comment sets nothing; write it like `-- sqllint:dialect:ansi`".into())
            }
        }
    }
    layer
}

/// The rest of the line, if a tool's name starts here and only `--` stands before it.
fn directive_at(sql: &str, start: usize) -> Option<&str> {
    let (before, rest) = sql.split_at(start);
    let before = before.strip_suffix(' ').unwrap_or(before).strip_suffix("--")?;
    if !(before.is_empty() || before.ends_with(['\n', '\r'])) {
        return None;
    }
    let rest = TOOLS.iter().find_map(|tool| rest.strip_prefix(tool))?.strip_prefix(':')?;
    rest.split(['\n', '\r']).next().map(str::trim)
}

/// Splits at colons, but for those that belong to the value.
fn split(directive: &str) -> Vec<&str> {
    let mut parts = Vec::new();
    let mut rest = directive;
    while let Some((part, tail)) = rest.split_once(':') {
        parts.push(part.trim());
        rest = tail.trim();
        if is_whole_key(&parts) || is_whole_value(rest) {
            break;
        }
    }
    parts.push(rest);
    parts
}

fn is_whole_key(parts: &[&str]) -> bool {
    matches!(parts, ["layout", "type", _, _] | ["rules", _, _] | ["templater", _, "macros", _])
}

/// A Windows path, a list or a map.
fn is_whole_value(text: &str) -> bool {
    matches!(text.as_bytes(), [_, b':', b'\\', ..] | [b'[', .., b']'] | [b'{', .., b'}'])
}
