"""What all phrases share while a tree is built from the bottom up: the finished phrases, and the indices of traces."""

from typing import Final

from ptb_args.core.english.phrases import is_time
from ptb_args.core.treebank.labels import EMPTY, parse_label
from ptb_args.core.treebank.tree import Tree
from ptb_args.read.from_deps.graph import AUXILIARIES, Item
from ptb_args.read.from_deps.relations import Role

SERIES: Final = frozenset({Role.CONJUNCT, Role.CONJUNCTION})
# These stand outside the structure of their head's phrase.
OUTSIDE: Final = frozenset({Role.PARATAXIS, Role.INTERJECTION, Role.VOCATIVE, Role.REPARANDUM})
# The Treebank has these as bare words in their head's phrase.
BARE_WORDS: Final = frozenset({Role.MODIFIER, Role.PART, Role.CASE, Role.MARKER, Role.CONJUNCTION, *AUXILIARIES})

_WITHOUT_GAP: Final = BARE_WORDS | SERIES | OUTSIDE | {Role.LOOSE}
_SIGNS_OF_A_CLAUSE: Final = frozenset({Role.SUBJECT, Role.EXPLETIVE, Role.MARKER, *AUXILIARIES})
_NOMINAL: Final = frozenset({Role.SUBJECT, Role.OBJECT, Role.EXPLETIVE, Role.POSSESSOR, Role.VOCATIVE, Role.APPOSITION})
_MAY_HOLD_WH_WORD: Final = frozenset(
    {Role.MODIFIER, Role.POSSESSOR, Role.ADVERB, Role.PREPOSITIONAL_OBJECT, Role.OBLIQUE}
)
_LONGEST_WH_PHRASE: Final = 12  # Words.
# By the first two letters of the head's tag. Any other head makes a noun phrase.
_CATEGORIES: Final = {
    **{"JJ": "ADJP", "VB": "ADJP", "RB": "ADVP", "WR": "ADVP", "RP": "ADVP"},
    **{"IN": "PP", "TO": "PP", "UH": "INTJ", "CC": "CONJP", "LS": "LST", "XX": "X"},
}


def phrase(label: str, children: list[Tree]) -> Tree:
    """A new phrase. Spans and parents are set once the tree is whole."""
    node = Tree(parse_label(label), "", None, 0, 0)
    node.children = children
    return node


def tagged(node: Tree, *tags: str) -> Tree:
    """Gives a phrase these function tags in place of its own."""
    if tags != node.label.tags:
        index = [] if node.label.index is None else [str(node.label.index)]
        node.label = parse_label("-".join([node.cat, *tags, *index]))
    return node


def empty(word: str) -> Tree:
    return Tree(parse_label(EMPTY), word, None, 0, 0)


def is_wh(item: Item) -> bool:
    """Whether a word heads a wh-phrase: who; whose boat; how many; in which; some of which."""
    if item.is_wh_word:
        return True
    if item.is_verb or item.last - item.first >= _LONGEST_WH_PHRASE:
        return False
    return any(each.role in _MAY_HOLD_WH_WORD and is_wh(each) for each in item.children)


class PartialTree:
    """A tree under construction. `phrases` has the finished phrase of each word that has had its turn."""

    def __init__(self, leaves: list[Tree], is_ud: bool) -> None:
        self.leaves = leaves
        self.is_ud = is_ud
        self.phrases: dict[Item, Tree] = {}
        self._indices: dict[Item, int] = {}

    def is_clause(self, item: Item) -> bool:
        """Whether a word heads a clause. A participle before a noun does not, as in the Treebank."""
        if item.is_verb and item.role not in BARE_WORDS and not _is_conjoined_modifier(item):
            return item.role is not Role.OBLIQUE or not item.is_preposition
        if item.leaf.cat == "TO" and item.role is Role.OPEN_CLAUSE:
            return not item.is_preposition  # We want *to*.
        return any(each.role in _SIGNS_OF_A_CLAUSE for each in item.children)

    def category(self, item: Item) -> str:
        """The category of a word's phrase, also before that is built."""
        finished = self.phrases.get(item)
        if finished is not None and finished.children:
            return finished.cat
        if item.is_verb and self.is_clause(item):
            return "SBAR"
        if item.is_preposition:
            return "PP"
        category = _CATEGORIES.get(item.leaf.cat[:2], "NP")
        if category == "NP" or _serves_as_noun(item):
            return "NP"
        if category == "PP" and item.role in (Role.ADVERB, Role.MODIFIER):
            return "ADVP"
        return category

    def gap(self, label: str, kind: str, antecedent: Item) -> Tree:
        """A phrase that holds a trace. Its antecedent gets the index from `with_index`."""
        index = self._indices.setdefault(antecedent, len(self._indices) + 1)
        return phrase(label, [empty(f"{kind}-{index}")])

    def with_index(self, item: Item, node: Tree) -> Tree:
        """A word's phrase, with an index if some trace points to it."""
        if item in self._indices and node.children:
            node.label = parse_label(f"{node.label.sequence}-{self._indices[item]}")
        return node

    def gaps_of(self, item: Item) -> list[Tree]:
        """For what was lifted from a word that is no verb: *T* if it went to the left, and otherwise *ICH*."""
        return [
            self.gap(self.category(each), "*T*" if each.at < item.at else "*ICH*", each)
            for each in item.lifted_away
            if each.role not in _WITHOUT_GAP
        ]

    def dependent(self, item: Item) -> Tree:
        """The phrase of a dependent of a word that is no verb, with its function tag."""
        node = self.phrases[item]
        if item.role is Role.REPARANDUM:
            return phrase("EDITED", [node])
        if node.word:
            return node
        if item.role is Role.PARATAXIS:
            return phrase("PRN", [node])
        if item.role is Role.PREPOSITIONAL_OBJECT and item.head and item.head.role is Role.AGENT and node.cat == "NP":
            tagged(node, "LGS")
        elif item.role is Role.PREPOSITIONAL_OBJECT and node.cat == "S":
            tagged(node, "NOM")
        elif item.role is Role.OBLIQUE and node.cat == "NP" and item.head and item.at > item.head.at:
            tagged(node, "TMP" if is_time(item.leaf) else "ADV")
        return self.with_index(item, node)

    def dependents(self, items: list[Item]) -> list[Tree]:
        return [self.dependent(each) for each in items]


def _is_conjoined_modifier(item: Item) -> bool:
    """A salted and *smoked* cod."""
    return item.role is Role.CONJUNCT and item.head is not None and item.head.role is Role.MODIFIER


def _serves_as_noun(item: Item) -> bool:
    """Its role or its determiner shows it: the *poor*; for *many*."""
    if item.role in _NOMINAL:
        return True
    if item.role is Role.PREPOSITIONAL_OBJECT and item.leaf.low in ("many", "more", "most", "few", "other"):
        return True
    return bool(item.children) and item.children[0].leaf.cat in ("DT", "PRP$")
