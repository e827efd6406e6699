//! Turns templated source into SQL and a map back to the source.
