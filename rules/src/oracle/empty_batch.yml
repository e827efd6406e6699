explanation: |
  In SQL*Plus, a `/` straight after another runs the last statement a second time, which is seldom meant.
fix_safety: |
  Always unsafe: the statement then runs once less.
examples:
  - name: two in a row
    dialect: oracle
    fail: |
      DELETE FROM parcels
      /
      /
    unsafe_fix: |
      DELETE FROM parcels
      /
