//! Runs a template's tree over minijinja's values, filters and tests.
//!
//! minijinja's own virtual machine cannot do what dbt projects and a linter need: leave a macro with `return`,
//! change a list in place, carry on past a tag that fails, force a branch, or tell which tags it passed.

mod block;
mod builtins;
mod call;
mod expression;
mod filters;
mod loops;
mod methods;
mod operators;
mod output;
mod scope;
mod statement;
mod strings;
mod values;

use std::collections::BTreeMap;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use minijinja::{ErrorKind, State, Value};
use rustc_hash::{FxHashMap, FxHashSet};

use self::output::Output;
pub(crate) use self::scope::ScopeId;
use self::scope::Scopes;
pub(crate) use self::strings::is_identifier;
use super::limits::{self, Budget, Exceeded};
use super::syntax::{Block, Name, Node};
use super::value::{Dict, List, Unknown};
use super::variants::Forced;
use crate::map_builder::MapBuilder;
use crate::{Bytes, Rendering, TemplateError};

/// Why an evaluation gave no value.
#[derive(Debug)]
pub(crate) enum Stop {
    /// A fault of one tag. Its value is opaque, and rendering goes on.
    Error(String),
    Limit(Exceeded),
    /// dbt's `return`, on its way to the call of the macro.
    Return(Value),
}

pub(crate) type Outcome<T = Value> = Result<T, Stop>;

impl From<Exceeded> for Stop {
    fn from(limit: Exceeded) -> Self {
        Self::Limit(limit)
    }
}

impl From<String> for Stop {
    fn from(message: String) -> Self {
        Self::Error(message)
    }
}

impl From<minijinja::Error> for Stop {
    fn from(error: minijinja::Error) -> Self {
        match error.kind() {
            ErrorKind::OutOfFuel => Self::Limit(Exceeded::Steps),
            kind => Self::Error(error.detail().map_or_else(|| kind.to_string(), str::to_owned)),
        }
    }
}

/// How faults and undefined names in the file are treated.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Policy {
    /// Both are findings.
    Report,
    /// `ignore = templating`: an undefined name stands for itself.
    IgnoreUndefined,
    /// Neither is a finding, since dbt has more to offer a template than can be imitated.
    Dbt,
}

/// What a templater offers its templates.
pub(crate) trait Host {
    fn policy(&self) -> Policy;

    /// The value of a name that the template does not define. It is asked for once in a rendering.
    fn global(&self, interpreter: &mut Interpreter, name: &str) -> Outcome<Option<Value>>;

    /// The template that `include`, `import` or `extends` names.
    fn template(&self, _name: &str) -> Outcome<Option<Arc<[Node]>>> {
        Ok(None)
    }

    /// The value of an attribute that a value lacks, if it is to have one.
    fn missing_attribute(&self, _value: &Value) -> Option<Value> {
        None
    }

    /// Whether Python code, which is not run, may define filters and names.
    fn has_foreign_code(&self) -> bool {
        false
    }
}

/// The result of running a file once.
pub(crate) struct Run {
    pub rendering: Rendering<'static>,
    /// The source offsets of the `if`, `elif` and `else` tags whose bodies were rendered.
    pub entered: FxHashSet<u32>,
    /// Whether the SQL may not be what is really run: a branch was guessed, or dbt skips the model.
    pub is_doubtful: bool,
    pub errors: Vec<TemplateError>,
    /// The names that were needed and not defined.
    pub undefined: Vec<Name>,
}

/// Runs a file. Fails only at a limit.
pub(crate) fn run(
    nodes: &[Node],
    source_length: usize,
    host: &dyn Host,
    forced: &Forced,
    budget: &mut Budget,
) -> Result<Run, TemplateError> {
    let mut interpreter = Interpreter::new(host, forced, budget);
    let mut map = MapBuilder::with_capacity(source_length + source_length / 2);
    if let Err(Stop::Limit(limit)) = interpreter.nodes(nodes, &mut Output::Mapped(&mut map)) {
        return Err(TemplateError { source_range: interpreter.tag.clone(), message: limit.to_string() });
    }
    let needed = interpreter.undefined.iter().filter(|(_, is_needed)| is_needed.load(Ordering::Relaxed));
    Ok(Run {
        rendering: map.finish(source_length),
        undefined: needed.map(|(name, _)| name.clone()).collect(),
        entered: std::mem::take(&mut interpreter.entered),
        is_doubtful: interpreter.is_doubtful,
        errors: std::mem::take(&mut interpreter.errors).into_values().collect(),
    })
}

/// The state of one rendering.
pub(crate) struct Interpreter<'r> {
    host: &'r dyn Host,
    forced: &'r Forced,
    pub budget: &'r mut Budget,
    /// Applies minijinja's filters and tests.
    state: State<'static, 'static>,
    scopes: Scopes,
    globals: FxHashMap<Name, Option<Value>>,
    undefined: FxHashMap<Name, Arc<AtomicBool>>,
    /// The blocks that replace those of the template that is being extended.
    replacements: FxHashMap<Name, Arc<Block>>,
    /// Every list and dictionary that was made, to be emptied at the end.
    containers: Vec<Value>,
    /// Counts the uses of unknown values. What was computed while it moved is a guess.
    guesses: u64,
    depth: u32,
    macro_depth: u32,
    /// The tag of the file that is being rendered.
    tag: Bytes,
    entered: FxHashSet<u32>,
    pub is_doubtful: bool,
    /// The first fault of each tag, by its offset.
    errors: BTreeMap<u32, TemplateError>,
}

impl Drop for Interpreter<'_> {
    /// Emptying containers while all are still held breaks cycles, and frees a long chain without recursion.
    fn drop(&mut self) {
        for container in &self.containers {
            if let Some(list) = container.downcast_object_ref::<List>() {
                list.items().clear();
            } else if let Some(dict) = container.downcast_object_ref::<Dict>() {
                dict.clear();
            }
        }
    }
}

impl<'r> Interpreter<'r> {
    fn new(host: &'r dyn Host, forced: &'r Forced, budget: &'r mut Budget) -> Self {
        Self {
            host,
            forced,
            budget,
            state: filters::ENVIRONMENT.empty_state(),
            scopes: Scopes::default(),
            globals: FxHashMap::default(),
            undefined: FxHashMap::default(),
            replacements: FxHashMap::default(),
            containers: Vec::new(),
            guesses: 0,
            depth: 0,
            macro_depth: 0,
            tag: 0..0,
            entered: FxHashSet::default(),
            is_doubtful: false,
            errors: BTreeMap::new(),
        }
    }

    /// Notes that what is being computed rests on a guess.
    pub(crate) fn guess(&mut self) {
        self.guesses += 1;
    }

    /// Runs one level deeper, for one step.
    fn nested<T>(&mut self, run: impl FnOnce(&mut Self) -> Outcome<T>) -> Outcome<T> {
        self.budget.spend_steps(1)?;
        if self.depth >= limits::DEPTH {
            return Err(Exceeded::Depth.into());
        }
        self.depth += 1;
        let outcome = run(self);
        self.depth -= 1;
        outcome
    }

    /// Runs in a new scope that sees the variables of another.
    fn scoped<T>(
        &mut self,
        parent: Option<ScopeId>,
        run: impl FnOnce(&mut Self) -> Outcome<T>,
    ) -> Outcome<T> {
        let outer = self.scopes.enter(parent);
        let outcome = run(self);
        self.scopes.leave(outer);
        outcome
    }

    /// Runs in a new scope within the current one.
    fn locally<T>(&mut self, run: impl FnOnce(&mut Self) -> Outcome<T>) -> Outcome<T> {
        self.scoped(Some(self.scopes.current()), run)
    }

    /// Computes what a tag needs. A fault makes the value opaque, and is a finding if the policy says so.
    fn attempt(&mut self, compute: impl FnOnce(&mut Self) -> Outcome) -> Outcome<Computed> {
        /// A fault builds a message, which takes as long as this many steps.
        const FAULT_STEPS: usize = 8;
        let before = self.guesses;
        let value = match compute(self) {
            Err(Stop::Error(cause)) => {
                self.budget.spend_steps(FAULT_STEPS)?;
                self.report(&cause);
                self.guess();
                Unknown::opaque()
            }
            outcome => outcome?,
        };
        Ok(Computed { value, is_guess: self.guesses != before })
    }

    fn report(&mut self, cause: &str) {
        if self.host.policy() != Policy::Dbt {
            self.errors.entry(self.tag.start).or_insert_with(|| TemplateError {
                source_range: self.tag.clone(),
                message: format!("This Jinja tag cannot be rendered: {cause}."),
            });
        }
    }
}

/// A value, and whether it rests on a guess.
#[derive(Clone, Debug)]
struct Computed {
    value: Value,
    is_guess: bool,
}

impl From<Value> for Computed {
    fn from(value: Value) -> Self {
        Self { value, is_guess: false }
    }
}
