//! Variables, and which code sees which.

use rustc_hash::FxHashMap;

use super::Computed;
use crate::jinja::syntax::Name;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct ScopeId(usize);

/// The scope of the top level of the file.
const FILE: ScopeId = ScopeId(0);

#[derive(Default)]
struct Scope {
    variables: FxHashMap<Name, Computed>,
    parent: Option<ScopeId>,
}

/// A stack of scopes, of which those that a macro has captured are never popped.
pub(super) struct Scopes {
    scopes: Vec<Scope>,
    current: ScopeId,
    /// How many scopes must stay.
    pinned: usize,
}

impl Default for Scopes {
    fn default() -> Self {
        Self { scopes: vec![Scope::default()], current: FILE, pinned: 1 }
    }
}

impl Scopes {
    pub(super) fn current(&self) -> ScopeId {
        self.current
    }

    /// The current scope, which from now on outlives its block.
    pub(super) fn capture(&mut self) -> ScopeId {
        self.pinned = self.pinned.max(self.current.0 + 1);
        self.current
    }

    /// Opens a scope, and gives the one to come back to.
    pub(super) fn enter(&mut self, parent: Option<ScopeId>) -> ScopeId {
        self.scopes.push(Scope { variables: FxHashMap::default(), parent });
        std::mem::replace(&mut self.current, ScopeId(self.scopes.len() - 1))
    }

    pub(super) fn leave(&mut self, outer: ScopeId) {
        self.scopes.truncate(self.current.0.max(self.pinned));
        self.current = outer;
    }

    pub(super) fn set(&mut self, name: Name, variable: Computed) {
        self.scopes[self.current.0].variables.insert(name, variable);
    }

    pub(super) fn get(&self, name: &str) -> Option<&Computed> {
        self.visible().find_map(|scope| self.scopes[scope.0].variables.get(name))
    }

    /// Notes that a guess was put into the list or the dictionary that a variable holds.
    pub(super) fn taint(&mut self, name: &str) {
        let holder = self.visible().find(|scope| self.scopes[scope.0].variables.contains_key(name));
        if let Some(variable) = holder.and_then(|scope| self.scopes[scope.0].variables.get_mut(name)) {
            variable.is_guess = true;
        }
    }

    /// The variables of the current scope alone.
    pub(super) fn own(&self) -> impl Iterator<Item = (&Name, &Computed)> {
        self.scopes[self.current.0].variables.iter()
    }

    /// Whether the running code is written in the file, not in a library of macros.
    pub(super) fn is_in_file(&self) -> bool {
        self.visible().last() == Some(FILE)
    }

    fn visible(&self) -> impl Iterator<Item = ScopeId> {
        std::iter::successors(Some(self.current), |scope| self.scopes[scope.0].parent)
    }
}
