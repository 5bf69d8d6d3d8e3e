"""PredPatt's filters, each true of what is kept. They work on both versions of UD."""

from ptb_args.compat.patterns import Argument, Predicate, Token, in_v1

_BE = frozenset("be am is are was were being been".split())
_EMBEDDING = frozenset("acl acl:relcl advcl case ccomp compound conj csubj mwe nmod parataxis xcomp".split())
_EMBEDDING |= {"obl", "obl:agent", "fixed", "advcl:relcl"}  # What UD v2 calls some of these.


def _below(predicate: Predicate) -> set[str]:
    return {in_v1(each.rel) for each in predicate.root.dependents}


def isPredVerb(pred: Predicate) -> bool:
    return pred.root.tag.startswith("V")


def isNotCopula(pred: Predicate) -> bool:
    return "cop" not in _below(pred) and not any(each.dep.text.lower() in _BE for each in pred.root.dependents)


def isNotHave(pred: Predicate) -> bool:
    return pred.root.text not in ("have", "has", "had")


def isNotInterrogative(pred: Predicate) -> bool:
    return all(token.text != "?" for token in pred.tokens)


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
