//! sqllint's language server.
//!
//! One thread reads messages, and the calling thread does all the work in their order. Documents are linted only
//! when no message is waiting, so a burst of edits costs one lint, and no timer delays a single edit.

mod capabilities;
mod client;
mod document;
mod features;
mod lines;
mod server;
mod uri;
mod workspace;

use std::io::{self, BufRead, Write};
use std::iter::from_fn;
use std::sync::mpsc;
use std::thread;

use lsp_server::Message;
use sqllint_config::Search;

use crate::client::Client;
use crate::server::Server;

/// How the client ended the session.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Exit {
    AfterShutdown,
    /// It left without a `shutdown` request.
    Abrupt,
}

/// Serves one client until it leaves. Fails if the connection breaks, or carries something other than messages.
///
/// `search` says where config is looked for; each of the client's workspace folders takes the place of its
/// working directory. Call this with [`sqllint_engine::STACK_SIZE`] bytes of stack.
pub fn serve(
    mut input: impl BufRead + Send + 'static,
    mut output: impl Write,
    search: Search,
) -> io::Result<Exit> {
    let (sender, inbox) = mpsc::channel();
    // Never joined: a client may hold its end open after `exit`.
    thread::Builder::new().spawn(move || {
        let messages = from_fn(|| Message::read(&mut input).transpose());
        messages.map(|message| sender.send(message)).take_while(Result::is_ok).for_each(drop);
    })?;
    Server::new(Client::new(&mut output), search).run(&inbox)
}
