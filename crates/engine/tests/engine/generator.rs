//! Writes valid but untidy SQL from a seed.

use fastrand::Rng;

/// Each line is a production: a name, and its alternatives. `<name>` calls one, and the first never recurses.
/// An alternative with a brace is for templates only, and in it `~` is a space within a tag.
const GRAMMAR: &str = "\
statement: <select> | <query> | with recent as ( <query> ) <query> | ( <select> ) \
    | insert into t ( a , b ) <select> | update t set a = <value> where <test> \
    | create table t ( a int , b varchar ( 9 ) not null )
query: <select> | <union> | <select> order by a , b desc
union: <select> union <select> | <select> union all <union>
select: select <item> | select <items> from <source> | select distinct <items> from <source> where <test> \
    | select <items> from <source> <join> where <test> group by a
items: <item> | <item> , <items> | <item> {%~if~false~%} , <item> {%~endif~%} \
    | {%~for~n~in~[1,2]~%} <item> , {%~endfor~%} <item>
item: <column> | <value> as n | <value> m | count ( 1 ) as k
source: t | t as x | u y | ( <query> ) as s
join: join v using ( a ) | left join v on v . a = t . a | inner join v w on <test> | join v
test: <column> = 1 | t . a = v . a | <value> <> <value> | <value> != null | <test> and <test> \
    | not ( <test> or <test> ) | <value> in ( <query> ) | <value> between 1 and 2 \
    | <test> {%-~if~true~%} and <test> {%else%} or <test> {%~endif~%}
value: <column> | 1 | 'text -- /* ' | null | - <column> | <value> + <value> | <value> - - 1 | ( <value> ) \
    | ifnull ( <value> , 0 ) | cast ( <value> as int ) | <column> :: text \
    | sum ( <value> ) over ( partition by a ) | case when <test> then <value> else <value> end \
    | case when <test> then true else false end
column: a | b | t . a | a_rather_long_column_name | {{~\"a\"~}} | {#~why~#} b";

const DEEPEST: usize = 6;

struct Generator {
    rng: Rng,
    is_template: bool,
    comments: usize,
    sql: String,
}

/// A script, and how many comments it has. They read `c0c`, `c1c` and so on.
pub(crate) fn script(seed: u64) -> (String, usize) {
    generate(seed, false)
}

/// Like [`script`], with Jinja tags.
pub(crate) fn template(seed: u64) -> (String, usize) {
    generate(seed, true)
}

fn generate(seed: u64, is_template: bool) -> (String, usize) {
    let mut generator = Generator { rng: Rng::with_seed(seed), is_template, comments: 0, sql: String::new() };
    for _ in 0..generator.rng.usize(1..3) {
        generator.expand("statement", 0);
        generator.write(";");
    }
    (generator.sql, generator.comments)
}

impl Generator {
    fn expand(&mut self, name: &str, depth: usize) {
        let production = GRAMMAR.lines().find_map(|line| line.strip_prefix(name)?.strip_prefix(':')).unwrap();
        let alternatives: Vec<_> = production
            .split('|')
            .filter(|alternative| self.is_template || !alternative.contains('{'))
            .collect();
        let chosen = if depth < DEEPEST { self.rng.usize(..alternatives.len()) } else { 0 };
        let alternative = alternatives[chosen].trim();
        if alternative.starts_with('\'') {
            return self.write(alternative);
        }
        for part in alternative.split(' ') {
            match part
                .strip_prefix('<')
                .and_then(|part| part.strip_suffix('>'))
                .filter(|name| !name.is_empty())
            {
                Some(name) => self.expand(name, depth + 1),
                None if part.starts_with('{') => self.write(&part.replace('~', " ")),
                None if self.rng.bool() => self.write(&part.to_uppercase()),
                None => self.write(part),
            }
        }
    }

    fn write(&mut self, token: &str) {
        let is_punctuation = |character| "(),;.".contains(character);
        let may_touch = token.starts_with(is_punctuation) || self.sql.ends_with(is_punctuation);
        let gap = match self.rng.u8(..40) {
            _ if token == "." || self.sql.ends_with('.') => String::new(),
            0 => format!(" -- {}\n", self.comment()),
            1 => format!(" /* {} */ ", self.comment()),
            2..=6 => format!("\n{}", " ".repeat(self.rng.usize(..9))),
            7 => " \n\n\n\t".into(),
            8..=9 => "   ".into(),
            10..=24 if may_touch => String::new(),
            _ => " ".into(),
        };
        self.sql.extend([&gap, token]);
    }

    fn comment(&mut self) -> String {
        self.comments += 1;
        format!("c{}c", self.comments - 1)
    }
}
