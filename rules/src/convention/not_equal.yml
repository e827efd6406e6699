explanation: |
  `!=` and `<>` mean the same, so a file needs only one of them. The rule is off for Teradata, which has no
  `!=`.
options:
  preferred_not_equal_style: >
    `c_style` for `!=`, `ansi` for `<>`, or `consistent` for the first one in the file.
fix_safety: |
  Safe.
examples:
  - name: both spellings
    fail: |
      SELECT label FROM parcels WHERE lane <> 1 AND dock != 2
    fix: |
      SELECT label FROM parcels WHERE lane <> 1 AND dock <> 2

  - name: a chosen spelling
    options: { preferred_not_equal_style: c_style }
    fail: |
      SELECT lane <> 1
    fix: |
      SELECT lane != 1
    pass: |
      SELECT lane != 1, lane <= 2

  - name: Teradata
    dialect: teradata
    options: { preferred_not_equal_style: c_style }
    pass: |
      SELECT lane <> 1
