//! The commands and their flags. The comments here are the text of `--help`.

mod shared;

use std::path::PathBuf;

use clap::{Args, Parser, Subcommand, ValueEnum};

pub(crate) use self::shared::{ConfigArgs, DisplayArgs, Overrides, RunArgs};

const AFTER_HELP: &str = "\
Examples:
  sqllint init                        Write a config that fits this project
  sqllint lint --dialect postgres     Lint the working directory
  sqllint fix --diff models           Show what would be fixed

Exit status: 0 clean, 1 findings are left, 2 could not run.";

/// A fast, safe SQL linter and fixer, and a drop-in for SQLFluff
#[derive(Debug, Parser)]
#[command(name = "sqllint", version, propagate_version = true, args_override_self = true, after_help = AFTER_HELP)]
pub(crate) struct Cli {
    #[command(subcommand)]
    pub(crate) command: Command,
    #[command(flatten)]
    pub(crate) display: DisplayArgs,
}

#[derive(Debug, Subcommand)]
#[command(defer = true)]
pub(crate) enum Command {
    /// Report what is wrong with SQL files
    Lint(LintArgs),
    /// Fix what can be fixed safely, and report the rest
    Fix(FixArgs),
    /// Fix only layout, capitalisation and a few conventions
    Format(RewriteArgs),
    /// Print the syntax tree of a file
    Parse(ParseArgs),
    /// Print the SQL that a template renders
    Render(FileArgs),
    /// Write a sqlfmt.cfg that fits the SQL of a project
    Init(InitArgs),
    /// Print the settings in force for a path, and where each came from
    Config(ShowConfigArgs),
    /// List the rules
    Rules,
    /// Explain a rule, with its options and an example
    Explain {
        /// A code, name, group or glob
        rule: String,
    },
    /// List the dialects
    Dialects,
    /// Run the language server, on standard input and output
    Server,
    /// Print a completion script for a shell
    Completions { shell: clap_complete::Shell },
    /// Print the version
    Version,
}

#[derive(Debug, Args)]
pub(crate) struct LintArgs {
    /// The form of the report
    #[arg(short, long, value_enum, default_value_t, ignore_case = true)]
    pub(crate) format: Format,
    /// Write the report to a file
    #[arg(long, value_name = "FILE")]
    pub(crate) write_output: Option<PathBuf>,
    /// The level of findings in the GitHub and GitLab formats
    #[arg(long, value_enum, default_value_t, ignore_case = true, value_name = "LEVEL")]
    pub(crate) annotation_level: AnnotationLevel,
    /// Exit with status 0 even if there are findings
    #[arg(long)]
    pub(crate) nofail: bool,
    /// Print the number of findings of each rule, not the findings
    #[arg(long, conflicts_with = "format")]
    pub(crate) statistics: bool,
    /// Report only findings that this file does not list; if it does not exist, record all in it
    #[arg(long, value_name = "FILE")]
    pub(crate) baseline: Option<PathBuf>,
    /// Record the present findings in the baseline, in place of those that it has for these files
    #[arg(long, requires = "baseline")]
    pub(crate) update_baseline: bool,
    /// Add a `-- noqa` comment to each line that has findings
    #[arg(long, conflicts_with_all = ["baseline", "watch", "format", "write_output", "statistics", "disable_noqa"])]
    pub(crate) add_noqa: bool,
    /// Lint again whenever a file changes
    #[arg(short, long, conflicts_with = "update_baseline")]
    pub(crate) watch: bool,
    #[command(flatten)]
    pub(crate) run: RunArgs,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, ValueEnum)]
pub(crate) enum Format {
    /// `full` on a terminal, `concise` elsewhere
    #[default]
    Human,
    /// One line for each finding
    Concise,
    /// Each finding with its source line and what to do
    Full,
    /// SQLFluff's records
    Json,
    /// SQLFluff's records
    Yaml,
    /// SARIF 2.1.0, for code scanning
    Sarif,
    /// JSON for GitHub's Checks API
    GithubAnnotation,
    /// Workflow commands for GitHub Actions
    GithubAnnotationNative,
    /// GitLab's Code Quality report
    Gitlab,
    /// Nothing but the exit status
    None,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, ValueEnum)]
pub(crate) enum AnnotationLevel {
    Notice,
    #[default]
    Warning,
    #[value(alias = "failure")]
    Error,
}

#[derive(Debug, Args)]
pub(crate) struct FixArgs {
    /// Ask before any file is written
    #[arg(long, conflicts_with = "diff")]
    pub(crate) check: bool,
    /// Fix the other statements of a file with a syntax error, even if the config says not to
    #[arg(long = "FIX-EVEN-UNPARSABLE", alias = "fix-even-unparsable")]
    pub(crate) fix_even_unparsable: bool,
    #[arg(short, long, hide = true)]
    pub(crate) force: bool,
    #[arg(long, hide = true)]
    pub(crate) show_lint_violations: bool,
    #[command(flatten)]
    pub(crate) rewrite: RewriteArgs,
}

#[derive(Debug, Args)]
pub(crate) struct RewriteArgs {
    /// Also apply fixes that can change a query's result or drop a comment
    #[arg(long)]
    pub(crate) unsafe_fixes: bool,
    /// Print a unified diff, and write nothing
    #[arg(long)]
    pub(crate) diff: bool,
    /// Write the fixed text beside each file, with this before the extension
    #[arg(short = 'x', long, value_name = "SUFFIX", allow_hyphen_values = true)]
    pub(crate) fixed_suffix: Option<String>,
    #[command(flatten)]
    pub(crate) run: RunArgs,
}

#[derive(Debug, Args)]
pub(crate) struct FileArgs {
    /// A file, a folder, or `-` for standard input
    pub(crate) path: PathBuf,
    #[command(flatten)]
    pub(crate) config: ConfigArgs,
}

#[derive(Debug, Args)]
pub(crate) struct ParseArgs {
    /// Leave out white space and comments
    #[arg(short, long)]
    pub(crate) code_only: bool,
    /// Show indent marks, and in JSON and YAML the position of each segment
    #[arg(short = 'm', long)]
    pub(crate) include_meta: bool,
    /// The form of the tree
    #[arg(short, long, value_enum, default_value_t, ignore_case = true)]
    pub(crate) format: TreeFormat,
    /// Write the tree to a file
    #[arg(long, value_name = "FILE")]
    pub(crate) write_output: Option<PathBuf>,
    /// Say how many tokens and segments each file has, and how deep they nest
    #[arg(long)]
    pub(crate) parse_statistics: bool,
    /// Exit with status 0 even if there are syntax errors
    #[arg(long)]
    pub(crate) nofail: bool,
    #[command(flatten)]
    pub(crate) file: FileArgs,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, ValueEnum)]
pub(crate) enum TreeFormat {
    #[default]
    Human,
    Json,
    Yaml,
    /// The keyword and body of each clause and predicate, as JSON
    Rows,
    None,
}

#[derive(Debug, Args)]
pub(crate) struct InitArgs {
    /// The project's folder
    #[arg(default_value = ".")]
    pub(crate) folder: PathBuf,
    /// Take this dialect, and detect only the rest
    #[arg(short, long)]
    pub(crate) dialect: Option<String>,
}

#[derive(Debug, Args)]
pub(crate) struct ShowConfigArgs {
    /// A file or a folder
    #[arg(default_value = ".")]
    pub(crate) path: PathBuf,
    /// Leave out the values that are defaults
    #[arg(long)]
    pub(crate) no_defaults: bool,
    #[command(flatten)]
    pub(crate) config: ConfigArgs,
}

#[cfg(test)]
mod tests {
    use clap::CommandFactory;

    #[test]
    fn the_flags_are_consistent() {
        super::Cli::command().debug_assert();
    }
}
