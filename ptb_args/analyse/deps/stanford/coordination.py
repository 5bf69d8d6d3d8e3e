"""Conjuncts and conjunctions."""

from ptb_args.analyse.deps.convert.rules import Step
from ptb_args.analyse.deps.convert.shared import CLAUSAL, PHRASAL
from ptb_args.analyse.deps.convert.site import Shape, Site, some
from ptb_args.analyse.deps.convert.words import CC, MARKS, among
from ptb_args.core.rules import example, rule
from ptb_args.core.treebank.tree import Tree

_ASIDE = MARKS | {"PRN"}
_CONTENT = ("S", "A", "N", "V", "PP", "PRP", "J", "W", "R")
_BREAKS = among(", :")


def _conjoins(shape: Shape, cc: int, openers: tuple[str, ...]) -> bool:
    """A conjunction that only opens its phrase conjoins nothing."""
    return shape.cats[cc] in CC and any(not cat.startswith(openers) for cat in shape.before(cc))


def _has_conjunction(shape: Shape, i: int, openers: tuple[str, ...]) -> bool:
    start = i - len(shape.before(i))
    return any(cat in CC and _conjoins(shape, j, openers) for j, cat in enumerate(shape.around(i), start))


@example("(VP row/VB and/CC mend/VB)", "conj(row, mend)")
@rule(Step.BY_SHAPE, on=CLAUSAL)
def clausal_conjunct(shape: Shape, i: int) -> str | None:
    """It rained , *hailed* and *snowed*."""
    cat, left = shape.cats[i], shape.left(i)
    openers = ("``", "-LRB-", "PRN", "PP", "ADVP", "RB", "MWE")
    if cat in _ASIDE or not some(CC, shape.around(i)):
        return None
    if left in CC and _conjoins(shape, i - 1, openers) and (cat != "SBAR" or shape.parent == "SBAR"):
        return "conj"
    if left == "ADVP" and i > 1 and _conjoins(shape, i - 2, openers):
        return "conj"
    if left in _ASIDE and cat.startswith(_CONTENT) and i > shape.head and _has_conjunction(shape, i, openers):
        between = shape.before(i)[-(i - shape.head) :]
        last = next((each for each in reversed(between) if each in CC or each in _BREAKS), "")
        first = next((each for each in between if each in CC or each in _BREAKS), "")
        if last in CC or (first in _BREAKS and not some(CC, shape.before(shape.head))):
            return "conj"
    return None


@example("(NP Ann/NNP and/CC Bo/NNP)", "conj(Ann, Bo)")
@rule(Step.BY_SHAPE, on=PHRASAL)
def phrasal_conjunct(shape: Shape, i: int) -> str | None:
    """cod , *ling* and *herring*"""
    cat, left = shape.cats[i], shape.left(i)
    openers = ("``", "-LRB-", "PRN")
    if cat in _ASIDE or not some(CC, shape.around(i)):
        return None
    if (left in CC and _conjoins(shape, i - 1, openers)) or (left == "ADVP" and i > 1 and shape.cats[i - 2] in CC):
        return "conj"
    beside_comma = left in _ASIDE or (shape.parent in ("NX", "NML") and shape.right(i) == ",")
    if beside_comma and shape.parent != "QP" and cat.startswith(_CONTENT) and _has_conjunction(shape, i, openers):
        return "conj"
    return None


@example("(NP (NP old/JJ boats/NNS) ,/, (NP nets/NNS) ,/, etc/FW)", "conj(boats, nets)")
@rule(Step.BY_WORDS, on=f"{CLAUSAL} {PHRASAL}", having="FW ADVP NP")
def list_with_etc(site: Site, i: int, kid: Tree) -> str | None:
    """nets , *ropes* , *etc*"""
    ends_so = site.kids[-1].anchor.low == "etc"
    return "conj" if ends_so and (kid is site.kids[-1] or site.left(i) == ",") else None
