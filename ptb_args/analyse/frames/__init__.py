"""Sorts each verb's dependents into compulsory, optional and adjunct, after Kinyon and Prolo (2002).

A table gives each label its status and function. The arguments, without the subject, then make the frame:

>>> from ptb_args import extract_frames
>>> (verb,) = extract_frames("(VP (VBD gave) (NP (NNS nets)) (PP-DTV (TO to) (NP (NNP Bo))) (NP-TMP (NN today)))")
>>> verb.frames[0], verb.coarse
('NP#DirObj//[PP-DTV#SecondObj(to)]//', 'NP//PP(to)//')

`analysis.py` runs a sentence through restoring and the table. `slots.py` looks up each dependent, `notation.py` makes
the records of the arguments, and `levels.py` derives the coarse frame and the class from those.
"""
