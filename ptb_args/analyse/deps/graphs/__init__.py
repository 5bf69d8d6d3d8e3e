"""Edges that a tree cannot hold, since they give a word a second head or fold a word into a relation.

In *Ann rows and sings*, the tree makes *Ann* the subject of *rows* alone. A graph adds `nsubj(sings, Ann)`.
`enhanced.py` makes UD v2's graph, and the other modules make Stanford's collapsed and propagated ones.
"""
