"""Rows that were analysed before: an index of a user's corpus, and the reference lexicon.

Analysing a corpus takes minutes or hours, and a question to its rows a second. An index is a Parquet file with a row
for each occurrence. `building.py` writes it, `schema.py` says what it holds, and `querying.py` has DuckDB filter and
group it. For example, `count --by lemma --where tense=past` becomes

    SELECT "lemma", count(*) FROM read_parquet($files) WHERE "tense" IN ($past) GROUP BY 1
"""
