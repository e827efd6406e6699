//! A scratch project, and runs of the binary in it.

use std::fs;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use tempfile::TempDir;

/// Has one finding, CP01 at 1:10, and its safe fix gives [`CLEAN`].
pub(crate) const FAULTY: &str = "SELECT a from t\n";
pub(crate) const CLEAN: &str = "SELECT a FROM t\n";

/// Has one finding, CV05, whose fix is unsafe.
pub(crate) const NEEDS_UNSAFE_FIX: &str = "SELECT a = NULL AS b\n";

pub(crate) const BINARY: &str = env!("CARGO_BIN_EXE_sqllint");

/// A folder that is both the working directory and the home folder of each run.
pub(crate) struct Project(TempDir);

#[derive(Debug)]
pub(crate) struct Run {
    /// `None` if a signal ended it.
    pub(crate) status: Option<i32>,
    pub(crate) stdout: String,
    pub(crate) stderr: String,
}

impl Project {
    pub(crate) fn with(files: &[(&str, &str)]) -> Self {
        let project = Self(tempfile::tempdir().unwrap());
        files.iter().for_each(|(path, text)| project.write(path, text));
        project
    }

    /// A project whose only file, `a.sql`, has this text.
    pub(crate) fn of(sql: &str) -> Self {
        Self::with(&[("a.sql", sql)])
    }

    pub(crate) fn path(&self, path: &str) -> PathBuf {
        self.0.path().join(path)
    }

    pub(crate) fn write(&self, path: &str, bytes: impl AsRef<[u8]>) {
        fs::create_dir_all(self.path(path).parent().unwrap()).unwrap();
        fs::write(self.path(path), bytes).unwrap();
    }

    pub(crate) fn read(&self, path: &str) -> String {
        fs::read_to_string(self.path(path)).unwrap()
    }

    pub(crate) fn bytes(&self, path: &str) -> Vec<u8> {
        fs::read(self.path(path)).unwrap()
    }

    /// The names in the project's top folder, sorted.
    pub(crate) fn names(&self) -> Vec<String> {
        let names =
            self.0.path().read_dir().unwrap().map(|entry| entry.unwrap().file_name().into_string().unwrap());
        let mut names: Vec<_> = names.collect();
        names.sort();
        names
    }

    /// Any program, shut off from the config of whoever runs the tests.
    pub(crate) fn command(&self, program: impl AsRef<Path>) -> Command {
        let mut command = Command::new(program.as_ref());
        command.current_dir(self.0.path()).env("HOME", self.0.path()).env("USERPROFILE", self.0.path());
        for variable in [
            "XDG_CONFIG_HOME",
            "LOCALAPPDATA",
            "NO_COLOR",
            "CLICOLOR",
            "CLICOLOR_FORCE",
            "GIT_DIR",
            "GIT_INDEX_FILE",
        ] {
            command.env_remove(variable);
        }
        command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
        command
    }

    /// The binary with arguments that are separated by spaces.
    pub(crate) fn sqllint(&self, arguments: &str) -> Command {
        let mut command = self.command(BINARY);
        command.args(arguments.split_whitespace());
        command
    }

    pub(crate) fn run(&self, arguments: &str) -> Run {
        self.pipe("", arguments)
    }

    pub(crate) fn pipe(&self, input: &str, arguments: &str) -> Run {
        Run::of(&mut self.sqllint(arguments), input)
    }
}

impl Run {
    pub(crate) fn of(command: &mut Command, input: &str) -> Self {
        let mut child = command.spawn().unwrap();
        // A run that needs no input may be over before it is written.
        let _ = child.stdin.take().unwrap().write_all(input.as_bytes());
        let output = child.wait_with_output().unwrap();
        let text = |bytes: Vec<u8>| String::from_utf8_lossy(&bytes).into_owned();
        Self { status: output.status.code(), stdout: text(output.stdout), stderr: text(output.stderr) }
    }

    #[track_caller]
    pub(crate) fn exits(self, status: i32) -> Self {
        assert_eq!(self.status, Some(status), "{self:#?}");
        self
    }

    #[track_caller]
    pub(crate) fn prints(self, part: &str) -> Self {
        assert!(self.stdout.contains(part), "standard output lacks {part:?}: {self:#?}");
        self
    }

    #[track_caller]
    pub(crate) fn says(self, part: &str) -> Self {
        assert!(self.stderr.contains(part), "standard error lacks {part:?}: {self:#?}");
        self
    }

    /// Asserts the `path:line:column: CODE` of every finding on standard output.
    #[track_caller]
    pub(crate) fn finds(self, expected: &[&str]) -> Self {
        let finding = |line: &str| {
            let (place, rest) = line.split_once(": ").filter(|(place, _)| place.matches(':').count() >= 2)?;
            Some(format!("{}: {}", place.replace(std::path::MAIN_SEPARATOR, "/"), rest.split(' ').next()?))
        };
        assert_eq!(self.stdout.lines().filter_map(finding).collect::<Vec<_>>(), expected, "{self:#?}");
        self
    }

    #[track_caller]
    pub(crate) fn json(&self) -> serde_json::Value {
        serde_json::from_str(&self.stdout).unwrap_or_else(|error| panic!("{error}: {self:#?}"))
    }
}
