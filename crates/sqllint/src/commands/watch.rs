//! `sqllint lint --watch`.

use std::path::{Path, PathBuf};
use std::sync::mpsc;
use std::time::Duration;

use notify::{Event, EventKind, RecursiveMode, Watcher};
use sqllint_config::{CONFIG_FILES, IGNORE_FILES};

use super::lint;
use crate::args::{LintArgs, Overrides};
use crate::console::Console;
use crate::files::discovery::Scope;
use crate::status::{Failure, Status};
use crate::workspace::Workspace;

/// An editor saves in several steps. The changes within this time start one run.
const SETTLING_TIME: Duration = Duration::from_millis(50);

const CLEAR_SCREEN: &str = "\x1b[2J\x1b[H";

pub(super) fn run(args: &LintArgs, console: &Console) -> Result<Status, Failure> {
    if args.run.paths.iter().any(|path| path.as_os_str() == "-") {
        return Err(Failure("--watch cannot watch standard input".into()));
    }
    let (sender, events) = mpsc::channel();
    let cannot_watch = |error: notify::Error| Failure(format!("--watch cannot watch the files: {error}"));
    let mut watcher = notify::recommended_watcher(sender).map_err(cannot_watch)?;
    for (folder, mode) in folders(args)? {
        let outcome = watcher.watch(&folder, mode).map_err(cannot_watch);
        // A folder further out is watched only for its config, and may not be ours to read.
        if mode == RecursiveMode::Recursive {
            outcome?;
        }
    }
    let mut extensions = Vec::new();
    loop {
        let mut stdout = console.stdout();
        stdout.write(if stdout.is_terminal { CLEAR_SCREEN } else { "" });
        stdout.finish()?;
        console.forget();
        // A config that is broken now may be mended by the next change.
        if let Ok(workspace) = Workspace::open(&args.run.config, Overrides::new(), console) {
            extensions.clone_from(&workspace.root.core.sql_file_exts);
        }
        let status = lint::run(args, console).inspect_err(|failure| console.error(failure));
        if console.has_lost_its_reader() {
            return status;
        }
        console.note("watching for changes; Ctrl-C ends it");
        let scope = Scope { extensions: &extensions, obeys_ignores: false };
        if !events.iter().flatten().any(|event| matters(&event, scope, args)) {
            return Err(Failure("--watch has lost sight of the files".into()));
        }
        std::thread::sleep(SETTLING_TIME);
        events.try_iter().for_each(drop);
    }
}

/// The folders that were named, and, each by itself, the folders above all that was named, which hold its config.
fn folders(args: &LintArgs) -> Result<Vec<(PathBuf, RecursiveMode)>, Failure> {
    let paths = args.run.paths.iter().chain(&args.run.config.extra_file);
    let paths = paths.map(|path| path.canonicalize().map_err(|error| Failure::io(path, "be read", &error)));
    let paths: Vec<PathBuf> = paths.collect::<Result<_, _>>()?;
    let is_covered = |folder: &&Path| paths.iter().any(|path| folder.starts_with(path));
    let mut outer: Vec<&Path> =
        paths.iter().flat_map(|path| path.ancestors()).filter(|folder| !is_covered(folder)).collect();
    outer.sort_unstable();
    outer.dedup();
    let outer = outer.into_iter().map(|folder| (folder.to_owned(), RecursiveMode::NonRecursive));
    let named =
        paths.iter().filter(|path| path.is_dir()).map(|folder| (folder.clone(), RecursiveMode::Recursive));
    Ok(outer.chain(named).collect())
}

/// Whether an event can change the findings. Our own reads, and the report that we write, cannot.
fn matters(event: &Event, scope: Scope, args: &LintArgs) -> bool {
    let extra_file = args.run.config.extra_file.as_deref().and_then(Path::file_name);
    let is_input = |path: &PathBuf| {
        let mut settings = CONFIG_FILES.iter().chain(&IGNORE_FILES).chain(&["dbt_project.yml"]);
        scope.has_extension(path)
            || settings.any(|name| path.ends_with(name))
            || extra_file.is_some_and(|name| path.ends_with(name))
    };
    event.need_rescan() || (!matches!(event.kind, EventKind::Access(_)) && event.paths.iter().any(is_input))
}
