explanation: |
  One empty line sets two parts apart; more only push them off the screen. The gap between two CTEs counts as one
  between statements.
options:
  maximum_empty_lines_inside_statements: The most empty lines in a row inside a statement.
  maximum_empty_lines_between_statements: The most empty lines in a row between statements.
  maximum_empty_lines_between_batches: The most empty lines in a row between batches, in dialects that have them.
  minimum_empty_lines_between_statements: The fewest empty lines between statements. The maximum caps it.
fix_safety: Always safe.
examples:
  - name: inside a statement
    fail: "SELECT id\n\n\nFROM orders\n"
    fix: "SELECT id\n\nFROM orders\n"
  - name: between statements
    pass: "SELECT 1;\n\n\nSELECT 2;\n"
  - name: none allowed
    options: { maximum_empty_lines_inside_statements: "0" }
    fail: "SELECT id\n\nFROM orders\n"
    fix: "SELECT id\nFROM orders\n"
  - name: one required
    options: { minimum_empty_lines_between_statements: "1" }
    fail: "SELECT 1; SELECT 2;\nSELECT 3;\n"
    fix: "SELECT 1;\n\nSELECT 2;\n\nSELECT 3;\n"
