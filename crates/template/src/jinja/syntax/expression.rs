//! Expressions: minijinja's tree, which borrows its source, copied into one that owns its names.

use std::borrow::Cow;

use minijinja::Value;
use minijinja::machinery::{self, Token, ast};

use super::Name;
use crate::jinja::limits;

/// The variable that holds the body of a `set` or `filter` block. No template can spell it.
pub(crate) const CAPTURED: &str = "<body>";

/// A fault in a tag's code, without its place.
pub(super) type Parsed<T> = Result<T, String>;

#[derive(Debug, PartialEq)]
pub(crate) enum Expr {
    Constant(Value),
    Name(Name),
    List(Vec<Expr>),
    Tuple(Vec<Expr>),
    Dict(Vec<(Expr, Expr)>),
    Attribute(Box<Expr>, Name),
    Item(Box<Expr>, Box<Expr>),
    /// The sequence, then the start, the stop and the step.
    Slice(Box<Expr>, Box<[Expr; 3]>),
    Not(Box<Expr>),
    And(Box<Expr>, Box<Expr>),
    Or(Box<Expr>, Box<Expr>),
    Binary(Box<Expr>, Operator, Box<Expr>),
    /// A chain such as `a < b <= c`.
    Compare(Box<Expr>, Vec<(Comparison, Expr)>),
    /// The test, the value if it holds and the value if not.
    Conditional(Box<[Expr; 3]>),
    Call(Box<Expr>, Vec<Argument>),
    Filter(Box<Expr>, Name, Vec<Argument>),
    Test(Box<Expr>, Name, Vec<Argument>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Operator {
    Add,
    Subtract,
    Multiply,
    Divide,
    FloorDivide,
    Remainder,
    Power,
    Concatenate,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Comparison {
    Equal,
    NotEqual,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
    In,
    NotIn,
}

#[derive(Debug, PartialEq)]
pub(crate) enum Argument {
    Positional(Expr),
    Named(Name, Expr),
    /// `*items`
    Spread(Expr),
    /// `**pairs`
    SpreadNamed(Expr),
}

/// Parses an expression, or several with commas between them as a tuple.
pub(crate) fn parse_expression(code: &str) -> Parsed<Expr> {
    check_size(code)?;
    let code = &*without_unary_plus(code);
    match machinery::parse_expr(code) {
        Ok(expression) => lower(&expression),
        Err(error) if code.contains(',') => match machinery::parse_expr(&format!("({code})")) {
            Ok(tuple @ ast::Expr::Tuple(_)) => lower(&tuple),
            _ => Err(describe(&error)),
        },
        Err(error) => Err(describe(&error)),
    }
}

pub(super) fn describe(error: &minijinja::Error) -> String {
    error.detail().map_or_else(|| error.kind().to_string(), str::to_owned)
}

/// Jinja has a plus sign, as in `interval=+1`, and minijinja has not.
pub(super) fn without_unary_plus(code: &str) -> Cow<'_, str> {
    let mut result = Cow::Borrowed(code);
    if !code.contains('+') {
        return result;
    }
    let mut follows_operand = false;
    for (token, span) in machinery::tokenize(code, true, Default::default()).map_while(Result::ok) {
        if matches!(token, Token::Plus) && !follows_operand {
            result.to_mut().replace_range(span.start_offset as usize..span.end_offset as usize, " ");
        }
        follows_operand = match token {
            Token::Ident(word) => !matches!(word, "and" | "or" | "not" | "if" | "else" | "in"),
            Token::Str(_) | Token::String(_) | Token::Int(_) | Token::Int128(_) | Token::Float(_) => true,
            _ => matches!(token, Token::BraceClose | Token::BracketClose | Token::ParenClose),
        };
    }
    result
}

/// minijinja parses a chain of operators into a tree as deep as the chain is long, and drops it recursively.
pub(super) fn check_size(code: &str) -> Parsed<()> {
    if code.len() <= limits::OPERATORS {
        return Ok(());
    }
    let is_operator = |token: &Token| match token {
        Token::Ident(word) => matches!(*word, "and" | "or" | "not" | "if" | "is"),
        Token::Str(_) | Token::String(_) | Token::Int(_) | Token::Float(_) => false,
        Token::Comma | Token::Colon | Token::Assign | Token::BraceOpen => false,
        Token::BraceClose | Token::BracketClose | Token::ParenClose => false,
        _ => true,
    };
    let tokens = machinery::tokenize(code, true, Default::default()).map_while(Result::ok);
    match tokens.filter(|(token, _)| is_operator(token)).nth(limits::OPERATORS) {
        Some(_) => Err(format!("it has more than {} operators", limits::OPERATORS)),
        None => Ok(()),
    }
}

pub(super) fn lower(expression: &ast::Expr) -> Parsed<Expr> {
    Lowering { depth: 0 }.expression(expression)
}

pub(super) fn lower_arguments(arguments: &[ast::CallArg]) -> Parsed<Vec<Argument>> {
    Lowering { depth: 0 }.arguments(arguments)
}

#[derive(Clone, Copy)]
struct Lowering {
    depth: u32,
}

impl Lowering {
    fn expression(self, expression: &ast::Expr) -> Parsed<Expr> {
        if self.depth >= limits::NESTING {
            return Err(format!("it nests more than {} levels deep", limits::NESTING));
        }
        let inner = Self { depth: self.depth + 1 };
        match expression {
            ast::Expr::Var(variable) => Ok(Expr::Name(variable.id.into())),
            ast::Expr::Const(constant) => Ok(Expr::Constant(constant.value.clone())),
            ast::Expr::List(list) => inner.each(&list.items).map(Expr::List),
            ast::Expr::Tuple(tuple) => inner.each(&tuple.items).map(Expr::Tuple),
            ast::Expr::Map(map) => inner.dict(map),
            ast::Expr::GetAttr(get) => {
                inner.boxed(&get.expr).map(|base| Expr::Attribute(base, get.name.into()))
            }
            ast::Expr::GetItem(get) => inner.pair(&get.expr, &get.subscript_expr, Expr::Item),
            ast::Expr::Slice(slice) => inner.slice(slice),
            ast::Expr::UnaryOp(unary) => inner.unary(unary),
            ast::Expr::BinOp(binary) => inner.binary(binary),
            ast::Expr::Compare(chain) => inner.chain(chain),
            ast::Expr::IfExpr(choice) => inner.conditional(choice),
            ast::Expr::Call(call) => inner.applied(Some(&call.expr), &call.args, Expr::Call),
            ast::Expr::Filter(filter) => {
                inner.applied(filter.expr.as_ref(), &filter.args, |input, arguments| {
                    Expr::Filter(input, filter.name.into(), arguments)
                })
            }
            ast::Expr::Test(test) => inner.applied(Some(&test.expr), &test.args, |input, arguments| {
                Expr::Test(input, test.name.into(), arguments)
            }),
        }
    }

    fn boxed(self, expression: &ast::Expr) -> Parsed<Box<Expr>> {
        self.expression(expression).map(Box::new)
    }

    fn each(self, expressions: &[ast::Expr]) -> Parsed<Vec<Expr>> {
        expressions.iter().map(|expression| self.expression(expression)).collect()
    }

    fn optional(self, expression: Option<&ast::Expr>) -> Parsed<Expr> {
        expression.map_or(Ok(Expr::Constant(Value::UNDEFINED)), |expression| self.expression(expression))
    }

    fn pair(
        self,
        left: &ast::Expr,
        right: &ast::Expr,
        build: impl FnOnce(Box<Expr>, Box<Expr>) -> Expr,
    ) -> Parsed<Expr> {
        Ok(build(self.boxed(left)?, self.boxed(right)?))
    }

    /// A call, a filter or a test. A filter without an input is that of a block.
    fn applied(
        self,
        subject: Option<&ast::Expr>,
        arguments: &[ast::CallArg],
        build: impl FnOnce(Box<Expr>, Vec<Argument>) -> Expr,
    ) -> Parsed<Expr> {
        let subject = subject.map_or_else(|| Ok(Expr::Name(CAPTURED.into())), |it| self.expression(it))?;
        Ok(build(Box::new(subject), self.arguments(arguments)?))
    }

    fn arguments(self, arguments: &[ast::CallArg]) -> Parsed<Vec<Argument>> {
        let lower = |argument: &ast::CallArg| match argument {
            ast::CallArg::Pos(value) => self.expression(value).map(Argument::Positional),
            ast::CallArg::Kwarg(name, value) => Ok(Argument::Named((*name).into(), self.expression(value)?)),
            ast::CallArg::PosSplat(value) => self.expression(value).map(Argument::Spread),
            ast::CallArg::KwargSplat(value) => self.expression(value).map(Argument::SpreadNamed),
        };
        arguments.iter().map(lower).collect()
    }

    fn dict(self, map: &ast::Map) -> Parsed<Expr> {
        Ok(Expr::Dict(self.each(&map.keys)?.into_iter().zip(self.each(&map.values)?).collect()))
    }

    fn slice(self, slice: &ast::Slice) -> Parsed<Expr> {
        let [start, stop, step] =
            [&slice.start, &slice.stop, &slice.step].map(|it| self.optional(it.as_ref()));
        Ok(Expr::Slice(self.boxed(&slice.expr)?, Box::new([start?, stop?, step?])))
    }

    fn conditional(self, choice: &ast::IfExpr) -> Parsed<Expr> {
        let (test, then) = (self.expression(&choice.test_expr)?, self.expression(&choice.true_expr)?);
        Ok(Expr::Conditional(Box::new([test, then, self.optional(choice.false_expr.as_ref())?])))
    }

    fn unary(self, unary: &ast::UnaryOp) -> Parsed<Expr> {
        let operand = self.boxed(&unary.expr)?;
        Ok(match unary.op {
            ast::UnaryOpKind::Not => Expr::Not(operand),
            ast::UnaryOpKind::Neg => {
                Expr::Binary(Box::new(Expr::Constant(0.into())), Operator::Subtract, operand)
            }
        })
    }

    fn binary(self, binary: &ast::BinOp) -> Parsed<Expr> {
        use ast::BinOpKind as Kind;
        let compute = |left, operator, right| Expr::Binary(left, operator, right);
        let compare = |left, comparison, right: Box<Expr>| Expr::Compare(left, vec![(comparison, *right)]);
        self.pair(&binary.left, &binary.right, |left, right| match binary.op {
            Kind::ScAnd => Expr::And(left, right),
            Kind::ScOr => Expr::Or(left, right),
            Kind::Add => compute(left, Operator::Add, right),
            Kind::Sub => compute(left, Operator::Subtract, right),
            Kind::Mul => compute(left, Operator::Multiply, right),
            Kind::Div => compute(left, Operator::Divide, right),
            Kind::FloorDiv => compute(left, Operator::FloorDivide, right),
            Kind::Rem => compute(left, Operator::Remainder, right),
            Kind::Pow => compute(left, Operator::Power, right),
            Kind::Concat => compute(left, Operator::Concatenate, right),
            Kind::Eq => compare(left, Comparison::Equal, right),
            Kind::Ne => compare(left, Comparison::NotEqual, right),
            Kind::Lt => compare(left, Comparison::Less, right),
            Kind::Lte => compare(left, Comparison::LessOrEqual, right),
            Kind::Gt => compare(left, Comparison::Greater, right),
            Kind::Gte => compare(left, Comparison::GreaterOrEqual, right),
            Kind::In => compare(left, Comparison::In, right),
        })
    }

    fn chain(self, chain: &ast::Compare) -> Parsed<Expr> {
        use ast::CompareOpKind as Kind;
        let link = |link: &ast::CompareOp| {
            let comparison = match link.op {
                Kind::Eq => Comparison::Equal,
                Kind::Ne => Comparison::NotEqual,
                Kind::Lt => Comparison::Less,
                Kind::Lte => Comparison::LessOrEqual,
                Kind::Gt => Comparison::Greater,
                Kind::Gte => Comparison::GreaterOrEqual,
                Kind::In => Comparison::In,
                Kind::NotIn => Comparison::NotIn,
            };
            Ok((comparison, self.expression(&link.expr)?))
        };
        Ok(Expr::Compare(self.boxed(&chain.expr)?, chain.ops.iter().map(link).collect::<Parsed<_>>()?))
    }
}
