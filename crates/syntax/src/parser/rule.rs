//! Calls a production by name, whether the dialect leaves it to the core or defines it in its grammar.

use rustc_hash::FxHashMap;
use sqllint_grammar::format::{CLASSES, Entry};

use super::Parser;
use super::piece::Piece;
use crate::{Dialect, Kind};

/// A production. Those with constants are the ones that `grammar/core.grammar` lists.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Rule(pub(super) u16);

include!(generated!("rules.rs"));

static ENTRIES: &[[u8; 8]] = rows!("entries.bin");
static OPENERS: &[[u8; CLASSES]] = rows!("openers.bin");

/// By rule and first token: the token after the match and a node that holds its pieces, if it matched.
pub(super) type Memo = FxHashMap<(Rule, usize), Option<(usize, Piece)>>;

/// What each rule means in one dialect.
#[derive(Clone, Copy)]
pub(super) struct Rules {
    entries: &'static [[u8; 8]; RULE_COUNT],
    /// For each eight rules and each class of tokens, a bit for each of the rules that such a token may open.
    openers: &'static [[u8; CLASSES]; RULE_COUNT.div_ceil(8)],
}

impl Rules {
    pub(super) fn of(dialect: Dialect) -> Self {
        let index = dialect.index();
        Self { entries: &ENTRIES.as_chunks().0[index], openers: &OPENERS.as_chunks().0[index] }
    }
}

impl Parser<'_> {
    #[inline(always)]
    pub(super) fn rule(&mut self, rule: Rule) -> bool {
        (self.may_start(rule) || self.next == self.watched) && self.call(rule)
    }

    /// Like [`rule`](Self::rule), for what a dialect may add in passing: errors do not list it as expected.
    #[inline(always)]
    pub(super) fn hook(&mut self, rule: Rule) -> bool {
        self.may_start(rule) && self.call(rule)
    }

    /// `hook*`. Always true.
    #[inline(always)]
    pub(super) fn hooks(&mut self, rule: Rule) -> bool {
        !self.may_start(rule) || self.repeat(|p| p.hook(rule))
    }

    #[inline(always)]
    pub(super) fn at_hook(&mut self, rule: Rule) -> bool {
        self.may_start(rule) && self.looking_at(|p| p.hook(rule))
    }

    #[inline(always)]
    fn may_start(&self, Rule(rule): Rule) -> bool {
        self.rules.openers[usize::from(rule / 8)][usize::from(self.class())] & 1 << (rule % 8) != 0
    }

    #[inline(never)]
    fn call(&mut self, rule: Rule) -> bool {
        let entry = Entry::decode(self.rules.entries[usize::from(rule.0)]);
        self.within_budget(|p| {
            if p.budget.uses_memo { p.call_once(rule, entry) } else { p.call_anew(rule, entry) }
        })
    }

    #[inline(always)]
    fn call_anew(&mut self, rule: Rule, entry: Entry) -> bool {
        let start = self.checkpoint();
        let has_matched =
            if entry.address == Entry::NATIVE { self.native(rule) } else { self.run(entry.address) };
        if has_matched { entry.kind == 0 || self.wrap(start, Kind(entry.kind)) } else { self.rewind(start) }
    }

    /// Remembers the result, so that going back over nested text costs no more than reading it did.
    #[cold]
    fn call_once(&mut self, rule: Rule, entry: Entry) -> bool {
        let start = self.checkpoint();
        let result = self.memo.get(&(rule, start.token)).copied().unwrap_or_else(|| {
            let result = self.call_anew(rule, entry).then(|| {
                let first = self.arena.len() as u32;
                self.arena.extend(self.open.drain(start.piece..));
                (self.next, Piece::Node { kind: Kind::FILE, start: first, end: self.arena.len() as u32 })
            });
            self.memo.insert((rule, start.token), result);
            result
        });
        let Some((next, holder)) = result else { return false };
        self.next = next;
        self.open.extend_from_slice(&self.arena[holder.children()]);
        true
    }

    /// The core's reading of a rule, without the node around it.
    pub(super) fn native(&mut self, rule: Rule) -> bool {
        match rule {
            Rule::ALIAS_EXPRESSION => self.alias(),
            Rule::ARGUMENTS => self.arguments(),
            Rule::BARE_EXPRESSION | Rule::EXPRESSION => self.bare_expression(),
            Rule::BRACKETED_QUERY => self.bracketed_query(),
            Rule::CASE_EXPRESSION => self.case(),
            Rule::COLUMN_REFERENCE | Rule::NAME_PARTS | Rule::TABLE_REFERENCE => self.name_parts(),
            Rule::CONDITION => self.condition(),
            Rule::FROM_EXPRESSION => self.tables_with_joins(),
            Rule::FROM_EXPRESSION_ELEMENT => self.table_with_alias(),
            Rule::FUNCTION => self.function(),
            Rule::FUNCTION_CONTENTS => self.function_contents(),
            Rule::FUNCTION_NAME => self.function_name(),
            Rule::IDENTIFIER => self.identifier(),
            Rule::JOIN_CLAUSE => self.join(),
            Rule::LITERAL => self.literal(),
            Rule::LITERAL_OR_EXPRESSION => self.literal_or_expression(),
            Rule::OPERAND => self.operand(),
            Rule::QUERY => self.query(),
            Rule::QUERY_BODY => self.query_body(),
            Rule::SELECT_CLAUSE => self.select_clause(),
            Rule::SELECT_CLAUSE_ELEMENT => self.select_item(),
            Rule::SORT_KEY => self.sort_key(),
            Rule::TABLE_EXPRESSION => self.table(),
            Rule::VALUE => self.value(),
            Rule::WILDCARD_EXPRESSION => self.wildcard(),
            _ => false,
        }
    }
}
