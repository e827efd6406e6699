//! Keeps file names and SQL as text, in a terminal and in the log of a CI job.

use std::borrow::Cow;
use std::io::{self, Write};

use serde::Serialize;

/// GitHub's runner takes this for the start of a command, wherever in a line it stands.
const OLD_WORKFLOW_COMMAND: &str = "##[";

/// Whether a character can move the cursor, start an escape sequence or reorder the text around it, or is none at all.
pub(crate) fn is_hazard(character: char) -> bool {
    character.is_control()
        || matches!(character, '\u{2028}'..='\u{202E}' | '\u{2066}'..='\u{2069}' | '\u{FFFE}' | '\u{FFFF}')
}

/// Whether the text is printable ASCII with nothing that any format must escape.
#[inline(always)]
fn is_plain(text: &str) -> bool {
    let bytes = text.as_bytes();
    match bytes.last_chunk() {
        // The last block overlaps the one before it.
        Some(last) => bytes
            .as_chunks()
            .0
            .iter()
            .fold(is_plain_block(last), |so_far, block| so_far & is_plain_block(block)),
        None => bytes.iter().all(|&byte| IS_PLAIN[usize::from(byte)]),
    }
}

/// Written to be vectorised.
#[inline(always)]
fn is_plain_block(block: &[u8; 16]) -> bool {
    block.iter().fold(true, |is_plain, &byte| is_plain & is_plain_byte(byte))
}

#[inline(always)]
const fn is_plain_byte(byte: u8) -> bool {
    (byte >= b' ') & (byte <= b'~') & (byte != b'"') & (byte != b'#') & (byte != b'\\')
}

static IS_PLAIN: [bool; 256] = {
    let (mut table, mut byte) = ([false; 256], 0);
    while byte < table.len() {
        table[byte] = is_plain_byte(byte as u8);
        byte += 1;
    }
    table
};

/// The text as one harmless line.
pub(crate) fn line(text: &str) -> Cow<'_, str> {
    if is_plain(text) {
        return Cow::Borrowed(text);
    }
    Cow::Owned(without_commands(&escape_where(text, is_hazard)))
}

pub(crate) fn without_commands(text: &str) -> String {
    text.replace(OLD_WORKFLOW_COMMAND, "##\\[")
}

/// A file name that is harmless even at the start of a line, where `::` would open a workflow command.
pub(crate) fn file_name(name: &str) -> Cow<'_, str> {
    if name.trim_start().starts_with("::") { Cow::Owned(format!("./{}", line(name))) } else { line(name) }
}

/// Lines of SQL for a terminal: tabs and line ends stay as they are.
pub(crate) fn lines(text: &str) -> String {
    escape_where(&sqllint_text::with_line_feeds(text), |c| is_hazard(c) && !matches!(c, '\n' | '\t'))
}

fn escape_where(text: &str, needs_escape: impl Fn(char) -> bool) -> String {
    let mut escaped = String::with_capacity(text.len());
    for character in text.chars() {
        if needs_escape(character) {
            escaped.extend(character.escape_default())
        } else {
            escaped.push(character)
        }
    }
    escaped
}

/// Appends a JSON string.
#[inline(always)]
pub(crate) fn push_json_string(out: &mut Vec<u8>, text: &str) {
    // Many fixes are line breaks and an indent.
    let rest = &text[text.bytes().take_while(|&byte| byte == b'\n').count()..];
    if is_plain(rest) {
        out.push(b'"');
        (rest.len()..text.len()).for_each(|_| out.extend_from_slice(b"\\n"));
        out.extend_from_slice(rest.as_bytes());
        out.push(b'"');
    } else {
        push_json(out, &text);
    }
}

/// Appends a value as compact JSON.
#[inline(never)]
pub(crate) fn push_json(out: &mut Vec<u8>, value: &impl Serialize) {
    let mut serializer = serde_json::Serializer::with_formatter(out, HarmlessJson);
    value.serialize(&mut serializer).expect("our values have string keys, and a vector takes every write");
}

/// Escapes the hazards that JSON would let through.
struct HarmlessJson;

impl serde_json::ser::Formatter for HarmlessJson {
    fn write_string_fragment<W: ?Sized + Write>(&mut self, writer: &mut W, fragment: &str) -> io::Result<()> {
        if is_plain(fragment) {
            return writer.write_all(fragment.as_bytes());
        }
        let mut written = 0;
        for (at, character) in fragment.char_indices() {
            if is_hazard(character) || (character == '[' && fragment[..=at].ends_with(OLD_WORKFLOW_COMMAND)) {
                write!(writer, "{}\\u{:04x}", &fragment[written..at], u32::from(character))?;
                written = at + character.len_utf8();
            }
        }
        writer.write_all(&fragment.as_bytes()[written..])
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const NASTY: &str = "a\u{1b}[2J\n::error::é\u{9b}\u{202e}##[group]\"\\";

    #[test]
    fn a_line_holds_no_control_and_no_command() {
        assert_eq!(line(NASTY), r#"a\u{1b}[2J\n::error::é\u{9b}\u{202e}##\[group]"\"#);
        assert_eq!(file_name(" ::error::a.sql"), "./ ::error::a.sql");
    }

    #[test]
    fn json_is_harmless_and_reads_back_the_same() {
        let mut out = Vec::new();
        push_json_string(&mut out, NASTY);
        let json = String::from_utf8(out).unwrap();
        assert!(!json.contains(is_hazard) && !json.contains("##["), "{json}");
        assert_eq!(serde_json::from_str::<String>(&json).unwrap(), NASTY);
    }
}
