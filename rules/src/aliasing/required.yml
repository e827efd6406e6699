explanation: |
  Many databases refuse a subquery in `FROM` that has no alias, and no column can be qualified with it.
examples:
  - name: no alias
    fail: |
      SELECT weight FROM (SELECT weight FROM parcels)
  - name: an alias
    pass: |
      SELECT weight FROM (SELECT weight FROM parcels) AS weights
