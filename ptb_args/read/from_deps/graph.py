"""A sentence's dependencies, in a form that is easy to change, and with no arcs that cross in the end."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from itertools import pairwise
from operator import attrgetter
from typing import Final

from ptb_args.core.dependencies import Word
from ptb_args.core.errors import InputError
from ptb_args.core.limits import MAX_DEPTH, TOO_DEEP
from ptb_args.core.rules import Rule, StageOf
from ptb_args.core.treebank.labels import PUNCTUATION, VERB_TAGS, parse_label
from ptb_args.core.treebank.tree import Tree
from ptb_args.read.from_deps.relations import Role

AUXILIARIES: Final = (Role.AUXILIARY, Role.PASSIVE_AUXILIARY)
COMPLEMENTS: Final = (Role.OBJECT, Role.DATIVE, Role.PREDICATIVE, Role.OPEN_CLAUSE, Role.CLAUSE)
_OF_MARKS: Final = (Role.PUNCTUATION, Role.LOOSE, Role.ROOT, Role.CONJUNCTION)  # A dash in a range is a preposition.
BY_POSITION: Final = attrgetter("at")


class Item:
    """A word that is no punctuation, with its head and its dependents."""

    def __init__(self, leaf: Tree, role: Role, relation: str, at: int) -> None:
        self.leaf = leaf
        self.role = role
        self.relation = relation  # As the source names it.
        self.at = at  # Its place among the sentence's items.
        self.head: Item | None = None
        self.children: list[Item] = []  # Its dependents, in order.
        # The places of the first and last items of its phrase. They are known once no arcs cross.
        self.first = self.last = 0
        # A word whose arc crossed another is lifted to a higher head. Both it and its true head remember that.
        self.lifted_from: Item | None = None
        self.lifted_away: list[Item] = []
        self.next_word: Item | None = None
        self.follows_quotation = False  # The quotation ends in a mark, and so is no word in scare quotes.
        self.follows_bracket = False  # Only square brackets count.
        self.shares_object_with: Item | None = None  # A conjunct of this verb.

    @property
    def is_verb(self) -> bool:
        return self.leaf.cat in VERB_TAGS or self.leaf.cat == "MD"

    @property
    def is_wh_word(self) -> bool:
        return self.leaf.cat in ("WP", "WDT", "WP$", "WRB")

    @property
    def is_preposition(self) -> bool:
        """Whether it has the object of a preposition, or had one that was lifted."""
        for each in self.children + self.lifted_away:
            if each.role is Role.PREPOSITIONAL_OBJECT and (each.lifted_from is None or each.lifted_from is self):
                return True
        return False

    def having(self, *roles: Role) -> list["Item"]:
        """Its dependents in these roles."""
        return [each for each in self.children if each.role in roles]

    def attach(self, head: "Item", role: Role | None = None) -> None:
        """Makes it a dependent of another head."""
        if self.head is not None:
            self.head.children.remove(self)
        self.head, self.role = head, role or self.role
        head.children.append(self)
        head.children.sort(key=BY_POSITION)

    def promote(self, role: Role, taken: list["Item"]) -> None:
        """It takes its head's place and some of its dependents, and the head becomes its own, in this role."""
        old = self.head
        assert old and old.head
        self.attach(old.head, old.role)
        self.relation, old.relation = old.relation, self.relation
        old.attach(self, role)
        # A conjunction goes where the conjunct after it goes.
        for conjunction, following in pairwise(old.children):
            if conjunction.role is Role.CONJUNCTION and following in taken and conjunction not in taken:
                taken = [*taken, conjunction]
        for each in taken:
            if each is not self:
                each.attach(self)

    def retag(self, tag: str) -> None:
        self.leaf.label = replace(parse_label(tag), lemma=self.leaf.label.lemma if self.is_verb else "")
        self.leaf.cat = self.leaf.label.category


def items_of(words: Sequence[Word], leaves: list[Tree], roles: list[Role]) -> list[Item]:
    """The words in order, and last an item above the root. Punctuation is left out, as any phrase can take it."""
    kept: dict[int, Item] = {}  # By the words' numbers.
    for word, leaf, role in zip(words, leaves, roles, strict=True):
        if leaf.cat not in PUNCTUATION or role not in _OF_MARKS:
            kept[word.id] = Item(leaf, role, word.deprel, len(kept))
    if not kept:
        return []
    items = list(kept.values())
    for n in range(1, len(items)):
        items[n - 1].next_word = items[n]
    _note_marks(leaves, kept)
    root = _link(words, kept)
    above_root = Item(root.leaf, Role.ROOT, "root", 0)  # With it, promoting a word needs no special case.
    root.attach(above_root, Role.ROOT)
    return [*items, above_root]


def _note_marks(leaves: list[Tree], kept: dict[int, Item]) -> None:
    for mark in leaves[1:]:
        if mark.cat in ("''", "-LRB-") and (following := kept.get(mark.end + 1)):
            following.follows_quotation = mark.cat == "''" and leaves[mark.start - 1].cat in (",", ".", ":")
            following.follows_bracket = mark.word == "["


def _link(words: Sequence[Word], kept: dict[int, Item]) -> Item:
    """Hangs each item from its head, and returns the root. Of several roots, the later ones hang from the first."""
    root: Item | None = None
    for number, item in kept.items():
        head = words[number - 1].head
        while head and head not in kept:
            head = words[head - 1].head
        if not head and root is None:
            root = item
            continue
        if not head or item.role is Role.ROOT:
            item.role = Role.PARATAXIS
        item.head = kept[head] if head else root
        assert item.head
        item.head.children.append(item)
    assert root
    return root


def _top_down(root: Item) -> list[Item]:
    order, level = [root], root.children
    for _ in range(MAX_DEPTH):
        if not level:
            return order
        order += level
        level = [each for item in level for each in item.children]
    raise InputError(TOO_DEEP)


def without_crossing(root: Item) -> list[Item]:
    """Each word keeps the dependents whose phrases adjoin its own, and hands the others up to its head.

    In the result, heads come before their dependents.
    """
    root.head = None
    order, is_changed = _top_down(root), False
    for item in reversed(order):
        item.first = item.last = item.at
        if below := item.children:
            item.first, item.last = min(item.at, below[0].first), max(item.at, below[-1].last)
            if is_changed or sum([each.last - each.first + 1 for each in below]) != item.last - item.first:
                is_changed = bool(_lift_from(item)) or is_changed
    return _top_down(root) if is_changed else order


def _lift_from(item: Item) -> list[Item]:
    item.first = item.last = item.at
    below, kept, lifted = sorted(item.children, key=BY_POSITION), [], []
    for each in [e for e in reversed(below) if e.at < item.at] + [e for e in below if e.at > item.at]:
        if each.last + 1 == item.first or each.first - 1 == item.last:
            item.first, item.last = min(item.first, each.first), max(item.last, each.last)
            kept.append(each)
        else:
            lifted.append(each)
    item.children = sorted(kept, key=BY_POSITION)
    for each in lifted:
        assert item.head
        if each.lifted_from is None:
            each.lifted_from = item
            item.lifted_away.append(each)
        each.head = item.head
        item.head.children.append(each)
    return lifted


# A step of the builder is tried on each word that has a dependent in one of the roles that `having` names. It returns
# something true if it changed anything.
STEP: Final[StageOf[Callable[[Item], object]]] = StageOf("spacy trf ud")
BuilderStep = Rule[Callable[[Item], object]]


def role_names(*roles: Role) -> str:
    return " ".join([role.name for role in roles])
