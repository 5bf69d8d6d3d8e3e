"""PredPatt's filters, each true of what is kept. They work on both versions of UD."""

from collections.abc import Callable

from ptb_args.compat.parses import UDParse
from ptb_args.compat.patterns import Argument, Predicate, Token, in_v1
from ptb_args.core.english.lemmas import FULL_BE

_EMBEDDING = frozenset("acl acl:relcl advcl case ccomp compound conj csubj mwe nmod parataxis xcomp".split())
_EMBEDDING |= {"obl", "obl:agent", "fixed", "advcl:relcl"}  # What UD v2 calls some of these.


def _below(predicate: Predicate) -> set[str]:
    return {in_v1(each.rel) for each in predicate.root.dependents}


def isPredVerb(pred: Predicate) -> bool:
    return pred.root.tag.startswith("V")


def isNotCopula(pred: Predicate) -> bool:
    return "cop" not in _below(pred) and not any(each.dep.text.lower() in FULL_BE for each in pred.root.dependents)


def isNotHave(pred: Predicate) -> bool:
    return pred.root.text not in ("have", "has", "had")


def isNotInterrogative(pred: Predicate | UDParse) -> bool:
    return "?" not in (pred.tokens if isinstance(pred, UDParse) else [token.text for token in pred.tokens])


def hasSubj(pred: Predicate, passive: bool = False) -> bool:
    return "nsubj" in _below(pred) or (passive and "nsubjpass" in _below(pred))


def isGoodAncestor(pred: Predicate) -> bool:
    token: Token | None = pred.root
    while token and token.gov_rel not in _EMBEDDING:
        token = token.gov
    return token is None


def isGoodDescendants(pred: Predicate) -> bool:
    return _below(pred).isdisjoint({"advcl", "advmod", "appos", "aux", "mark", "neg"})


def isSbjOrObj(arg: Argument) -> bool:
    return in_v1(arg.root.gov_rel) in ("nsubj", "dobj", "iobj")


def isNotPronoun(arg: Argument) -> bool:
    return arg.root.tag != "PRP" and arg.root.text.lower() not in ("that", "this", "which", "what")


def has_direct_arc(pred: Predicate, arg: Argument) -> bool:
    return arg.root.gov is pred.root


def apply_filters(_filter: Callable[..., bool], pred: Predicate, passive: bool = False) -> bool:
    """A filter of arguments holds if it holds of some argument."""
    if _filter in (isSbjOrObj, isNotPronoun):
        return any(map(_filter, pred.arguments))
    if _filter is has_direct_arc:
        return any(has_direct_arc(pred, each) for each in pred.arguments)
    return hasSubj(pred, passive) if _filter is hasSubj else _filter(pred)


def filter_events_SPRL(event: Predicate, parse: UDParse) -> bool:
    is_plain = isPredVerb(event) and isGoodAncestor(event) and isGoodDescendants(event)
    return is_plain and isNotInterrogative(parse) and hasSubj(event, passive=True)


def filter_events_NUCL(event: Predicate, parse: UDParse) -> bool:
    return filter_events_SPRL(event, parse) and hasSubj(event) and isNotCopula(event) and isNotHave(event)
