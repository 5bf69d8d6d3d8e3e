"""Adverbs, negation, prepositional phrases and adverbial noun phrases."""

from ptb_args.analyse.deps.convert.rules import Step
from ptb_args.analyse.deps.convert.site import WINDOW, Shape, Site, grandchildren, some
from ptb_args.analyse.deps.convert.words import (
    ANY_NP,
    CC,
    NEGATIONS,
    NOMINAL,
    NOUNS,
    TIME_WORDS,
    among,
)
from ptb_args.core.rules import example, rule
from ptb_args.core.treebank.tree import Tree

_NOMINAL = among(NOMINAL)
_PP_HOSTS = "NP WHNP NML NX NAC ADJP WHADJP ADVP WHADVP VP SQ FRAG PRN X RRC"
_VERBAL = among("VBN VBG JJ")
_OBJECTS = ANY_NP | {"WHNP", "NML"}


def is_stanford_time(node: Tree) -> bool:
    """A noun phrase that a word for a time heads directly, as in `last week`."""
    return node.anchor.low in TIME_WORDS and node.anchor.cat in NOUNS and node.anchor in node.children


@example("(ADVP All/RB right/RB)", "advmod(right, All)")
@rule(
    Step.BY_WORDS,
    on="VP ADJP JJP WHADJP S SQ SBAR SBARQ SINV XS RRC NP WHNP ADVP WHADVP PP WHPP CONJP FRAG",
    having="RB RBR RBS WRB ADVP WHADVP",
)
def adverb(site: Site, i: int, kid: Tree) -> str | None:
    """It *still* floats; it does *not* float."""
    parent = site.parent
    if kid.low in NEGATIONS or (kid.anchor.low in NEGATIONS and kid.anchor in kid.children):
        if kid.word:
            return "neg" if parent not in ("ADVP", "WHADVP", "SINV", "SBAR", "SBARQ", "WHNP", "RRC") else None
        return "neg" if parent in ("VP", "ADJP", "S", "SBAR", "SINV", "FRAG") else "advmod"
    if kid.low == "no" and parent in ("NP", "ADJP", "ADVP", "WHADVP"):
        return "neg"
    if parent == "FRAG" or (kid.anchor.low == "etc" and kid.children):
        return None
    if parent in ("ADVP", "WHADVP") and some(CC, site.cats[min(i, site.head) : max(i, site.head)][:WINDOW]):
        return None
    if parent in ("PP", "WHPP") and i > site.head and not some(_OBJECTS, site.around(i)):
        return None
    return "advmod"


@example("(ADVP real/JJ soon/RB)", "advmod(soon, real)")
@rule(Step.BY_SHAPE, on="ADVP WHADVP XS", having="JJ")
def adjective_as_adverb(shape: Shape, i: int) -> str | None:
    """*real* soon"""
    return "advmod" if not some(CC, shape.around(i)) else None


@example("(ADVP (NP weeks/NNS) ago/RB)", "npadvmod(ago, weeks)")
@rule(Step.BY_WORDS, on="ADVP ADJP WHADJP WHADVP PP WHPP", having="NP NP-TMP NP-ADV")
def measure(site: Site, i: int, kid: Tree) -> str | None:
    """*two years* old"""
    if site.parent == "ADJP" and (kid.cat == "NP-TMP" or is_stanford_time(kid)) and site.word() != "old":
        return "tmod"
    if site.scheme == "ud1" and site.parent == "ADVP" and i > site.head:
        return "npadvmod"
    measured = site.right(i) in ("JJ", "JJR", "IN", "RB", "RBR") and (i + 1 == site.head or site.scheme == "ud1")
    return "npadvmod" if measured and not some(among("NNP NNPS"), kid.cats) else None


@example("(VP row/VB (NP today/NN))", "tmod(row, today)")
@rule(Step.BY_WORDS, on="VP RRC S PP", having="NP")
def time_phrase(site: Site, i: int, kid: Tree) -> str | None:
    """It came *last week*, without a tag."""
    return "tmod" if is_stanford_time(kid) and (site.parent != "S" or "NP" in site.after(i)) else None


@example("(VP row/VB (PP to/TO (NP Oslo/NNP)))", "prep(row, to)")
@rule(Step.BY_SHAPE, on=f"{_PP_HOSTS} S SINV SBAR SBARQ PP WHPP", having="PP WHPP")
def prepositional_phrase(shape: Shape, i: int) -> str | None:
    """a gift *from* Norway"""
    if shape.parent in ("PP", "WHPP"):
        return "prep" if not some(CC, shape.around(i)) else None
    if shape.parent in ("S", "SINV"):
        return "prep" if some(among("VP S"), shape.around(i)) else None
    return "prep" if shape.left(i) not in CC else None


@example("(VP row/VB (PP to/TO (NP Oslo/NNP)))", "nmod(row, Oslo)")
@rule(Step.BY_WORDS, on=f"{_PP_HOSTS} S SINV SBAR SBARQ PP WHPP", having="PP WHPP")
def oblique(site: Site, i: int, kid: Tree) -> str | None:
    """a gift from *Norway*; a way of *steering*"""
    parent = site.parent
    nominal = some(_OBJECTS, kid.cats) or (some(_OBJECTS, grandchildren(kid, "PP")) and kid.cats[0] not in _VERBAL)
    if not nominal and len(kid.cats) > 1:
        if parent in _NOMINAL:
            return "vmod:noun"
        return "advcl" if parent not in ("PP", "FRAG", "PRN", "X") else None
    if parent in ("S", "SINV"):
        return "prep" if some(among("VP S"), site.around(i)) else None
    return "prep"


@example("(VP kept/VBD (NP cod/NN) (S (PP on/IN (NP ice/NN))))", "prep(kept, on)")
@rule(Step.BY_WORDS, on=_PP_HOSTS, having="S UCP PRN")
def wrapped_prepositional_phrase(site: Site, i: int, kid: Tree) -> str | None:
    """the pier *(in Leith)*"""
    if kid.cat == "S":
        return "prep" if kid.cats == ("PP",) else None
    is_pp = any(inner.cat == "PP" and inner.anchor is kid.anchor for inner in kid.children)
    return "prep" if is_pp and site.parent == "NP" else None


@example("(QP At/IN least/JJS 2/CD)", "nmod:npmod(2, least)")
@rule(Step.BY_SHAPE, having="AT")
def at_least(shape: Shape, i: int) -> str | None:
    """at *least* ten"""
    if shape.parent == "QP":
        return "npadvmod"
    return "advmod" if shape.parent == "PP" else "prep"


@example("(RRC (ADJP open/JJ) (NP-TMP two/CD springs/NNS ago/RB))", "tmod(open, springs)")
@rule(Step.BY_SHAPE, on="VP RRC S NP PP", having="NP-TMP NP-ADV")
def tagged_noun_phrase(shape: Shape, i: int) -> str | None:
    """It came *yesterday*; it eased *a little*."""
    if shape.cats[i] == "NP-ADV":
        return "npadvmod" if shape.parent == "VP" else None
    return "tmod" if shape.parent != "S" or ("VP" in shape.after(i) and "NP" in shape.around(i)) else None
