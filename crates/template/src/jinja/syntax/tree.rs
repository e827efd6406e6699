//! The tree of a template. It owns its text, so that one parse of a macro serves a whole run.

use std::sync::Arc;

use super::{Argument, Expr, Name};
use crate::{BlockId, Bytes};

#[derive(Debug)]
pub(crate) enum Node {
    Text(Bytes, Box<str>),
    Trimmed(Bytes),
    Comment(Bytes),
    Statement(Bytes, Statement),
    Block(Arc<Block>),
}

/// A tag that needs no closing tag.
#[derive(Debug)]
pub(crate) enum Statement {
    Print(Expr),
    Do(Expr),
    Set(Target, Expr),
    Include {
        template: Expr,
        ignore_missing: bool,
    },
    Extends(Expr),
    Import {
        template: Expr,
        alias: Name,
    },
    /// Each imported name comes with the name that it is bound to.
    ImportFrom {
        template: Expr,
        names: Vec<(Name, Name)>,
    },
    Break,
    Continue,
}

/// Everything from an opening tag to its closing tag.
#[derive(Debug)]
pub(crate) struct Block {
    pub kind: BlockKind,
    pub first: Arm,
    /// The `elif` and `else` arms.
    pub others: Vec<Arm>,
    pub end: Bytes,
}

impl Block {
    pub(crate) fn id(&self) -> BlockId {
        BlockId(self.first.tag.start)
    }

    pub(crate) fn arms(&self) -> impl Iterator<Item = &Arm> {
        std::iter::once(&self.first).chain(&self.others)
    }

    /// The parameters of a block that can be called.
    pub(crate) fn signature(&self) -> Option<&Signature> {
        match &self.kind {
            BlockKind::Macro(signature) | BlockKind::Test(signature) | BlockKind::Call { signature, .. } => {
                Some(signature)
            }
            _ => None,
        }
    }
}

/// A tag of a block and what follows it, up to the next.
#[derive(Debug)]
pub(crate) struct Arm {
    pub tag: Bytes,
    /// The test of an `if` or `elif`.
    pub condition: Option<Expr>,
    pub body: Vec<Node>,
}

#[derive(Debug)]
pub(crate) enum BlockKind {
    If,
    For(LoopHead),
    With(Vec<(Target, Expr)>),
    /// The value is computed from [`CAPTURED`](super::CAPTURED), the text of the body.
    Set(Target, Expr),
    /// The output is computed from [`CAPTURED`](super::CAPTURED), the text of the body.
    Filter(Expr),
    Macro(Signature),
    /// A generic test of dbt: a macro whose body is a query.
    Test(Signature),
    Call {
        signature: Signature,
        callee: Expr,
        arguments: Vec<Argument>,
    },
    /// `block`, which a template that extends this one may replace.
    Replaceable(Name),
    /// The body is rendered as it stands: `raw`, `autoescape`, dbt's `snapshot`.
    Transparent,
    /// The body is never rendered: dbt's `docs` and `materialization`.
    Inert,
}

#[derive(Debug)]
pub(crate) struct LoopHead {
    pub target: Target,
    pub items: Expr,
    pub filter: Option<Expr>,
}

#[derive(Debug)]
pub(crate) struct Signature {
    pub name: Name,
    /// Each parameter with its default.
    pub parameters: Vec<(Name, Option<Expr>)>,
    /// Whether the body mentions `varargs` or `kwargs`, and so accepts more arguments than it declares.
    pub is_variadic: bool,
}

/// What a value is assigned to.
#[derive(Debug)]
pub(crate) enum Target {
    Name(Name),
    /// An attribute of a namespace.
    Attribute(Name, Name),
    Unpack(Vec<Target>),
}
