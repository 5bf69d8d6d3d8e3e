"""Puts tokens back together into running text."""

from collections.abc import Sequence

from ptb_args.treebank.tree import Tree

_NO_SPACE_BEFORE = frozenset({",", ".", "''", "-RRB-", "POS", "HYPH"})
_NO_SPACE_AFTER = frozenset({"``", "-LRB-", "$", "#", "HYPH"})
_CLITICS = frozenset(
    form for word in "n't 's 're 've 'm 'll 'd ; : % ...".split() for form in (word, word.replace("'", "\u2019"))
)
_SECOND_HALVES = {"not": ("can",), "na": ("gon", "wan"), "ta": ("got",), "nt": ("do", "did", "ca", "wo", "does")}
_JOINED = _CLITICS | _SECOND_HALVES.keys()


def spaces_after(tokens: Sequence[Tree]) -> list[str]:
    """A space or nothing, for each token."""
    spaces = [" "] * len(tokens)
    for i, token in enumerate(tokens):
        cat = token.cat
        if cat in _NO_SPACE_AFTER:
            spaces[i] = ""
        if i and (cat in _NO_SPACE_BEFORE or token.low in _JOINED):
            first_halves = _SECOND_HALVES.get(token.low)
            if first_halves is None or tokens[i - 1].low in first_halves:
                spaces[i - 1] = ""
    if spaces:
        spaces[-1] = " "
    return spaces
