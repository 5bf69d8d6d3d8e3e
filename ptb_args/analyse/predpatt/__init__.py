"""PredPatt (White et al. 2016; Zhang et al. 2017): predicates and their arguments, from dependencies alone.

>>> from ptb_args import extract_predicates
>>> (found,) = extract_predicates("(S (NP (NNP Ann)) (VP (VBZ relies) (PP (IN on) (NP (NNP Bo)))))")
>>> found.pattern, [each.phrase for each in found.arguments]
('?a relies on ?b', ['Ann', 'Bo'])

`pipeline.py` lists the stages. They find the word that heads each predicate and each argument, resolve what is shared
or understood, and then collect each one's other words. This package never sees a tree.
"""
