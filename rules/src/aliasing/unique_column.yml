explanation: |
  A result with two columns of one name cannot become a table or a view, and a client that reads by name gets only one
  of them. Names are compared without their quotes and case.
examples:
  - name: one name twice
    fail: |
      SELECT parcels.id, depots.id FROM parcels, depots
  - name: an alias in another case
    fail: |
      SELECT weight, gross AS "WEIGHT" FROM parcels
  - name: distinct names
    pass: |
      SELECT parcels.id, depots.id AS depot_id FROM parcels, depots
