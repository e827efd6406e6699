//! Lints and fixes one SQL text.
