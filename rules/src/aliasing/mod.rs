//! AL: how tables and columns are given names.

use crate::Rule;

pub(crate) static RULES: &[&Rule] = &[];
