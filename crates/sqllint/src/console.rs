//! The two streams: results go to standard output, and what is said about the run to standard error.

use std::fmt::Display;
use std::fs::File;
use std::io::{self, BufWriter, ErrorKind, IsTerminal, Write};
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Mutex, MutexGuard, PoisonError};

use anstream::{AutoStream, ColorChoice};
use anstyle::{AnsiColor, Style};
use rustc_hash::FxHashSet;
use sqllint_config::Core;

use crate::args::DisplayArgs;
use crate::escape;
use crate::status::Failure;

const BUFFER_SIZE: usize = 16 * 1024;

/// The standard streams belong to the process, and so does the fact that one is closed.
static HAS_LOST_READER: AtomicBool = AtomicBool::new(false);

/// Says things on standard error, each once in a run.
pub(crate) struct Console {
    state: Mutex<State>,
    flags: DisplayArgs,
}

struct State {
    colour: ColorChoice,
    verbosity: u32,
    said: FxHashSet<String>,
}

impl Console {
    pub(crate) fn new(flags: &DisplayArgs) -> Self {
        let state = State {
            colour: colour_choice(flags.nocolor()),
            verbosity: flags.verbose.into(),
            said: FxHashSet::default(),
        };
        Self { state: Mutex::new(state), flags: flags.clone() }
    }

    /// Starts a run under the working directory's config, which counts where no flag does.
    pub(crate) fn begin(&self, core: &Core) {
        let mut state = self.state();
        state.colour = colour_choice(self.flags.nocolor().or(core.nocolor));
        state.verbosity = if self.flags.verbose > 0 { self.flags.verbose.into() } else { core.verbose };
    }

    /// Lets what was said be said again.
    pub(crate) fn forget(&self) {
        self.state().said.clear();
    }

    /// Whether the pipe of some output has been closed.
    pub(crate) fn has_lost_its_reader(&self) -> bool {
        HAS_LOST_READER.load(Ordering::Relaxed)
    }

    pub(crate) fn verbosity(&self) -> u32 {
        self.state().verbosity
    }

    pub(crate) fn error(&self, message: impl Display) {
        self.say("error", AnsiColor::Red, message);
    }

    pub(crate) fn warn(&self, message: impl Display) {
        self.say("warning", AnsiColor::Yellow, message);
    }

    pub(crate) fn note(&self, message: impl Display) {
        self.say("note", AnsiColor::Cyan, message);
    }

    fn say(&self, level: &str, colour: AnsiColor, message: impl Display) {
        let mut message = message.to_string();
        // Config files are found by absolute paths, but the user knows them from where they stand.
        if let Ok(folder) = std::env::current_dir()
            && folder.parent().is_some()
            && let Some(relative) = message.strip_prefix(&*folder.join("").to_string_lossy())
        {
            message = relative.to_owned();
        }
        let mut state = self.state();
        let style = colour.on_default().bold();
        let line = format!("{style}{level}{style:#}: {}\n", escape::line(&message));
        if state.said.insert(message) {
            // If standard error is closed, nobody is left to tell.
            let _ = AutoStream::new(io::stderr(), state.colour).write_all(line.as_bytes());
        }
    }

    pub(crate) fn stdout(&self) -> Output {
        let (colour, name) = (self.state().colour, "standard output");
        // The standard handle would search all that it is given for line ends, and copy it once more.
        #[cfg(unix)]
        if let Ok(descriptor) = std::os::fd::AsFd::as_fd(&io::stdout()).try_clone_to_owned() {
            return Output::of_stream(std::fs::File::from(descriptor), colour, name);
        }
        Output::of_stream(io::stdout(), colour, name)
    }

    pub(crate) fn stderr(&self) -> Output {
        Output::of_stream(io::stderr(), self.state().colour, "standard error")
    }

    /// The file of `--write-output`, or else standard output.
    pub(crate) fn stdout_or(&self, file: Option<&Path>) -> Result<Output, Failure> {
        let Some(path) = file else { return Ok(self.stdout()) };
        let file = File::create(path).map_err(|error| Failure::io(path, "be written", &error))?;
        Ok(Output::new(Box::new(file), path.to_owned()))
    }

    fn state(&self) -> MutexGuard<'_, State> {
        self.state.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

fn colour_choice(nocolor: Option<bool>) -> ColorChoice {
    match nocolor {
        Some(true) => ColorChoice::Never,
        Some(false) => ColorChoice::Always,
        None => ColorChoice::Auto,
    }
}

/// Whether text for some output is styled.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Palette {
    pub(crate) has_colour: bool,
}

impl Palette {
    pub(crate) const BOLD: Style = Style::new().bold();
    pub(crate) const DIM: Style = Style::new().dimmed();
    pub(crate) const RED: Style = AnsiColor::Red.on_default();
    pub(crate) const GREEN: Style = AnsiColor::Green.on_default();
    pub(crate) const YELLOW: Style = AnsiColor::Yellow.on_default();
    pub(crate) const CYAN: Style = AnsiColor::Cyan.on_default();

    pub(crate) fn paint(self, style: Style, text: impl Display) -> impl Display {
        let style = if self.has_colour { style } else { Style::new() };
        std::fmt::from_fn(move |f| {
            write!(f, "{style}")?;
            text.fmt(f)?;
            write!(f, "{style:#}")
        })
    }
}

/// A buffered stream for results. Its first error is kept for [`finish`](Self::finish), and ends all writing.
pub(crate) struct Output {
    writer: BufWriter<Box<dyn Write + Send>>,
    name: PathBuf,
    error: Option<io::Error>,
    pub(crate) is_terminal: bool,
    pub(crate) palette: Palette,
}

impl Output {
    fn new(writer: Box<dyn Write + Send>, name: PathBuf) -> Self {
        let writer = BufWriter::with_capacity(BUFFER_SIZE, writer);
        Self { writer, name, error: None, is_terminal: false, palette: Palette::default() }
    }

    fn of_stream<S>(stream: S, choice: ColorChoice, name: &str) -> Self
    where
        S: anstream::stream::RawStream + anstream::stream::AsLockedWrite + IsTerminal + Send + 'static,
    {
        let is_terminal = IsTerminal::is_terminal(&stream);
        let choice = if choice == ColorChoice::Auto { AutoStream::choice(&stream) } else { choice };
        let has_colour = choice != ColorChoice::Never;
        // Without colour nothing is styled, so there is nothing to strip, and SQL passes through whole.
        let writer: Box<dyn Write + Send> =
            if has_colour { Box::new(AutoStream::always(stream)) } else { Box::new(stream) };
        Self { is_terminal, palette: Palette { has_colour }, ..Self::new(writer, name.into()) }
    }

    pub(crate) fn write(&mut self, bytes: impl AsRef<[u8]>) {
        if self.error.is_none() {
            self.error = self.writer.write_all(bytes.as_ref()).err();
        }
        if self.is_terminal {
            self.flush();
        }
    }

    pub(crate) fn line(&mut self, text: impl Display) {
        self.write(format!("{text}\n"));
    }

    /// Writes SQL: exactly, unless a terminal would act on it.
    pub(crate) fn sql(&mut self, text: &str) {
        if self.is_terminal { self.write(escape::lines(text)) } else { self.write(text) }
    }

    pub(crate) fn flush(&mut self) {
        if self.error.is_none() {
            self.error = self.writer.flush().err();
        }
    }

    pub(crate) fn is_closed(&self) -> bool {
        self.error.is_some()
    }

    /// A reader that has gone away, as `head` does, is no failure.
    pub(crate) fn finish(mut self) -> Result<(), Failure> {
        self.flush();
        match self.error {
            Some(error) if error.kind() == ErrorKind::BrokenPipe => {
                HAS_LOST_READER.store(true, Ordering::Relaxed)
            }
            Some(error) => return Err(Failure::io(self.name, "be written", &error)),
            None => {}
        }
        Ok(())
    }
}
