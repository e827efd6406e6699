explanation: |
  In a list of several lines, each comma ends its line. `line_position = leading` in `[sqllint:layout:type:comma]`
  puts them at the starts of lines instead.
fix_safety: Always safe. Comments keep their order.
examples:
  - name: a leading comma
    fail: |
      SELECT
          id
          , total
    fix: |
      SELECT
          id,
          total
  - name: it passes a comment
    fail: |
      SELECT
          id -- the key
          , total
    fix: |
      SELECT
          id, -- the key
          total
  - name: leading commas wanted
    config: |
      [sqllint:layout:type:comma]
      line_position = leading
    fail: |
      SELECT
          id,
          total
    fix: |
      SELECT
          id
          , total
  - name: a comma does not leave its template block
    pass: |
      SELECT
          id
          {% if true %}, total{% endif %}
