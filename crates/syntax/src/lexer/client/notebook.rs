//! Databricks notebooks, exported as SQL source.

use memchr::memmem;

use crate::lexer::{Lexeme, Lexer};

const CELL_SEPARATOR: &str = "-- COMMAND ----------";
/// Starts each line of a cell in another language.
const MAGIC_PREFIX: &str = "-- MAGIC";

impl Lexer<'_> {
    pub(super) fn notebook_token(&mut self, start: usize) -> Option<usize> {
        match self.byte(start) {
            b'-' if self.text[start..].starts_with(CELL_SEPARATOR) && self.starts_line(start) => {
                Some(self.client_line(start))
            }
            // White space at the end of the line is kept: it means something in Markdown.
            b'-' if self.text[start..].starts_with(MAGIC_PREFIX) && self.starts_command(start) => {
                Some(self.push(Lexeme::ClientLine, start, self.line_end(start)))
            }
            b'%' if self.byte(start + 1) > b' ' && self.starts_command(start) => Some(self.magic(start)),
            _ => None,
        }
    }

    /// `%sql` leads into SQL. Any other magic command takes the rest of its cell.
    fn magic(&mut self, start: usize) -> usize {
        if self.word_at(start + 1) == "sql" {
            return self.client_line(start);
        }
        let rest = &self.text[start..];
        let separator =
            memmem::find_iter(rest.as_bytes(), CELL_SEPARATOR).find(|&at| self.starts_line(start + at));
        let cell = rest[..separator.unwrap_or(rest.len())].trim_ascii_end();
        self.push(Lexeme::ClientLine, start, start + cell.len())
    }
}
