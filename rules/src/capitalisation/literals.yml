explanation: |
  `NULL`, `TRUE` and `FALSE` read best in one letter case.
options:
  capitalisation_policy: >
    `upper`, `lower`, `capitalise`, or `consistent` for the case of the first one in the file.
  ignore_words: >
    Words to leave alone, separated by commas, in any case.
  ignore_words_regex: >
    Words that this regular expression finds a match in are left alone.
fix_safety: |
  Safe.
examples:
  - name: mixed literals
    fail: |
      SELECT NULL AS label, true AS is_dry, False AS is_open
    fix: |
      SELECT NULL AS label, TRUE AS is_dry, FALSE AS is_open

  - name: a chosen case
    options: { capitalisation_policy: lower }
    fail: |
      SELECT NULL
    fix: |
      SELECT null
