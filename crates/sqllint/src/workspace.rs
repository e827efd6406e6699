//! The configs and linters of one run, and the files that they belong to.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use sqllint_config::{Config, Resolver, Search, Source, absolute};
use sqllint_engine::Linter;

use crate::args::{ConfigArgs, Overrides, RunArgs};
use crate::console::Console;
use crate::files::discovery::{self, Found, Scope};
use crate::files::{Input, git};
use crate::status::{Failure, Status};

pub(crate) struct Workspace<'a> {
    pub(crate) console: &'a Console,
    /// The config of the working directory, which decides what holds for the whole run.
    pub(crate) root: Arc<Config>,
    /// `Failed` if some path could not be looked at.
    pub(crate) status: Status,
    resolver: Resolver,
    /// One for each config in use, the latest last.
    linters: Vec<Arc<Linter>>,
    prepare: fn(Linter) -> Linter,
    stdin_filename: Option<&'a Path>,
}

impl<'a> Workspace<'a> {
    /// Reads the config of the working directory. `overrides` come on top of those of `args`.
    pub(crate) fn open(
        args: &'a ConfigArgs,
        overrides: Overrides,
        console: &'a Console,
    ) -> Result<Self, Failure> {
        let working_dir = std::env::current_dir().map_err(|error| Failure::io(".", "be found", &error))?;
        let mut resolver = Resolver::new(Search {
            extra_file: args.extra_file.clone(),
            ignore_local_config: args.ignore_local_config,
            overrides: [args.overrides(), overrides].concat(),
            ..Search::new(working_dir)
        })?;
        let root = resolver.for_folder(Path::new(""))?;
        console.begin(&root.core);
        args.idle_flag().into_iter().for_each(|note| console.note(note));
        announce(&root, console);
        Ok(Self {
            console,
            root,
            status: Status::Clean,
            resolver,
            linters: Vec::new(),
            prepare: |linter| linter,
            stdin_filename: args.stdin_filename.as_deref(),
        })
    }

    /// Has every linter of the run pass through `prepare`.
    pub(crate) fn preparing(self, prepare: fn(Linter) -> Linter) -> Self {
        Self { prepare, ..self }
    }

    pub(crate) fn working_dir(&self) -> &Path {
        self.resolver.working_dir()
    }

    pub(crate) fn config_of_folder(&mut self, folder: &Path) -> Result<Arc<Config>, Failure> {
        Ok(self.resolver.for_folder(folder)?)
    }

    /// The files that a `lint`, `fix` or `format` is asked to work on.
    pub(crate) fn inputs_of_run(&mut self, args: &RunArgs) -> Result<Vec<Input>, Failure> {
        let mut inputs = self.inputs(&args.paths, !args.disregard_sqlfluffignores)?;
        if let Some(reference) = &args.changed_since {
            let changed = git::changed_since(reference)?;
            inputs.retain(|input| {
                input.is_stdin || changed.contains(&absolute(self.working_dir(), &input.path))
            });
        }
        Ok(inputs)
    }

    /// The files at and under some paths, in order, each with its linter. What cannot be looked at is reported.
    pub(crate) fn inputs(&mut self, paths: &[PathBuf], obeys_ignores: bool) -> Result<Vec<Input>, Failure> {
        if paths.iter().any(|path| path.as_os_str() == "-") {
            return match paths {
                [_] => self.standard_input(obeys_ignores).map(|input| vec![input]),
                _ => {
                    Err(Failure("`-` stands for standard input, and cannot be given with other paths".into()))
                }
            };
        }
        let scope = Scope { extensions: &self.root.core.sql_file_exts, obeys_ignores };
        let (found, status) = discovery::find(paths, scope, &mut self.resolver, self.console)?;
        self.status = self.status.max(status);
        let mut inputs = Vec::with_capacity(found.len());
        for Found { path, metadata, is_named } in found {
            let linter = self.linter_for(&path)?;
            if !linter.skips(&path) {
                inputs.push(Input::file(path, &metadata, linter));
            } else if is_named {
                self.console
                    .warn(format_args!("{}: skipped: it is no model of its dbt project", path.display()));
            }
        }
        Ok(inputs)
    }

    fn standard_input(&mut self, obeys_ignores: bool) -> Result<Input, Failure> {
        let path = self.stdin_filename.unwrap_or(Path::new(Input::STDIN_NAME));
        let is_ignored = self.stdin_filename.is_some()
            && obeys_ignores
            && discovery::is_named_but_ignored(path, &mut self.resolver, self.console)?;
        Ok(Input::stdin(path.to_owned(), self.linter_for(path)?, is_ignored))
    }

    fn linter_for(&mut self, path: &Path) -> Result<Arc<Linter>, Failure> {
        let config = self.resolver.for_file(path)?;
        if let Some(linter) = self.linters.iter().rev().find(|linter| Arc::ptr_eq(linter.config(), &config)) {
            return Ok(Arc::clone(linter));
        }
        announce(&config, self.console);
        // Linters with the same templater options share what the templater has read.
        let linter =
            match self.linters.iter().rev().find(|linter| linter.config().templater == config.templater) {
                Some(similar) => similar.reconfigured(Arc::clone(&config)),
                None => Linter::new(Arc::clone(&config)).map(self.prepare),
            };
        let linter = Arc::new(linter.map_err(|error| templater_failure(&config, error))?);
        self.linters.push(Arc::clone(&linter));
        Ok(linter)
    }

    /// Passes on what the linters have met during the run.
    pub(crate) fn report_notices(&self) {
        self.linters.iter().flat_map(|linter| linter.notices()).for_each(|notice| self.console.warn(notice));
    }
}

pub(crate) fn templater_failure(config: &Config, error: sqllint_engine::OptionsError) -> Failure {
    match config.origin("core", "templater") {
        Some(origin) if origin.source != Source::Defaults => Failure(format!("{origin}: {error}")),
        _ => Failure(error.to_string()),
    }
}

/// Syntax errors under a dialect that nobody chose are most likely no errors.
pub(crate) fn suggest_dialect(inputs: &[Input], console: &Console) {
    let lacks_dialect = |input: &Input| {
        input
            .linter
            .config()
            .origin("core", "dialect")
            .is_some_and(|origin| origin.source == Source::Defaults)
    };
    if inputs.iter().all(lacks_dialect) {
        console.note(
            "no dialect is set, so the SQL was read as `ansi`; pass --dialect, or let `sqllint init` find it",
        );
    }
}

/// Says what there is to say about a config. The console drops what was said before.
pub(crate) fn announce(config: &Config, console: &Console) {
    config.notices().iter().for_each(|notice| console.warn(notice));
    let verbosity = console.verbosity();
    if verbosity == 0 {
        return;
    }
    for setting in config.settings() {
        match &setting.origin.source {
            Source::Defaults => {}
            _ if verbosity > 1 => {
                console.note(format_args!("{}: {} = {}", setting.origin, setting.key, setting.text))
            }
            Source::File(path) => console.note(format_args!("{}: config in use", path.display())),
            _ => {}
        }
    }
}
