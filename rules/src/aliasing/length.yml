explanation: |
  Very short aliases say nothing, and very long ones save nothing. The rule is silent until a length is set.
options:
  min_alias_length: The fewest characters that the alias of a table may have.
  max_alias_length: The most characters that it may have.
examples:
  - name: too short
    options: { min_alias_length: "3" }
    fail: |
      SELECT p.weight FROM parcels AS p
  - name: too long
    options: { max_alias_length: "5" }
    fail: |
      SELECT 1 FROM parcels AS late_parcels
  - name: within bounds
    options: { min_alias_length: "3", max_alias_length: "4" }
    pass: |
      SELECT late.weight FROM parcels AS late
