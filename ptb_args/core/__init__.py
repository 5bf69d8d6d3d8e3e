"""What everything else stands on: trees and dependencies, what we know of English, errors and limits.

Nothing here reads a corpus or judges an argument. `treebank/tree.py` has the `Tree`, `dependencies.py` a sentence's
`Dependencies`, and `english/` the lemmas, the word lists and the way to a sentence's verbs.
"""
