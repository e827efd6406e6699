explanation: |
  A plain `UNION` removes duplicates, which its author may not have meant and its reader may not expect. The rule runs
  in `ansi`, BigQuery, ClickHouse, Databricks, Db2, Hive, MySQL, Redshift, Snowflake and Trino.
fix_safety: |
  Safe, except in ClickHouse, where a setting decides what a plain `UNION` does.
examples:
  - name: plain
    fail: |
      SELECT town FROM depots UNION SELECT town FROM ports
    fix: |
      SELECT town FROM depots UNION DISTINCT SELECT town FROM ports
  - name: ALL
    pass: |
      SELECT town FROM depots UNION ALL SELECT town FROM ports
  - name: SQLite has no UNION DISTINCT
    dialect: sqlite
    pass: |
      SELECT town FROM depots UNION SELECT town FROM ports
