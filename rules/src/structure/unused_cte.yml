explanation: |
  A CTE that nothing reads is dead code, or a sign that the query reads the wrong table. One that inserts, updates or
  deletes runs anyway, and is not reported.
examples:
  - name: never read
    fail: |
      WITH late AS (SELECT id FROM parcels) SELECT id FROM parcels
  - name: read by another
    pass: |
      WITH late AS (SELECT id FROM parcels), lost AS (SELECT id FROM Late) SELECT id FROM lost
