"""From dependencies to a Penn-style tree, so that one set of rules finds the frames of any input.

The relations tell some of what a treebank's tags and traces would. Here they give the subject, and the passive's trace:

>>> from ptb_args import parse_tree
>>> rows = ["1 Owls owl NOUN NNS _ 3 nsubj:pass _ _", "2 were be AUX VBD _ 3 aux:pass _ _"]
>>> rows += ["3 fed feed VERB VBN _ 0 root _ _"]
>>> print(parse_tree("\\n".join(rows).replace(" ", "\\t")))
(ROOT (S (NP-SBJ-1 (NNS Owls)) (VP (VBD were) (VP (VBN fed) (NP (-NONE- *-1))))))

`relations.py` maps each scheme's relations to roles, and `builder.py` goes from those to the tree.
"""
