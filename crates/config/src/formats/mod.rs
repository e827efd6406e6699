//! Reads each form in which settings are written into a [`Layer`].

mod ini;
mod inline;
mod pyproject;

use std::path::Path;

use sqllint_text::Encoding;

use crate::layer::Layer;
use crate::{Error, Source, renamed};

/// The names under which a file holds our settings. Within a file, the later one wins in TOML.
const TOOLS: [&str; 2] = ["sqlfluff", "sqllint"];

/// Reads the bytes of a config file. Its name decides the format.
pub(crate) fn file(path: &Path, bytes: Vec<u8>) -> Result<Layer, Error> {
    let source = Source::File(path.into());
    let (text, _) = sqllint_text::decode(bytes, Encoding::Detect)
        .map_err(|error| Error { origin: source.whole(), message: error.to_string() })?;
    let is_shared =
        ["pyproject.toml", "setup.cfg", "tox.ini", "pep8.ini"].iter().any(|name| path.ends_with(name));
    if is_shared && !TOOLS.iter().any(|tool| text.contains(tool)) {
        return Ok(Layer::new(source));
    }
    let text = sqllint_text::with_line_feeds(&text);
    if path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("toml")) {
        pyproject::parse(&text, source).and_then(renamed::migrate)
    } else {
        ini(&text, source)
    }
}

pub(crate) fn ini(text: &str, source: Source) -> Result<Layer, Error> {
    ini::parse(text, source).and_then(renamed::migrate)
}

/// Reads the `-- sqllint:` comments of a SQL text, if it has any.
pub(crate) fn inline(sql: &str, path: Option<&Path>) -> Result<Option<Layer>, Error> {
    inline::parse(sql, path).map(renamed::migrate).transpose()
}

/// Counts lines up to offsets that mostly ascend, without starting over for each.
struct LineCounter<'a> {
    text: &'a [u8],
    offset: usize,
    line: u32,
}

impl<'a> LineCounter<'a> {
    fn new(text: &'a str) -> Self {
        Self { text: text.as_bytes(), offset: 0, line: 1 }
    }

    fn line_at(&mut self, offset: usize) -> u32 {
        let offset = offset.min(self.text.len());
        let between = &self.text[offset.min(self.offset)..offset.max(self.offset)];
        let breaks = memchr::memchr_iter(b'\n', between).count() as u32;
        self.line = if offset < self.offset { self.line - breaks } else { self.line + breaks };
        self.offset = offset;
        self.line
    }
}
