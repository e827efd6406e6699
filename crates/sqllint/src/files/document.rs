//! A file that has been read: its text, its own config, and the way back to its bytes.

use std::path::Path;
use std::sync::Arc;

use sqllint_config::Category;
use sqllint_engine::{Fixed, Linter, Origin, Position, Size, Violation};
use sqllint_text::Format;

use super::{Input, write};
use crate::console::Console;
use crate::markdown;
use crate::status::Failure;
use crate::workspace::{announce, templater_failure};

/// A file's text, or the findings that say why it has none.
pub(crate) type Content<'a> = Result<Document<'a>, Vec<Violation>>;

pub(crate) fn text_of<'c>(content: &'c Content) -> &'c str {
    content.as_ref().map_or("", |document| &document.text)
}

/// Why a file has no outcome.
pub(crate) enum Halt {
    Ignored,
    /// The config has the file passed over, for this reason.
    TooLarge(String),
    Failed(Failure),
}

impl From<Failure> for Halt {
    fn from(failure: Failure) -> Self {
        Self::Failed(failure)
    }
}

pub(crate) struct Document<'a> {
    pub(crate) path: &'a Path,
    pub(crate) text: String,
    /// That of the folder, with the text's inline settings over it.
    pub(crate) linter: Arc<Linter>,
    format: Format,
}

impl<'a> Document<'a> {
    /// Bytes that are no text are a finding, unless lexing errors are ignored.
    pub(crate) fn decode(input: &'a Input, bytes: Vec<u8>, console: &Console) -> Result<Content<'a>, Halt> {
        let (core, size) = (&input.linter.config().core, bytes.len());
        if input.is_ignored {
            return Err(Halt::Ignored);
        } else if !input.is_stdin && core.large_file_skip_byte_limit.is_exceeded_by(size) {
            return Err(Halt::TooLarge(format!("its {size} bytes are over `large_file_skip_byte_limit`")));
        }
        let (text, format) = match sqllint_text::decode(bytes, core.encoding) {
            Ok(decoded) => decoded,
            Err(_) if core.ignore.contains(&Category::Lexing) => return Ok(Err(Vec::new())),
            Err(error) => return Ok(Err(vec![undecodable(&error)])),
        };
        let limit = core.large_file_skip_char_limit;
        if limit.is_exceeded_by(text.len()) && limit.is_exceeded_by(text.chars().count()) {
            return Err(Halt::TooLarge("it is longer than `large_file_skip_char_limit`".to_owned()));
        }
        let linter = with_inline_config(input, &text, console)?;
        Ok(Ok(Self { path: &input.path, text, linter, format }))
    }

    pub(crate) fn is_markdown(&self) -> bool {
        let is_markdown =
            |extension: &str| ["md", "markdown"].iter().any(|md| extension.eq_ignore_ascii_case(md));
        self.path.extension().and_then(|extension| extension.to_str()).is_some_and(is_markdown)
    }

    pub(crate) fn lint(&self) -> Vec<Violation> {
        let mut all = Vec::new();
        self.lint_each(|violation| all.push(violation.clone()));
        all
    }

    pub(crate) fn lint_each(&self, take: impl FnMut(&Violation)) -> Size {
        if self.is_markdown() {
            markdown::lint_each(&self.linter, &self.text, self.path, take)
        } else {
            self.linter.lint_each(&self.text, Some(self.path), take)
        }
    }

    pub(crate) fn fix(&self) -> Fixed {
        if self.is_markdown() {
            markdown::fix(&self.linter, &self.text, self.path)
        } else {
            self.linter.fix(&self.text, Some(self.path))
        }
    }

    /// The bytes of a text, stored as this file is.
    pub(crate) fn encode(&self, text: String) -> Result<Vec<u8>, Failure> {
        self.format.encode(text).map_err(|error| Failure::at(self.path, format_args!("not written: {error}")))
    }

    /// Writes a new text over the file, unless the file has changed since it was read.
    pub(crate) fn save(mut self, text: String) -> Result<(), Failure> {
        let old_text = std::mem::take(&mut self.text);
        write::replace(self.path, &self.encode(old_text)?, &self.encode(text)?)
    }
}

fn undecodable(error: &sqllint_text::Error) -> Violation {
    let (line, column) = match *error {
        sqllint_text::Error::Invalid { line, column, .. } => (line as u32, column as u32),
        _ => (1, 1),
    };
    let place = Position { line, column, offset: 0 };
    Violation {
        origin: Origin::Lexer,
        message: error.to_string(),
        help: None,
        span: 0..0,
        start: place,
        end: place,
        is_warning: false,
        fix: None,
    }
}

fn with_inline_config(input: &Input, text: &str, console: &Console) -> Result<Arc<Linter>, Failure> {
    let Some(config) = input.linter.config().with_inline(text, Some(&input.path))? else {
        return Ok(Arc::clone(&input.linter));
    };
    announce(&config, console);
    let config = Arc::new(config);
    let linter =
        input.linter.reconfigured(Arc::clone(&config)).map_err(|error| templater_failure(&config, error))?;
    linter.notices().into_iter().for_each(|notice| console.warn(notice));
    Ok(Arc::new(linter))
}
