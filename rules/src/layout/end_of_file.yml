explanation: |
  A file ends with exactly one newline. Without it, a diff marks the last line whenever another is added, and files
  that are joined run together. A template is judged as it is written, not as it renders.
fix_safety: Always safe.
examples:
  - name: no newline
    fail: "SELECT id FROM orders"
    fix: "SELECT id FROM orders\n"
  - name: empty lines
    fail: "SELECT id FROM orders\n\n\n"
    fix: "SELECT id FROM orders\n"
  - name: a tag at the end
    fail: "{% if true %}\nSELECT 1\n{% endif %}"
    fix: "{% if true %}\nSELECT 1\n{% endif %}\n"
  - name: a newline that a tag trims
    pass: "{% if true %}SELECT 1{% endif -%}\n"
  - name: after a command of the client
    dialect: postgres
    fail: "\\echo done\n\n\n"
    fix: "\\echo done\n"
