//! Seeded queries, to be run before and after `fix`.
