"""From a tree to dependencies, in three schemes that disagree on what heads a phrase.

A preposition depends on its noun in Universal Dependencies, and heads it in Stanford's:

>>> from ptb_args import to_dependencies
>>> tree = "(VP (VB row) (PP (TO to) (NP (NNP Leeds))))"
>>> [(word.form, word.deprel, word.head) for word in to_dependencies(tree, "ud2")]
[('row', 'root', 0), ('to', 'case', 3), ('Leeds', 'obl', 1)]
>>> [(word.form, word.deprel, word.head) for word in to_dependencies(tree, "sd")]
[('row', 'root', 0), ('to', 'prep', 1), ('Leeds', 'pobj', 2)]

One engine in `convert/` runs the rules in `ud2/` or `stanford/`, and `graphs/` adds the edges beyond the tree.
`conversion.py` puts these steps together.
"""
