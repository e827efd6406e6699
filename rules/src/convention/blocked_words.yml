explanation: |
  Keeps a deprecated table, function or type out of new code. The rule does nothing until a word or a
  pattern is configured, and does not look into comments.
options:
  blocked_words: >
    Words to report, separated by commas, in any case.
  blocked_regex: >
    Report each token that this regular expression finds a match in.
  match_source: >
    Also try `blocked_regex` on the template text that gave a token. This needs `ignore_templated_areas =
    False`.
examples:
  - name: a blocked word
    options: { blocked_words: old_parcels }
    fail: |
      SELECT label FROM OLD_PARCELS
    pass: |
      SELECT label FROM parcels -- was old_parcels

  - name: a blocked pattern
    options: { blocked_regex: '^tmp_' }
    fail: |
      SELECT label FROM tmp_parcels
    pass: |
      SELECT label FROM parcels_tmp_1

  - name: the source of a template
    options: { blocked_regex: 'ref.*old_', match_source: True }
    config: |
      [sqllint]
      ignore_templated_areas = False
    fail: |
      SELECT label FROM {{ ref('old_parcels') }}
    pass: |
      SELECT label FROM old_parcels
