explanation: |
  Comparing a thing with itself, or one literal with another, is most often a slip, such as the same table on both
  sides of a join condition. `1 = 1` and `1 = 0` are idioms, and pass.
examples:
  - name: the same on both sides
    fail: |
      SELECT 1 FROM parcels JOIN depots ON depots.id = depots.id
  - name: two literals
    fail: |
      SELECT 1 FROM parcels WHERE 'a' = 'b'
  - name: an idiom, and part of a sum
    pass: |
      SELECT 1 FROM parcels WHERE 1 = 1 AND weight = weight + tare
