//! `sqllint server`.

use std::io::{BufReader, stdin, stdout};

use sqllint_config::Search;
use sqllint_lsp::Exit;

use crate::status::{Failure, Status};

pub(super) fn run() -> Result<Status, Failure> {
    let working_dir = std::env::current_dir().map_err(|error| Failure::io(".", "be found", &error))?;
    match sqllint_lsp::serve(BufReader::new(stdin()), stdout().lock(), Search::new(working_dir)) {
        Ok(Exit::AfterShutdown) => Ok(Status::Clean),
        // The protocol asks for status 1 here.
        Ok(Exit::Abrupt) => Ok(Status::Findings),
        Err(error) => Err(Failure(format!("the connection to the editor failed: {error}"))),
    }
}
