//! Nests tokens into blocks.

use std::sync::Arc;

use super::tag::{Role, parse_tag};
use super::{
    Arm, Block, BlockKind, Expr, Node, Statement, Token, TokenKind, parse_expression, split_keyword,
};
use crate::jinja::limits;
use crate::{Bytes, TagKind, TemplateError};

/// Parses the tokens of a whole template.
pub(crate) fn parse(tokens: &[Token]) -> Result<Vec<Node>, TemplateError> {
    let mut parser = Parser::default();
    for token in tokens {
        parser.token(token).map_err(|cause| TemplateError {
            source_range: token.span.clone(),
            message: format!("This Jinja tag is not valid: {cause}."),
        })?;
    }
    match parser.open.pop() {
        Some(OpenBlock { keyword, block }) => Err(TemplateError {
            source_range: block.first.tag,
            message: format!("This `{keyword}` has no `end{keyword}`."),
        }),
        None => Ok(parser.root),
    }
}

struct OpenBlock<'s> {
    keyword: &'s str,
    block: Block,
}

#[derive(Default)]
struct Parser<'s> {
    root: Vec<Node>,
    /// The blocks around the next token, outermost first.
    open: Vec<OpenBlock<'s>>,
}

impl<'s> Parser<'s> {
    fn token(&mut self, token: &Token<'s>) -> Result<(), String> {
        let span = token.span.clone();
        let node = match token.kind {
            TokenKind::Text => Node::Text(span, token.content.into()),
            TokenKind::Trimmed => Node::Trimmed(span),
            TokenKind::Tag(TagKind::Comment) => Node::Comment(span),
            TokenKind::Tag(TagKind::Expression) => {
                self.note_variadic(token.content);
                Node::Statement(span, Statement::Print(parse_expression(token.content)?))
            }
            TokenKind::Tag(TagKind::Statement) => {
                self.note_variadic(token.content);
                return self.statement(span, token.content);
            }
        };
        self.push(node);
        Ok(())
    }

    fn statement(&mut self, tag: Bytes, content: &'s str) -> Result<(), String> {
        let (keyword, code) = split_keyword(content);
        match parse_tag(keyword, code)? {
            Role::Alone(Statement::Break | Statement::Continue) if !self.is_in_loop() => {
                return Err(format!("`{keyword}` is outside a loop"));
            }
            Role::Alone(statement) => self.push(Node::Statement(tag, statement)),
            Role::Open(..) if self.open.len() >= limits::NESTING as usize => {
                return Err(format!("it nests more than {} levels deep", limits::NESTING));
            }
            Role::Open(kind, condition) => {
                let first = Arm { tag: tag.clone(), condition, body: Vec::new() };
                self.open
                    .push(OpenBlock { keyword, block: Block { kind, first, others: Vec::new(), end: tag } });
            }
            Role::Divide(condition) => self.divide(keyword, tag, condition)?,
            Role::Close => self.close(keyword, tag)?,
        }
        Ok(())
    }

    fn divide(&mut self, keyword: &str, tag: Bytes, condition: Option<Expr>) -> Result<(), String> {
        let accepts = |block: &&mut Block| match block.kind {
            BlockKind::If => block.others.last().is_none_or(|arm| arm.condition.is_some()),
            BlockKind::For(_) => block.others.is_empty() && condition.is_none(),
            _ => false,
        };
        let block = self.open.last_mut().map(|open| &mut open.block).filter(accepts);
        let block = block.ok_or_else(|| format!("`{keyword}` has no `if` that it could continue"))?;
        block.others.push(Arm { tag, condition, body: Vec::new() });
        Ok(())
    }

    fn close(&mut self, keyword: &str, tag: Bytes) -> Result<(), String> {
        let open = self.open.pop().ok_or_else(|| format!("`{keyword}` has no block to close"))?;
        if keyword.strip_prefix("end") != Some(open.keyword) {
            return Err(format!("expected `end{}`, found `{keyword}`", open.keyword));
        }
        self.push(Node::Block(Arc::new(Block { end: tag, ..open.block })));
        Ok(())
    }

    fn push(&mut self, node: Node) {
        match self.open.last_mut() {
            Some(OpenBlock { block, .. }) => {
                block.others.last_mut().unwrap_or(&mut block.first).body.push(node)
            }
            None => self.root.push(node),
        }
    }

    fn is_in_loop(&self) -> bool {
        let mut blocks = self.open.iter().rev().take_while(|open| open.block.signature().is_none());
        blocks.any(|open| matches!(open.block.kind, BlockKind::For(_)))
    }

    fn note_variadic(&mut self, code: &str) {
        if self.open.is_empty() || !(code.contains("varargs") || code.contains("kwargs")) {
            return;
        }
        for open in &mut self.open {
            if let BlockKind::Macro(signature)
            | BlockKind::Test(signature)
            | BlockKind::Call { signature, .. } = &mut open.block.kind
            {
                signature.is_variadic = true;
            }
        }
    }
}
