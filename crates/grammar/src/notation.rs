//! Reads the text of a grammar file.

use logos::Logos;

use crate::ast::{Directive, File, Leaf, Pattern, Production};
use crate::format::{CONDITIONS, Mark, Position, Step};
use crate::{Error, Place, Source};

#[derive(Logos, Clone, Copy, Debug, PartialEq)]
#[logos(skip r"[ \t\r\n]+", skip(r"#[^\n]*", allow_greedy = true))]
enum Class {
    #[regex("[A-Z][A-Z0-9_]*")]
    Keyword,
    #[regex("_?[a-z][a-z0-9_]*")]
    Name,
    #[regex("'[^' \n]+'")]
    Quoted,
    #[regex("@[a-z_][a-z0-9_]*")]
    Tag,
    #[regex("%[a-z_][a-z0-9_]*")]
    Set,
    #[regex(r"(>>|>\?|<<)(\{[a-z_]+\})?")]
    Mark,
    #[regex(r"[\[\]()<>|:+*!&~^]|\|=|,\.\.\.")]
    Sign,
}

#[derive(Clone, Copy)]
struct Token<'s> {
    class: Class,
    text: &'s str,
    place: Place<'s>,
    is_in_margin: bool,
}

pub(crate) fn parse(source: &Source) -> Result<File<'_>, Error> {
    let mut file = File {
        path: &source.path,
        dialect: source.dialect.as_deref(),
        directives: vec![],
        productions: vec![],
    };
    // An item starts in the margin, and runs on over indented lines.
    for item in lex(source)?.chunk_by(|_, next| !next.is_in_margin) {
        let (head, rest) = (item[0], &item[1..]);
        match head.class {
            Class::Tag => file.directives.push(directive(head, rest)),
            Class::Name => file.productions.push(Reader { rest, place: head.place }.production(head.text)?),
            _ => return Err(head.place.error("expected a production or a directive in the margin")),
        }
    }
    Ok(file)
}

fn lex(source: &Source) -> Result<Vec<Token<'_>>, Error> {
    let (mut place, mut counted) = (Place { path: &source.path, line: 1 }, 0);
    let token = |(class, span): (Result<Class, ()>, logos::Span)| {
        place.line += source.text[counted..span.start].matches('\n').count();
        counted = span.start;
        let is_in_margin = span.start == 0 || source.text[..span.start].ends_with('\n');
        let text = &source.text[span];
        let class = class.map_err(|()| place.error(format_args!("cannot read `{text}`")))?;
        Ok(Token {
            class,
            text: text.trim_matches(|c| class == Class::Quoted && c == '\''),
            place,
            is_in_margin,
        })
    };
    Class::lexer(&source.text).spanned().map(token).collect()
}

fn directive<'s>(head: Token<'s>, rest: &[Token<'s>]) -> Directive<'s> {
    let (subject, items) = match rest {
        [subject, colon, items @ ..] if colon.class == Class::Sign => (subject.text, items),
        items => ("", items),
    };
    let items = items.iter().map(|item| item.text).collect();
    Directive { place: head.place, name: &head.text[1..], subject, items }
}

struct Reader<'t, 's> {
    rest: &'t [Token<'s>],
    place: Place<'s>,
}

impl<'s> Reader<'_, 's> {
    fn production(mut self, name: &'s str) -> Result<Production<'s>, Error> {
        let place = self.place;
        let adds_alternatives = self.eat("|=");
        if !adds_alternatives {
            self.expect(":")?;
        }
        let pattern = self.choice()?;
        match self.next() {
            Some(token) => Err(token.place.error(format_args!("did not expect `{}`", token.text))),
            None => Ok(Production { place, name, adds_alternatives, pattern }),
        }
    }

    fn choice(&mut self) -> Result<Pattern<'s>, Error> {
        self.eat("|");
        let mut alternatives = vec![self.sequence()?];
        while self.eat("|") {
            alternatives.push(self.sequence()?);
        }
        Ok(single_or(alternatives, Pattern::Choice))
    }

    fn sequence(&mut self) -> Result<Pattern<'s>, Error> {
        let mut parts = vec![self.repetition()?];
        while !self.is_at_sequence_end() {
            parts.push(self.repetition()?);
        }
        for part in parts.iter_mut().rev() {
            let Pattern::Mark(mark) = part else { break };
            mark.is_trailing = true;
        }
        Ok(single_or(parts, Pattern::Sequence))
    }

    fn is_at_sequence_end(&self) -> bool {
        match self.rest {
            [] => true,
            [Token { class: Class::Sign, text, .. }, ..] => matches!(*text, "|" | ")" | "]" | ">"),
            [Token { class: Class::Quoted, text: ")" | "]" | "}", .. }, ..] => !self.is_tagged(1),
            _ => false,
        }
    }

    fn is_tagged(&self, ahead: usize) -> bool {
        self.rest.get(ahead).is_some_and(|token| token.class == Class::Tag)
    }

    fn repetition(&mut self) -> Result<Pattern<'s>, Error> {
        let mut pattern = self.primary()?;
        loop {
            if self.eat("+") {
                pattern = Pattern::OneOrMore(pattern.into());
            } else if self.eat("*") {
                pattern = Pattern::Optional(Pattern::OneOrMore(pattern.into()).into());
            } else if self.eat(",...") {
                pattern = Pattern::CommaList(pattern.into());
            } else if self.is_tagged(0)
                && let Some(tag) = self.next()
            {
                pattern.retag(&tag.text[1..]);
            } else {
                return Ok(pattern);
            }
        }
    }

    fn primary(&mut self) -> Result<Pattern<'s>, Error> {
        let Token { class, text, place, .. } =
            self.next().ok_or_else(|| self.place.error("expected a pattern"))?;
        Ok(match (class, text) {
            (Class::Quoted, "(") if !self.is_tagged(0) => {
                Pattern::Node("bracketed", self.enclosed("(", ")")?.into())
            }
            (Class::Quoted, "[") if !self.is_tagged(0) => self.enclosed("[", "]")?,
            (Class::Quoted, "{") if !self.is_tagged(0) => self.enclosed("{", "}")?,
            (Class::Keyword | Class::Quoted, _) => Pattern::Leaf(Leaf::Symbol(text), None),
            (Class::Name, "super") => Pattern::Super,
            (Class::Name, "never") => Pattern::Never,
            (Class::Name, _) => Pattern::Leaf(Leaf::Call(text), None),
            (Class::Set, "%line_start") => Pattern::Position(Position::LineStart),
            (Class::Set, "%end") => Pattern::Position(Position::End),
            (Class::Set, "%misspelt") => Pattern::Position(Position::Misspelt),
            (Class::Set, _) => Pattern::Leaf(Leaf::Class(&text[1..]), None),
            (Class::Mark, _) => Pattern::Mark(mark(text, place)?),
            (Class::Sign, "(") => self.closed_by(")")?,
            (Class::Sign, "[") => Pattern::Optional(self.closed_by("]")?.into()),
            (Class::Sign, "<") => {
                let kind = self.text_of(Class::Name, "a kind")?;
                self.expect(":")?;
                Pattern::Node(kind, self.closed_by(">")?.into())
            }
            (Class::Sign, "!" | "&") => {
                Pattern::Lookahead { must_match: text == "&", pattern: self.primary()?.into() }
            }
            (Class::Sign, "~") => Pattern::Position(Position::Adjacent),
            (Class::Sign, "^") => Pattern::Prefix(self.text_of(Class::Quoted, "a quoted prefix")?),
            _ => return Err(place.error(format_args!("did not expect `{text}`"))),
        })
    }

    fn closed_by(&mut self, sign: &str) -> Result<Pattern<'s>, Error> {
        let pattern = self.choice()?;
        self.expect(sign)?;
        Ok(pattern)
    }

    /// What stands between a pair of SQL brackets, which always indent it.
    fn enclosed(&mut self, open: &'s str, close: &'s str) -> Result<Pattern<'s>, Error> {
        let step = |step| Pattern::Mark(Mark { step, condition: 0, is_trailing: false });
        let mut parts = vec![Pattern::Leaf(Leaf::Symbol(open), None), step(Step::Indent)];
        if !self.is_at_sequence_end() {
            parts.push(self.choice()?);
        }
        if !self.next().is_some_and(|token| token.class == Class::Quoted && token.text == close) {
            return Err(self.place.error(format_args!("expected `'{close}'`")));
        }
        parts.extend([step(Step::Dedent), Pattern::Leaf(Leaf::Symbol(close), None)]);
        Ok(Pattern::Sequence(parts))
    }

    fn next(&mut self) -> Option<Token<'s>> {
        let token = *self.rest.split_off_first()?;
        self.place = token.place;
        Some(token)
    }

    fn text_of(&mut self, class: Class, what: &str) -> Result<&'s str, Error> {
        let token = self.next().filter(|token| token.class == class);
        token.map(|token| token.text).ok_or_else(|| self.place.error(format_args!("expected {what}")))
    }

    fn eat(&mut self, sign: &str) -> bool {
        self.rest.first().is_some_and(|token| token.class == Class::Sign && token.text == sign)
            && self.next().is_some()
    }

    fn expect(&mut self, sign: &str) -> Result<(), Error> {
        if self.eat(sign) { Ok(()) } else { Err(self.place.error(format_args!("expected `{sign}`"))) }
    }
}

fn single_or<'s>(parts: Vec<Pattern<'s>>, join: fn(Vec<Pattern<'s>>) -> Pattern<'s>) -> Pattern<'s> {
    <[_; 1]>::try_from(parts).map_or_else(join, |[single]| single)
}

fn mark(text: &str, place: Place) -> Result<Mark, Error> {
    let (sign, option) = text.split_at(2);
    let step = match sign {
        ">>" => Step::Indent,
        ">?" => Step::Implicit,
        _ => Step::Dedent,
    };
    let condition = match option.trim_matches(['{', '}']) {
        "" => 0,
        option => match CONDITIONS.iter().position(|&known| known == option) {
            Some(index) => index as u8 + 1,
            None => return Err(place.error(format_args!("`{option}` is not an indentation option"))),
        },
    };
    Ok(Mark { step, condition, is_trailing: false })
}
