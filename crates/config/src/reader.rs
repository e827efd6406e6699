//! Reads typed values from a stack of layers. A key is known exactly if some option asks for it.

use std::sync::Arc;

use crate::layer::{Entry, Layer, heading};
use crate::suggest::{nearest, nearest_section};
use crate::value::{Expected, Value};
use crate::{Error, Notice, Origin, Source};

/// An entry together with the layer that it is in.
#[derive(Clone, Copy)]
pub(crate) struct Found<'a> {
    pub(crate) layer: &'a Layer,
    pub(crate) entry: &'a Entry,
}

impl Found<'_> {
    pub(crate) fn origin(self) -> Origin {
        self.layer.source.at(self.entry.line)
    }
}

pub(crate) struct Reader<'a> {
    layers: &'a [Arc<Layer>],
    /// The section and name of each key that was asked for.
    known_keys: Vec<(&'a str, &'a str)>,
    /// Sections in which any key may stand.
    open_sections: Vec<&'a str>,
    notices: Vec<Notice>,
}

impl<'a> Reader<'a> {
    pub(crate) fn new(layers: &'a [Arc<Layer>]) -> Self {
        let notices = layers.iter().flat_map(|layer| &layer.notices).cloned().collect();
        Self { layers, known_keys: Vec::with_capacity(1024), open_sections: Vec::new(), notices }
    }

    pub(crate) fn section<'r>(&'r mut self, name: &'a str) -> Section<'r, 'a> {
        Section { entries: self.entries(name).collect(), fallback: None, name, reader: self }
    }

    /// Each section whose name starts with the prefix: its whole name, and the rest of it.
    pub(crate) fn sections_under(&self, prefix: &str) -> Vec<(&'a str, &'a str)> {
        let names = self.layers.iter().flat_map(|layer| layer.sections.keys());
        let mut sections: Vec<_> =
            names.filter_map(|name| Some((name.as_str(), name.strip_prefix(prefix)?))).collect();
        sections.sort_unstable();
        sections.dedup();
        sections
    }

    /// The entries of a section, from the weakest to the strongest.
    fn entries(&self, section: &'a str) -> impl Iterator<Item = Found<'a>> + use<'a> {
        self.layers
            .iter()
            .flat_map(move |layer| layer.entries(section).iter().map(|entry| Found { layer, entry }))
    }

    /// All that is to be said of the layers, and the section and name of each key that nothing asked for.
    pub(crate) fn finish(mut self) -> (Vec<Notice>, Vec<(String, String)>) {
        let mut unknown = Vec::new();
        for layer in self.layers.iter().filter(|layer| layer.source != Source::Defaults) {
            let closed =
                layer.sections.iter().filter(|(name, _)| !self.open_sections.contains(&name.as_str()));
            for (section, entries) in closed {
                for entry in entries.iter().filter(|entry| !self.known_keys.contains(&(section, &entry.key)))
                {
                    let message = self.explain_unknown(section, &entry.key);
                    self.notices.push(Notice { origin: layer.source.at(entry.line), message });
                    unknown.push((section.clone(), entry.key.clone()));
                }
            }
        }
        self.notices
            .sort_by_cached_key(|notice| (notice.origin.source.whole().to_string(), notice.origin.line));
        (self.notices, unknown)
    }

    fn explain_unknown(&self, section: &str, key: &str) -> String {
        let known = || self.known_keys.iter().copied();
        let is_known_section = known().any(|(name, _)| name == section);
        let siblings = known().filter(|(name, _)| *name == section).map(|(_, key)| key);
        let homes = || known().filter(|(_, name)| *name == key).map(|(section, _)| section);
        let hint = if let Some(meant) = nearest(key, siblings) {
            format!("; did you mean `{meant}`?")
        } else if let Some(home) = nearest_section(section, homes()) {
            format!("; did you mean it for {}?", heading(home))
        } else if let Some(meant) =
            nearest(section, known().map(|(name, _)| name)).filter(|_| !is_known_section)
        {
            format!("; did you mean it for {}?", heading(meant))
        } else {
            String::new()
        };
        format!("unknown key `{key}` in {} is ignored{hint}", heading(section))
    }
}

/// One section, merged over all layers.
pub(crate) struct Section<'r, 'a> {
    reader: &'r mut Reader<'a>,
    name: &'a str,
    entries: Vec<Found<'a>>,
    fallback: Option<&'a str>,
}

impl<'a> Section<'_, 'a> {
    /// Keys that this section lacks are looked up in another.
    pub(crate) fn or_else(self, fallback: &'a str) -> Self {
        Self { fallback: Some(fallback), ..self }
    }

    pub(crate) fn find(&mut self, key: &'a str) -> Option<Found<'a>> {
        self.reader.known_keys.push((self.name, key));
        let own = self.entries.iter().copied().rfind(|found| found.entry.key == key);
        let Some(fallback) = self.fallback else { return own };
        // A key with a default of its own never falls back, so it is not known in the other section.
        if self.entries.iter().any(|found| found.entry.key == key && found.layer.source == Source::Defaults) {
            return own;
        }
        self.reader.known_keys.push((fallback, key));
        own.or_else(|| self.reader.entries(fallback).filter(|found| found.entry.key == key).last())
    }

    pub(crate) fn get<T: Value>(&mut self, key: &'a str) -> Result<T, Error> {
        let found = self.find(key);
        let written = found.filter(|found| found.layer.source != Source::Defaults);
        if let Some((found, message)) = written.and_then(|found| Some((found, T::caveat(&found.entry.text)?)))
        {
            self.reader.notices.push(Notice { origin: found.origin(), message });
        }
        parse(key, found, T::parse)
    }

    pub(crate) fn get_with<T>(
        &mut self,
        key: &'a str,
        parser: impl FnOnce(&str) -> Result<T, Expected>,
    ) -> Result<T, Error> {
        parse(key, self.find(key), parser)
    }

    /// Every entry in force, for a section whose keys the user chooses.
    pub(crate) fn all(self) -> Vec<Found<'a>> {
        self.reader.open_sections.push(self.name);
        let mut seen = rustc_hash::FxHashSet::default();
        let mut in_force: Vec<_> =
            self.entries.into_iter().rev().filter(|found| seen.insert(&found.entry.key)).collect();
        in_force.reverse();
        in_force
    }

    /// Leaves the whole section unread, because its name is not what was expected.
    pub(crate) fn dismiss(self, Expected(expected): &Expected) {
        self.reader.open_sections.push(self.name);
        if let Some(found) = self.entries.first() {
            let message = format!("{} is ignored: expected {expected}", heading(self.name));
            self.reader.notices.push(Notice { origin: found.origin(), message });
        }
    }
}

fn parse<T>(
    key: &str,
    found: Option<Found>,
    parser: impl FnOnce(&str) -> Result<T, Expected>,
) -> Result<T, Error> {
    let text = found.map_or("", |found| &found.entry.text);
    parser(text).map_err(|Expected(expected)| Error {
        origin: found.map_or_else(|| Source::Defaults.whole(), Found::origin),
        message: format!("`{key}` cannot be `{text}`: expected {expected}"),
    })
}
