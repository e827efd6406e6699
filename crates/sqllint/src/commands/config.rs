//! `sqllint config`.

use std::path::Path;
use std::sync::Arc;

use sqllint_config::{Config, Origin, Setting, Source};

use crate::args::{Overrides, ShowConfigArgs};
use crate::console::{Console, Palette};
use crate::escape;
use crate::status::{Failure, Status};
use crate::workspace::{Workspace, announce};

/// The column in which the origins line up, where the values leave room.
const ORIGIN_COLUMN: usize = 50;

pub(super) fn run(args: &ShowConfigArgs, console: &Console) -> Result<Status, Failure> {
    let mut workspace = Workspace::open(&args.config, Overrides::new(), console)?;
    let config = config_of(&args.path, &mut workspace)?;
    announce(&config, console);
    let mut settings = config.settings();
    settings.retain(|setting| !args.no_defaults || setting.origin.source != Source::Defaults);

    let mut stdout = console.stdout();
    let palette = stdout.palette;
    for (index, section) in settings.chunk_by(|a, b| a.section == b.section).enumerate() {
        let gap = if index == 0 { "" } else { "\n" };
        stdout.line(format!("{gap}{}", palette.paint(Palette::BOLD, escape::line(&section[0].heading()))));
        for setting in section {
            stdout.line(line(setting, workspace.working_dir(), palette));
        }
    }
    stdout.finish().map(|()| Status::Clean)
}

/// The config of a folder, or that of a file with its inline settings.
fn config_of(path: &Path, workspace: &mut Workspace) -> Result<Arc<Config>, Failure> {
    if path.is_dir() {
        return workspace.config_of_folder(path);
    }
    let config = workspace.config_of_folder(path.parent().unwrap_or(path))?;
    let bytes = std::fs::read(path).map_err(|error| Failure::io(path, "be read", &error))?;
    let (text, _) =
        sqllint_text::decode(bytes, config.core.encoding).map_err(|error| Failure::at(path, error))?;
    Ok(config.with_inline(&text, Some(path))?.map_or(config, Arc::new))
}

fn line(setting: &Setting, working_dir: &Path, palette: Palette) -> String {
    let source = match &setting.origin.source {
        Source::File(path) => Source::File(path.strip_prefix(working_dir).unwrap_or(path).into()),
        other => other.clone(),
    };
    let style = if source == Source::Defaults { Palette::DIM } else { Palette::CYAN };
    let origin = format!("# {}", Origin { source, line: setting.origin.line });
    let assignment = format!("{} = {}", setting.key, setting.text.replace('\n', " "));
    format!("{:ORIGIN_COLUMN$} {}", escape::line(&assignment), palette.paint(style, escape::line(&origin)))
}
