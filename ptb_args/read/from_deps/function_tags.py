"""Sorts the dependents of a clause's head, and gives them the function tags that their relations imply."""

from collections.abc import Callable
from typing import Final

from ptb_args.core.english.lemmas import verb_lemma
from ptb_args.core.english.phrases import first_verb_tag, is_time
from ptb_args.core.english.wordlists import listed
from ptb_args.core.limits import NEAR
from ptb_args.core.treebank.labels import CLAUSES
from ptb_args.core.treebank.tree import Tree
from ptb_args.read.from_deps.graph import COMPLEMENTS, Item
from ptb_args.read.from_deps.partial_tree import SERIES, PartialTree, is_wh
from ptb_args.read.from_deps.relations import Role

_Tags = tuple[str, ...]
_TEMPORAL: Final = frozenset("after before once till until when whenever".split())
_LEFT_TO_RESTORING: Final = ("PP", "ADVP", "INTJ", "LST", "CONJP")


class TaggedDependent:
    """A dependent with its phrase, and its verb with its lemma."""

    def __init__(self, item: Item, node: Tree, verb: Item, lemma: str | None, is_ud: bool) -> None:
        self.item = item
        self.node = node
        self.verb = verb
        self.lemma = lemma
        self.is_ud = is_ud


def _clause(each: TaggedDependent) -> _Tags:
    if each.item.at < each.verb.at:
        return ("TPC",) if each.is_ud else ()
    return ("PRD",) if each.lemma == "be" and not each.verb.having(Role.PREDICATIVE) else ()


def _open_clause(each: TaggedDependent) -> _Tags:
    return _clause(each) if each.node.cat in CLAUSES or each.node.cat == "PP" else ("PRD",)


def _object(each: TaggedDependent) -> _Tags:
    return ("NOM",) if each.node.cat in CLAUSES else ()


def _dative(each: TaggedDependent) -> _Tags:
    """She gave it *me*; she gave it *to me*."""
    follows_object = any(each.verb.at < other.at < each.item.at for other in each.verb.having(Role.OBJECT))
    is_marked = {"NP": follows_object, "PP": each.item.leaf.low == "to"}.get(each.node.cat)
    return ("DTV",) if is_marked else _object(each)


def _adverbial(each: TaggedDependent) -> _Tags:
    item, cat = each.item, each.node.cat
    if cat in _LEFT_TO_RESTORING or (cat == "SBAR" and _is_question(each)):
        return ()
    if cat == "S" and first_verb_tag(each.node) == "TO":
        return ("PRP",)
    opens_with_time = cat == "SBAR" and item.children and item.children[0].leaf.low in _TEMPORAL
    return ("TMP",) if opens_with_time or (cat == "NP" and is_time(item.leaf)) else ("ADV",)


def _is_question(each: TaggedDependent) -> bool:
    """UD often has an adverbial clause in: tell me *where it is*; let me know *when it comes*."""
    if each.node.children[0].cat != "WHADVP" or each.lemma not in listed("verb: asking") or each.item.at < each.verb.at:
        return False
    complements = each.verb.having(*COMPLEMENTS)
    has_room = not complements or (each.lemma in ("ask", "tell") and len(complements) == 1)
    return has_room and (each.item.children[0].leaf.low != "when" or each.lemma in ("know", "remember"))


_BY_ROLE: dict[Role, Callable[[TaggedDependent], _Tags]] = {
    Role.PREDICATIVE: lambda each: ("PRD",),
    Role.VOCATIVE: lambda each: ("VOC",),
    Role.CLAUSE: _clause,
    Role.OPEN_CLAUSE: _open_clause,
    Role.OBJECT: _object,
    Role.EXPLETIVE: _object,
    Role.DATIVE: _dative,
    **dict.fromkeys([*SERIES, Role.PARATAXIS], lambda each: ()),
}


def function_tags(dependent: TaggedDependent) -> _Tags:
    return _BY_ROLE.get(dependent.item.role, _adverbial)(dependent)


OBJECTS: Final = frozenset({Role.OBJECT, Role.DATIVE})
_ADVERBIALS: Final = frozenset({Role.OBLIQUE, Role.ADVERB, Role.AGENT, Role.PREPOSITIONAL_OBJECT, Role.LOOSE})
_MAY_BE_WH: Final = OBJECTS | _ADVERBIALS | {Role.SUBJECT, Role.PREDICATIVE, Role.OPEN_CLAUSE}
_LATEST_EXPLETIVE: Final = 2  # Words after the verb: is *there*; is n't *there*.


class ClauseParts:
    def __init__(self, head: Item, tree: PartialTree) -> None:
        self.head = head
        # The head of a small clause is no verb, and has no lemma here.
        self.lemma = verb_lemma(head.leaf) if head.is_verb or head.leaf.cat == "TO" else None
        self.left = [each for each in head.children if each.at < head.at]
        self.right = head.children[len(self.left) :]
        self.prefix = self._take_prefix()
        self.subject = self._subject()
        self.wh = self._wh_phrase(tree)
        self.conjuncts = [each for each in self.right if each.role is Role.CONJUNCT and each.lifted_from is None]
        self.displaced = self._displaced()

    def _take_prefix(self) -> list[Tree]:
        """Takes the first two tokens of a hyphenated verb out of the dependents."""
        tags = [each.leaf.cat for each in self.left[-2:] if each.role is Role.PART and not each.children]
        if self.lemma is None or len(tags) != 2 or tags[1] != "HYPH":
            return []
        hyphen = self.left.pop()
        prefix = self.left.pop()
        return [prefix.leaf, hyphen.leaf]

    def _subject(self) -> Item | None:
        """An expletive, or else the last subject before the head, or else the first after it."""
        own = [each for each in self.head.children if each.lifted_from is None]
        for each in own:
            if each.role is Role.EXPLETIVE and each.at <= self.head.at + _LATEST_EXPLETIVE:
                return each
        subjects = [each for each in own if each.role is Role.SUBJECT]
        for each in reversed(subjects):
            if each.at < self.head.at:
                return each
        return subjects[0] if subjects else None

    def _wh_phrase(self, tree: PartialTree) -> Item | None:
        """It is the subject, or stands before that."""
        for each in self.left[:NEAR]:
            may_be_one = each.role in _MAY_BE_WH and not tree.is_clause(each)
            if may_be_one and (is_wh(each) or self._is_relative_that(each)):
                return each
            if each is self.subject:
                break
        return None

    def _is_relative_that(self, word: Item) -> bool:
        opens_relative_clause = self.head.role is Role.RELATIVE_CLAUSE and word is self.left[0]
        return opens_relative_clause and word.leaf.low == "that" and word.first == word.last

    def _displaced(self) -> list[Item]:
        """What is understood here and stands elsewhere. A fronted PP or adverb counts only if it is a wh-phrase."""
        if self.lemma is None:
            return []
        own = [each for each in self.left if each.lifted_from is None]
        found = [each for each in own if each is self.wh or each.role in OBJECTS]
        found += [each for each in own if each.role is Role.PREDICATIVE and each is not self.wh]
        found += [each for each in self.head.lifted_away if each.role in _MAY_BE_WH or each.role is Role.CLAUSE]
        return [each for each in found if each.role is not Role.LOOSE]
