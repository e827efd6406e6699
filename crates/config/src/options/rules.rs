//! The options of the rules. `sqlfmt.cfg` explains each.

use crate::Error;
use crate::reader::Reader;
use crate::value::{Pattern, Words};

/// Declares [`Rules`], with a field for each `[sqllint:rules:NAME]`.
macro_rules! rule_sections {
    ($($field:ident: $type:ident = $name:literal,)*) => {
        /// The options of every rule that has any. A field's name is the rule's, with `_` for the dot.
        #[derive(Clone, Debug)]
        pub struct Rules {
            $(pub $field: $type,)*
        }

        impl Rules {
            pub(crate) fn read(reader: &mut Reader) -> Result<Self, Error> {
                Ok(Self {
                    $($field: $type::read(&mut reader.section(concat!("rules:", $name)).or_else("rules"))?,)*
                })
            }
        }
    };
}

rule_sections! {
    aliasing_table: AliasStyle = "aliasing.table",
    aliasing_column: AliasStyle = "aliasing.column",
    aliasing_expression: AliasExpression = "aliasing.expression",
    aliasing_unused: AliasUnused = "aliasing.unused",
    aliasing_length: AliasLength = "aliasing.length",
    aliasing_forbid: OptIn = "aliasing.forbid",
    ambiguous_join: AmbiguousJoin = "ambiguous.join",
    ambiguous_column_references: ColumnReferences = "ambiguous.column_references",
    capitalisation_keywords: KeywordCase = "capitalisation.keywords",
    capitalisation_identifiers: IdentifierCase = "capitalisation.identifiers",
    capitalisation_functions: NameCase = "capitalisation.functions",
    capitalisation_literals: KeywordCase = "capitalisation.literals",
    capitalisation_types: NameCase = "capitalisation.types",
    convention_not_equal: NotEqual = "convention.not_equal",
    convention_select_trailing_comma: SelectTrailingComma = "convention.select_trailing_comma",
    convention_count_rows: CountRows = "convention.count_rows",
    convention_terminator: Terminator = "convention.terminator",
    convention_blocked_words: BlockedWords = "convention.blocked_words",
    convention_quoted_literals: QuotedLiterals = "convention.quoted_literals",
    convention_casting_style: Casting = "convention.casting_style",
    convention_last_select_star: OptIn = "convention.last_select_star",
    layout_long_lines: LongLines = "layout.long_lines",
    layout_select_targets: SelectTargets = "layout.select_targets",
    layout_newlines: Newlines = "layout.newlines",
    postgres_excessive_locks: OptIn = "postgres.excessive_locks",
    postgres_not_valid_foreign_key: OptIn = "postgres.not_valid_foreign_key",
    references_from: OptIn = "references.from",
    references_qualification: Qualification = "references.qualification",
    references_consistent: ConsistentReferences = "references.consistent",
    references_keywords: KeywordNames = "references.keywords",
    references_special_chars: SpecialChars = "references.special_chars",
    references_quoting: Quoting = "references.quoting",
    references_window_alias: OptIn = "references.window_alias",
    structure_subquery: Subquery = "structure.subquery",
    structure_join_condition_order: JoinConditionOrder = "structure.join_condition_order",
    tsql_prefer_as_alias: OptIn = "tsql.prefer_as_alias",
}

options! {
    /// A rule that is off, everywhere or in some dialects, until it is forced on.
    OptIn { force_enable: bool }

    /// AL01 and AL02.
    AliasStyle { aliasing: Aliasing }

    /// AL03.
    AliasExpression { allow_scalar: bool }

    /// AL05.
    AliasUnused { alias_case_check: AliasCaseCheck }

    /// AL06.
    AliasLength { min_alias_length: Option<u32>, max_alias_length: Option<u32> }

    /// AM05.
    AmbiguousJoin { fully_qualify_join_types: JoinTypes }

    /// AM06.
    ColumnReferences { group_by_and_order_by_style: ReferenceStyle }

    /// CP01 and CP04.
    KeywordCase { capitalisation_policy: BasicCase, ignore_words: Words, ignore_words_regex: Option<Pattern> }

    /// CP02.
    IdentifierCase {
        extended_capitalisation_policy: Case,
        unquoted_identifiers_policy: Identifiers,
        ignore_words: Words,
        ignore_words_regex: Option<Pattern>,
    }

    /// CP03 and CP05.
    NameCase { extended_capitalisation_policy: Case, ignore_words: Words, ignore_words_regex: Option<Pattern> }

    /// CV01.
    NotEqual { preferred_not_equal_style: NotEqualStyle }

    /// CV03.
    SelectTrailingComma { select_clause_trailing_comma: TrailingComma }

    /// CV04.
    CountRows { prefer_count_1: bool, prefer_count_0: bool }

    /// CV06.
    Terminator { multiline_newline: bool, require_final_semicolon: bool }

    /// CV09.
    BlockedWords { blocked_words: Words, blocked_regex: Option<Pattern>, match_source: bool }

    /// CV10.
    QuotedLiterals { preferred_quoted_literal_style: QuoteStyle, force_enable: bool }

    /// CV11.
    Casting { preferred_type_casting_style: CastingStyle }

    /// LT05.
    LongLines { ignore_comment_lines: bool, ignore_comment_clauses: bool }

    /// LT09.
    SelectTargets { wildcard_policy: WildcardPolicy, single_target_policy: SingleTargetPolicy }

    /// LT15.
    Newlines {
        maximum_empty_lines_between_statements: u32,
        maximum_empty_lines_inside_statements: u32,
        maximum_empty_lines_between_batches: u32,
        minimum_empty_lines_between_statements: u32,
    }

    /// RF02.
    Qualification {
        ignore_words: Words,
        ignore_words_regex: Option<Pattern>,
        subqueries_ignore_external_references: bool,
    }

    /// RF03.
    ConsistentReferences { single_table_references: SingleTableReferences, force_enable: bool }

    /// RF04.
    KeywordNames {
        unquoted_identifiers_policy: Identifiers,
        quoted_identifiers_policy: Identifiers,
        ignore_words: Words,
        ignore_words_regex: Option<Pattern>,
    }

    /// RF05.
    SpecialChars {
        unquoted_identifiers_policy: Identifiers,
        quoted_identifiers_policy: Identifiers,
        allow_space_in_identifier: bool,
        additional_allowed_characters: Option<String>,
        ignore_words: Words,
        ignore_words_regex: Option<Pattern>,
    }

    /// RF06.
    Quoting {
        prefer_quoted_identifiers: bool,
        prefer_quoted_keywords: bool,
        prefer_quoted_keyword_style: KeywordQuotes,
        case_sensitive: bool,
        ignore_words: Words,
        ignore_words_regex: Option<Pattern>,
    }

    /// ST05.
    Subquery { forbid_subquery_in: SubqueryPlace }

    /// ST09.
    JoinConditionOrder { preferred_first_table_in_join_clause: FirstTable }
}

choices! {
    /// Whether an alias is written with `AS`.
    Aliasing { Explicit = "explicit", Implicit = "implicit" }

    /// How an alias is compared with the references to it.
    AliasCaseCheck {
        Dialect = "dialect",
        CaseInsensitive = "case_insensitive",
        QuotedCsNakedUpper = "quoted_cs_naked_upper",
        QuotedCsNakedLower = "quoted_cs_naked_lower",
        CaseSensitive = "case_sensitive",
    }

    /// Which joins spell out `INNER` or `OUTER`.
    JoinTypes { Inner = "inner", Outer = "outer", Both = "both" }

    /// Whether `GROUP BY` and `ORDER BY` use positions (implicit) or names (explicit).
    ReferenceStyle { Consistent = "consistent", Implicit = "implicit", Explicit = "explicit" }

    /// The case of keywords. It converts into [`Case`].
    BasicCase { Consistent = "consistent", Upper = "upper", Lower = "lower", Capitalise = "capitalise" }

    /// The case of names.
    Case {
        Consistent = "consistent",
        Upper = "upper",
        Lower = "lower",
        Capitalise = "capitalise",
        Pascal = "pascal",
        Snake = "snake",
        Camel = "camel",
    }

    /// Which identifiers a rule looks at.
    Identifiers {
        All = "all",
        Aliases = "aliases",
        ColumnAliases = "column_aliases",
        TableAliases = "table_aliases",
        None = "none",
    }

    /// `!=` (C style) or `<>` (ANSI).
    NotEqualStyle { Consistent = "consistent", CStyle = "c_style", Ansi = "ansi" }

    /// Whether a select list ends in a comma.
    TrailingComma {
        Forbid = "forbid",
        Require = "require",
        RequireMultiline = "require_multiline_forbid_single_line",
    }

    /// The quotes of string literals.
    QuoteStyle { Consistent = "consistent", SingleQuotes = "single_quotes", DoubleQuotes = "double_quotes" }

    /// `::` (shorthand), `CONVERT` or `CAST`.
    CastingStyle { Consistent = "consistent", Shorthand = "shorthand", Convert = "convert", Cast = "cast" }

    /// Whether a lone `*` counts as one select target or as several.
    WildcardPolicy { Single = "single", Multiple = "multiple" }

    /// Where a lone select target stands.
    SingleTargetPolicy { SameLine = "same_line", NewLine = "new_line" }

    /// Whether columns are qualified in a query of one table.
    SingleTableReferences { Consistent = "consistent", Qualified = "qualified", Unqualified = "unqualified" }

    /// The quotes put around a keyword that is used as a name.
    KeywordQuotes { DoubleQuotes = "double_quotes", Backticks = "backticks" }

    /// Where a subquery must become a CTE.
    SubqueryPlace { Join = "join", From = "from", Both = "both" }

    /// Which table comes first in a join condition.
    FirstTable { Earlier = "earlier", Later = "later" }
}

impl From<BasicCase> for Case {
    fn from(case: BasicCase) -> Self {
        match case {
            BasicCase::Consistent => Self::Consistent,
            BasicCase::Upper => Self::Upper,
            BasicCase::Lower => Self::Lower,
            BasicCase::Capitalise => Self::Capitalise,
        }
    }
}
