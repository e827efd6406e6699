//! Compiles grammar files to static tables. `docs/dialects.md` describes the notation.
//!
//! The build script of `sqllint-syntax` calls [`compile`]; its parser reads the tables through [`format`].

mod analysis;
mod ast;
mod code;
mod emit;
pub mod format;
mod language;
mod names;
mod notation;
mod starts;

use std::fmt;

/// One grammar file.
#[derive(Clone, Debug)]
pub struct Source {
    pub path: String,
    /// The folder that holds it. The files outside the folders declare what all dialects share.
    pub dialect: Option<String>,
    pub text: String,
}

/// One generated file.
#[derive(Clone, Debug)]
pub struct Artifact {
    pub name: &'static str,
    pub bytes: Vec<u8>,
}

/// A fault in a grammar file.
#[derive(Clone, Debug, thiserror::Error)]
#[error("{place}: {message}")]
pub struct Error {
    place: String,
    message: String,
}

#[derive(Clone, Copy, Debug)]
struct Place<'s> {
    path: &'s str,
    line: usize,
}

impl Place<'_> {
    fn error(self, message: impl fmt::Display) -> Error {
        Error { place: format!("{}:{}", self.path, self.line), message: message.to_string() }
    }
}

/// Checks the grammars and gives the tables, with the Rust constants that index them.
pub fn compile(sources: &[Source]) -> Result<Vec<Artifact>, Error> {
    let files = sources.iter().map(notation::parse).collect::<Result<Vec<_>, _>>()?;
    let language = language::Language::new(&files)?;
    let program = code::Program::new(&language);
    let analysis = analysis::analyse(&language, &program)?;
    Ok(emit::artifacts(&language, &program, &analysis))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn fault(grammar: &str) -> String {
        let source = |path: &str, dialect: Option<&str>, text: &str| Source {
            path: path.into(),
            dialect: dialect.map(Into::into),
            text: text.into(),
        };
        let shared = source("core.grammar", None, "@hooks statement\n@sets reserved\n@features hints");
        compile(&[shared, source("a.grammar", Some("base"), grammar)])
            .map_or_else(|e| e.to_string(), |_| "".into())
    }

    #[test]
    fn a_sound_grammar_compiles() {
        assert_eq!(fault("statement: DROP [IF EXISTS] '(' name,... ')'\nname: !%reserved %word"), "");
    }

    #[test]
    fn each_fault_is_named_with_its_line() {
        for (grammar, expected) in [
            ("statement: DROP\n    nmae", "a.grammar:1: `nmae` is not defined in base"),
            ("statement: A\nstatement: B", "a.grammar:2: `statement` is defined twice"),
            ("statement: A\nspare: B", "a.grammar:2: nothing uses `spare`"),
            ("statement: [A] statement B", "a.grammar:1: `statement` begins with itself in base"),
            ("statement:\n    ( A | B", "a.grammar:2: expected `)`"),
            ("statement: '(' A", "a.grammar:1: expected `')'`"),
            ("statement: %nothing", "a.grammar:1: `%nothing` is neither a lexeme nor a set"),
            ("@enable hnits", "a.grammar:1: `hnits` is not a feature"),
            ("@include none", "a.grammar:1: `none` is not a module"),
            ("@extends none", "a.grammar:1: `none` is not a dialect"),
        ] {
            assert_eq!(fault(grammar), expected);
        }
    }
}
