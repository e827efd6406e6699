//! Lays out the gaps between tokens: spacing, line breaks and indents.
