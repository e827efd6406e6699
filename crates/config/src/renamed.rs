//! Keys of SQLFluff that have moved, or that have no meaning here.

use crate::layer::{CORE, Entry, Layer, heading};
use crate::value::Value;
use crate::{Error, Source};

/// A section and a key.
type Key = (&'static str, &'static str);

enum Fate {
    /// Read as another key, with its value translated.
    Moved(Key, fn(&str) -> &str),
    /// Accepted with a note that gives the reason.
    Idle(&'static str),
    /// Refused, as SQLFluff refuses it.
    Removed(&'static str),
}

const fn moved(to: Key) -> Fate {
    Fate::Moved(to, |text| text)
}

const TAB_SIZE: Key = ("indentation", "tab_space_size");
const COMMAS: Key = ("layout:type:comma", "line_position");
const OPERATORS: Key = ("layout:type:binary_operator", "line_position");
const SEMICOLON: Key = ("rules:convention.terminator", "multiline_newline");

const ONE_PARSER: Fate = Fate::Idle("sqllint has one parser, and it needs no tuning");
const FIXED_DEPTH: Fate = Fate::Idle("the limit on nesting is fixed, far above real use");
const NO_PROFILE: Fate = Fate::Idle("dbt projects are read without a profile or a connection");

const FATES: &[(Key, Fate)] = &[
    (("rules", "max_line_length"), moved((CORE, "max_line_length"))),
    (("rules", "tab_space_size"), moved(TAB_SIZE)),
    (("rules:L002", "tab_space_size"), moved(TAB_SIZE)),
    (("rules:L003", "tab_space_size"), moved(TAB_SIZE)),
    (("rules:L004", "tab_space_size"), moved(TAB_SIZE)),
    (("rules:L016", "tab_space_size"), moved(TAB_SIZE)),
    (("rules", "indent_unit"), moved(("indentation", "indent_unit"))),
    (("rules", "comma_style"), moved(COMMAS)),
    (("rules:LT04", "comma_style"), moved(COMMAS)),
    (("rules:LT03", "operator_new_lines"), Fate::Moved(OPERATORS, operator_position)),
    (("rules:L052", "semicolon_newline"), moved(SEMICOLON)),
    (("rules:convention.terminator", "semicolon_newline"), moved(SEMICOLON)),
    (
        ("indentation", "allow_implicit_indents"),
        Fate::Moved(("indentation", "implicit_indents"), implicit_indents),
    ),
    (("rules:L003", "hanging_indents"), Fate::Removed("hanging indents are not supported")),
    (("rules:L003", "lint_templated_tokens"), Fate::Idle("template blocks follow `template_blocks_indent`")),
    (("rules:references.quoting", "force_enable"), Fate::Idle("this rule runs in every dialect")),
    ((CORE, "recurse"), FIXED_DEPTH),
    ((CORE, "recursion_limit"), FIXED_DEPTH),
    ((CORE, "max_parse_depth"), FIXED_DEPTH),
    ((CORE, "max_parse_nodes"), Fate::Idle("a tree may have any number of nodes")),
    ((CORE, "use_rust_parser"), ONE_PARSER),
    ((CORE, "use_rust_rules"), ONE_PARSER),
    ((CORE, "rust_parser_max_iterations"), ONE_PARSER),
    ((CORE, "rust_parser_warn_threshold"), ONE_PARSER),
    (("templater", "unwrap_wrapped_queries"), Fate::Idle("no templater wraps a query")),
    (("templater:dbt", "profiles_dir"), NO_PROFILE),
    (("templater:dbt", "profile"), NO_PROFILE),
    (("templater:dbt", "threads"), NO_PROFILE),
    (("templater:dbt", "target_path"), Fate::Idle("nothing is compiled to disk")),
    (
        ("templater:dbt", "dbt_skip_compilation_error"),
        Fate::Idle("what cannot be rendered is treated as opaque"),
    ),
];

/// The old key named the side of the operator on which the line ended.
fn operator_position(text: &str) -> &str {
    if text == "before" { "trailing" } else { "leading" }
}

fn implicit_indents(text: &str) -> &str {
    match bool::parse(text) {
        Ok(true) => "allow",
        Ok(false) => "forbid",
        Err(_) => text,
    }
}

/// Rewrites the layer in today's keys, with a notice for each change.
pub(crate) fn migrate(mut layer: Layer) -> Result<Layer, Error> {
    if layer.source == Source::Defaults {
        return Ok(layer);
    }
    for ((section, key), fate) in FATES {
        let Some(entries) = layer.sections.get_mut(*section) else { continue };
        let Some(Entry { text, line, .. }) = entries.extract_if(.., |entry| entry.key == *key).last() else {
            continue;
        };
        let message = match fate {
            Fate::Removed(reason) => {
                return Err(Error {
                    origin: layer.source.at(line),
                    message: format!("remove `{key}`: {reason}"),
                });
            }
            Fate::Idle(reason) => format!("`{key}` has no effect: {reason}"),
            Fate::Moved((new_section, new_key), _) if layer.get(new_section, new_key).is_some() => {
                format!("`{key}` is deprecated, and is overridden by `{new_key}` in {}", heading(new_section))
            }
            Fate::Moved((new_section, new_key), translate) => {
                let text = translate(&text);
                layer.insert(new_section, Entry::new(new_key, text, line));
                format!(
                    "`{key}` is deprecated; it is read as `{new_key} = {text}` in {}",
                    heading(new_section)
                )
            }
        };
        layer.note(line, message);
    }
    Ok(layer)
}
