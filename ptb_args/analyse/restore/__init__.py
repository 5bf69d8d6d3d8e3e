"""Mends a tree, and puts back the function tags and traces that it lacks. This is where we judge what is an argument.

A parser's tree does not show that *on Bo* is selected, or that the passive has an object:

>>> from ptb_args import restore_tree
>>> print(restore_tree("(S (NP (PRP It)) (VP (VBZ is) (VP (VBN blamed) (PP (IN on) (NP (NNP Bo))))))"))
(S (NP-SBJ-1 (PRP It)) (VP (VBZ is) (VP (VBN blamed) (NP (-NONE- *-1)) (PP-CLR (IN on) (NP (NNP Bo))))))

`order.py` lists the rules, and `restoring.py` runs them. Where no rule is sure, `context.py` describes the phrase, and
the weights in `model.py` decide.
"""
