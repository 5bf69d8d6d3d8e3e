"""Conjuncts in UD v2."""

from ptb_args.analyse.deps.convert.reshaping import Changed
from ptb_args.analyse.deps.convert.rules import Step
from ptb_args.analyse.deps.convert.site import WINDOW, Shape, Site, flatten, some
from ptb_args.analyse.deps.convert.words import CC, PRECONJUNCTS, VERBS, among
from ptb_args.analyse.deps.ud2.lookups import NOISE, SLASHES
from ptb_args.core.limits import NEXT_FEW
from ptb_args.core.rules import example, rule
from ptb_args.core.treebank.tree import Tree

_BETWEEN = NOISE | among("RB ADVP PRN")
_NEVER_CONJUNCTS = NOISE | CC | {"PRN"}
_KINDS = {"S": "S", "SQ": "S", "SINV": "S", "SBARQ": "S", "FRAG": "S", "CD": "N", "PRP": "N", "QP": "N", "FW": "N"}
_KINDS |= {"ADJP": "J", "VBN": "J", "VBG": "J", "ADVP": "R", "SBAR": "B", "ADD": "N"}


def _alike(a: str, b: str) -> bool:
    return _KINDS.get(a, a[:1]) == _KINDS.get(b, b[:1]) or a[:1] == b[:1] == "V"


@example("(VP row/VB //HYPH mend/VB)", "cc(mend, /)")
@rule(Step.BY_WORDS, having="SYM , HYPH")
def slash(site: Site, i: int, kid: Tree) -> str | None:
    """cod */* herring"""
    is_sign = kid.low in SLASHES or kid.low in ("+", "&")
    return "cc" if is_sign and i > site.head and site.right(i) else None


@example("(NML cod/NN //HYPH ling/NN)", "conj(cod, ling)")
@rule(Step.BY_WORDS, on="NP NML ADJP VP ADVP UCP", having="NN NNS NNP NNPS NP NML JJ ADJP VP VB PRP RB")
def after_slash(site: Site, i: int, kid: Tree) -> str | None:
    """cod / *herring*"""
    return "conj" if i > site.head and site.kids[i - 1].low in SLASHES else None


@example("(NP both/CC cod/NN and/CC ling/NN)", "cc:preconj(cod, both)")
@rule(Step.BY_WORDS, having="CC CONJP")
def conjunction(site: Site, i: int, kid: Tree) -> str | None:
    """cod *and* herring; *both* cod and herring"""
    if relation := correlative.apply(site, i, kid):
        return str(relation)
    return "advmod" if kid.cat == "CONJP" and kid.children[0].low == "not" and i < site.head else "cc"


@example("(NML both/DT boat/NN and/CC net/NN)", "cc:preconj(boat, both)")
@rule(Step.BY_WORDS, having="DT PDT")
def correlative(site: Site, i: int, kid: Tree) -> str | None:
    """*either* cod or herring, where it is tagged as a determiner"""
    return "preconj" if kid.low in PRECONJUNCTS and some(CC, site.after(i)) else None


def _since_head(shape: Shape, i: int) -> tuple[str, ...]:
    return shape.cats[max(shape.head + 1, i - WINDOW) : i]


def _can_be_conjunct(shape: Shape, i: int) -> bool:
    is_range = shape.parent == "QP" and shape.left(i) == "SYM"
    return i > shape.head and shape.cats[i] not in _NEVER_CONJUNCTS and not is_range


def _follows_conjunction(shape: Shape, i: int) -> bool:
    last = next((cat for cat in reversed(_since_head(shape, i)) if cat not in _BETWEEN), None)
    return last in CC or (last == "SYM" and _alike(shape.cats[i], shape.cats[shape.head]))


def _is_like_head(shape: Shape, i: int) -> bool:
    return shape.parent == "UCP" or _alike(shape.cats[i], shape.cats[shape.head])


def _modifies_next_conjunct(shape: Shape, i: int) -> bool:
    """and , *at last* , left"""
    if shape.cats[i] in ("RB", "ADVP") and shape.right(i) not in ("", ".", ","):
        return True
    return not _is_like_head(shape, i) and any(_alike(shape.cats[shape.head], cat) for cat in shape.after(i)[:NEXT_FEW])


def _conjunction_waits(shape: Shape, i: int) -> bool:
    """Whether a conjunction before this child has had no conjunct yet."""
    for cat in reversed(_since_head(shape, i)):
        if cat in CC or _alike(shape.cats[shape.head], cat):
            return cat in CC
    return False


def _is_in_series(shape: Shape, i: int) -> bool:
    """cod , *ling* and herring; rowed , *swam*"""
    cat, mark, parent = shape.cats[i], shape.left(i), shape.parent
    if mark == ":" and parent in ("S", "VP") and ":" not in shape.after(i):
        return False
    if mark not in (",", ":", "''") and cat not in ("VP", "S"):
        return False
    are_predicates = parent in ("VP", "ADJP", "UCP") and cat != "S" and (cat != "VP" or shape.cats[shape.head] == "VP")
    is_list = mark == "," and shape.around(i).count(cat) > 2 and parent in ("NP", "NML", "PP")
    has_conjunction = some(CC, shape.after(i)) or (parent != "S" and some(CC, _since_head(shape, i)))
    return are_predicates or is_list or has_conjunction


@example("(NP cod/NN and/CC ling/NN)", "conj(cod, ling)")
@rule(Step.BY_SHAPE)
def conjunct(shape: Shape, i: int) -> str | None:
    """cod , *ling* and *herring*"""
    if not _can_be_conjunct(shape, i):
        return None
    if _follows_conjunction(shape, i):
        return None if _modifies_next_conjunct(shape, i) else "conj"
    return "conj" if _is_like_head(shape, i) and (_conjunction_waits(shape, i) or _is_in_series(shape, i)) else None


@example("(NP Ann/NNP ,/, Bo/NNP ,/, etc./FW)", "conj(Bo, etc.)")
@rule(Step.BY_WORDS, having="FW ADVP NP NN")
def et_cetera(site: Site, i: int, kid: Tree) -> str | None:
    """nets , *ropes* , *etc*"""
    is_listed = site.parent != "VP" or site.left(i) == "," or kid is site.kids[-1]
    return "conj" if i > site.head and is_listed and site.kids[-1].anchor.low in ("etc", "etc.") else None


# Gapping: Ann ate cod and Bo *herring*. The first remnant stands in for the verb, and the others are its orphans.

_VERBAL = VERBS | among("VP MD TO S SBAR SQ SINV FRAG")
_REMNANTS = among("NP NP-TMP NP-ADV PP ADJP ADVP")


@example(
    "(S (S (NP=1 Ann/NNP) (VP ate/VBD (NP=2 cod/NN))) and/CC (S (NP=1 Bo/NNP) (VP (NP=2 ling/NN))))", "orphan(Bo, ling)"
)
@rule(Step.RESHAPE, on="S", having="VP")
def verbless_phrase(site: Site) -> Changed:
    """The Treebank keeps the VP of a gapped clause, without its verb."""
    i = site.cats.index("VP")
    phrase = site.kids[i]
    if not _REMNANTS.issuperset(phrase.cats):
        return None
    return flatten(site.node, i) if any(kid.label.gap_index is not None for kid in phrase.children) else None


def is_gapped(site: Site) -> bool:
    """A verbless conjunct with two phrases, after a conjunct that has a verb."""
    node, above = site.node, site.node.parent
    if above is None or above.cat not in ("S", "VP") or some(_VERBAL, site.cats) or len(above.children) > 30:
        return False
    remnants = [kid for kid in site.kids if kid.cat in _REMNANTS]
    earlier = [kid for kid in above.children if kid.end <= node.start]
    if len(remnants) < 2 or not any(kid.cat == node.cat and kid.anchor.cat in VERBS for kid in earlier):
        if not (earlier and sum(kid.label.gap_index is not None for kid in remnants) > 1):
            return False
    return any(kid.cat in CC for kid in above.children) and (earlier[-1].cat in CC or earlier[-1].cat in (",", ":"))


@example("(S (S (NP Ann/NNP) (VP ate/VBD (NP cod/NN))) and/CC (S (NP-SBJ Bo/NNP) (NP ling/NN)))", "conj(ate, Bo)")
@rule(Step.HEAD, on="S VP", having=" ".join(_REMNANTS))
def first_remnant(site: Site) -> int | None:
    """and *Bo* herring"""
    if some(_VERBAL, site.cats) or not is_gapped(site):
        return None
    return (
        site.cats.index("NP") if "NP" in site.cats else next(i for i, cat in enumerate(site.cats) if cat in _REMNANTS)
    )


@example(
    "(VP (VP sold/VBD (NP cod/NN) (PP in/IN (NP May/NNP))) and/CC (VP (NP ling/NN) (PP in/IN (NP June/NNP))))",
    "orphan(ling, June)",
)
@rule(Step.BY_WORDS, on="S VP", having=" ".join(_REMNANTS))
def orphan(site: Site, i: int, kid: Tree) -> str | None:
    """and Bo *herring*"""
    return "orphan" if site.cats[site.head] in _REMNANTS and is_gapped(site) else None
