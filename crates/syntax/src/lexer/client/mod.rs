//! The parts of a script that a command-line client acts on, and does not send to the database.

mod db2;
mod mysql;
mod notebook;
mod program;
mod psql;
mod snowsql;
mod sqlcmd;
mod sqlplus;

use super::{Lexeme, Lexer, byte_set};
use crate::{Dialect, Feature, Token};

#[derive(Clone, Copy)]
enum Client {
    Beeline,
    Db2,
    /// BTEQ and sqlite3, whose commands start with a dot.
    Dotted,
    Mysql,
    Notebook,
    Psql,
    Snowsql,
    Sqlcmd,
    Sqlplus,
}

impl Client {
    /// For each byte, whether this client may have a view on a token that starts with it.
    fn first_bytes(self) -> &'static [bool; 256] {
        match self {
            Self::Beeline => &const { byte_set(b"!") },
            Self::Dotted => &const { byte_set(b".") },
            Self::Notebook => &const { byte_set(b"-%") },
            Self::Psql => &const { byte_set(b"\\@;") },
            Self::Sqlcmd => &const { byte_set(b"Gg:!(") },
            Self::Db2 | Self::Mysql | Self::Snowsql | Self::Sqlplus => &[true; 256],
        }
    }
}

/// What the lexer must remember of the script so far.
pub(super) struct State<'a> {
    client: Option<Client>,
    first_bytes: &'static [bool; 256],
    /// What ends a statement, if `DELIMITER` chose something other than a semicolon.
    delimiter: Option<&'a str>,
    buffer: sqlplus::Buffer,
    /// Whether the next `AS` leads into a program in another language.
    awaits_program: bool,
    /// Whether the rest of the text is known to hold no `\.`, so that it is searched only once.
    is_past_copy_data: bool,
}

impl State<'_> {
    pub(super) fn new(dialect: Dialect) -> Self {
        let clients = [
            (Feature::BeelineScripts, Client::Beeline),
            (Feature::BteqScripts, Client::Dotted),
            (Feature::Db2Scripts, Client::Db2),
            (Feature::MysqlScripts, Client::Mysql),
            (Feature::NotebookScripts, Client::Notebook),
            (Feature::PsqlScripts, Client::Psql),
            (Feature::SnowsqlScripts, Client::Snowsql),
            (Feature::SqlcmdScripts, Client::Sqlcmd),
            (Feature::SqliteScripts, Client::Dotted),
            (Feature::SqlplusScripts, Client::Sqlplus),
        ];
        let client = clients.into_iter().find(|&(feature, _)| dialect.has(feature)).map(|(_, client)| client);
        Self {
            client,
            first_bytes: client.map_or(&[false; 256], Client::first_bytes),
            delimiter: None,
            buffer: sqlplus::Buffer::default(),
            awaits_program: false,
            is_past_copy_data: false,
        }
    }
}

impl<'a> Lexer<'a> {
    /// Lexes what starts here, if it is for the client.
    #[inline(always)]
    pub(super) fn client_token(&mut self, start: usize) -> Option<usize> {
        let may_be_for_client = self.client.first_bytes[usize::from(self.byte(start))];
        if may_be_for_client { self.token_for_client(start) } else { None }
    }

    fn token_for_client(&mut self, start: usize) -> Option<usize> {
        match self.client.client? {
            Client::Beeline => self.line_after_sign(b'!', start),
            Client::Db2 => self.db2_token(start),
            Client::Mysql => self.mysql_token(start),
            Client::Notebook => self.notebook_token(start),
            Client::Psql => self.psql_token(start),
            Client::Snowsql => self.snowsql_token(start),
            Client::Sqlcmd => self.sqlcmd_token(start),
            Client::Sqlplus => self.program(start).or_else(|| self.sqlplus_token(start)),
            Client::Dotted => self.line_after_sign(b'.', start),
        }
    }

    /// Whether the client cuts a word short here, as in `END$$`.
    pub(super) fn ends_word_for_client(&self, at: usize) -> bool {
        self.client.delimiter.is_some_and(|delimiter| self.text[at..].starts_with(delimiter))
    }

    /// A command that a sign marks, between statements.
    fn line_after_sign(&mut self, sign: u8, start: usize) -> Option<usize> {
        (self.byte(start) == sign && self.starts_command(start)).then(|| self.client_line(start))
    }

    fn client_line(&mut self, start: usize) -> usize {
        self.push(Lexeme::ClientLine, start, start + self.rest_of_line(start).len())
    }

    /// Without the white space at its end.
    fn rest_of_line(&self, at: usize) -> &'a str {
        self.text[at..self.line_end(at)].trim_ascii_end()
    }

    fn starts_line(&self, at: usize) -> bool {
        let before = self.bytes[..at].iter().rfind(|byte| !matches!(byte, b' ' | b'\t' | b'\x0B' | b'\x0C'));
        matches!(before, None | Some(b'\n' | b'\r'))
    }

    fn is_alone_on_line(&self, at: usize) -> bool {
        self.starts_line(at) && self.rest_of_line(at).len() == 1
    }

    /// Whether this is the start of a line between statements.
    fn starts_command(&self, at: usize) -> bool {
        self.lexed.tokens.last().is_none_or(Token::ends_statement) && self.starts_line(at)
    }

    /// Takes back the word that runs into a variable here, and gives where the two start.
    fn take_word_before(&mut self, variable: usize) -> usize {
        let is_part = |token: &mut Token| {
            token.span.end as usize == variable
                && matches!(token.lexeme, Lexeme::Word | Lexeme::Variable | Lexeme::Placeholder)
        };
        self.lexed.tokens.pop_if(is_part).map_or(variable, |part| part.span.start as usize)
    }

    fn word_at(&self, start: usize) -> &'a str {
        &self.text[start..self.word_end(start)]
    }
}
