"""Puts tokens back together into running text, and into multiword tokens."""

from collections.abc import Sequence
from typing import Final

from ptb_args.core.treebank.tree import Tree

_NO_SPACE_BEFORE: Final = frozenset({",", ".", "''", "-RRB-", "POS", "HYPH"})
_NO_SPACE_AFTER: Final = frozenset({"``", "-LRB-", "$", "#", "HYPH"})
_CLITICS: Final = frozenset(
    form for word in "n't 's 're 've 'm 'll 'd".split() for form in (word, word.replace("'", "\u2019"))
)
_PRONOUNS: Final = ("i", "you", "u", "we", "they", "he", "she", "it", "that", "there", "what", "who", "let", "here")
_AUXILIARIES: Final = tuple("ai are ca could did do does had has have is should was were wo would".split())
_SECOND_HALVES = {"not": ("can",), "na": ("gon", "wan"), "ta": ("got", "out"), "nt": _AUXILIARIES}
_SECOND_HALVES |= dict.fromkeys(("s", "m", "ve", "re", "ll", "d"), _PRONOUNS) | {"r": ("you", "u")}
_JOINED: Final = _CLITICS | frozenset(_SECOND_HALVES) | {";", ":", "%", "..."}


def spaces_after(tokens: Sequence[Tree], relations: Sequence[str]) -> list[str]:
    """A space or nothing, for each token."""
    spaces = [" "] * len(tokens)
    for i, token in enumerate(tokens):
        cat = token.cat
        if cat in _NO_SPACE_AFTER:
            spaces[i] = ""
        if i and (cat in _NO_SPACE_BEFORE or token.low in _JOINED):
            first_halves = _SECOND_HALVES.get(token.low)
            if first_halves is None or cat == "POS" or tokens[i - 1].low in first_halves:
                spaces[i - 1] = ""
    for i, relation in enumerate(relations):
        if relation == "goeswith":
            spaces[i - 1] = " "
    if spaces:
        spaces[-1] = " "
    return spaces


def multiword_tokens(tokens: Sequence[Tree], spaces: Sequence[str]) -> list[range]:
    """A word with the clitics that are written onto it: *do n't*, *Ann 's*, *gon na*."""
    found: list[range] = []
    for i, token in enumerate(tokens):
        is_clitic = token.cat == "POS" or token.low in _CLITICS or token.low in _SECOND_HALVES
        if (
            i
            and is_clitic
            and not spaces[i - 1]
            and any(map(str.isalnum, tokens[i - 1].word))
            and " " not in tokens[i - 1].word
        ):
            start = found.pop().start if found and found[-1].stop == i else i - 1
            found.append(range(start, i + 1))
    return found
