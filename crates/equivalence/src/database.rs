//! The databases, and the tables that the queries read.

use std::str::FromStr;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Database {
    Sqlite,
    DuckDb,
    Postgres,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Type {
    Number,
    Text,
    Truth,
}

pub(crate) struct Table {
    pub(crate) name: &'static str,
    pub(crate) columns: [(&'static str, Type); 4],
    rows: &'static str,
}

/// They share column names, hold NULLs and duplicate rows, and have names that need their quotes.
pub(crate) const TABLES: [Table; 3] = [
    Table {
        name: "parcels",
        columns: [
            ("id", Type::Number),
            ("weight", Type::Number),
            ("label", Type::Text),
            ("fragile", Type::Truth),
        ],
        rows: "(1, 2, 'a', TRUE), (1, 2, 'a', TRUE), (2, NULL, 'b', FALSE), (3, 0, NULL, NULL), (NULL, 3, 'c', FALSE)",
    },
    Table {
        name: "depots",
        columns: [
            ("id", Type::Number),
            ("bays", Type::Number),
            (CASELESS, Type::Text),
            ("\"order\"", Type::Number),
        ],
        rows: "(1, 3, 'A', 2), (2, 0, 'B', NULL), (2, 0, 'B', NULL), (NULL, 1, NULL, 1), (4, NULL, 'D', 0)",
    },
    Table {
        name: "scans",
        columns: [
            ("weight", Type::Number),
            ("id", Type::Number),
            ("\"Gate\"", Type::Number),
            ("label", Type::Text),
        ],
        rows: "(2, 1, 1, 'b'), (NULL, NULL, NULL, NULL), (1, 3, 2, 'a'), (1, 3, 2, 'a'), (3, 5, 0, 'd')",
    },
];

/// In SQLite this column ignores case, so the sides of a comparison with it cannot be swapped.
const CASELESS: &str = "city";

impl Database {
    pub const ALL: [Self; 3] = [Self::Sqlite, Self::DuckDb, Self::Postgres];

    pub fn dialect(self) -> &'static str {
        match self {
            Self::Sqlite => "sqlite",
            Self::DuckDb => "duckdb",
            Self::Postgres => "postgres",
        }
    }

    /// The statements that create and fill the tables.
    pub fn schema(self) -> String {
        let create = |Table { name, columns, rows }: &Table| {
            let columns = columns.map(|(column, kind)| format!("{column} {}", self.type_of(column, kind)));
            format!("CREATE TABLE {name} ({});\nINSERT INTO {name} VALUES {rows};\n", columns.join(", "))
        };
        TABLES.iter().map(create).collect()
    }

    fn type_of(self, column: &str, kind: Type) -> &'static str {
        match kind {
            Type::Number => "INTEGER",
            Type::Text if self == Self::Sqlite && column == CASELESS => "TEXT COLLATE NOCASE",
            Type::Text => "TEXT",
            Type::Truth => "BOOLEAN",
        }
    }
}

impl FromStr for Database {
    type Err = String;

    fn from_str(dialect: &str) -> Result<Self, String> {
        let known = Self::ALL.into_iter().find(|database| database.dialect() == dialect);
        known.ok_or_else(|| format!("`{dialect}` is not sqlite, duckdb or postgres"))
    }
}
