explanation: |
  Few databases take a comma after the last item of a select list. Where one does, always writing it keeps
  diffs to one line.
options:
  select_clause_trailing_comma: >
    `forbid`, `require`, or `require_multiline_forbid_single_line` for a comma only in a select clause of
    several lines.
fix_safety: |
  Removing the comma is safe. Adding one is safe in BigQuery, DuckDB and Snowflake, which take
  it; where it would not even parse, there is no fix.
examples:
  - name: a trailing comma
    fail: |
      SELECT label, weight, FROM parcels
    fix: |
      SELECT label, weight FROM parcels

  - name: required
    dialect: bigquery
    options: { select_clause_trailing_comma: require }
    fail: |
      SELECT label -- shown
      FROM parcels
    fix: |
      SELECT label, -- shown
      FROM parcels

  - name: required where the server would refuse it
    options: { select_clause_trailing_comma: require }
    fail: |
      SELECT label FROM parcels
    unsafe_fix: |
      SELECT label, FROM parcels

  - name: by the number of lines
    dialect: bigquery
    options: { select_clause_trailing_comma: require_multiline_forbid_single_line }
    fail: |
      SELECT
          label
      FROM (SELECT label, FROM parcels)
    fix: |
      SELECT
          label,
      FROM (SELECT label FROM parcels)

  - name: a comma that every pass of a loop needs
    fail: |
      SELECT {% for lane in [1, 2] %} {{ lane }}, {% endfor %} FROM parcels
