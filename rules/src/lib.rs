//! The rules of sqllint.
