"""Gapping: Ann ate cod and Bo *herring*. The first remnant stands in for the verb, and the others are its orphans."""

from ptb_args.analyse.deps.convert.nodes import flatten
from ptb_args.analyse.deps.convert.reshaping import Changed
from ptb_args.analyse.deps.convert.rules import Step
from ptb_args.analyse.deps.convert.site import Site, some
from ptb_args.analyse.deps.convert.words import CC, VERBS, among
from ptb_args.core.rules import example, rule
from ptb_args.core.treebank.tree import Tree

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
