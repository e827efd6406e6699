explanation: |
  A line is indented by one step for each clause or bracket that holds it and that was opened at a line break. What
  does not fit on the line of its keyword starts on the next one, so there are no hanging indents. A comment lines
  up with the code after it, or with the line above.

  The section `[sqllint:indentation]` sets the step, and what is indented: joins, CTEs, `ON`, `THEN` and the bodies
  of template blocks.
fix_safety: Always safe.
examples:
  - name: uneven indents
    fail: |
      SELECT
        id,
            total
        FROM orders
    fix: |
      SELECT
          id,
          total
      FROM orders
  - name: a hanging indent
    fail: |
      SELECT id,
             total
      FROM orders
    fix: |
      SELECT
          id,
          total
      FROM orders
  - name: a bracket that opens at a line break closes at one
    fail: |
      SELECT coalesce(
          total, 0)
      FROM orders
    fix: |
      SELECT
          coalesce(
              total, 0
          )
      FROM orders
  - name: tabs
    config: |
      [sqllint:indentation]
      indent_unit = tab
    fail: "SELECT\n    id\nFROM orders\n"
    fix: "SELECT\n\tid\nFROM orders\n"
  - name: implicit indents allowed
    config: |
      [sqllint:indentation]
      implicit_indents = allow
    pass: |
      SELECT id
      FROM orders
      WHERE paid
          AND shipped
  - name: implicit indents required
    config: |
      [sqllint:indentation]
      implicit_indents = require
    fail: |
      SELECT id
      FROM orders
      WHERE
          paid
          AND shipped
    fix: |
      SELECT id
      FROM orders
      WHERE paid
          AND shipped
  - name: indented joins
    config: |
      [sqllint:indentation]
      indented_joins = True
    fail: |
      SELECT id
      FROM orders
      JOIN items USING (id)
    fix: |
      SELECT id
      FROM orders
          JOIN items USING (id)
  - name: a comment goes with the code after it
    fail: |
      SELECT
          id,
        -- in cents
          total
      FROM orders
    fix: |
      SELECT
          id,
          -- in cents
          total
      FROM orders
  - name: comments left alone
    config: |
      [sqllint:indentation]
      ignore_comment_lines = True
    pass: |
      SELECT
          id,
        -- in cents
          total
      FROM orders
  - name: leading commas that hang into the indent
    config: |
      [sqllint:layout:type:comma]
      line_position = leading:align-following
    fail: |
      SELECT
          id
          , total
    fix: |
      SELECT
          id
        , total
  - name: the body of a template block
    fail: |
      SELECT
      {% for name in ["id", "total"] %}
      {{ name }},
      {% endfor %}
      1 AS one
    fix: |
      SELECT
          {% for name in ["id", "total"] %}
              {{ name }},
          {% endfor %}
          1 AS one
  - name: template blocks that do not indent
    config: |
      [sqllint:indentation]
      template_blocks_indent = False
    pass: |
      SELECT
          {% if true %}
          id,
          {% endif %}
          total
  - name: white space that a tag trims is indented too
    fail: |
      SELECT
          id
        {%- if true %},{% endif %}
          total
    fix: |
      SELECT
          id
          {%- if true %},{% endif %}
          total
