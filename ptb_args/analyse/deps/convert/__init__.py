"""The engine that runs a scheme's rules over a tree, and the rules that the schemes share.

A tree says what belongs together, but not which word heads a phrase or how the others relate to it. In
`(VP mends (NP nets))`, the table in heads.rules makes *mends* the head. A rule for an NP under a VP then names the
relation of *nets*, `dobj`. `rules.py` says how to declare a rule,
`site.py` what it sees, and `engine.py` when it runs.
"""
