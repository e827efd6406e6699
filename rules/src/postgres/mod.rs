//! PG: rules for PostgreSQL alone.

mod excessive_locks;
mod not_valid_foreign_key;

use crate::Rule;

pub(crate) static RULES: &[&Rule] = &[&excessive_locks::RULE, &not_valid_foreign_key::RULE];
