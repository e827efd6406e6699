//! AM: SQL that leaves its reader guessing.

use crate::Rule;

pub(crate) static RULES: &[&Rule] = &[];
