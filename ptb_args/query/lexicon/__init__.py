"""From the rows of occurrences to a lexicon of frames, a concordance, or any table of counts.

>>> from ptb_args import build_lexicon
>>> trees = ["(VP (VB row))", "(VP (VB row) (NP (NNS boats)))", "(VP (VB row) (NP (PRP it)))"]
>>> [(each.frame, each.count) for each in build_lexicon(trees, detail="class")["row"].frames]
[('NP', 2), ('none', 1)]

`counts.py` keeps counts that are fine enough for any later view, and that add up across workers. `entries.py` views
them at one level of detail, `layouts.py` makes rows of that, and `storage.py` saves them as JSON. `concordance.py` and
`tabulating.py` answer `search` and `count`.
"""
