//! ST: queries that could be built more plainly.

use crate::Rule;

pub(crate) static RULES: &[&Rule] = &[];
