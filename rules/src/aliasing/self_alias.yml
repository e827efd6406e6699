explanation: |
  An alias that repeats its column's name does nothing. One that differs only in case, without quotes, does something
  in some databases and nothing in others.
fix_safety: |
  Safe. An alias in another case has no fix, since only its author knows what was meant.
examples:
  - name: the same name
    fail: |
      SELECT parcels.weight AS weight FROM parcels
    fix: |
      SELECT parcels.weight FROM parcels
  - name: another case
    fail: |
      SELECT weight AS Weight FROM parcels
  - name: quoted to change the case
    pass: |
      SELECT weight AS "Weight" FROM parcels
