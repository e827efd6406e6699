//! What the tests share.

use std::path::{Path, PathBuf};

use sqllint_syntax::Dialect;
use sqllint_template::{
    Bytes, Context, ContextValue, DbtOptions, JinjaOptions, Options, Rendered, SliceKind, Templater,
};
use tempfile::TempDir;

pub(crate) fn templater(options: Options) -> Templater {
    Templater::new(options).expect("the options are valid")
}

pub(crate) fn jinja() -> Templater {
    templater(Options::Jinja(JinjaOptions::default()))
}

pub(crate) fn dbt(dialect: &str) -> Templater {
    templater(Options::Dbt(DbtOptions { dialect: dialect.into(), ..DbtOptions::default() }))
}

pub(crate) fn context(entries: &[(&str, &str)]) -> Context {
    entries.iter().map(|(name, text)| ((*name).to_owned(), ContextValue::Text((*text).to_owned()))).collect()
}

pub(crate) fn at<'t>(text: &'t str, range: &Bytes) -> &'t str {
    &text[range.start as usize..range.end as usize]
}

/// The first rendering, which must have no finding.
#[track_caller]
pub(crate) fn first_sql(rendered: &Rendered) -> String {
    assert_eq!(rendered.errors, []);
    rendered.variants[0].sql.to_string()
}

#[track_caller]
pub(crate) fn assert_renders(templater: &Templater, cases: &[(&str, &str)]) {
    for (source, expected) in cases {
        assert_eq!(first_sql(&templater.render(source, None, None)), *expected, "{source}");
    }
}

/// The source and the message of each finding.
pub(crate) fn findings<'s>(templater: &Templater, source: &'s str) -> Vec<(&'s str, String)> {
    let errors = templater.render(source, None, None).errors;
    errors.into_iter().map(|error| (at(source, &error.source_range), error.message)).collect()
}

/// The tags that are opaque in the first rendering.
pub(crate) fn opaque_tags<'s>(source: &'s str, rendered: &Rendered) -> Vec<&'s str> {
    let slices = rendered.variants[0].map.slices().iter();
    slices.filter(|slice| slice.kind == SliceKind::Opaque).map(|slice| at(source, &slice.source)).collect()
}

pub(crate) fn first_syntax_error(sql: &str) -> Option<u32> {
    sqllint_syntax::parse(sql, Dialect::ANSI).errors().first().map(|error| error.span.start)
}

/// A temporary folder of files.
pub(crate) struct Folder(TempDir);

impl Folder {
    pub(crate) fn with(files: &[(&str, &str)]) -> Self {
        let folder = Self(TempDir::new().expect("a temporary folder"));
        for (name, text) in files {
            let path = folder.path(name);
            std::fs::create_dir_all(path.parent().unwrap_or(Path::new(""))).expect("a new folder");
            std::fs::write(path, text).expect("a new file");
        }
        folder
    }

    pub(crate) fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }
}
