explanation: |
  Two tokens on a line have one space between them, unless they belong together, as a name and the comma after it
  do. No line ends in white space.

  `spacing_before`, `spacing_after` and `spacing_within`, in the section `[sqllint:layout:type:TYPE]`, set this for
  each segment type: `single`, `touch`, `any`, or `align` to line segments up in a column. With `:inline` after it,
  no line break may stand there either.
fix_safety: Always safe. Tokens that would run together keep their space.
examples:
  - name: spaces missing, doubled and misplaced
    fail: |
      SELECT total+tax ,  round( weight,1 ) FROM orders
    fix: |
      SELECT total + tax, round(weight, 1) FROM orders
  - name: white space at the end of a line, also in a comment
    fail: "SELECT id \t\n/* first  \n   second */\nFROM orders\n"
    fix: "SELECT id\n/* first\n   second */\nFROM orders\n"
  - name: any space may come before a comment
    pass: |
      SELECT
          id,      -- the key
          total    -- in cents
      FROM orders
  - name: a comparison in two halves
    fail: |
      SELECT total > = 100
    fix: |
      SELECT total >= 100
  - name: two signs do not become a comment
    pass: |
      SELECT - -1
  - name: a qualified name stays on one line
    fail: |
      SELECT id FROM shop
          .orders
    fix: |
      SELECT id FROM shop.orders
  - name: aliases in a column
    config: |
      [sqllint:layout:type:alias_expression]
      spacing_before = align
      align_within = select_clause
      align_scope = bracketed
    fail: |
      SELECT
          id AS order_id,
          total + tax AS amount
      FROM orders   AS o
    fix: |
      SELECT
          id          AS order_id,
          total + tax AS amount
      FROM orders AS o
  - name: a tag counts as wide as it is written
    config: |
      [sqllint:layout:type:alias_expression]
      spacing_before = align
      align_within = select_clause
    fail: |
      SELECT
          {{ "id" }} AS order_id,
          total AS amount
    fix: |
      SELECT
          {{ "id" }} AS order_id,
          total      AS amount
  - name: what follows a segment in a column
    config: |
      [sqllint:layout:type:column_reference]
      spacing_after = align
      align_within = where_clause
    fail: |
      SELECT 1 FROM orders WHERE
          id = 1
          AND total = 2
    fix: |
      SELECT 1 FROM orders WHERE
          id        = 1
          AND total = 2
  - name: a line in a loop is fixed once
    fail: |
      SELECT {% for n in [1, 2] %}{{ n }}  + 1, {% endfor %}0
    fix: |
      SELECT {% for n in [1, 2] %}{{ n }} + 1, {% endfor %}0
  - name: a delimiter that could be part of a word
    dialect: mysql
    fail: |
      DELIMITER $$
      DROP PROCEDURE restock $$
    fix: |
      DELIMITER $$
      DROP PROCEDURE restock$$
  - name: a range
    dialect: oracle
    fail: |
      BEGIN FOR lane IN 1 .. 9 LOOP NULL; END LOOP; END;
    fix: |
      BEGIN FOR lane IN 1..9 LOOP NULL; END LOOP; END;
  - name: an element with a computed index
    dialect: oracle
    pass: |
      BEGIN lanes(lane + 1) := 2; END;
  - name: change tracking in T-SQL
    dialect: tsql
    pass: |
      SELECT id FROM CHANGETABLE(CHANGES dbo.parcels, 0) AS changed
  - name: lists in Materialize
    dialect: materialize
    pass: |
      SELECT LIST[LIST[1], LIST[2]]
