"""Penn-style trees: their labels, reading and writing them, their heads, and what their traces stand for.

A label packs several facts into one word, so it is parsed once and then shared. Each node knows its span of tokens:

>>> from ptb_args import parse_tree
>>> subject = parse_tree("(S (NP-SBJ-1 (DT The) (NNS owls)) (VP (VBP hunt)))").children[0]
>>> subject.label.category, subject.label.tags, subject.label.index, (subject.start, subject.end)
('NP', ('SBJ',), 1, (0, 2))

`tree.py` has `Tree`, and the `Sentence` that all analyses work on.
"""
