//! Finding, reading and writing the user's files.

pub(crate) mod discovery;
mod document;
pub(crate) mod git;
mod input;
pub(crate) mod write;

pub(crate) use document::{Document, Loaded};
pub(crate) use input::Input;
