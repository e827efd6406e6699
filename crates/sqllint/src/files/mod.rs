//! Finding, reading and writing the user's files.

pub(crate) mod discovery;
mod document;
pub(crate) mod git;
mod inherit;
mod input;
pub(crate) mod write;

pub(crate) use document::{Content, Document, Halt, text_of};
pub(crate) use input::{Input, keep_one_name_for_each_file};
