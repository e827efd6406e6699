//! Parses the code of one `{% ... %}` tag.

use minijinja::machinery::{self, Token, ast};

use super::expression::{Parsed, check_size, describe, lower, lower_arguments, without_unary_plus};
use super::{BlockKind, CAPTURED, Expr, LoopHead, Name, Signature, Statement, Target, parse_expression};

/// What a tag does to the nesting of a template.
pub(super) enum Role {
    Alone(Statement),
    /// Opens a block; an `if` brings its condition.
    Open(BlockKind, Option<Expr>),
    /// `elif` with its condition, or `else`.
    Divide(Option<Expr>),
    Close,
}

/// The first word of a text, and the rest.
pub(crate) fn split_keyword(code: &str) -> (&str, &str) {
    let length = code.find(|c: char| !c.is_alphanumeric() && c != '_').unwrap_or(code.len());
    (&code[..length], code[length..].trim_start())
}

pub(super) fn parse_tag(keyword: &str, code: &str) -> Parsed<Role> {
    // Jinja lets a tag end in a colon, as the line would in Python.
    let code = code.strip_suffix(':').unwrap_or(code);
    let open = |kind| Role::Open(kind, None);
    Ok(match keyword {
        "if" => Role::Open(BlockKind::If, Some(parse_expression(code)?)),
        "elif" => Role::Divide(Some(parse_expression(code)?)),
        "else" => bare(Role::Divide(None), code)?,
        "do" => Role::Alone(Statement::Do(parse_expression(code)?)),
        "print" => Role::Alone(Statement::Print(parse_expression(code)?)),
        "break" => bare(Role::Alone(Statement::Break), code)?,
        "continue" => bare(Role::Alone(Statement::Continue), code)?,
        "raw" | "autoescape" | "snapshot" => open(BlockKind::Transparent),
        "docs" | "materialization" => open(BlockKind::Inert),
        "test" | "data_test" => match parse_alone("macro", &format!("test_{code}"), true)? {
            Role::Open(BlockKind::Macro(signature), _) => open(BlockKind::Test(signature)),
            other => other,
        },
        "set" => parse_alone(keyword, code, code.matches(['=', '|']).next() != Some("="))?,
        // Jinja takes the items of `for x in 1, 2` for a tuple.
        "for" => parse_alone(keyword, code, true).or_else(|fault| {
            parse_alone(keyword, &format!("{})", code.replacen(" in ", " in (", 1)), true).map_err(|_| fault)
        })?,
        "with" | "filter" | "macro" | "call" | "block" => parse_alone(keyword, code, true)?,
        "include" | "import" | "from" | "extends" => parse_alone(keyword, code, false)?,
        "endblock" => Role::Close,
        _ if keyword.starts_with("end") => bare(Role::Close, code)?,
        "" => return Err("it does not start with the name of a statement".into()),
        _ => return Err(format!("there is no statement `{keyword}`")),
    })
}

fn bare(role: Role, code: &str) -> Parsed<Role> {
    if code.is_empty() { Ok(role) } else { Err(format!("unexpected `{code}`")) }
}

/// Has minijinja parse the tag as a template of its own, with an empty body if it opens a block.
fn parse_alone(keyword: &str, code: &str, is_block: bool) -> Parsed<Role> {
    check_size(code)?;
    let mut template = ["{% ", keyword, " ", &without_unary_plus(code), " %}"].concat();
    if is_block {
        template.extend(["{% end", keyword, " %}"]);
    }
    let root = machinery::parse(&template, "", Default::default()).map_err(|error| describe(&error))?;
    match &root {
        ast::Stmt::Template(root) if root.children.len() == 1 => role(&root.children[0]),
        _ => Err("it holds more than one statement".into()),
    }
}

fn role(statement: &ast::Stmt) -> Parsed<Role> {
    let alone = match statement {
        ast::Stmt::Set(set) => Statement::Set(target(&set.target)?, lower(&set.expr)?),
        ast::Stmt::Extends(extends) => Statement::Extends(lower(&extends.name)?),
        ast::Stmt::Include(include) => {
            Statement::Include { template: lower(&include.name)?, ignore_missing: include.ignore_missing }
        }
        ast::Stmt::Import(import) => {
            Statement::Import { template: lower(&import.expr)?, alias: name(&import.name)? }
        }
        ast::Stmt::FromImport(import) => {
            let names =
                import.names.iter().map(|(it, alias)| Ok((name(it)?, name(alias.as_ref().unwrap_or(it))?)));
            Statement::ImportFrom { template: lower(&import.expr)?, names: names.collect::<Parsed<_>>()? }
        }
        _ => return Ok(Role::Open(block_kind(statement)?, None)),
    };
    Ok(Role::Alone(alone))
}

fn block_kind(statement: &ast::Stmt) -> Parsed<BlockKind> {
    Ok(match statement {
        ast::Stmt::ForLoop(head) => BlockKind::For(LoopHead {
            target: target(&head.target)?,
            items: lower(&head.iter)?,
            filter: head.filter_expr.as_ref().map(lower).transpose()?,
        }),
        ast::Stmt::WithBlock(with) => {
            let assignments = with.assignments.iter().map(|(to, value)| Ok((target(to)?, lower(value)?)));
            BlockKind::With(assignments.collect::<Parsed<_>>()?)
        }
        ast::Stmt::SetBlock(set) => {
            let value = set.filter.as_ref().map_or_else(|| Ok(Expr::Name(CAPTURED.into())), lower)?;
            BlockKind::Set(target(&set.target)?, value)
        }
        ast::Stmt::FilterBlock(filter) => BlockKind::Filter(lower(&filter.filter)?),
        ast::Stmt::Macro(definition) => BlockKind::Macro(signature(definition)?),
        ast::Stmt::CallBlock(block) => BlockKind::Call {
            signature: signature(&block.macro_decl)?,
            callee: lower(&block.call.expr)?,
            arguments: lower_arguments(&block.call.args)?,
        },
        ast::Stmt::Block(block) => BlockKind::Replaceable(block.name.into()),
        _ => return Err("this statement is not supported".into()),
    })
}

fn signature(definition: &ast::Macro) -> Parsed<Signature> {
    let required = definition.args.len().saturating_sub(definition.defaults.len());
    let defaults = std::iter::repeat_n(None, required).chain(definition.defaults.iter().map(Some));
    let parameters = definition.args.iter().zip(defaults);
    let parameters = parameters.map(|(it, default)| Ok((name(it)?, default.map(lower).transpose()?)));
    Ok(Signature {
        name: definition.name.into(),
        parameters: parameters.collect::<Parsed<_>>()?,
        is_variadic: false,
    })
}

fn target(expression: &ast::Expr) -> Parsed<Target> {
    match expression {
        ast::Expr::GetAttr(attribute) => Ok(Target::Attribute(name(&attribute.expr)?, attribute.name.into())),
        ast::Expr::List(list) => list.items.iter().map(target).collect::<Parsed<_>>().map(Target::Unpack),
        _ => name(expression).map(Target::Name),
    }
}

fn name(expression: &ast::Expr) -> Parsed<Name> {
    match expression {
        ast::Expr::Var(variable) => Ok(variable.id.into()),
        _ => Err("expected a name".into()),
    }
}

/// The words in a tag's code that may be variables, each with its offset: no attribute, and no filter.
pub(crate) fn variables(code: &str) -> impl Iterator<Item = (usize, &str)> {
    let tokens = machinery::tokenize(code, true, Default::default()).map_while(Result::ok);
    let mut is_qualified = false;
    tokens.filter_map(move |(token, span)| {
        let follows_sign = std::mem::replace(&mut is_qualified, matches!(token, Token::Dot | Token::Pipe));
        match token {
            Token::Ident(name) if !follows_sign => Some((span.start_offset as usize, name)),
            _ => None,
        }
    })
}
