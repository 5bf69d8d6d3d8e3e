"""Each use of a verb is one flat row, and every question is a question about such rows.

    sentences --analysis--> rows --conditions, grouping--> counts --> lexicon, rates, tables
    an index ---------------^                              ^
    the reference lexicon ---------------------------------+

For *She has mended the net*, the row has `lemma` mend, `coarse` NP//, `perfect` true, and so on. `clause.py` holds
what the tree says of one verb, `columns.py` declares each column as a function of that, and `questions.py` is the
contract between a question and whatever holds the rows.
"""
