//! The session: its life cycle, and which message goes where.

use std::collections::HashMap;
use std::io;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::mpsc::Receiver;

use lsp_server::{ErrorCode, Message, Notification, Request, ResponseError};
use lsp_types::{
    CodeActionParams, DidChangeTextDocumentParams, DidChangeWorkspaceFoldersParams,
    DidCloseTextDocumentParams, DidOpenTextDocumentParams, DocumentFormattingParams, HoverParams,
    InitializeParams, LspNotificationMethod as Notified, LspRequestMethod as Requested,
    PublishDiagnosticsNotification, PublishDiagnosticsParams, RegistrationParams, RegistrationRequest, Uri,
};
use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json::Value;
use sqllint_config::Search;

use crate::client::Client;
use crate::document::{Document, Linted, Outcome};
use crate::features::{actions, diagnostics, hover, rewriting};
use crate::workspace::Workspace;
use crate::{Exit, capabilities, uri};

#[derive(Clone, Copy, PartialEq, Eq)]
enum Stage {
    Uninitialized,
    Running,
    ShutDown,
}

/// Why a message was not handled.
enum Failure {
    /// The session goes on.
    Rejected(ErrorCode, String),
    Connection(io::Error),
}

impl From<io::Error> for Failure {
    fn from(error: io::Error) -> Self {
        Self::Connection(error)
    }
}

pub(crate) struct Server<'a> {
    client: Client<'a>,
    stage: Stage,
    workspace: Workspace,
    documents: HashMap<Uri, Document>,
    /// To be sent once the client is ready for requests.
    file_watchers: Option<RegistrationParams>,
}

impl<'a> Server<'a> {
    pub(crate) fn new(client: Client<'a>, search: Search) -> Self {
        let workspace = Workspace::new(search);
        Self {
            client,
            stage: Stage::Uninitialized,
            workspace,
            documents: HashMap::new(),
            file_watchers: None,
        }
    }

    pub(crate) fn run(mut self, inbox: &Receiver<io::Result<Message>>) -> io::Result<Exit> {
        while let Some(message) = self.next_message(inbox)? {
            match message {
                Message::Request(request) => self.answer(request)?,
                Message::Notification(Notification { method, .. }) if method == Notified::Exit.as_str() => {
                    break;
                }
                Message::Notification(notification) if self.stage == Stage::Running => {
                    self.heed(notification)?
                }
                Message::Notification(_) | Message::Response(_) => {}
            }
        }
        Ok(if self.stage == Stage::ShutDown { Exit::AfterShutdown } else { Exit::Abrupt })
    }

    fn next_message(&mut self, inbox: &Receiver<io::Result<Message>>) -> io::Result<Option<Message>> {
        if let Ok(waiting) = inbox.try_recv() {
            return waiting.map(Some);
        }
        self.publish_diagnostics()?;
        inbox.recv().ok().transpose()
    }

    fn answer(&mut self, Request { id, method, params }: Request) -> io::Result<()> {
        let result = match catch_bug(|| self.on_request(&method, params)).flatten() {
            Ok(value) => Ok(value),
            Err(Failure::Rejected(code, message)) => {
                Err(ResponseError { code: code as i32, message, data: None })
            }
            Err(Failure::Connection(error)) => return Err(error),
        };
        self.client.respond(id, result)
    }

    fn heed(&mut self, Notification { method, params }: Notification) -> io::Result<()> {
        self.on_notification(&method, params).or_else(|failure| warn(&mut self.client, &method, failure))
    }

    fn on_request(&mut self, method: &str, params: Value) -> Result<Value, Failure> {
        let reject = |code, why| Err(Failure::Rejected(code, format!("{method}: {why}")));
        match (self.stage, Requested::from(method)) {
            (Stage::Uninitialized, Requested::Initialize) => self.initialize(&parse(params)?),
            (Stage::Uninitialized, _) => {
                reject(ErrorCode::ServerNotInitialized, "`initialize` must come first")
            }
            (Stage::ShutDown, _) => reject(ErrorCode::InvalidRequest, "the server has been shut down"),
            (_, Requested::Initialize) => reject(ErrorCode::InvalidRequest, "it was sent before"),
            (_, Requested::Shutdown) => {
                self.stage = Stage::ShutDown;
                self.documents.clear();
                Ok(Value::Null)
            }
            (_, Requested::TextDocumentHover) => {
                let place = parse::<HoverParams>(params)?.text_document_position_params;
                self.with_document(&place.text_document.uri, |document, linted| {
                    Ok(hover::at(document, linted, place.position))
                })
            }
            (_, Requested::TextDocumentCodeAction) => {
                let CodeActionParams { text_document, range, context, .. } = parse(params)?;
                self.with_document(&text_document.uri, |document, linted| {
                    actions::at(document, linted, range, &context)
                })
            }
            (_, Requested::TextDocumentFormatting) => self.with_document(
                &parse::<DocumentFormattingParams>(params)?.text_document.uri,
                rewriting::format,
            ),
            _ => reject(ErrorCode::MethodNotFound, "sqllint does not offer this"),
        }
    }

    fn on_notification(&mut self, method: &str, params: Value) -> Result<(), Failure> {
        match Notified::from(method) {
            Notified::Initialized => {
                if let Some(watchers) = self.file_watchers.take() {
                    self.client.request_once::<RegistrationRequest>(watchers)?;
                }
            }
            Notified::TextDocumentDidOpen => self.open(parse(params)?),
            Notified::TextDocumentDidChange => self.change(parse(params)?),
            Notified::TextDocumentDidClose => self.close(parse(params)?)?,
            Notified::WorkspaceDidChangeWorkspaceFolders => self.change_folders(parse(params)?),
            // A save is the only sign of a change on disk from a client that watches no files.
            Notified::WorkspaceDidChangeWatchedFiles | Notified::TextDocumentDidSave => self.reload(),
            _ => {}
        }
        Ok(())
    }

    fn initialize(&mut self, params: &InitializeParams) -> Result<Value, Failure> {
        self.stage = Stage::Running;
        self.workspace.folders = capabilities::workspace_folders(params);
        self.file_watchers = capabilities::file_watchers(params);
        to_json(capabilities::of_server())
    }

    fn open(&mut self, params: DidOpenTextDocumentParams) {
        let document = Document::open(params.text_document);
        self.documents.insert(document.uri.clone(), document);
    }

    fn change(
        &mut self,
        DidChangeTextDocumentParams { text_document, content_changes }: DidChangeTextDocumentParams,
    ) {
        if let Some(document) = self.documents.get_mut(&text_document.text_document_identifier.uri) {
            document.change(text_document.version, content_changes);
        }
    }

    fn close(&mut self, params: DidCloseTextDocumentParams) -> io::Result<()> {
        let uri = params.text_document.uri;
        self.documents.remove(&uri);
        let cleared = PublishDiagnosticsParams { uri, version: None, diagnostics: Vec::new() };
        self.client.notify::<PublishDiagnosticsNotification>(&cleared)
    }

    fn change_folders(&mut self, DidChangeWorkspaceFoldersParams { event }: DidChangeWorkspaceFoldersParams) {
        let removed: Vec<_> = event.removed.iter().filter_map(|folder| uri::to_path(&folder.uri)).collect();
        self.workspace.folders.retain(|folder| !removed.contains(folder));
        self.workspace.folders.extend(event.added.iter().filter_map(|folder| uri::to_path(&folder.uri)));
        self.reload();
    }

    fn reload(&mut self) {
        self.workspace.forget();
        self.documents.values_mut().for_each(|document| document.outcome = None);
    }

    /// Answers from an up-to-date lint. A document that is not open, or is not linted, gets `null`.
    fn with_document<T: Serialize>(
        &mut self,
        uri: &Uri,
        answer: impl FnOnce(&Document, &Linted) -> Result<T, String>,
    ) -> Result<Value, Failure> {
        self.publish_diagnostics()?;
        let document = self.documents.get(uri);
        let answer = document.and_then(|document| Some(answer(document, document.linted()?))).transpose();
        to_json(answer.map_err(|why| Failure::Rejected(ErrorCode::RequestFailed, why))?)
    }

    fn publish_diagnostics(&mut self) -> io::Result<()> {
        for document in self.documents.values_mut().filter(|document| document.outcome.is_none()) {
            let outcome = catch_bug(|| document.lint(&mut self.workspace)).or_else(|bug| {
                warn(&mut self.client, document.uri.as_ref(), bug).map(|()| Outcome::Skipped)
            })?;
            document.outcome = Some(outcome);
            self.workspace.notices().try_for_each(|notice| self.client.warn(notice))?;
            self.client.notify::<PublishDiagnosticsNotification>(&diagnostics::of(document))?;
        }
        Ok(())
    }
}

/// Tells the user of a failure that has no request to be the answer to.
fn warn(client: &mut Client, subject: &str, failure: Failure) -> io::Result<()> {
    match failure {
        Failure::Rejected(_, why) => client.warn(format!("{subject}: {why}")),
        Failure::Connection(error) => Err(error),
    }
}

/// Keeps a bug that one text sets off from ending the session.
fn catch_bug<T>(work: impl FnOnce() -> T) -> Result<T, Failure> {
    catch_unwind(AssertUnwindSafe(work)).map_err(|_| {
        let advice =
            "sqllint has a bug, not your SQL; `sqllint fix --diff` on this file shows what to report";
        Failure::Rejected(ErrorCode::InternalError, advice.into())
    })
}

fn parse<P: DeserializeOwned>(params: Value) -> Result<P, Failure> {
    serde_json::from_value(params)
        .map_err(|error| Failure::Rejected(ErrorCode::InvalidParams, error.to_string()))
}

fn to_json(result: impl Serialize) -> Result<Value, Failure> {
    serde_json::to_value(result)
        .map_err(|error| Failure::Rejected(ErrorCode::InternalError, error.to_string()))
}
