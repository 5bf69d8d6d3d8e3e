"""Structure that UD v2 wants and the Treebank leaves flat, or builds otherwise."""

from ptb_args.analyse.deps.convert.reshaping import Changed
from ptb_args.analyse.deps.convert.rules import Step
from ptb_args.analyse.deps.convert.site import Site, flatten, group
from ptb_args.core.english.wordlists import MONTHS, WEEKDAYS, listed
from ptb_args.core.rules import example, rule

_DEGREES = listed("modifiers of comparatives")


@example("(NP each/DT other/JJ)", "fixed(each, other)")
@rule(Step.RESHAPE, on="NP", having="DT")
def each_other(site: Site) -> Changed:
    """They greet *each other*."""
    if len(site.kids) == 2 and (site.kids[0].low, site.kids[1].low) in (("each", "other"), ("one", "another")):
        return [group(site.node, 0, 2, "MWE")]
    return None


@example("(PP in/IN (NP order/NN (S (VP to/TO (VP row/VB)))))", "fixed(in, order)")
@rule(Step.RESHAPE, on="PP", having="NP")
def in_order(site: Site) -> Changed:
    """`in (order to row)` is a marker and its clause."""
    noun = site.kids[-1]
    if site.kids[0].low == "in" and noun.cats in (("NN", "S"), ("NN", "SBAR")) and noun.children[0].low == "order":
        site.node.cat = "SBAR"
        return flatten(site.node, len(site.kids) - 1)
    return None


@example("(NP Monday/NNP ,/, June/NNP 29/CD)", "appos(Monday, 29)")
@rule(Step.RESHAPE, on="NP", having="CD JJ")
def weekday_and_date(site: Site) -> Changed:
    """Monday , (June 29)"""
    kids = site.kids
    if len(kids) > 3 and kids[0].low in WEEKDAYS and site.cats[1] == "," and kids[2].low in MONTHS:
        return [group(site.node, 2, len(kids), "NP"), group(site.node, 0, 1, "NP")]
    return None


@example("(ADVP much/RB more/RBR slowly/RB)", "advmod(more, much)")
@rule(Step.RESHAPE, on="ADJP ADVP", having="RBR")
def graded_comparative(site: Site) -> Changed:
    """(far more) useful"""
    i = site.cats.index("RBR")
    if 0 < i < len(site.cats) - 1 and site.right(i) in ("JJ", "RB", "VBN") and site.kids[i - 1].anchor.low in _DEGREES:
        return [group(site.node, i - 1, i + 1, "ADVP")]
    return None


@example("(NP (NP cod/NN) ,/, (CONJP but/CC not/RB))", "cc(not, but)")
@rule(Step.RESHAPE, on="NP NML ADJP UCP PP VP S", having="CONJP")
def but_also(site: Site) -> Changed:
    """In `cod but also herring`, `also` belongs to `herring`."""
    for i, kid in enumerate(site.kids):
        if kid.cat == "CONJP" and kid.cats[:1] == ("CC",) and kid.cats[1:] in (("RB",), ("ADVP",)):
            return flatten(site.node, i)
    return None
