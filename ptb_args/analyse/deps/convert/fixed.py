"""Fixed expressions, which Universal Dependencies hangs on their first word."""

from ptb_args.analyse.deps.convert.reshaping import Changed
from ptb_args.analyse.deps.convert.rules import Step
from ptb_args.analyse.deps.convert.site import Site, flatten, group
from ptb_args.analyse.deps.convert.words import among
from ptb_args.core.rules import example, rule

# Each expression with the phrases in which it is one.
_IN_BOTH = {
    "as well as": "CONJP",
    "as well": "ADVP CONJP",
    "such as": "PP",
    "due to": "PP",
    "because of": "PP CONJP",
    "instead of": "PP CONJP",
    "in case": "ADVP SBAR",
    "of course": "ADVP PP",
    "in order": "SBAR PP",
    "rather than": "PP CONJP SBAR",
    "not to mention": "CONJP",
    "so that": "PP SBAR",
    "as if": "SBAR",
    "prior to": "PP",
    "as to": "PP",
    "kind of": "ADVP",
    "sort of": "ADVP",
    "as opposed to": "CONJP",
    "let alone": "ADVP CONJP",
    "in between": "ADVP PP",
    "all but": "ADVP QP ADJP",
    "that is": "ADVP INTJ",
    "how come": "WHADVP",
    "more than": "QP",
    "less than": "QP",
    "up to": "QP",
    "according to": "PP",
}
_EXPRESSIONS = {
    "ud1": _IN_BOTH | {"whether or not": "SBAR"},
    "ud2": _IN_BOTH | {"as of": "PP", "as for": "PP", "as though": "SBAR", "so as": "SBAR", "fewer than": "QP"},
}
_FIRST_WORDS = frozenset(words.split()[0] for table in _EXPRESSIONS.values() for words in table)
_SECOND_WORDS = frozenset(words.split()[1] for table in _EXPRESSIONS.values() for words in table)
_TWO_LEVELS = {"ud1": among("according"), "ud2": among("according due prior because instead as")}
_HOSTS = "CONJP ADVP PP SBAR QP ADJP INTJ WHADVP"


@example("(ADVP kind/NN of/IN)", "fixed(kind, of)")
@rule(Step.RESHAPE, on=_HOSTS)
def fixed_expression(site: Site) -> Changed:
    """*because of* the fog"""
    kids = site.kids
    for i in range(len(kids) - 1):
        first, second = kids[i].low, kids[i + 1]
        if first not in _FIRST_WORDS or (second.cat != "PP" and second.anchor.low not in _SECOND_WORDS):
            continue
        if first in _TWO_LEVELS[site.scheme] and second.cat == "PP" and second.children[0].low in ("to", "of"):
            site.node.cat = "PP"
            return flatten(site.node, i + 1)
        words = [kid.low or (kid.anchor.low if kid.end - kid.start == 1 else "") for kid in kids[i : i + 3]]
        for size in (3, 2):
            hosts = _EXPRESSIONS[site.scheme].get(" ".join(words[:size]), "")
            if site.parent in hosts.split():
                return [group(site.node, i, i + size, "MWE")]
    return None


@example("(ADVP at/RB all/RB)", "case(all, at)")
@rule(Step.RESHAPE, on="QP ADVP", having="JJS RBS DT RB")
def at_least(site: Site) -> Changed:
    """*at least* ten: a preposition and its object."""
    for i in range(len(site.kids) - 1):
        last = site.kids[i + 1]
        if site.kids[i].low == "at" and (last.cat in ("JJS", "RBS") or last.low in ("all", "least", "first", "once")):
            if len(site.kids) == 2:
                site.node.cat = "AT"
                return []
            return [group(site.node, i, i + 2, "AT")]
    return None
