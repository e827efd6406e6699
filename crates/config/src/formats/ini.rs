//! The INI form, as Python's `configparser` reads it.

use super::TOOLS;
use crate::layer::{CORE, Entry, Layer};
use crate::suggest::nearest;
use crate::{Error, Source};

/// Where the reader stands.
#[derive(Clone, Copy)]
enum Place<'a> {
    BeforeSections,
    Ours(&'a str),
    /// In another tool's section, whose syntax is not ours to judge.
    Foreign,
}

/// A key whose value may go on in lines that are indented further.
struct OpenKey<'a> {
    name: &'a str,
    text: String,
    line: u32,
    indent: usize,
    blank_lines: usize,
}

impl OpenKey<'_> {
    fn continue_with(&mut self, content: &str) {
        self.text.extend(std::iter::repeat_n('\n', 1 + std::mem::take(&mut self.blank_lines)));
        self.text.push_str(content);
    }
}

struct Parser<'a> {
    layer: Layer,
    place: Place<'a>,
    open: Option<OpenKey<'a>>,
}

pub(super) fn parse(text: &str, source: Source) -> Result<Layer, Error> {
    let mut parser = Parser { layer: Layer::new(source), place: Place::BeforeSections, open: None };
    for (line, number) in text.lines().zip(1..) {
        parser
            .line(line, number)
            .map_err(|message| Error { origin: parser.layer.source.at(number), message })?;
    }
    parser.close_key();
    Ok(parser.layer)
}

impl<'a> Parser<'a> {
    fn line(&mut self, line: &'a str, number: u32) -> Result<(), String> {
        // Most lines of the defaults, which every run reads.
        if line.starts_with('#') {
            return Ok(());
        }
        let content = line.trim_start();
        let indent = line.len() - content.len();
        let content = content.trim_end();
        match &mut self.open {
            _ if content.starts_with(['#', ';']) => {}
            Some(open) if content.is_empty() => open.blank_lines += 1,
            None if content.is_empty() => {}
            Some(open) if indent > open.indent => open.continue_with(content),
            _ => {
                self.close_key();
                match content.strip_prefix('[') {
                    Some(heading) => self.heading(heading, number)?,
                    None => self.key(content, indent, number)?,
                }
            }
        }
        Ok(())
    }

    fn heading(&mut self, heading: &'a str, number: u32) -> Result<(), String> {
        let (name, _) = heading.split_once(']').ok_or("this section heading lacks its `]`")?;
        let (tool, section) = name.trim().split_once(':').unwrap_or((name.trim(), CORE));
        if TOOLS.contains(&tool) {
            self.place = Place::Ours(section);
            return Ok(());
        }
        if let Some(meant) = nearest(tool, TOOLS) {
            self.layer.note(number, format!("the section `[{name}]` is not read; did you mean `{meant}`?"));
        }
        self.place = Place::Foreign;
        Ok(())
    }

    fn key(&mut self, content: &'a str, indent: usize, line: u32) -> Result<(), String> {
        let (name, text) = match (self.place, content.split_once('=')) {
            (Place::BeforeSections, _) => {
                return Err("expected a section heading, such as `[sqllint]`".into());
            }
            (Place::Foreign, _) => (content, ""),
            (Place::Ours(_), Some((name, text))) if !name.is_empty() => (name.trim_end(), text.trim_start()),
            (Place::Ours(_), _) => return Err(format!("expected `key = value`, found `{content}`")),
        };
        self.open = Some(OpenKey { name, text: text.to_owned(), line, indent, blank_lines: 0 });
        Ok(())
    }

    fn close_key(&mut self) {
        let (Some(key), Place::Ours(section)) = (self.open.take(), self.place) else { return };
        let text = if key.text.starts_with('\n') { key.text.trim_start().to_owned() } else { key.text };
        // A dotted key names a value in a subsection.
        match key.name.rsplit_once('.') {
            None => self.layer.insert(section, Entry::new(key.name, text, key.line)),
            Some((path, name)) => {
                let section = format!("{section}:{}", path.replace('.', ":"));
                self.layer.insert(&section, Entry::new(name, text, key.line));
            }
        }
    }
}
