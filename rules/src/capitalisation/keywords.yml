explanation: |
  Keywords in one letter case let the eye find the clauses of a statement. The rule also covers word
  operators such as `AND`, and date parts such as `DAY`.
options:
  capitalisation_policy: >
    `upper`, `lower`, `capitalise`, or `consistent` for the case of the first one in the file.
  ignore_words: >
    Words to leave alone, separated by commas, in any case.
  ignore_words_regex: >
    Words that this regular expression finds a match in are left alone.
fix_safety: |
  Safe, but for ClickHouse's engines and formats, whose case the server reads.
examples:
  - name: mixed keywords
    fail: |
      SELECT label from parcels Where is_sealed and is_dry
    fix: |
      SELECT label FROM parcels WHERE is_sealed AND is_dry

  - name: the first keyword decides
    fail: |
      select label FROM parcels
    fix: |
      select label from parcels
    pass: |
      Select label From parcels

  - name: a first keyword in no plain case means upper case
    fail: |
      sELECT label from parcels
    fix: |
      SELECT label FROM parcels

  - name: a chosen case
    options: { capitalisation_policy: capitalise }
    fail: |
      SELECT INTERVAL 2 day
    fix: |
      Select Interval 2 Day

  - name: ignored words
    options: { ignore_words: FROM, ignore_words_regex: '^wh' }
    pass: |
      SELECT label from parcels where is_dry

  - name: what a template printed sets no precedent
    pass: |
      {{ 'select' }} label FROM parcels WHERE is_dry

  - name: the word before an interval
    dialect: redshift
    fail: |
      SELECT sent_at + interval '2 days' FROM parcels
    fix: |
      SELECT sent_at + INTERVAL '2 days' FROM parcels
