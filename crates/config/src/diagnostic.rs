//! What is said about a config, and where in it.

use std::fmt;
use std::path::Path;
use std::sync::Arc;

/// Something that holds settings.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Source {
    /// The compiled-in `sqlfmt.cfg`.
    Defaults,
    /// A config file, or a SQL file with inline settings.
    File(Arc<Path>),
    /// A text that has no file.
    Text,
    CommandLine,
}

impl Source {
    pub(crate) fn at(&self, line: u32) -> Origin {
        Origin { source: self.clone(), line: Some(line) }
    }

    pub(crate) fn whole(&self) -> Origin {
        Origin { source: self.clone(), line: None }
    }
}

/// The place where something was set.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Origin {
    pub source: Source,
    /// Counted from 1.
    pub line: Option<u32>,
}

impl fmt::Display for Origin {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match (&self.source, self.line) {
            (Source::Defaults, _) => f.write_str("default"),
            (Source::CommandLine, _) => f.write_str("command line"),
            (Source::File(path), Some(line)) => write!(f, "{}:{line}", path.display()),
            (Source::File(path), None) => write!(f, "{}", path.display()),
            (Source::Text, Some(line)) => write!(f, "line {line}"),
            (Source::Text, None) => f.write_str("config"),
        }
    }
}

/// A config that cannot be used.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error {
    pub origin: Origin,
    pub message: String,
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{}: {}", self.origin, self.message)
    }
}

impl std::error::Error for Error {}

/// A setting that does not do what its author may expect: unknown, renamed, or without meaning here.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Notice {
    pub origin: Origin,
    pub message: String,
}

impl fmt::Display for Notice {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{}: {}", self.origin, self.message)
    }
}
