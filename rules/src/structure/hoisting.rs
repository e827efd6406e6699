//! The fix of ST05: moves subqueries to the WITH of their query.

use rustc_hash::FxHashSet;
use sqllint_semantic::{Name, Source, name_parts};
use sqllint_syntax::{Feature, Kind, Lexeme, Segment, Span, Symbol};

use crate::frame::{Context, Edits, Safety};

pub(super) struct Hoisting<'c> {
    query: Segment<'c>,
    moves: Vec<Move<'c>>,
    safety: Safety,
}

struct Move<'c> {
    source: &'c Source<'c>,
    /// The subquery with its brackets.
    body: Segment<'c>,
    name: String,
    /// The common table expression of the query that it stands in, and must come before.
    host: Option<Segment<'c>>,
}

impl<'c> Hoisting<'c> {
    /// Leaves out the subqueries that cannot be moved.
    pub(super) fn plan(
        query: Segment<'c>,
        sources: impl Iterator<Item = &'c Source<'c>>,
        cx: &Context,
    ) -> Self {
        let ctes =
            query.children_of(Kind::COMMON_TABLE_EXPRESSION).filter_map(|cte| cte.child(Kind::IDENTIFIER));
        let mut taken: FxHashSet<_> = ctes.map(|name| Name::of(name).text.to_ascii_lowercase()).collect();
        let mut spare_names = (1..).map(|number| format!("prep_{number}"));
        let mut moves = Vec::new();
        // As in SQLFluff, a query with a tag in it is not rearranged.
        let can_move = can_have_ctes(query) && !cx.is_templated(query);
        for source in sources.filter(|_| can_move) {
            let Some(body) = source.element.first_child().and_then(|table| table.child(Kind::BRACKETED))
            else {
                continue;
            };
            let name = match source.alias_name() {
                Some(alias) => {
                    taken.insert(alias.text.to_ascii_lowercase()).then(|| alias.token.text().to_owned())
                }
                None => spare_names.find(|name| taken.insert(name.clone())),
            };
            let host = source
                .element
                .ancestors()
                .find(|outer| outer.is(Kind::COMMON_TABLE_EXPRESSION) && outer.parent() == Some(query));
            moves.extend(name.filter(|name| !name.starts_with('\'')).map(|name| Move {
                source,
                body,
                name,
                host,
            }));
        }
        let is_safe = is_safe_place(query)
            && !hides_table(query, &moves)
            && moves.iter().all(|moved| stands_alone(moved, query, cx));
        Self { query, moves, safety: Safety::safe_if(is_safe) }
    }

    pub(super) fn moves(&self, source: &Source) -> bool {
        self.moves.iter().any(|moved| moved.source.element.contains(source.element))
    }

    pub(super) fn write(&self, edits: &mut Edits) -> Safety {
        let first_word = self.query.leaves().find(|leaf| leaf.is(Kind::KEYWORD));
        let is_lower = first_word.is_some_and(|word| !word.text().contains(char::is_uppercase));
        let (with, r#as) = if is_lower { ("with", "as") } else { ("WITH", "AS") };
        let mut last_ctes = Vec::new();
        for Move { source, body, name, host } in &self.moves {
            let columns = source.alias.and_then(Segment::last_child).filter(|_| source.renames_columns());
            let columns = columns.map(|list| format!(" {}", edits.copy(list))).unwrap_or_default();
            let cte = format!("{name}{columns} {as} {}", edits.copy(*body), as = r#as);
            edits.replace(
                Span { start: body.span().start, end: source.alias.unwrap_or(*body).span().end },
                name,
            );
            match host {
                Some(host) => edits.insert_before(*host, format_args!("{cte},\n")),
                None => last_ctes.push(cte),
            }
        }
        match self.query.children_of(Kind::COMMON_TABLE_EXPRESSION).last() {
            Some(last) => {
                last_ctes.iter().for_each(|cte| edits.insert_after(last, format_args!(",\n{cte}")));
                self.tidy_list(edits);
            }
            None => edits.insert_before(self.start(), format_args!("{with} {}\n", last_ctes.join(",\n"))),
        }
        self.safety
    }

    /// What a new WITH goes before.
    fn start(&self) -> Segment<'c> {
        let insert = self.query.parent().filter(|parent| parent.is(Kind::INSERT_STATEMENT));
        insert.filter(|insert| insert.tree().dialect().has(Feature::WithBeforeInsert)).unwrap_or(self.query)
    }

    /// Lays the old common table expressions out like the new ones, where no comment is in the way.
    fn tidy_list(&self, edits: &mut Edits) {
        let tree = self.query.tree();
        let parts = self.query.children().filter(|part| !part.is(Kind::COMMA));
        for (before, after) in parts.clone().zip(parts.skip(1)) {
            let between = Span { start: before.span().end, end: after.span().start };
            let wanted = match (before.kind(), after.kind()) {
                (Kind::COMMON_TABLE_EXPRESSION, Kind::COMMON_TABLE_EXPRESSION) => ",\n",
                (Kind::COMMON_TABLE_EXPRESSION, _) => "\n",
                (Kind::KEYWORD, Kind::COMMON_TABLE_EXPRESSION) => " ",
                _ => continue,
            };
            if tree.comments_within(between).is_empty() && tree.slice(between) != wanted {
                edits.replace(between, wanted);
            }
        }
    }
}

/// In a recursive WITH a new name could capture anything, and `CREATE TABLE t (…)` takes no WITH in its brackets.
fn can_have_ctes(query: Segment) -> bool {
    let brackets = query.parent().filter(|parent| parent.is(Kind::BRACKETED));
    query.keyword(Symbol::RECURSIVE).is_none()
        && !brackets.and_then(Segment::parent).is_some_and(|holder| holder.is(Kind::CREATE_TABLE_STATEMENT))
}

/// Whether every database that has WITH takes it here.
fn is_safe_place(query: Segment) -> bool {
    let holders = [
        Kind::STATEMENT,
        Kind::INSERT_STATEMENT,
        Kind::CREATE_VIEW_STATEMENT,
        Kind::CREATE_TABLE_STATEMENT,
        Kind::CREATE_TABLE_AS_STATEMENT,
    ];
    let Some(holder) = query.parent().filter(|parent| parent.is_any(&holders)) else { return false };
    let tokens_before = &query.tree().tokens()[..holder.token_range().start];
    let follows_terminator = tokens_before
        .last()
        .is_none_or(|token| token.symbol == Symbol::SEMICOLON || token.lexeme == Lexeme::Delimiter);
    follows_terminator || !query.tree().dialect().has(Feature::OptionalTerminators)
}

fn hides_table(query: Segment, moves: &[Move]) -> bool {
    let names: FxHashSet<_> = moves
        .iter()
        .map(|moved| moved.name.trim_matches(['"', '`', '[', ']']).to_ascii_lowercase())
        .collect();
    let tables =
        query.parent().unwrap_or(query).descendants().filter(|segment| segment.is(Kind::TABLE_REFERENCE));
    tables
        .filter_map(|table| name_parts(table).last())
        .any(|table| names.contains(&table.text.to_ascii_lowercase()))
}

/// Whether all that the subquery names means the same at the top of the query.
fn stands_alone(moved: &Move, query: Segment, cx: &Context) -> bool {
    let mut between = moved.body.ancestors().take_while(|&outer| outer != query);
    let selects = moved.body.descendants().filter(|segment| segment.is(Kind::SELECT_STATEMENT));
    !moved.source.is_lateral()
        && !between.any(|outer| outer.is(Kind::WITH_COMPOUND_STATEMENT))
        && selects.filter_map(|select| cx.semantics().scope_of(select)).all(|scope| {
            let mut owners = scope.references().iter().filter_map(|reference| scope.resolve(reference));
            owners.all(|(owner, _)| moved.body.contains(owner.segment()))
        })
}
