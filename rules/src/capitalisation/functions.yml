explanation: |
  Function names in one letter case stand apart from the names around them. A name with a schema is left
  alone, and so is every name in ClickHouse, where case matters.
options:
  extended_capitalisation_policy: >
    `upper`, `lower`, `capitalise`, `pascal`, `camel`, `snake`, or `consistent` for the case of the first
    one in the file, if that is one of the first three.
  ignore_words: >
    Words to leave alone, separated by commas, in any case.
  ignore_words_regex: >
    Words that this regular expression finds a match in are left alone.
fix_safety: |
  Safe, unless more than the case of ASCII letters changes, as with `snake`. In BigQuery it is also unsafe
  for a name in mixed case, which is taken for a temporary function, whose case matters.
examples:
  - name: mixed functions
    fail: |
      SELECT MIN(weight), max(weight), current_date FROM parcels
    fix: |
      SELECT MIN(weight), MAX(weight), CURRENT_DATE FROM parcels

  - name: Pascal case
    options: { extended_capitalisation_policy: pascal }
    fail: |
      SELECT round_up(weight) FROM parcels
    fix: |
      SELECT Round_Up(weight) FROM parcels

  - name: a qualified name
    pass: |
      SELECT MIN(weight), post.roundUp(weight) FROM parcels

  - name: a temporary function in BigQuery
    dialect: bigquery
    fail: |
      SELECT MIN(weight), max(roundUp(weight)) FROM parcels
    fix: |
      SELECT MIN(weight), MAX(roundUp(weight)) FROM parcels
    unsafe_fix: |
      SELECT MIN(weight), MAX(ROUNDUP(weight)) FROM parcels

  - name: ClickHouse
    dialect: clickhouse
    pass: |
      SELECT MIN(weight), toDate(sent_at) FROM parcels
