explanation: |
  A keyword that is free for use as a name today may be reserved in the next version, and editors colour it wrongly.
options:
  unquoted_identifiers_policy: "Which unquoted names are checked: `all`, `aliases`, `column_aliases`, `table_aliases` or `none`."
  quoted_identifiers_policy: The same for quoted names.
  ignore_words: Keywords that may be names.
  ignore_words_regex: A pattern for keywords that may be names.
examples:
  - name: an alias
    fail: |
      SELECT sent_at AS date FROM parcels
  - name: a column that someone else named
    pass: |
      SELECT date FROM parcels
  - name: quoted
    options: { quoted_identifiers_policy: all }
    fail: |
      SELECT "order" FROM parcels
  - name: ignored
    options: { ignore_words: date }
    pass: |
      SELECT sent_at AS date FROM parcels
