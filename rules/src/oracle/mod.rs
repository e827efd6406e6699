//! OR: rules for Oracle alone.

mod empty_batch;

use crate::Rule;

pub(crate) static RULES: &[&Rule] = &[&empty_batch::RULE];
