//! A small client, with a project folder of its own.

use std::collections::VecDeque;
use std::fs;
use std::io::{self, BufReader, PipeReader, PipeWriter, Write};
use std::thread::{self, JoinHandle};

use lsp_server::{Message, Notification, Request, ResponseError};
use serde_json::{Value, json};
use sqllint_config::Search;
use sqllint_lsp::Exit;
use tempfile::TempDir;

/// The document that the tests work on, unless they name another.
pub(crate) const FILE: &str = "query.sql";

pub(crate) struct Editor {
    project: TempDir,
    to_server: PipeWriter,
    from_server: BufReader<PipeReader>,
    server: JoinHandle<io::Result<Exit>>,
    /// What came while an answer was awaited.
    unread: VecDeque<Message>,
}

impl Editor {
    /// Connected, but not initialized.
    pub(crate) fn connect() -> Self {
        let ((input, to_server), (from_server, output)) = (io::pipe().unwrap(), io::pipe().unwrap());
        let serve = || sqllint_lsp::serve(BufReader::new(input), output, Search::default());
        Self {
            project: TempDir::new().unwrap(),
            to_server,
            from_server: BufReader::new(from_server),
            server: thread::Builder::new().stack_size(sqllint_engine::STACK_SIZE).spawn(serve).unwrap(),
            unread: VecDeque::new(),
        }
    }

    /// Initialized, with these keys under `[sqllint]` in the project's config.
    pub(crate) fn start(keys: &str) -> Self {
        let mut editor = Self::connect();
        editor.write("sqlfmt.cfg", &format!("[sqllint]\n{keys}\n"));
        editor.initialize(json!({}));
        editor
    }

    pub(crate) fn initialize(&mut self, capabilities: Value) -> Value {
        let folders = json!([{ "uri": self.uri(""), "name": "project" }]);
        let result =
            self.request("initialize", json!({ "capabilities": capabilities, "workspaceFolders": folders }));
        self.notify("initialized", json!({}));
        result.unwrap()
    }

    pub(crate) fn write(&self, name: &str, text: &str) {
        let path = self.project.path().join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, text).unwrap();
    }

    pub(crate) fn uri(&self, name: &str) -> String {
        let path = self.project.path().join(name).display().to_string().replace('\\', "/");
        format!("file:///{}", path.trim_start_matches('/').replace(' ', "%20"))
    }

    pub(crate) fn notify(&mut self, method: &str, params: Value) {
        Message::from(Notification::new(method.into(), params)).write(&mut self.to_server).unwrap();
    }

    pub(crate) fn request(&mut self, method: &str, params: Value) -> Result<Value, ResponseError> {
        Message::from(Request::new(1.into(), method.into(), params)).write(&mut self.to_server).unwrap();
        loop {
            match self.read() {
                Message::Response(response) => return response.response_result,
                other => self.unread.push_back(other),
            }
        }
    }

    /// A request about [`FILE`].
    pub(crate) fn ask(&mut self, method: &str, mut params: Value) -> Value {
        params["textDocument"] = json!({ "uri": self.uri(FILE) });
        self.request(method, params).unwrap()
    }

    /// The parameters of the server's next message of this method.
    pub(crate) fn expect(&mut self, wanted: &str) -> Value {
        let mut others = VecDeque::new();
        loop {
            match self.unread.pop_front().unwrap_or_else(|| self.read()) {
                Message::Request(Request { method, params, .. })
                | Message::Notification(Notification { method, params })
                    if method == wanted =>
                {
                    others.append(&mut self.unread);
                    self.unread = others;
                    return params;
                }
                other => others.push_back(other),
            }
        }
    }

    pub(crate) fn diagnostics(&mut self) -> Vec<Value> {
        self.expect("textDocument/publishDiagnostics")["diagnostics"].as_array().unwrap().clone()
    }

    pub(crate) fn open(&mut self, text: &str) -> Vec<Value> {
        self.open_at(&self.uri(FILE), text)
    }

    pub(crate) fn open_at(&mut self, uri: &str, text: &str) -> Vec<Value> {
        let document = json!({ "uri": uri, "languageId": "sql", "version": 1, "text": text });
        self.notify("textDocument/didOpen", json!({ "textDocument": document }));
        self.diagnostics()
    }

    pub(crate) fn change(&mut self, version: i32, changes: Value) {
        let document = json!({ "uri": self.uri(FILE), "version": version });
        self.notify("textDocument/didChange", json!({ "textDocument": document, "contentChanges": changes }));
    }

    /// Sends some last bytes, and closes the connection.
    pub(crate) fn leave(mut self, bytes: &[u8]) -> io::Result<Exit> {
        self.to_server.write_all(bytes).unwrap();
        drop(self.to_server);
        self.server.join().unwrap()
    }

    /// Sends `exit`, and keeps the connection open.
    pub(crate) fn exit(mut self) -> Exit {
        self.notify("exit", Value::Null);
        self.server.join().unwrap().unwrap()
    }

    fn read(&mut self) -> Message {
        Message::read(&mut self.from_server).unwrap().expect("the server is running")
    }
}

pub(crate) fn range(line: u32, start: u32, end: u32) -> Value {
    json!({ "start": { "line": line, "character": start }, "end": { "line": line, "character": end } })
}

/// Each diagnostic as `CODE line:character`, counted from 0.
pub(crate) fn places(diagnostics: &[Value]) -> Vec<String> {
    let place = |diagnostic: &Value| {
        let start = &diagnostic["range"]["start"];
        format!("{} {}:{}", diagnostic["code"].as_str().unwrap(), start["line"], start["character"])
    };
    diagnostics.iter().map(place).collect()
}

/// Applies edits as an editor does that stores UTF-16.
pub(crate) fn apply(text: &str, edits: &Value) -> String {
    let offset = |position: &Value| {
        let lines = text.split_inclusive('\n').take(position["line"].as_u64().unwrap() as usize);
        lines.flat_map(str::encode_utf16).count() + position["character"].as_u64().unwrap() as usize
    };
    let mut units: Vec<u16> = text.encode_utf16().collect();
    for edit in edits.as_array().unwrap().iter().rev() {
        let replaced = offset(&edit["range"]["start"])..offset(&edit["range"]["end"]);
        units.splice(replaced, edit["newText"].as_str().unwrap().encode_utf16());
    }
    String::from_utf16(&units).unwrap()
}
