//! What the server sends.

use std::collections::HashSet;
use std::io::{self, Write};

use lsp_server::{Message, RequestId, Response, ResponseError};
use lsp_types::{MessageType, Notification, Request, ShowMessageNotification, ShowMessageParams};
use serde::Serialize;
use serde_json::Value;

pub(crate) struct Client<'a> {
    output: &'a mut dyn Write,
    /// Kept between notifications for its capacity.
    buffer: Vec<u8>,
    shown_warnings: HashSet<String>,
}

#[derive(Serialize)]
struct Envelope<'a, P> {
    jsonrpc: &'static str,
    method: &'a str,
    params: &'a P,
}

impl<'a> Client<'a> {
    pub(crate) fn new(output: &'a mut dyn Write) -> Self {
        Self { output, buffer: Vec::new(), shown_warnings: HashSet::new() }
    }

    pub(crate) fn respond(&mut self, id: RequestId, result: Result<Value, ResponseError>) -> io::Result<()> {
        Message::from(Response { id, response_result: result }).write(&mut self.output)
    }

    /// Sends a request that is made once in a session, and whose answer does not matter.
    pub(crate) fn request_once<R: Request>(&mut self, params: R::Params) -> io::Result<()> {
        let method = R::METHOD.to_string();
        Message::from(lsp_server::Request::new(method.clone().into(), method, params)).write(&mut self.output)
    }

    /// Goes around [`Message`], whose tree of JSON values would cost more for a file's diagnostics than its lint.
    pub(crate) fn notify<N: Notification>(&mut self, params: &N::Params) -> io::Result<()> {
        self.buffer.clear();
        let envelope = Envelope { jsonrpc: "2.0", method: N::METHOD.as_str(), params };
        serde_json::to_writer(&mut self.buffer, &envelope)?;
        write!(self.output, "Content-Length: {}\r\n\r\n", self.buffer.len())?;
        self.output.write_all(&self.buffer)?;
        self.output.flush()
    }

    /// Shows a warning, unless it has been shown before.
    pub(crate) fn warn(&mut self, message: String) -> io::Result<()> {
        if !self.shown_warnings.insert(message.clone()) {
            return Ok(());
        }
        self.notify::<ShowMessageNotification>(&ShowMessageParams { kind: MessageType::Warning, message })
    }
}
