//! Prints the trees and syntax errors of files: `cargo run --example outline DIALECT FILE…`.
//!
//! It needs this crate alone, so it is the quick way to try a change to a grammar.

use std::error::Error;
use std::io::{self, Write};
use std::{env, fs};

use sqllint_syntax::{Dialect, Outline, parse};

fn main() -> Result<(), Box<dyn Error>> {
    let mut arguments = env::args().skip(1);
    let dialect =
        arguments.next().and_then(|name| Dialect::from_name(&name)).ok_or("name a dialect first")?;
    let mut out = io::BufWriter::new(io::stdout().lock());
    for path in arguments {
        let bytes = fs::read(&path)?;
        let text = String::from_utf8_lossy(&bytes);
        let tree = parse(text.trim_start_matches('\u{feff}'), dialect);
        write!(out, "== {path}\n{}", Outline(&tree))?;
        for error in tree.errors() {
            let line = 1 + tree.text()[..error.span.start as usize].matches('\n').count();
            writeln!(out, "error: {path}:{line}: {} {}", error.message, error.help.as_deref().unwrap_or(""))?;
        }
    }
    Ok(out.flush()?)
}
