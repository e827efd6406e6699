//! RF: how tables and columns are referred to.

use crate::Rule;

pub(crate) static RULES: &[&Rule] = &[];
