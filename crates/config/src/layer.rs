//! The untyped settings of one source.

use std::collections::BTreeMap;
use std::path::Path;

use sqllint_template::ContextValue;

use crate::{Notice, Source};

/// The name of the section that config files call `[sqllint]`.
pub(crate) const CORE: &str = "core";

/// The settings of one source. A section's name has no tool prefix: `core`, `layout:type:comma`.
#[derive(Debug)]
pub(crate) struct Layer {
    pub(crate) source: Source,
    pub(crate) sections: BTreeMap<String, Vec<Entry>>,
    pub(crate) notices: Vec<Notice>,
}

/// One `key = value`.
#[derive(Debug)]
pub(crate) struct Entry {
    pub(crate) key: String,
    pub(crate) text: String,
    /// The value with its type, where the format has types. Only a templater's context needs it.
    pub(crate) typed: Option<ContextValue>,
    pub(crate) line: u32,
}

impl Entry {
    pub(crate) fn new(key: &str, text: impl Into<String>, line: u32) -> Self {
        Self { key: key.to_owned(), text: text.into(), typed: None, line }
    }
}

impl Layer {
    pub(crate) fn new(source: Source) -> Self {
        Self { source, sections: BTreeMap::new(), notices: Vec::new() }
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.sections.is_empty() && self.notices.is_empty()
    }

    pub(crate) fn insert(&mut self, section: &str, entry: Entry) {
        match self.sections.get_mut(section) {
            Some(entries) => entries.push(entry),
            None => drop(self.sections.insert(section.to_owned(), vec![entry])),
        }
    }

    pub(crate) fn entries(&self, section: &str) -> &[Entry] {
        self.sections.get(section).map_or(&[], Vec::as_slice)
    }

    pub(crate) fn get(&self, section: &str, key: &str) -> Option<&Entry> {
        self.entries(section).iter().rfind(|entry| entry.key == key)
    }

    pub(crate) fn note(&mut self, line: u32, message: String) {
        self.notices.push(Notice { origin: self.source.at(line), message });
    }

    /// The folder that relative paths in this layer start from, if not the working directory.
    pub(crate) fn folder(&self) -> Option<&Path> {
        match &self.source {
            Source::File(path) => path.parent(),
            _ => None,
        }
    }
}

/// A section's name as `sqlfmt.cfg` has it.
pub(crate) fn heading(section: &str) -> String {
    if section == CORE { "[sqllint]".to_owned() } else { format!("[sqllint:{section}]") }
}
