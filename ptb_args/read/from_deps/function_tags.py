"""The function tags that a relation gives to a verb's dependent."""

from collections.abc import Callable
from typing import Final

from ptb_args.core.english.phrases import first_verb_tag, is_time
from ptb_args.core.english.wordlists import listed
from ptb_args.core.treebank.labels import CLAUSES
from ptb_args.core.treebank.tree import Tree
from ptb_args.read.from_deps.graph import COMPLEMENTS, Item
from ptb_args.read.from_deps.partial_tree import SERIES
from ptb_args.read.from_deps.relations import Role

_Tags = tuple[str, ...]
_TEMPORAL: Final = frozenset("after before once till until when whenever".split())
_LEFT_TO_RESTORING: Final = ("PP", "ADVP", "INTJ", "LST", "CONJP")


class Dependent:
    """A dependent with its phrase, and its verb with its lemma."""

    def __init__(self, item: Item, node: Tree, verb: Item, lemma: str | None, is_ud: bool) -> None:
        self.item = item
        self.node = node
        self.verb = verb
        self.lemma = lemma
        self.is_ud = is_ud


def _clause(each: Dependent) -> _Tags:
    if each.item.at < each.verb.at:
        return ("TPC",) if each.is_ud else ()
    return ("PRD",) if each.lemma == "be" and not each.verb.having(Role.PREDICATIVE) else ()


def _open_clause(each: Dependent) -> _Tags:
    return _clause(each) if each.node.cat in CLAUSES or each.node.cat == "PP" else ("PRD",)


def _object(each: Dependent) -> _Tags:
    return ("NOM",) if each.node.cat in CLAUSES else ()


def _dative(each: Dependent) -> _Tags:
    """She gave it *me*; she gave it *to me*."""
    follows_object = any(each.verb.at < other.at < each.item.at for other in each.verb.having(Role.OBJECT))
    is_marked = {"NP": follows_object, "PP": each.item.leaf.low == "to"}.get(each.node.cat)
    return ("DTV",) if is_marked else _object(each)


def _adverbial(each: Dependent) -> _Tags:
    item, cat = each.item, each.node.cat
    if cat in _LEFT_TO_RESTORING or (cat == "SBAR" and _is_question(each)):
        return ()
    if cat == "S" and first_verb_tag(each.node) == "TO":
        return ("PRP",)
    opens_with_time = cat == "SBAR" and item.below and item.below[0].leaf.low in _TEMPORAL
    return ("TMP",) if opens_with_time or (cat == "NP" and is_time(item.leaf)) else ("ADV",)


def _is_question(each: Dependent) -> bool:
    """UD often has an adverbial clause in: tell me *where it is*; let me know *when it comes*."""
    if each.node.children[0].cat != "WHADVP" or each.lemma not in listed("verb: asking") or each.item.at < each.verb.at:
        return False
    complements = each.verb.having(*COMPLEMENTS)
    has_room = not complements or (each.lemma in ("ask", "tell") and len(complements) == 1)
    return has_room and (each.item.below[0].leaf.low != "when" or each.lemma in ("know", "remember"))


_BY_ROLE: dict[Role, Callable[[Dependent], _Tags]] = {
    Role.PREDICATIVE: lambda each: ("PRD",),
    Role.VOCATIVE: lambda each: ("VOC",),
    Role.CLAUSE: _clause,
    Role.OPEN_CLAUSE: _open_clause,
    Role.OBJECT: _object,
    Role.EXPLETIVE: _object,
    Role.DATIVE: _dative,
    **dict.fromkeys([*SERIES, Role.PARATAXIS], lambda each: ()),
}


def function_tags(dependent: Dependent) -> _Tags:
    return _BY_ROLE.get(dependent.item.role, _adverbial)(dependent)
