"""Conjuncts in UD v2."""

from ptb_args.deps.convert.nodes import Node
from ptb_args.deps.convert.rules import by_shape, by_words
from ptb_args.deps.convert.site import Shape, Site, some
from ptb_args.deps.convert.words import CC, PRECONJUNCTS, among
from ptb_args.deps.ud2.lookups import NOISE, SLASHES

_BETWEEN = NOISE | among("RB ADVP PRN")
_KINDS = {"S": "S", "SQ": "S", "SINV": "S", "SBARQ": "S", "FRAG": "S", "CD": "N", "PRP": "N", "QP": "N", "FW": "N"}
_KINDS |= {"ADJP": "J", "VBN": "J", "VBG": "J", "ADVP": "R", "SBAR": "B", "ADD": "N"}


def _alike(a: str, b: str) -> bool:
    return _KINDS.get(a, a[:1]) == _KINDS.get(b, b[:1]) or a[:1] == b[:1] == "V"


@by_words("*", "SYM , HYPH")
def slash(site: Site, i: int, kid: Node) -> str | None:
    """cod */* herring"""
    return "cc" if kid.low in (*SLASHES, "+", "&") and i > site.head and site.right(i) else None


@by_words("NP NML ADJP VP ADVP UCP", "NN NNS NNP NNPS NP NML JJ ADJP VP VB PRP RB")
def after_slash(site: Site, i: int, kid: Node) -> str | None:
    """cod / *herring*"""
    return "conj" if i > site.head and site.kids[i - 1].low in SLASHES else None


@by_words("*", "CC CONJP")
def conjunction(site: Site, i: int, kid: Node) -> str | None:
    """cod *and* herring; *both* cod and herring"""
    if relation := correlative.function(site, i, kid):
        return str(relation)
    return "advmod" if kid.cat == "CONJP" and kid.children[0].low == "not" and i < site.head else "cc"


@by_words("*", "DT PDT")
def correlative(site: Site, i: int, kid: Node) -> str | None:
    """*either* cod or herring, where it is tagged as a determiner"""
    return "preconj" if kid.low in PRECONJUNCTS and some(CC, site.after(i)) else None


@by_shape("*", "*")
def conjunct(shape: Shape, i: int) -> str | None:
    """cod , *ling* and *herring*"""
    cat, head = shape.cats[i], shape.cats[shape.head]
    if i < shape.head or cat in NOISE or cat in CC or cat == "PRN":
        return None
    if shape.parent == "QP" and shape.left(i) == "SYM":
        return None
    since = shape.before(i)[-(i - shape.head - 1) :] if i > shape.head + 1 else ()
    content = [each for each in since if each not in _BETWEEN]
    if content and (content[-1] in CC or (content[-1] == "SYM" and _alike(cat, head))):
        # In "and , at last , left", the conjunct is still to come.
        to_come = (
            not _alike(cat, head) and shape.parent != "UCP" and any(_alike(head, each) for each in shape.after(i)[:4])
        )
        return None if to_come or (cat in ("RB", "ADVP") and shape.right(i) not in ("", ".", ",")) else "conj"
    if not (_alike(cat, head) or shape.parent == "UCP"):
        return None
    if some(CC, since) and not any(
        _alike(head, each) for each in since[max(j for j, c in enumerate(since) if c in CC) :]
    ):
        return "conj"
    if shape.left(i) == ":" and shape.parent in ("S", "VP") and shape.after(i).count(":") == 0:
        return None
    if shape.left(i) in (",", ":", "''") or cat in ("VP", "S"):
        if some(CC, shape.after(i)) or (
            shape.parent in ("VP", "ADJP", "UCP") and cat != "S" and (cat != "VP" or head == "VP")
        ):
            return "conj"
        in_series = shape.left(i) == "," and shape.around(i).count(cat) > 2 and shape.parent in ("NP", "NML", "PP")
        return "conj" if in_series or (some(CC, since) and shape.parent != "S") else None
    return None


@by_words("*", "FW ADVP NP NN")
def et_cetera(site: Site, i: int, kid: Node) -> str | None:
    """nets , *ropes* , *etc*"""
    if i > site.head and site.kids[-1].anchor.low in ("etc", "etc."):
        return "conj"
    return None
