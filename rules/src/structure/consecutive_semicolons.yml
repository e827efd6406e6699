explanation: |
  A second semicolon is an empty statement, which some clients refuse.
fix_safety: |
  Safe.
examples:
  - name: doubled
    fail: |
      SELECT 1;;
    fix: |
      SELECT 1;
  - name: a comment between
    pass: |
      SELECT 1; /* nothing */;
