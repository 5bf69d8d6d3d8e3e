"""Sets the arguments of our frames beside PredPatt's, and says why they differ.

Frames come from a tree's tags and traces, and PredPatt sees only dependencies. So it cannot tell that *at dawn* is an
adjunct:

>>> from ptb_args import compare_arguments
>>> found = compare_arguments("(S (NP-SBJ (NNP Ann)) (VP (VBZ rows) (PP-TMP (IN at) (NP (NN dawn)))))")
>>> [(row["words"], row["verdict"], row["cause"]) for row in found.rows()]
[('Ann', 'both', None), ('dawn', 'predpatt-only', 'adjunct')]

`sides.py` puts both analyses into one form, `pairing.py` pairs their arguments, `causes.py` explains those that are
left over, and `summary.py` adds them up.
"""
