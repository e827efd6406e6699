explanation: |
  In `PARTITION BY` or `ORDER BY` of a window, a bare name means a table's column even if the select list has an alias
  of that name. In a query of several tables that is rarely what was meant.
options:
  force_enable: The rule is off unless this is set.
examples:
  - name: a name that is also an alias
    options: { force_enable: "True" }
    fail: |
      SELECT depots.town AS place, COUNT(*) OVER (PARTITION BY place) AS total FROM parcels, depots
  - name: qualified
    options: { force_enable: "True" }
    pass: |
      SELECT depots.town AS place, COUNT(*) OVER (PARTITION BY depots.town) AS total FROM parcels, depots
