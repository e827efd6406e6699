//! The `placeholder` templater: bind parameters such as `:name`, `$1` and `?`.

use fancy_regex::{Captures, Regex};

use crate::map_builder::{MapBuilder, bytes};
use crate::{Context, OptionsError, PlaceholderOptions, Rendered, SliceKind, TemplateError, context};

/// What a style refuses to follow, which keeps it off casts, words and escapes.
#[derive(Clone, Copy, Debug)]
enum NotAfter {
    Nothing,
    Character(char),
    /// A colon, a backslash or a character of a word.
    Word,
}

/// The styles of `param_style`. Without a look-behind in the pattern, the search needs no backtracking.
const STYLES: [(&str, NotAfter, &str); 13] = [
    ("ampersand", NotAfter::Character('&'), r"&\{?(?<param_name>\w+)\}?"),
    ("colon", NotAfter::Word, r":(?<param_name>\w+)"),
    ("colon_nospaces", NotAfter::Character(':'), r":(?<param_name>\w+)"),
    ("colon_optional_quotes", NotAfter::Word, r#":(?<quotation>['"]?)(?<param_name>\w+)\k<quotation>"#),
    (
        "databricks",
        NotAfter::Word,
        r"\$\{([A-Za-z_][\w.]*)?\}|\{\{\s*([A-Za-z_][\w.]*)\s*\}\}|\$([A-Za-z_]\w*)",
    ),
    ("dollar", NotAfter::Word, r"\$\{?(?<param_name>\w+)\}?"),
    ("dollar_surround", NotAfter::Word, r"\$(?<param_name>[-\w]+)\$"),
    ("flyway_var", NotAfter::Nothing, r"\$\{(?<param_name>\w[:\w]+)\}"),
    ("numeric_colon", NotAfter::Word, r":(?<param_name>\d+)"),
    ("numeric_dollar", NotAfter::Word, r"\$\{?(?<param_name>\d+)\}?"),
    ("percent", NotAfter::Word, "%s"),
    ("pyformat", NotAfter::Word, r"%\((?<param_name>\w+)\)s"),
    ("question_mark", NotAfter::Word, r"\?"),
];

#[derive(Debug)]
pub(crate) struct PlaceholderTemplater {
    pattern: Regex,
    /// Unset for a `param_regex`, in which only a group called `param_name` is a name.
    not_after: Option<NotAfter>,
    context: Context,
}

impl PlaceholderTemplater {
    pub(crate) fn new(options: PlaceholderOptions) -> Result<Self, OptionsError> {
        let (not_after, pattern) = match (&options.param_style, &options.param_regex) {
            (None, Some(pattern)) => (None, pattern.as_str()),
            (Some(style), None) => {
                let (_, not_after, pattern) =
                    STYLES.iter().find(|(name, ..)| name == style).ok_or_else(|| {
                        let names = STYLES.map(|(name, ..)| name).join(", ");
                        OptionsError(format!("`{style}` is no `param_style`. Choose from {names}."))
                    })?;
                (Some(*not_after), *pattern)
            }
            _ => {
                return Err(OptionsError(
                    "The placeholder templater needs either `param_style` or `param_regex`.".into(),
                ));
            }
        };
        let pattern = Regex::new(pattern)
            .map_err(|error| OptionsError(format!("`param_regex` is not valid: {error}.")))?;
        Ok(Self { pattern, not_after, context: options.context })
    }

    pub(crate) fn has_parameter(&self, source: &str) -> bool {
        self.pattern.is_match(source).unwrap_or(true)
    }

    pub(crate) fn render<'s>(&self, source: &'s str) -> Rendered<'s> {
        let mut map = MapBuilder::with_capacity(source.len());
        let (mut position, mut unnamed) = (0, 0);
        while position <= source.len() {
            let found = match self.pattern.captures_from_pos(source, position) {
                Ok(Some(found)) => found,
                Ok(None) => break,
                Err(error) => {
                    let message = format!("The search for parameters gave up: {error}.");
                    return Rendered::failed(TemplateError {
                        source_range: bytes(position..position),
                        message,
                    });
                }
            };
            let range = found.get(0).map_or(position..position, |whole| whole.range());
            if range.is_empty() || !self.may_follow(source[..range.start].chars().next_back()) {
                position = range.start + source[range.start..].chars().next().map_or(1, char::len_utf8);
                continue;
            }
            position = range.end;
            map.copy_to(source, range.start);
            map.push(SliceKind::Generated, bytes(range), &self.value(&found, &mut unnamed));
        }
        map.copy_to(source, source.len());
        Rendered { variants: vec![map.finish(source.len())], ..Rendered::default() }
    }

    fn may_follow(&self, previous: Option<char>) -> bool {
        match (self.not_after, previous) {
            (Some(NotAfter::Character(refused)), Some(previous)) => previous != refused,
            (Some(NotAfter::Word), Some(previous)) => {
                !previous.is_alphanumeric() && !"_:\\".contains(previous)
            }
            _ => true,
        }
    }

    /// The SQL of a parameter. Those without a name are numbered from 1.
    fn value(&self, found: &Captures<str>, unnamed: &mut usize) -> String {
        let any_group = || self.not_after.and_then(|_| found.iter().skip(1).flatten().next());
        let name = found.name("param_name").or_else(any_group).map_or_else(
            || {
                *unnamed += 1;
                unnamed.to_string()
            },
            |name| name.as_str().to_owned(),
        );
        let value = context::get(&self.context, &name).map_or(name, |value| value.to_value().to_string());
        let quote = found.name("quotation").map_or("", |quote| quote.as_str());
        [quote, &value, quote].concat()
    }
}
