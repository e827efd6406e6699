//! Jinja: from a source to its renderings. What a template may use comes from a [`Host`].

mod eval;
mod library;
mod limits;
mod modules;
mod standalone;
mod syntax;
mod value;
mod variants;

pub(crate) use eval::{Host, Interpreter, Outcome, Policy, Stop, is_identifier};
pub(crate) use library::Library;
pub(crate) use modules::{datetime, python_modules, utility};
pub(crate) use standalone::JinjaTemplater;
pub(crate) use syntax::{Expr, Operator, Scanner, parse_expression};
pub(crate) use value::{Arguments, CALL, Repr, Unknown, function, module};

use self::eval::Run;
use self::limits::Budget;
use self::syntax::{Name, Node, Token, TokenKind};
use self::variants::Forced;
use crate::map_builder::{bytes, text_at};
use crate::stand_in::Fitter;
use crate::{Rendered, Rendering, SyntaxCheck, Tag, TagKind, TemplateError};

/// The rendering of one file.
pub(crate) struct Job<'j> {
    pub scanner: &'j Scanner,
    pub host: &'j dyn Host,
    pub variant_limit: usize,
    pub check: Option<SyntaxCheck<'j>>,
}

impl Job<'_> {
    pub(crate) fn render<'s>(&self, source: &'s str) -> Rendered<'s> {
        let mut rendered = Rendered::default();
        if let Err(error) = self.fill(source, &mut rendered) {
            rendered.errors = vec![error];
        }
        rendered
    }

    fn fill(&self, source: &str, rendered: &mut Rendered) -> Result<(), TemplateError> {
        let tokens = self.scanner.scan(source)?;
        rendered.tags = tokens.iter().filter_map(tag).collect();
        let nodes = syntax::parse(&tokens)?;
        let mut budget = Budget::for_source(source);
        let mut run = |forced: &Forced| eval::run(&nodes, source.len(), self.host, forced, &mut budget);

        let mut primary = run(&Forced::default())?;
        rendered.errors = std::mem::take(&mut primary.errors);
        rendered.errors.extend(undefined_names(source, &tokens, &primary.undefined));
        rendered.errors.sort_by_key(|error| error.source_range.start);

        let room = self.variant_limit.saturating_sub(1);
        let others = variants::others(&nodes, &primary, self.host.policy(), room, |forced| run(forced).ok());
        rendered.variants = self.fitted(primary, others);
        Ok(())
    }

    /// Gives each rendering stand-ins that fit.
    fn fitted(&self, primary: Run, others: Vec<Rendering<'static>>) -> Vec<Rendering<'static>> {
        let renderings = std::iter::once(primary.rendering).chain(others);
        let Some(check) = self.check else { return renderings.collect() };
        let mut fitter = Fitter::new(check);
        let mut fitted: Vec<_> = renderings.map(|rendering| fitter.fit(rendering)).collect();
        // A syntax error may come from a wrong guess at a branch. Then the first rendering that parses leads.
        if primary.is_doubtful && fitted.len() > 1 {
            let sound =
                fitted.iter().position(|it| it.parses.unwrap_or_else(|| check(&it.rendering.sql).is_none()));
            fitted.drain(..sound.unwrap_or(0));
        }
        fitted.into_iter().map(|it| it.rendering).collect()
    }
}

fn tag(token: &Token) -> Option<Tag> {
    match token.kind {
        TokenKind::Tag(kind) => Some(Tag { kind, source: token.span.clone() }),
        _ => None,
    }
}

/// Parses a template that is not the file itself. A fault is described with its line.
fn parse_text(scanner: &Scanner, source: &str) -> Result<Vec<Node>, String> {
    scanner.scan(source).and_then(|tokens| syntax::parse(&tokens)).map_err(|error| {
        let line = 1 + source[..error.source_range.start as usize].matches('\n').count();
        format!("line {line}: {}", error.message.trim_end_matches('.'))
    })
}

/// Renders text that is itself a template, as the value of a dbt variable may be.
pub(crate) fn render_text(interpreter: &mut Interpreter, scanner: &Scanner, text: &str) -> Outcome {
    interpreter.budget.spend_steps(text.len())?;
    interpreter.capture(&parse_text(scanner, text)?)
}

/// A finding for each tag that uses a name that was needed and not defined.
fn undefined_names(source: &str, tokens: &[Token], names: &[Name]) -> Vec<TemplateError> {
    if names.is_empty() {
        return Vec::new();
    }
    let names: rustc_hash::FxHashSet<&str> = names.iter().map(|name| &**name).collect();
    let mut errors = Vec::new();
    for token in tokens.iter().filter(|token| tag(token).is_some_and(|tag| tag.kind != TagKind::Comment)) {
        let start = token.span.start as usize + text_at(source, &token.span).find(token.content).unwrap_or(0);
        let mut reported = rustc_hash::FxHashSet::default();
        for (offset, name) in syntax::variables(token.content) {
            if names.contains(name) && reported.insert(name) {
                errors.push(TemplateError {
                    source_range: bytes(start + offset..start + offset + name.len()),
                    message: format!("The Jinja variable `{name}` is not defined."),
                });
            }
        }
    }
    errors
}
