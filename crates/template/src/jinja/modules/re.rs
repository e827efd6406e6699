//! `modules.re`.

use std::cell::RefCell;
use std::sync::Arc;

use fancy_regex::{Captures, Regex, RegexBuilder};
use minijinja::Value;
use rustc_hash::FxHashMap;

use crate::jinja::limits::Exceeded;
use crate::jinja::{Arguments, Interpreter, Outcome, Stop, function, module};

/// Each flag with its names, its value in Python and its letter in a pattern.
const FLAGS: [([&str; 2], i64, char); 4] = [
    (["I", "IGNORECASE"], 2, 'i'),
    (["M", "MULTILINE"], 8, 'm'),
    (["S", "DOTALL"], 16, 's'),
    (["X", "VERBOSE"], 64, 'x'),
];

/// What a use of a pattern costs, which may have to be compiled and may backtrack.
const PATTERN_STEPS: usize = 500;
const BACKTRACK_LIMIT: usize = 50_000;
const COMPILED_SIZE_LIMIT: usize = 1 << 20;
const CACHED_PATTERNS: usize = 256;

type Operation = fn(&mut Interpreter, &Arguments) -> Outcome;

pub(super) fn member(name: &str) -> Option<Value> {
    if let Some((_, value, _)) = FLAGS.iter().find(|(names, ..)| names.contains(&name)) {
        return Some((*value).into());
    }
    Some(match name {
        "compile" => function(compile),
        "escape" => function(|interpreter, arguments| {
            interpreter.string(&fancy_regex::escape(&arguments.text(0, "pattern")?))
        }),
        _ => {
            let operation = operation(name)?;
            function(move |interpreter, arguments| operation(interpreter, &arguments))
        }
    })
}

fn operation(name: &str) -> Option<Operation> {
    Some(match name {
        "search" => |interpreter, arguments| first_match(interpreter, arguments, ["", ""]),
        "match" => |interpreter, arguments| first_match(interpreter, arguments, [r"\A", ""]),
        "fullmatch" => |interpreter, arguments| first_match(interpreter, arguments, [r"\A", r"\z"]),
        "findall" => find_all,
        "sub" => substitute,
        "split" => split,
        _ => return None,
    })
}

/// A compiled pattern has the module's functions as methods, without their first argument.
fn compile(_: &mut Interpreter, arguments: Arguments) -> Outcome {
    let pattern = Value::from(arguments.text(0, "pattern")?);
    let flags = Value::from(arguments.integer(1, "flags")?.unwrap_or(0));
    Ok(module(move |name| {
        let (operation, pattern, flags) = (operation(name)?, pattern.clone(), flags.clone());
        Some(function(move |interpreter, mut arguments| {
            arguments.positional.insert(0, pattern.clone());
            arguments.named.push(("flags".into(), flags.clone()));
            operation(interpreter, &arguments)
        }))
    }))
}

/// The pattern in the first argument between two anchors, with the flags at a position.
fn regex(
    interpreter: &mut Interpreter,
    arguments: &Arguments,
    flags_at: usize,
    [start, end]: [&str; 2],
) -> Outcome<Arc<Regex>> {
    thread_local!(static CACHE: RefCell<FxHashMap<String, Arc<Regex>>> = RefCell::default());
    let flags = arguments.integer(flags_at, "flags")?.unwrap_or(0);
    let letters: String =
        FLAGS.iter().filter(|(_, value, _)| flags & value != 0).map(|(.., letter)| letter).collect();
    let pattern = format!("{start}(?{letters}:{}){end}", arguments.text(0, "pattern")?);
    interpreter.budget.spend_steps(PATTERN_STEPS + pattern.len())?;
    CACHE.with_borrow_mut(|cache| {
        if let Some(regex) = cache.get(&pattern) {
            return Ok(regex.clone());
        }
        let built = RegexBuilder::new(&pattern)
            .backtrack_limit(BACKTRACK_LIMIT)
            .delegate_size_limit(COMPILED_SIZE_LIMIT)
            .build();
        let regex = Arc::new(built.map_err(|error| error.to_string())?);
        if cache.len() >= CACHED_PATTERNS {
            cache.clear();
        }
        cache.insert(pattern, regex.clone());
        Ok(regex)
    })
}

/// The first matches in a text; all of them if `count` is zero.
fn matches<'t>(
    interpreter: &mut Interpreter,
    regex: &Regex,
    text: &'t str,
    count: Option<i64>,
) -> Outcome<Vec<Captures<'t, str>>> {
    interpreter.budget.spend_steps(text.len() / 8)?;
    let count = count.and_then(|count| usize::try_from(count).ok()).filter(|count| *count > 0);
    let paid = |found: fancy_regex::Result<Captures<'t, str>>| {
        let found = found.map_err(|_| Stop::Limit(Exceeded::Steps))?;
        interpreter.budget.spend_steps(8 * found.len())?;
        interpreter.budget.spend_text(found.iter().flatten().map(|group| group.as_str().len()).sum())?;
        Ok(found)
    };
    regex.captures_iter(text).take(count.unwrap_or(usize::MAX)).map(paid).collect()
}

/// The whole match and then each group, which is `missing` if it took no part.
fn groups(found: &Captures<str>, missing: Value) -> Vec<Value> {
    found.iter().map(|group| group.map_or_else(|| missing.clone(), |group| group.as_str().into())).collect()
}

fn first_match(interpreter: &mut Interpreter, arguments: &Arguments, anchors: [&str; 2]) -> Outcome {
    let (regex, text) = (regex(interpreter, arguments, 2, anchors)?, arguments.text(1, "string")?);
    let Some(found) = matches(interpreter, &regex, &text, Some(1))?.pop() else { return Ok(().into()) };
    let groups: Arc<[Value]> = groups(&found, ().into()).into();
    Ok(module(move |name| {
        let (groups, regex) = (groups.clone(), regex.clone());
        match name {
            "groups" => Some(function(move |interpreter, _| interpreter.tuple(groups[1..].to_vec()))),
            "group" => Some(function(move |_, arguments| {
                let key = arguments
                    .get(0, "group")
                    .map_or("0".into(), |_| arguments.text(0, "group").unwrap_or_default());
                let group = group_index(&regex, &key).and_then(|index| groups.get(index));
                group.cloned().ok_or_else(|| format!("the pattern has no group `{key}`").into())
            })),
            _ => groups.get(name.parse::<usize>().ok()?).cloned(),
        }
    }))
}

fn group_index(regex: &Regex, key: &str) -> Option<usize> {
    key.parse().ok().or_else(|| regex.capture_names().position(|name| name == Some(key)))
}

fn find_all(interpreter: &mut Interpreter, arguments: &Arguments) -> Outcome {
    let (regex, text) = (regex(interpreter, arguments, 2, ["", ""])?, arguments.text(1, "string")?);
    let mut items = Vec::new();
    for found in matches(interpreter, &regex, &text, None)? {
        items.push(match &groups(&found, "".into())[..] {
            [only] | [_, only] => only.clone(),
            all => interpreter.tuple(all[1..].to_vec())?,
        });
    }
    interpreter.list(items)
}

fn split(interpreter: &mut Interpreter, arguments: &Arguments) -> Outcome {
    let (regex, text) = (regex(interpreter, arguments, 3, ["", ""])?, arguments.text(1, "string")?);
    let (mut parts, mut position) = (Vec::new(), 0);
    for found in matches(interpreter, &regex, &text, arguments.integer(2, "maxsplit")?)? {
        parts.push(Value::from(text_before(&text, &mut position, &found)));
        parts.extend(groups(&found, ().into()).into_iter().skip(1));
    }
    parts.push(text[position..].into());
    interpreter.list(parts)
}

fn substitute(interpreter: &mut Interpreter, arguments: &Arguments) -> Outcome {
    let regex = regex(interpreter, arguments, 4, ["", ""])?;
    let (replacement, text) = (arguments.text(1, "repl")?, arguments.text(2, "string")?);
    let expander = fancy_regex::Expander::python();
    let (mut result, mut position) = (String::new(), 0);
    for found in matches(interpreter, &regex, &text, arguments.integer(3, "count")?)? {
        let longest = found.iter().flatten().map(|group| group.as_str().len()).max().unwrap_or(0);
        interpreter.budget.spend_text(replacement.len() + longest * replacement.matches('\\').count())?;
        result.push_str(text_before(&text, &mut position, &found));
        expander.append_expansion(&mut result, &replacement, &found);
    }
    result.push_str(&text[position..]);
    interpreter.string(&result)
}

/// The text from a position to a match, past which the position then moves.
fn text_before<'t>(text: &'t str, position: &mut usize, found: &Captures<str>) -> &'t str {
    let range = found.get(0).map_or(*position..*position, |whole| whole.range());
    text.get(std::mem::replace(position, range.end)..range.start).unwrap_or_default()
}
