explanation: |
  Without `AS`, a forgotten comma turns one column into the alias of another, and nobody notices.
options:
  aliasing: "`explicit` wants `AS`, and `implicit` does not."
fix_safety: |
  Safe, except where the alias is a string, or loses its `AS` and is a keyword.
examples:
  - name: no AS
    fail: |
      SELECT weight * 2 doubled FROM parcels
    fix: |
      SELECT weight * 2 AS doubled FROM parcels
  - name: implicit
    options: { aliasing: implicit }
    fail: |
      SELECT weight * 2 AS doubled FROM parcels
    fix: |
      SELECT weight * 2 doubled FROM parcels
  - name: two strings that may be one
    fail: |
      SELECT 'this side' 'up'
    unsafe_fix: |
      SELECT 'this side' AS 'up'
