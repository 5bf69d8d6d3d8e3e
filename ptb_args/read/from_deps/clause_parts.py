"""Sorts the dependents of a clause's head, before any of its phrases are built.

In *what she co - wrote*, the subject is *she*, the wh-phrase is *what*, and the prefix is *co -*. *What* is also
displaced: it needs a gap after the verb.
"""

from typing import Final

from ptb_args.core.english.lemmas import verb_lemma
from ptb_args.core.limits import NEAR
from ptb_args.core.treebank.tree import Tree
from ptb_args.read.from_deps.graph import Item
from ptb_args.read.from_deps.partial_tree import PartialTree, is_wh
from ptb_args.read.from_deps.relations import Role

OBJECTS: Final = frozenset({Role.OBJECT, Role.DATIVE})
_ADVERBIALS: Final = frozenset({Role.OBLIQUE, Role.ADVERB, Role.AGENT, Role.PREPOSITIONAL_OBJECT, Role.LOOSE})
_MAY_BE_WH: Final = OBJECTS | _ADVERBIALS | {Role.SUBJECT, Role.PREDICATIVE, Role.OPEN_CLAUSE}
_LATEST_EXPLETIVE: Final = 2  # Words after the verb: is *there*; is n't *there*.


class ClauseParts:
    def __init__(self, head: Item, tree: PartialTree) -> None:
        self.head = head
        # The head of a small clause is no verb, and has no lemma here.
        self.lemma = verb_lemma(head.leaf) if head.is_verb or head.leaf.cat == "TO" else None
        self.left = [each for each in head.below if each.at < head.at]
        self.right = head.below[len(self.left) :]
        self.prefix = self._take_prefix()
        self.subject = self._subject()
        self.wh = self._wh_phrase(tree)
        self.conjuncts = [each for each in self.right if each.role is Role.CONJUNCT and each.lifted_from is None]
        self.displaced = self._displaced()

    def _take_prefix(self) -> list[Tree]:
        """Takes the first two tokens of a hyphenated verb out of the dependents."""
        tags = [each.leaf.cat for each in self.left[-2:] if each.role is Role.PART and not each.below]
        if self.lemma is None or len(tags) != 2 or tags[1] != "HYPH":
            return []
        hyphen = self.left.pop()
        prefix = self.left.pop()
        return [prefix.leaf, hyphen.leaf]

    def _subject(self) -> Item | None:
        """An expletive, or else the last subject before the head, or else the first after it."""
        own = [each for each in self.head.below if each.lifted_from is None]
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
