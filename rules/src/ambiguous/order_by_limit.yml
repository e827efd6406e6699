explanation: |
  Without `ORDER BY` rows come in any order, so `LIMIT` and `OFFSET` may pick others on each run, and pages may
  overlap.
examples:
  - name: no order
    fail: |
      SELECT id FROM parcels LIMIT 10
  - name: an order
    pass: |
      SELECT id FROM parcels ORDER BY id LIMIT 10
