//! What the editor shows and offers, each as a function of one linted document.

pub(crate) mod actions;
pub(crate) mod diagnostics;
pub(crate) mod hover;
pub(crate) mod rewriting;
