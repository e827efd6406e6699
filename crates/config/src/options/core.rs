//! The keys of `[sqllint]`.

use std::num::NonZeroU32;

use sqllint_syntax::Dialect;
use sqllint_text::Encoding;

use crate::value::{Expected, Limit, Names, Value, bare};

options! {
    /// The keys of `[sqllint]`. `sqlfmt.cfg` explains each.
    Core {
        dialect: Dialect,
        templater: TemplaterName,
        /// Codes, names, groups, aliases and globs, as written. Empty selects every rule.
        rules: Vec<String>,
        exclude_rules: Vec<String>,
        /// Rules whose findings are shown and fixed, but fail no run.
        warnings: Vec<String>,
        ignore: Names<Category>,
        max_line_length: Limit,

        disable_noqa: bool,
        disable_noqa_except: Vec<String>,
        warn_unused_ignores: bool,
        ignore_templated_areas: bool,
        render_variant_limit: NonZeroU32,

        unsafe_fixes: bool,
        runaway_limit: NonZeroU32,
        fix_even_unparsable: bool,
        fixed_suffix: Option<String>,

        sql_file_exts: Vec<String>,
        encoding: Encoding,
        large_file_skip_byte_limit: Limit,
        large_file_skip_char_limit: Limit,
        large_file_skip_fail: bool,

        processes: i32,
        verbose: u32,
        nocolor: Option<bool>,
        output_line_length: Limit,
    }
}

choices! {
    /// What turns the source into SQL.
    TemplaterName {
        Raw = "raw",
        Jinja = "jinja",
        Dbt = "dbt",
        DbtCloud = "dbt-cloud",
        Placeholder = "placeholder",
        Python = "python",
    }

    /// A family of findings that `ignore` can silence.
    Category { Lexing = "lexing", Linting = "linting", Parsing = "parsing", Templating = "templating" }
}

impl Value for Dialect {
    fn parse(text: &str) -> Result<Self, Expected> {
        let Some(name) = Option::<String>::parse(bare(text))? else {
            return Ok(Self::default());
        };
        Self::from_name(&name.to_ascii_lowercase())
            .ok_or_else(|| Expected::one_of(&name, Self::all().map(Self::name)))
    }
}

impl Value for Encoding {
    fn parse(text: &str) -> Result<Self, Expected> {
        Self::from_label(bare(text)).ok_or_else(|| {
            Expected::new("`autodetect` or the name of an encoding, such as `utf-8` or `cp1252`")
        })
    }
}
