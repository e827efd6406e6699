explanation: |
  A name with spaces or signs must be quoted wherever it is used, and trips up other tools. A column that is selected
  under an alias is not reported: that is how such a name is left behind.
options:
  unquoted_identifiers_policy: "Which unquoted names are checked: `all`, `aliases`, `column_aliases`, `table_aliases` or `none`."
  quoted_identifiers_policy: The same for quoted names.
  allow_space_in_identifier: Whether a quoted name may hold spaces.
  additional_allowed_characters: Further characters that a name may hold.
  ignore_words: Names that are not checked.
  ignore_words_regex: A pattern for names that are not checked.
examples:
  - name: a sign in an alias
    fail: |
      SELECT weight AS "weight/kg" FROM parcels
  - name: renamed
    pass: |
      SELECT "weight/kg" AS weight_kg FROM parcels
  - name: allowed characters
    options: { allow_space_in_identifier: "True", additional_allowed_characters: "/" }
    pass: |
      SELECT weight AS "net weight/kg" FROM parcels
  - name: a path of BigQuery's
    dialect: bigquery
    pass: |
      SELECT weight FROM `post-office.depot.parcels_*`
  - name: a temporary table in quotes
    dialect: redshift
    pass: |
      SELECT id FROM "#parcels"
