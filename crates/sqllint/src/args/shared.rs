//! The flags that several commands have.

use std::path::PathBuf;

use clap::{ArgAction, Args};

#[derive(Clone, Debug, Args)]
#[command(next_help_heading = "Display")]
pub(crate) struct DisplayArgs {
    /// Also list clean files and the config files in use; twice, the settings too
    #[arg(short, long, action = ArgAction::Count, global = true)]
    pub(crate) verbose: u8,
    /// Never use colour
    #[arg(short, long, global = true, overrides_with = "color")]
    nocolor: bool,
    /// Use colour even off a terminal
    #[arg(long, global = true, overrides_with = "nocolor")]
    color: bool,
}

impl DisplayArgs {
    pub(crate) fn nocolor(&self) -> Option<bool> {
        (self.nocolor || self.color).then_some(self.nocolor)
    }
}

#[derive(Debug, Default, Args)]
#[command(next_help_heading = "Config")]
pub(crate) struct ConfigArgs {
    /// The SQL dialect; see `sqllint dialects`
    #[arg(short, long)]
    pub(crate) dialect: Option<String>,
    /// raw, jinja, dbt, dbt-cloud, placeholder or python
    #[arg(short, long)]
    templater: Option<String>,
    /// Run only these rules: codes, names, groups or globs, separated by commas
    #[arg(short, long)]
    pub(crate) rules: Option<String>,
    /// Leave out these rules
    #[arg(short, long, value_name = "RULES")]
    exclude_rules: Option<String>,
    /// Hide families of findings: lexing, linting, parsing, templating
    #[arg(short, long, value_name = "FAMILIES")]
    ignore: Option<String>,
    /// A config file that wins over all that are found
    #[arg(long = "config", value_name = "FILE")]
    pub(crate) extra_file: Option<PathBuf>,
    /// Read no config file but that of --config
    #[arg(long)]
    pub(crate) ignore_local_config: bool,
    /// The encoding of the files, if it is not to be detected
    #[arg(long)]
    encoding: Option<String>,
    /// Disregard `-- noqa` comments
    #[arg(long)]
    disable_noqa: bool,
    /// Disregard `-- noqa` comments for all rules but these
    #[arg(long, value_name = "RULES")]
    disable_noqa_except: Option<String>,
    /// A folder of Python modules whose calls stand for unknown SQL, or `none`
    #[arg(long, value_name = "FOLDER")]
    library_path: Option<String>,
    /// The path whose config and name standard input takes
    #[arg(long, value_name = "FILE")]
    pub(crate) stdin_filename: Option<PathBuf>,
    /// Say how long the run took
    #[arg(long, help_heading = "Display")]
    pub(crate) bench: bool,
    #[arg(long, hide = true, ignore_case = true, value_parser = ["templater", "lexer", "parser", "linter", "rules", "config"])]
    logger: Option<String>,
    #[arg(long, hide = true)]
    recursion_limit: Option<u64>,
}

/// Keys of `[sqllint]` with the values that flags give them.
pub(crate) type Overrides = Vec<(&'static str, String)>;

impl ConfigArgs {
    pub(crate) fn overrides(&self) -> Overrides {
        let values = [
            ("dialect", self.dialect.clone()),
            ("templater", self.templater.clone()),
            ("rules", self.rules.clone()),
            ("exclude_rules", self.exclude_rules.clone()),
            ("ignore", self.ignore.clone()),
            ("encoding", self.encoding.clone()),
            ("disable_noqa", self.disable_noqa.then(|| "True".to_owned())),
            ("disable_noqa_except", self.disable_noqa_except.clone()),
            ("library_path", self.library_path.clone()),
            ("recursion_limit", self.recursion_limit.map(|limit| limit.to_string())),
        ];
        values.into_iter().filter_map(|(key, value)| Some((key, value?))).collect()
    }

    /// A note on a flag of SQLFluff that was given, and has no meaning here.
    pub(crate) fn idle_flag(&self) -> Option<&'static str> {
        self.logger.as_ref().map(|_| "--logger has no effect: sqllint keeps no debug log")
    }
}

#[derive(Debug, Args)]
pub(crate) struct RunArgs {
    /// Files and folders, or `-` for standard input
    #[arg(default_value = ".")]
    pub(crate) paths: Vec<PathBuf>,
    /// Work only on files that differ from this Git commit or branch, or are untracked
    #[arg(long, value_name = "REF")]
    pub(crate) changed_since: Option<String>,
    /// Disregard ignore files and `ignore_paths`
    #[arg(long, visible_alias = "no-ignore")]
    pub(crate) disregard_sqlfluffignores: bool,
    /// Warn of `-- noqa` comments that hide nothing
    #[arg(long)]
    warn_unused_ignores: bool,
    /// How many files to work on at once: 0 is one for each core, -1 leaves a core free
    #[arg(short, long, allow_negative_numbers = true, value_name = "COUNT")]
    processes: Option<i32>,
    /// Print only findings: no summary and no progress
    #[arg(short, long, conflicts_with = "verbose", help_heading = "Display")]
    pub(crate) quiet: bool,
    /// Show no progress bar
    #[arg(long, help_heading = "Display")]
    pub(crate) disable_progress_bar: bool,
    /// Write the time that each file took to a CSV file
    #[arg(long, value_name = "FILE", help_heading = "Display")]
    pub(crate) persist_timing: Option<PathBuf>,
    #[command(flatten)]
    pub(crate) config: ConfigArgs,
}

impl RunArgs {
    /// What these flags set, beside what those of `config` do.
    pub(crate) fn overrides(&self) -> Overrides {
        let processes = self.processes.map(|count| ("processes", count.to_string()));
        let unused_ignores = self.warn_unused_ignores.then(|| ("warn_unused_ignores", "True".to_owned()));
        processes.into_iter().chain(unused_ignores).collect()
    }
}
