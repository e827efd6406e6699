//! LT: white space and line breaks.

use crate::Rule;

pub(crate) static RULES: &[&Rule] = &[];
