explanation: |
  `name = expression` looks like a comparison, and only T-SQL reads it as an alias. The rule is off by
  default.
options:
  force_enable: >
    Turn the rule on.
fix_safety: |
  Safe.
examples:
  - name: an alias with =
    dialect: tsql
    options: { force_enable: True }
    fail: |
      SELECT kilos = weight / 1000 FROM parcels
    fix: |
      SELECT weight / 1000 AS kilos FROM parcels

  - name: a comment stays
    dialect: tsql
    options: { force_enable: True }
    fail: |
      SELECT kilos=/* net */ weight FROM parcels
    fix: |
      SELECT /* net */ weight AS kilos FROM parcels

  - name: an assignment
    dialect: tsql
    options: { force_enable: True }
    pass: |
      SELECT @kilos = weight FROM parcels
