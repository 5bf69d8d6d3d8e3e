"""Conjuncts and conjunctions."""

from ptb_args.deps.site import Family, Shape, Site, has_word, some
from ptb_args.deps.words import CC, MARKS, PRECONJUNCTS, among
from ptb_args.treebank.tree import Tree

family = Family()
_CLAUSAL = "VP S SBAR SBARQ SINV SQ RRC"
_PHRASAL = "NP WHNP NX NML ADJP JJP PP QP ADVP UCP"
_ASIDE = MARKS | {"PRN"}
_CONTENT = ("S", "A", "N", "V", "PP", "PRP", "J", "W", "R")
_BREAKS = among(", :")


def _conjoins(shape: Shape, cc: int, openers: tuple[str, ...]) -> bool:
    """A conjunction that only opens its phrase conjoins nothing."""
    return shape.cats[cc] in CC and any(not cat.startswith(openers) for cat in shape.before(cc))


def _has_conjunction(shape: Shape, i: int, openers: tuple[str, ...]) -> bool:
    start = i - len(shape.before(i))
    return any(cat in CC and _conjoins(shape, j, openers) for j, cat in enumerate(shape.around(i), start))


def is_preconjunct(kid: Tree) -> bool:
    if kid.cat == "CONJP":
        return has_word(kid, ("not",)) and has_word(kid, ("only", "just", "merely"))
    return kid.low in PRECONJUNCTS


@family.words("*", "CC CONJP")
def conjunction(site: Site, i: int, kid: Tree) -> str | None:
    """cod *and* herring; *both* cod and herring"""
    if not is_preconjunct(kid):
        return "cc"
    return "preconj" if some(CC, site.after(i)) else None


@family.words(f"{_CLAUSAL} {_PHRASAL}", "DT PDT")
def preconjunct(site: Site, i: int, kid: Tree) -> str | None:
    """*either* cod or herring"""
    if kid.low in PRECONJUNCTS and ("CC" in site.after(i) or any("CC" in k.cats for k in site.kids[i + 1 : i + 2])):
        return "preconj" if "CC" in site.after(i) or site.cats[i + 1 :] == ("NP",) else None
    return None


@family.shape(_CLAUSAL, "*", "sd ud1")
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


@family.shape(_PHRASAL, "*", "sd ud1")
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


@family.words(f"{_CLAUSAL} {_PHRASAL}", "FW ADVP NP", "sd ud1")
def list_with_etc(site: Site, i: int, kid: Tree) -> str | None:
    """nets , *ropes* , *etc*"""
    ends_so = site.kids[-1].anchor.low == "etc"
    return "conj" if ends_so and (kid is site.kids[-1] or site.left(i) == ",") else None
