//! How a run ends.

use std::fmt::Display;
use std::path::Path;
use std::process::ExitCode;

/// The exit status. Of two outcomes the worse, which is the greater, counts.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Status {
    #[default]
    Clean = 0,
    Findings = 1,
    Failed = 2,
}

impl From<Status> for ExitCode {
    fn from(status: Status) -> Self {
        Self::from(status as u8)
    }
}

/// Why a run, or its work on one file, could not be done.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{0}")]
pub(crate) struct Failure(pub(crate) String);

impl Failure {
    /// A failure that names its file.
    pub(crate) fn at(path: impl AsRef<Path>, cause: impl Display) -> Self {
        Self(format!("{}: {cause}", path.as_ref().display()))
    }

    /// A failure to do something with a file: `action` completes "cannot …".
    pub(crate) fn io(path: impl AsRef<Path>, action: &str, error: &std::io::Error) -> Self {
        Self::at(path, format_args!("cannot {action}: {}", cause(error)))
    }
}

impl From<sqllint_config::Error> for Failure {
    fn from(error: sqllint_config::Error) -> Self {
        Self(error.to_string())
    }
}

/// The system's words for an error, without its number.
pub(crate) fn cause(error: &std::io::Error) -> String {
    let text = error.to_string();
    text.split(" (os error").next().unwrap_or_default().to_lowercase()
}
