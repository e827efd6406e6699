explanation: |
  If a file's CTEs do all the work and its last query only selects one of them, any step can be inspected by
  changing one name. Many dbt projects keep to this. The rule is off by default.
options:
  force_enable: >
    Turn the rule on.
examples:
  - name: work in the last query
    options: { force_enable: True }
    fail: |
      WITH dry AS (SELECT * FROM parcels WHERE is_dry)
      SELECT label FROM dry
    pass: |
      WITH dry AS (SELECT label FROM parcels WHERE is_dry)
      SELECT * FROM dry

  - name: a further clause
    options: { force_enable: True }
    fail: |
      WITH dry AS (SELECT 1) SELECT * FROM dry LIMIT 1

  - name: a union
    options: { force_enable: True }
    fail: |
      WITH dry AS (SELECT 1) SELECT * FROM dry UNION SELECT 2

  - name: no CTE
    options: { force_enable: True }
    pass: |
      SELECT label FROM parcels

  - name: off by default
    pass: |
      WITH dry AS (SELECT 1) SELECT 2
