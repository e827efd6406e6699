explanation: |
  Some teams find a table's name clearer than any alias. The copies in a self-join keep theirs.
options:
  force_enable: The rule is off unless this is set.
fix_safety: |
  Safe if every use of the alias qualifies a plain column, the table lies behind no database link, and no other table
  in or around the query has the table's name.
examples:
  - name: aliases
    options: { force_enable: "True" }
    fail: |
      SELECT p.weight FROM parcels AS p JOIN depots d ON p.depot_id = d.id
    fix: |
      SELECT parcels.weight FROM parcels JOIN depots ON parcels.depot_id = depots.id
  - name: the same table in a subquery
    options: { force_enable: "True" }
    fail: |
      SELECT 1 FROM parcels AS p WHERE p.weight > (SELECT AVG(weight) FROM parcels WHERE kind = p.kind)
    unsafe_fix: |
      SELECT 1 FROM parcels WHERE parcels.weight > (SELECT AVG(weight) FROM parcels WHERE kind = parcels.kind)
  - name: a self-join
    options: { force_enable: "True" }
    pass: |
      SELECT 1 FROM parcels JOIN parcels AS twin ON parcels.code = twin.code
  - name: off by default
    pass: |
      SELECT p.weight FROM parcels AS p
