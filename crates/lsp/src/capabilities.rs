//! What the server and the client tell each other at the start.

use std::path::PathBuf;

use lsp_types::{
    CodeActionKind, CodeActionOptions, DidChangeWatchedFilesNotification, InitializeParams, InitializeResult,
    Notification, Registration, RegistrationParams, ServerCapabilities, ServerInfo, TextDocumentSyncKind,
    TextDocumentSyncOptions, WorkspaceFolders, WorkspaceFoldersServerCapabilities, WorkspaceOptions,
};
use serde_json::json;
use sqllint_config::{CONFIG_FILES, IGNORE_FILES};

use crate::features::actions::FIX_ALL;
use crate::uri;

/// Besides the config: what a templater reads. Macros are SQL files.
const TEMPLATER_FILES: [&str; 2] = ["dbt_project.yml", "*.sql"];

pub(crate) fn of_server() -> InitializeResult {
    let sync = TextDocumentSyncOptions {
        open_close: Some(true),
        change: Some(TextDocumentSyncKind::Incremental),
        save: Some(true.into()),
        ..Default::default()
    };
    let code_action_kinds = Some(vec![CodeActionKind::QuickFix, FIX_ALL]);
    let folders =
        WorkspaceFoldersServerCapabilities { supported: Some(true), change_notifications: Some(true.into()) };
    let capabilities = ServerCapabilities {
        text_document_sync: Some(sync.into()),
        code_action_provider: Some(CodeActionOptions { code_action_kinds, ..Default::default() }.into()),
        document_formatting_provider: Some(true.into()),
        hover_provider: Some(true.into()),
        workspace: Some(WorkspaceOptions { workspace_folders: Some(folders), ..Default::default() }),
        ..Default::default()
    };
    let server_info = ServerInfo { name: "sqllint".into(), version: Some(env!("CARGO_PKG_VERSION").into()) };
    InitializeResult { capabilities, server_info: Some(server_info) }
}

pub(crate) fn workspace_folders(params: &InitializeParams) -> Vec<PathBuf> {
    match &params.workspace_folders_initialize_params.workspace_folders {
        Some(WorkspaceFolders::WorkspaceFolderList(folders)) if !folders.is_empty() => {
            folders.iter().filter_map(|folder| uri::to_path(&folder.uri)).collect()
        }
        #[expect(deprecated, reason = "it is all that a client without workspace folders sends")]
        _ => params.root_uri.iter().filter_map(uri::to_path).collect(),
    }
}

/// The request to watch the files that findings depend on, if the client can do that.
pub(crate) fn file_watchers(params: &InitializeParams) -> Option<RegistrationParams> {
    let watching = params.capabilities.workspace.as_ref()?.did_change_watched_files.as_ref()?;
    let names = CONFIG_FILES.iter().chain(&IGNORE_FILES).chain(&TEMPLATER_FILES);
    let watchers: Vec<_> = names.map(|name| json!({ "globPattern": format!("**/{name}") })).collect();
    let registration = Registration {
        id: "sqllint-files".into(),
        method: DidChangeWatchedFilesNotification::METHOD.to_string(),
        register_options: Some(json!({ "watchers": watchers })),
    };
    watching.dynamic_registration?.then(|| RegistrationParams { registrations: vec![registration] })
}
