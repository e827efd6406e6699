explanation: |
  The bracket of a call follows the function's name at once. With a space between them the call reads like a name
  and a bracketed list, and MySQL may take it for that.
fix_safety: Always safe. There is no fix where a comment stands between the two.
examples:
  - name: a space before the bracket
    fail: |
      SELECT sum (total) FROM orders
    fix: |
      SELECT sum(total) FROM orders
  - name: a comment before the bracket
    fail: |
      SELECT sum /* cents */ (total) FROM orders
  - name: a bracket after a keyword
    pass: |
      SELECT id FROM orders WHERE id IN (1, 2)
  - name: NOT alone in a select list
    fail: |
      SELECT NOT (lost) AS found, NOT (lost) AND late AS delayed FROM parcels
    fix: |
      SELECT NOT(lost) AS found, NOT (lost) AND late AS delayed FROM parcels
