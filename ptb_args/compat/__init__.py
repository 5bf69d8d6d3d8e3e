"""PredPatt's own names, so that a program written for it runs with only its import changed.

>>> found = PredPatt.from_constituency("(S (NP (NNP Ann)) (VP (VBZ mends) (NP (NNS nets))))")
>>> [each.phrase() for each in found.instances]
['?a mends ?b']

The classes here only wrap the results of `ptb_args.analyse.predpatt`.
"""

from ptb_args.compat import filters
from ptb_args.compat.filters import (
    apply_filters,
    filter_events_NUCL,
    filter_events_SPRL,
    has_direct_arc,
    hasSubj,
    isGoodAncestor,
    isGoodDescendants,
    isNotCopula,
    isNotHave,
    isNotInterrogative,
    isNotPronoun,
    isPredVerb,
    isSbjOrObj,
)
from ptb_args.compat.parses import DepTriple, UDParse, dep_v1, dep_v2, load_conllu
from ptb_args.compat.patterns import Argument, Predicate, PredPatt, PredPattOpts, Token

__all__ = [
    "Argument",
    "DepTriple",
    "PredPatt",
    "PredPattOpts",
    "Predicate",
    "Token",
    "UDParse",
    "apply_filters",
    "dep_v1",
    "dep_v2",
    "filter_events_NUCL",
    "filter_events_SPRL",
    "filters",
    "hasSubj",
    "has_direct_arc",
    "isGoodAncestor",
    "isGoodDescendants",
    "isNotCopula",
    "isNotHave",
    "isNotInterrogative",
    "isNotPronoun",
    "isPredVerb",
    "isSbjOrObj",
    "load_conllu",
]
