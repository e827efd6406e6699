//! The typed view of a stack of layers.

use std::collections::BTreeMap;
use std::path::Path;
use std::sync::{Arc, LazyLock};

use crate::layer::{CORE, Entry, Layer, heading};
use crate::options::templater;
use crate::reader::Reader;
use crate::rules::Rules;
use crate::{Core, Error, Indentation, Layout, Notice, Origin, Source, formats};

static DEFAULTS: LazyLock<Arc<Layer>> = LazyLock::new(|| {
    let layer = formats::ini(include_str!("../../../sqlfmt.cfg"), Source::Defaults);
    Arc::new(layer.expect("sqlfmt.cfg is well formed"))
});

/// Every option, typed and checked.
///
/// The `with_…` methods read the sources again, so they do not carry over a change made to a field.
#[derive(Clone, Debug)]
pub struct Config {
    pub core: Core,
    pub indentation: Indentation,
    pub layout: Layout,
    pub templater: sqllint_template::Options,
    pub rules: Rules,
    layers: Vec<Arc<Layer>>,
    notices: Vec<Notice>,
    /// The section and name of each key that is set, but is no option.
    unknown_keys: Vec<(String, String)>,
}

/// A value in force, as it was written.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Setting<'a> {
    /// The section without the tool's name: `core`, `layout:type:comma`.
    pub section: &'a str,
    pub key: &'a str,
    pub text: &'a str,
    pub origin: Origin,
}

impl Setting<'_> {
    /// The section as a config file has it, such as `[sqllint:indentation]`.
    pub fn heading(&self) -> String {
        heading(self.section)
    }
}

impl Default for Config {
    fn default() -> Self {
        Self::over_defaults([]).expect("the values of sqlfmt.cfg are valid")
    }
}

impl Config {
    /// Reads a text in the form of `sqlfmt.cfg`, over the defaults.
    pub fn parse(text: &str) -> Result<Self, Error> {
        Self::over_defaults([Arc::new(formats::ini(text, Source::Text)?)])
    }

    /// This config with a text in the form of `sqlfmt.cfg` over it.
    pub fn with_text(&self, text: &str) -> Result<Self, Error> {
        self.with_layer(formats::ini(text, Source::Text)?)
    }

    /// This config with the `-- sqllint:` and `-- sqlfluff:` comments of a SQL text over it, if there are any.
    pub fn with_inline(&self, sql: &str, path: Option<&Path>) -> Result<Option<Self>, Error> {
        formats::inline(sql, path)?.map(|layer| self.with_layer(layer)).transpose()
    }

    /// Warnings about keys that are unknown, deprecated or without effect.
    pub fn notices(&self) -> &[Notice] {
        &self.notices
    }

    /// Where a key got its value. The section of `[sqllint]` is `core`.
    pub fn origin(&self, section: &str, key: &str) -> Option<Origin> {
        self.layers.iter().rev().find_map(|layer| Some(layer.source.at(layer.get(section, key)?.line)))
    }

    /// Every value in force: those of `core` first, then by section and key.
    pub fn settings(&self) -> Vec<Setting<'_>> {
        let mut in_force = BTreeMap::new();
        for layer in &self.layers {
            for (section, entries) in &layer.sections {
                for Entry { key, text, line, .. } in entries {
                    let setting = Setting { section, key, text, origin: layer.source.at(*line) };
                    in_force.insert((section != CORE, section, key), setting);
                }
            }
        }
        for (section, key) in &self.unknown_keys {
            in_force.remove(&(section != CORE, section, key));
        }
        in_force.into_values().collect()
    }

    pub(crate) fn over_defaults(layers: impl IntoIterator<Item = Arc<Layer>>) -> Result<Self, Error> {
        Self::read(std::iter::once(Arc::clone(&DEFAULTS)).chain(layers).collect())
    }

    fn with_layer(&self, layer: Layer) -> Result<Self, Error> {
        Self::read(self.layers.iter().cloned().chain([Arc::new(layer)]).collect())
    }

    fn read(layers: Vec<Arc<Layer>>) -> Result<Self, Error> {
        let mut reader = Reader::new(&layers);
        let mut section = reader.section(CORE);
        let core = Core::read(&mut section)?;
        // Its patterns are relative to each file that has the key, so the search for files reads it itself.
        section.find("ignore_paths");
        let indentation = Indentation::read(&mut reader.section("indentation"))?;
        let layout = Layout::read(&mut reader)?;
        let templater = templater::read(&mut reader, &core)?;
        let rules = Rules::read(&mut reader)?;
        let (notices, unknown_keys) = reader.finish();
        Ok(Self { core, indentation, layout, templater, rules, layers, notices, unknown_keys })
    }
}
