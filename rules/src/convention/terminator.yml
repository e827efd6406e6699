explanation: |
  A semicolon is easy to miss unless it always stands in the same place: right after the statement or, if
  you choose, on its own line after a long one.
options:
  multiline_newline: >
    After a statement of several lines, put the semicolon on its own line.
  require_final_semicolon: >
    Ask for a semicolon after the last statement too.
fix_safety: |
  Safe, except across one of MySQL's `/*! ... */` comments or a `psql` command, which are code, next to a template's
  block tag, and before Oracle's `/`, where a new semicolon would run the statement twice.
examples:
  - name: a stray semicolon
    fail: |
      SELECT label FROM parcels -- all of them
      ;
    fix: |
      SELECT label FROM parcels; -- all of them

  - name: what follows does not move into a comment
    fail: |
      SELECT 1 -- one
      ; SELECT 2 -- two
      ; -- end
    fix: |
      SELECT 1; -- one
       SELECT 2; -- two
       -- end

  - name: on its own line
    options: { multiline_newline: True }
    fail: |
      SELECT label
      FROM parcels; -- all
      SELECT 1
      ;
    fix: |
      SELECT label
      FROM parcels -- all
      ;
      SELECT 1;
    pass: |
      SELECT label
      FROM parcels -- all
      ;

  - name: a comment of the next statement stays with it
    options: { multiline_newline: True }
    fail: |
      SELECT
      1; SELECT 2; -- two
    fix: |
      SELECT
      1
      ; SELECT 2; -- two

  - name: a final semicolon
    options: { require_final_semicolon: True }
    fail: |
      SELECT 1 -- one
    fix: |
      SELECT 1; -- one

  - name: a final semicolon on its own line
    options: { require_final_semicolon: True, multiline_newline: True }
    fail: |
      SELECT
      1 -- one
    fix: |
      SELECT
      1 -- one
      ;

  - name: before GO
    dialect: tsql
    options: { require_final_semicolon: True }
    fail: |
      SELECT 1
      GO
    fix: |
      SELECT 1;
      GO

  - name: before a slash
    dialect: oracle
    options: { require_final_semicolon: True }
    fail: |
      SELECT 1 FROM dual
      /
    unsafe_fix: |
      SELECT 1 FROM dual;
      /

  - name: a comment that is code
    dialect: mysql
    fail: |
      SELECT 1 /*!80000 + 1 */ ;
    unsafe_fix: |
      SELECT 1; /*!80000 + 1 */
    pass: |
      /*!40101 SET NAMES utf8 */;
      SELECT 1 /*!80000 + 1 */;

  - name: a statement that a psql command runs
    dialect: postgres
    options: { require_final_semicolon: True }
    pass: |
      SELECT 1 AS lane \gset

  - name: a semicolon after the rows of COPY
    dialect: postgres
    pass: |
      COPY lanes FROM stdin;
      1
      \.
      ;

  - name: a file that ends in a tag
    options: { require_final_semicolon: True }
    fail: |-
      SELECT id FROM {{ 'parcels' }}
    fix: |-
      SELECT id FROM {{ 'parcels' }};
