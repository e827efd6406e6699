//! JJ: the style of template tags.

mod padding;

use crate::Rule;

pub(crate) static RULES: &[&Rule] = &[&padding::RULE];
