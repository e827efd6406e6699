//! What a templater returns.

use std::borrow::Cow;

use crate::{Bytes, SourceMap};

/// A source text after templating.
#[derive(Clone, Debug, Default)]
pub struct Rendered<'s> {
    /// The rendering as configured, then others that take the branches it did not. Empty if the template is
    /// too broken to render, and then `errors` says why.
    pub variants: Vec<Rendering<'s>>,
    /// Every Jinja tag of the source, rendered or not, in source order.
    pub tags: Vec<Tag>,
    /// The TMP findings, in source order.
    pub errors: Vec<TemplateError>,
}

impl<'s> Rendered<'s> {
    /// A source that is its own SQL.
    pub fn plain(source: &'s str) -> Self {
        Self { variants: vec![Rendering::plain(source)], ..Self::default() }
    }

    /// A source that cannot be rendered.
    pub(crate) fn failed(error: TemplateError) -> Self {
        Self { errors: vec![error], ..Self::default() }
    }
}

/// One SQL text that the source can give.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Rendering<'s> {
    pub sql: Cow<'s, str>,
    pub map: SourceMap,
}

impl<'s> Rendering<'s> {
    /// A source that is its own SQL.
    pub fn plain(source: &'s str) -> Self {
        Self { sql: Cow::Borrowed(source), map: SourceMap::default() }
    }
}

/// A Jinja tag, from its opening brace to its closing one.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Tag {
    pub kind: TagKind,
    pub source: Bytes,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TagKind {
    /// `{{ ... }}`
    Expression,
    /// `{% ... %}`
    Statement,
    /// `{# ... #}`
    Comment,
}

/// A fault in a template: a TMP finding.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{message}")]
pub struct TemplateError {
    pub source_range: Bytes,
    pub message: String,
}

/// A fault in the options, which no file can be rendered with.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{0}")]
pub struct OptionsError(pub String);
