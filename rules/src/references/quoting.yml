explanation: |
  Quotes around a name that needs none are noise, and hide the names that do need them.
options:
  prefer_quoted_identifiers: Report unquoted names instead. There is no fix, since quotes may change a name's case.
  prefer_quoted_keywords: Report unquoted names that are keywords, and leave quoted ones alone.
  prefer_quoted_keyword_style: "`double_quotes` or `backticks`: the quotes of such keywords in SQLite."
  case_sensitive: Whether quotes count as needed when the name is not in the case that the dialect folds names to.
  ignore_words: Names that are not checked.
  ignore_words_regex: A pattern for names that are not checked.
fix_safety: |
  Safe if the name means the same without quotes: it is in the dialect's case, starts with a letter, is no keyword,
  and is not a word in double quotes that SQLite may be reading as a string.
examples:
  - name: needless quotes
    dialect: postgres
    fail: |
      SELECT "weight" FROM parcels
    fix: |
      SELECT weight FROM parcels
  - name: quotes that keep a case, a space or a reserved word
    dialect: postgres
    pass: |
      SELECT "Weight", "net weight", "select" FROM parcels
  - name: whatever the case
    dialect: postgres
    options: { case_sensitive: "False" }
    fail: |
      SELECT "Weight" FROM parcels
    unsafe_fix: |
      SELECT Weight FROM parcels
  - name: all quoted
    options: { prefer_quoted_identifiers: "True" }
    fail: |
      SELECT "weight" FROM parcels
  - name: keywords quoted
    dialect: sqlite
    options: { prefer_quoted_keywords: "True", prefer_quoted_keyword_style: backticks }
    fail: |
      SELECT action FROM parcels
    fix: |
      SELECT `action` FROM parcels
  - name: a word that the client knows
    dialect: mysql
    fail: |
      SELECT `edit` FROM parcels
    fix: |
      SELECT edit FROM parcels
  - name: letters that need quotes
    dialect: snowflake
    pass: |
      SELECT "GRÖSSE", "ÉTAT" FROM parcels
