explanation: |
  A file starts with code, a comment or a template tag, not with empty lines or an indent.
fix_safety: Always safe.
examples:
  - name: an empty line and an indent
    fail: "\n  SELECT id FROM orders\n"
    fix: "SELECT id FROM orders\n"
  - name: a newline after a tag
    pass: |
      {# the keys #}
      SELECT id FROM orders
