"""Questions of the user's own, as one SELECT of DuckDB over the verbs, the reference lexicon and the user's tables.

`statement` has DuckDB parse the query, and tells what it reads. `views` defines `verbs`, `sentences`, `reference` and
the statistics. `session` runs the query where it can read nothing else, and hands the rows on in batches.
"""
