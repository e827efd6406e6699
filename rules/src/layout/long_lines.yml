explanation: |
  No line is longer than `max_line_length`. A template tag counts as it is written, not as it renders.

  The fix breaks a line at its outermost structure first: between clauses, then between the items of a list, then
  at operators, loosest first. A comment at the end of a long line moves above it. In `[sqllint:indentation]`,
  `trailing_comments = after` moves it below, and `list_wrapping = fill` puts as many items on each line as fit.
options:
  ignore_comment_lines: Pass over lines that hold a comment.
  ignore_comment_clauses: Pass over lines that hold a `COMMENT` clause, if that starts within the limit.
fix_safety: Always safe. A `noqa` comment stays on its line.
examples:
  - name: between clauses
    config: |
      [sqllint]
      max_line_length = 30
    fail: |
      SELECT id, total FROM orders WHERE paid
    fix: |
      SELECT id, total
      FROM orders
      WHERE paid
  - name: the loosest operator first
    config: |
      [sqllint]
      max_line_length = 30
    fail: |
      SELECT
          price * quantity + shipping * weight
    fix: |
      SELECT
          price * quantity
          + shipping * weight
  - name: a comment moves up
    config: |
      [sqllint]
      max_line_length = 30
    fail: |
      SELECT
          total + shipping -- all in cents
    fix: |
      SELECT
          -- all in cents
          total + shipping
  - name: a comment moves down
    config: |
      [sqllint]
      max_line_length = 30
      [sqllint:indentation]
      trailing_comments = after
    fail: |
      SELECT
          total + shipping -- all in cents
    fix: |
      SELECT
          total + shipping
          -- all in cents
  - name: a filled list
    config: |
      [sqllint]
      max_line_length = 20
      [sqllint:indentation]
      list_wrapping = fill
    fail: |
      SELECT
          100, 200, 300, 400, 500, 600
    fix: |
      SELECT
          100, 200, 300,
          400, 500, 600
  - name: nowhere to break
    config: |
      [sqllint]
      max_line_length = 20
    fail: |
      SELECT
          'a string that is longer than the line'
  - name: comments ignored
    options: { ignore_comment_lines: "True" }
    config: |
      [sqllint]
      max_line_length = 20
    pass: |
      SELECT id -- a comment that is longer than the line
  - name: comment clauses ignored
    options: { ignore_comment_clauses: "True" }
    config: |
      [sqllint]
      max_line_length = 30
    pass: |
      CREATE TABLE orders (
          id INT COMMENT 'a description that is longer than the line'
      )
