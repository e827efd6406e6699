explanation: |
  Where both kinds of quotes make a string, one kind is enough. The other kind is kept, or chosen, for a
  string that needs fewer escapes in it, and needless escapes are reported. The rule runs for BigQuery,
  Databricks, Hive, MySQL and Spark.
options:
  preferred_quoted_literal_style: >
    `single_quotes`, `double_quotes`, or `consistent` for those of the first string in the file.
  force_enable: >
    Run the rule in every dialect.
fix_safety: |
  Safe in dialects where double quotes make a string. Elsewhere they make a name, and the fix is unsafe.
examples:
  - name: both kinds
    dialect: bigquery
    fail: |
      SELECT 'north', "south", "it's"
    fix: |
      SELECT 'north', 'south', "it's"

  - name: escapes
    dialect: bigquery
    options: { preferred_quoted_literal_style: single_quotes }
    fail: |
      SELECT 'it\'s', 'a \"b\"', "say \"hi\"", '\\'
    fix: |
      SELECT "it's", 'a "b"', 'say "hi"', '\\'

  - name: raw and triple-quoted strings
    dialect: bigquery
    options: { preferred_quoted_literal_style: double_quotes }
    fail: |
      SELECT r'\d', r'"', '''two'''
    fix: |
      SELECT r"\d", r'"', """two"""

  - name: a doubled quote
    dialect: mysql
    options: { preferred_quoted_literal_style: double_quotes }
    pass: |
      SELECT 'it''s'

  - name: off where double quotes make a name
    options: { preferred_quoted_literal_style: double_quotes }
    pass: |
      SELECT 'north'

  - name: forced on
    options: { preferred_quoted_literal_style: double_quotes, force_enable: True }
    fail: |
      SELECT 'north'
    unsafe_fix: |
      SELECT "north"

  - name: a string that holds a tag
    dialect: bigquery
    options: { preferred_quoted_literal_style: double_quotes }
    fail: |
      SELECT 'lane {{ 1 }}'
    pass: |
      SELECT {{ "'north'" }}
