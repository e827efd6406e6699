//! What a profile would tell about the warehouse, derived from the SQL dialect.

#[derive(Clone, Debug)]
pub(super) struct Warehouse {
    /// `target.type`.
    pub adapter: String,
    /// The adapter whose macros this one inherits.
    parent: Option<&'static str>,
    pub quote: char,
    /// Whether relations are quoted unless the project says otherwise.
    pub quotes_relations: bool,
    /// Whether a relation has three parts rather than two.
    pub has_databases: bool,
}

impl Warehouse {
    pub(super) fn of_dialect(dialect: &str) -> Self {
        let adapter = match dialect {
            "sparksql" => "spark",
            "tsql" => "sqlserver",
            // dbt has no adapter for standard SQL, and its default macros are written for Postgres.
            "ansi" => "postgres",
            other => other,
        };
        let parent = match adapter {
            "redshift" | "greenplum" | "materialize" => Some("postgres"),
            "databricks" => Some("spark"),
            "athena" => Some("trino"),
            "sqlserver" => Some("fabric"),
            _ => None,
        };
        let is_two_level = matches!(
            adapter,
            "clickhouse" | "doris" | "hive" | "impala" | "mariadb" | "mysql" | "spark" | "starrocks"
        );
        let has_backticks = is_two_level || matches!(adapter, "bigquery" | "databricks" | "flink");
        Self {
            adapter: adapter.to_owned(),
            parent,
            quote: if has_backticks { '`' } else { '"' },
            quotes_relations: !matches!(adapter, "exasol" | "oracle" | "snowflake"),
            has_databases: !is_two_level && !matches!(adapter, "exasol" | "oracle" | "sqlite" | "teradata"),
        }
    }

    /// The prefixes of the macros that `dispatch` tries, in order.
    pub(super) fn prefixes(&self) -> impl Iterator<Item = &str> {
        [Some(self.adapter.as_str()), self.parent, Some("default")].into_iter().flatten()
    }
}
