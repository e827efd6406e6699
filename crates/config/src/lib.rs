//! Finds, merges and validates sqllint's configuration.
