explanation: |
  A column qualified with a table that neither the query nor one around it has is most often a typo, or what is left
  of a join that was removed.
options:
  force_enable: |
    In dialects with structs, `a.b` may be a field of a column `a`, so the rule keeps quiet where that is possible,
    which in BigQuery and Spark is everywhere. This makes it report there too.
examples:
  - name: a table that is not there
    fail: |
      SELECT depots.town FROM parcels
  - name: another schema
    fail: |
      SELECT south.parcels.weight FROM north.parcels
  - name: a table of an outer statement
    pass: |
      DELETE FROM depots WHERE NOT EXISTS (SELECT 1 FROM parcels WHERE parcels.depot_id = depots.id)
  - name: joins in brackets
    pass: |
      SELECT depots.town FROM (parcels JOIN depots ON parcels.depot_id = depots.id)
  - name: a field of a struct
    dialect: bigquery
    pass: |
      SELECT address.town FROM parcels
  - name: a field of a struct, strictly
    dialect: bigquery
    options: { force_enable: "True" }
    fail: |
      SELECT address.town FROM parcels
