explanation: |
  Data types in one letter case are easy to tell from the column names beside them. A type's schema and the
  fields of a struct are names, not types.
options:
  extended_capitalisation_policy: >
    `upper`, `lower`, `capitalise`, `pascal`, `camel`, `snake`, or `consistent` for the case of the first
    one in the file, if that is one of the first three.
  ignore_words: >
    Words to leave alone, separated by commas, in any case.
  ignore_words_regex: >
    Words that this regular expression finds a match in are left alone.
fix_safety: |
  Safe, except in ClickHouse, where the case of a type matters, for a type in quotes, and when more than the
  case of ASCII letters changes.
examples:
  - name: mixed types
    fail: |
      CREATE TABLE parcels (id INT, label varchar(20), weight double precision)
    fix: |
      CREATE TABLE parcels (id INT, label VARCHAR(20), weight DOUBLE PRECISION)

  - name: ClickHouse
    dialect: clickhouse
    options: { extended_capitalisation_policy: upper }
    fail: |
      SELECT CAST(lane AS UInt8)
    unsafe_fix: |
      SELECT CAST(lane AS UINT8)

  - name: a type in brackets
    dialect: tsql
    fail: |
      DECLARE @lane INT, @labels [dbo].[LabelList]
    fix: |
      DECLARE @lane INT, @labels [dbo].[LABELLIST]
