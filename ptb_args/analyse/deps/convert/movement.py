"""What traces show about dependencies."""

from dataclasses import dataclass

from ptb_args.analyse.deps.convert.site import Parse
from ptb_args.core.dependencies import Edge
from ptb_args.core.treebank.labels import CLAUSES, WH_PHRASES
from ptb_args.core.treebank.traces import Traces, split_trace
from ptb_args.core.treebank.tree import Sentence, Tree

_MOVEMENTS = ("*T*", "*ICH*", "*EXP*")
_UNDERSTOOD = ("*", "*PRO*", "*T*", "*RNR*", "*EXP*")


@dataclass(frozen=True, slots=True)
class Gap:
    kind: str
    phrase: Tree  # The largest empty phrase around the trace.
    host: Tree  # Its parent, which has words.
    antecedent: Tree | None
    referent: Tree | None


def find_gaps(sentence: Sentence, movements_only: bool) -> list[Gap]:
    wanted = _MOVEMENTS if movements_only else _UNDERSTOOD
    empties = [empty for empty in sentence.empties if split_trace(empty.word)[0] in wanted]
    if not empties:
        return []
    traces = Traces(sentence)
    gaps = []
    for empty in empties:
        phrase = empty
        while phrase.parent is not None and phrase.parent.start == phrase.parent.end:
            phrase = phrase.parent
        if phrase is not empty and phrase.parent is not None:
            referent = None if movements_only else traces.referent(phrase)
            gaps.append(Gap(split_trace(empty.word)[0], phrase, phrase.parent, traces.antecedent(phrase), referent))
    return gaps


def follow_movements(gaps: list[Gap], parse: Parse) -> None:
    """UD v2 attaches a wh-phrase or an extraposed phrase where it is understood, however far off."""
    done = set()
    for gap in gaps:
        if gap.antecedent is None or gap.antecedent.start == gap.antecedent.end or gap.antecedent in done:
            continue
        moved, host = gap.antecedent, gap.host
        done.add(moved)  # Of several gaps in a coordination, the first counts.
        if gap.kind == "*EXP*" and (clause := host.parent):
            parse.attach(host, clause, "expl", "expletive_trace")
            parse.attach(moved, clause, "csubj", "expletive_trace")
        elif gap.kind == "*ICH*" and host.cat == "NP" and moved.cat in _OF_NOUN:
            is_relative = moved.cat == "SBAR" and any(kid.cat in WH_PHRASES for kid in moved.children)
            parse.attach(moved, host, "rcmod" if is_relative else _OF_NOUN[moved.cat], "extraposed_phrase")
        elif gap.kind == "*T*" and moved.cat in WH_PHRASES and host.cat in ("VP", "S", "SQ"):
            parse.attach(moved, host, _role_of_gap(gap), "wh_trace")


_OF_NOUN = {"PP": "nmod", "NP": "appos", "SBAR": "acl", "S": "acl", "VP": "acl"}


def _role_of_gap(gap: Gap) -> str:
    tags = gap.phrase.label.tags
    if "SBJ" in tags:
        return "nsubj"
    if gap.phrase.cat == "NP" and not gap.phrase.label.is_adverbial:
        return "xcomp" if "PRD" in tags else "dobj"
    return "advmod" if gap.antecedent and gap.antecedent.cat in ("WHADVP", "WHADJP") else "obl"


def understood_edges(gaps: list[Gap], converted: dict[Tree, Tree], with_adverbs: bool = False) -> list[Edge]:
    """An edge from each predicate to what its traces stand for; to 0 if the tree says that nothing is meant.

    `converted` has each node's twin in the copy that was converted.
    """
    edges, twins = [], {node: twin for node, twin in converted.items() if node.start < node.end}
    for gap in gaps:
        if gap.host not in twins or (gap.referent and gap.referent not in twins):
            continue  # Restoring made this phrase after the conversion.
        relation, governor = _understood_relation(gap, twins[gap.host], with_adverbs)
        if relation is None or not governor:
            continue
        dependent = twins[gap.referent].anchor.end if gap.referent else 0
        if dependent != governor and (dependent or relation == "nsubj"):
            edges.append(Edge(relation, governor, dependent))
        wh = gap.antecedent
        if dependent and wh is not None and wh is not gap.referent and wh.start < wh.end:
            edges.append(Edge("ref", dependent, twins[wh].anchor.end))
    return list(dict.fromkeys(edges))


def _understood_relation(gap: Gap, host: Tree, with_adverbs: bool) -> tuple[str | None, int]:
    phrase = gap.phrase
    if gap.kind == "*EXP*":
        return "csubj", host.parent.anchor.end if host.parent else 0
    if "SBJ" in phrase.label.tags:
        return "nsubj", host.anchor.end
    if host.cat == "PP" and host.parent is not None and host.parent.cat == "VP":
        return "nmod", host.parent.anchor.end
    if host.cat != "VP" or "PRD" in phrase.label.tags:
        return None, 0
    if phrase.cat in CLAUSES:
        return "ccomp", host.anchor.end
    if phrase.cat == "NP" and not phrase.label.is_adverbial:
        return "nsubjpass" if gap.kind == "*" else "dobj", host.anchor.end
    if phrase.cat in ("PP", "NP"):
        return "nmod", host.anchor.end
    return "advmod" if with_adverbs else None, host.anchor.end
