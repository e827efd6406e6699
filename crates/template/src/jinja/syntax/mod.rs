//! Reads Jinja source into a tree that keeps the place of every tag and every trimmed byte.
//!
//! minijinja parses what stands inside a tag. The tags themselves are found and nested here, because its tree
//! drops comments, trimmed white space and closing tags, and it does not know dbt's blocks.

mod expression;
mod parser;
mod scanner;
mod tag;
mod tree;

pub(crate) use expression::{Argument, CAPTURED, Comparison, Expr, Operator, parse_expression};
pub(crate) use parser::parse;
pub(crate) use scanner::{Scanner, Token, TokenKind};
pub(crate) use tag::{split_keyword, variables};
pub(crate) use tree::{Arm, Block, BlockKind, LoopHead, Node, Signature, Statement, Target};

/// The name of a variable, an attribute or a filter.
pub(crate) type Name = std::sync::Arc<str>;
