"""How often a verb takes one of two variants, and how sure that rate is.

*Gave us a net* and *gave a net to us* are the variants A and B of the dative. Two of A and one of B give 0.67:

>>> from ptb_args import alternation
>>> double = "(VP (VBD gave) (NP (PRP us)) (NP (NNS nets)))"
>>> prepositional = "(VP (VBD gave) (NP (NNS nets)) (PP (TO to) (NP (PRP us))))"
>>> round(alternation("dative", [double, double, prepositional])[0]["rate"], 2)
0.67

`occurrences/variants.py` tells the variant of an occurrence. Here `counting.py` adds them up, and `rates.py` makes the
table. `sheets.py` draws a sheet, `checking.py` reads its verdicts, and `estimating.py` corrects the rates by them.
"""
