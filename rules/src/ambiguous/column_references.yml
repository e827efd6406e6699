explanation: |
  `GROUP BY 1, town` makes the reader count columns and look names up at once. Windows and the orderings of
  aggregates are left alone.
options:
  group_by_and_order_by_style: "`explicit` for names, `implicit` for positions, or `consistent`: whichever the file uses first."
examples:
  - name: a mix in one list
    fail: |
      SELECT depot, kind FROM parcels GROUP BY 1, kind
  - name: a mix between lists
    fail: |
      SELECT depot FROM parcels GROUP BY depot ORDER BY 1
  - name: names wanted
    options: { group_by_and_order_by_style: explicit }
    fail: |
      SELECT depot FROM parcels GROUP BY 1
  - name: a window
    pass: |
      SELECT depot, RANK() OVER (ORDER BY depot) FROM parcels GROUP BY 1
