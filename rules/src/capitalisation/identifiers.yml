explanation: |
  A name that is written in one case throughout is easy to search for. Quoted names are left alone.
options:
  extended_capitalisation_policy: >
    `upper`, `lower`, `capitalise`, `pascal`, `camel`, `snake`, or `consistent` for the case of the first
    one in the file, if that is one of the first three.
  ignore_words: >
    Words to leave alone, separated by commas, in any case.
  ignore_words_regex: >
    Words that this regular expression finds a match in are left alone.
  unquoted_identifiers_policy: >
    Which names to check: `all`, `aliases`, `column_aliases`, `table_aliases` or `none`.
fix_safety: |
  Safe where the database folds unquoted names, as PostgreSQL, Snowflake and Oracle do, but for the keys of
  Oracle's JSON. Where it keeps their case, as MySQL, BigQuery, T-SQL, SQLite, DuckDB and Spark do, the fix
  is unsafe for the name of a result column, of a new column, of a property or of a key in a document; in
  BigQuery and MySQL also for tables and schemas, and in MySQL for table aliases. It is always unsafe in
  ClickHouse and Flink, for a password or a class, and when more than the case of ASCII letters changes, as with
  `snake`.
examples:
  - name: mixed names
    fail: |
      SELECT label, WEIGHT FROM Parcels
    fix: |
      SELECT label, weight FROM parcels

  - name: a single capital leaves the choice open
    fail: |
      SELECT A, Label FROM PARCELS
    fix: |
      SELECT A, Label FROM Parcels
    pass: |
      SELECT A, Label FROM Parcels

  - name: headings keep their case where it shows
    dialect: sqlite
    options: { extended_capitalisation_policy: lower }
    fail: |
      SELECT Label, Weight AS Kilos FROM Parcels WHERE Lane IN (SELECT Lane FROM Docks)
    fix: |
      SELECT Label, weight AS Kilos FROM parcels WHERE lane IN (SELECT lane FROM docks)
    unsafe_fix: |
      SELECT label, weight AS kilos FROM parcels WHERE lane IN (SELECT lane FROM docks)

  - name: table names in BigQuery
    dialect: bigquery
    fail: |
      SELECT label FROM Post.Parcels AS P WHERE P.Lane > 1
    fix: |
      SELECT label FROM Post.Parcels AS p WHERE p.lane > 1
    unsafe_fix: |
      SELECT label FROM post.parcels AS p WHERE p.lane > 1

  - name: a key in a document
    dialect: bigquery
    fail: |
      SELECT label FROM parcels WHERE details.Colour IS NULL
    unsafe_fix: |
      SELECT label FROM parcels WHERE details.colour IS NULL

  - name: table aliases in MySQL
    dialect: mysql
    fail: |
      SELECT label FROM parcels AS P WHERE P.Lane > 1
    fix: |
      SELECT label FROM parcels AS P WHERE P.lane > 1
    unsafe_fix: |
      SELECT label FROM parcels AS p WHERE p.lane > 1

  - name: every name in ClickHouse
    dialect: clickhouse
    fail: |
      SELECT label FROM parcels WHERE Lane > 1
    unsafe_fix: |
      SELECT label FROM parcels WHERE lane > 1

  - name: snake case renames
    options: { extended_capitalisation_policy: snake }
    fail: |
      SELECT dockLane, LABEL FROM parcels
    fix: |
      SELECT dockLane, label FROM parcels
    unsafe_fix: |
      SELECT dock_lane, label FROM parcels

  - name: only column aliases
    options: { extended_capitalisation_policy: upper, unquoted_identifiers_policy: column_aliases }
    fail: |
      SELECT weight AS kilos FROM parcels AS p
    fix: |
      SELECT weight AS KILOS FROM parcels AS p

  - name: a password and a key in Oracle
    dialect: oracle
    fail: |
      create user clerk identified by Sesame;
      select 1 from Parcels p where p.details.Colour is null;
    fix: |
      create user clerk identified by Sesame;
      select 1 from parcels p where p.details.Colour is null;
    unsafe_fix: |
      create user clerk identified by sesame;
      select 1 from parcels p where p.details.colour is null;

  - name: a column in brackets names the result too
    dialect: sqlite
    fail: |
      select id, (Weight) from parcels
    unsafe_fix: |
      select id, (weight) from parcels
