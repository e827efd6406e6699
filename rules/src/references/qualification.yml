explanation: |
  With several tables in a query, a bare column leaves the reader to guess its table, and breaks when another table
  gains a column of that name. Aliases of the select list, `USING` columns and the parameters of lambdas stay bare.
options:
  ignore_words: Names that may stay bare.
  ignore_words_regex: A pattern for names that may stay bare.
  subqueries_ignore_external_references: Whether a subquery counts only its own tables, and not those around it.
examples:
  - name: a bare column
    fail: |
      SELECT weight FROM parcels JOIN depots ON parcels.depot_id = depots.id
  - name: an alias and a USING column
    pass: |
      SELECT depot_id, parcels.weight AS mass FROM parcels JOIN depots USING (depot_id) ORDER BY mass
  - name: a subquery
    fail: |
      SELECT 1 FROM parcels WHERE EXISTS (SELECT town FROM depots)
  - name: a subquery on its own
    options: { subqueries_ignore_external_references: "True" }
    pass: |
      SELECT 1 FROM parcels WHERE EXISTS (SELECT town FROM depots)
  - name: ignored words
    options: { ignore_words: today, ignore_words_regex: ^v_ }
    pass: |
      SELECT today, v_limit FROM parcels, depots
  - name: a subquery in pipe syntax
    dialect: bigquery
    pass: |
      SELECT id FROM (FROM parcels |> WHERE weight > 1)
