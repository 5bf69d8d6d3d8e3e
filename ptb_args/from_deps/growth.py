"""The phrases of nouns, adjectives, adverbs and prepositions, and what all phrases share while a tree grows."""

from bisect import bisect
from dataclasses import dataclass, field

from ptb_args.english.phrases import is_time
from ptb_args.from_deps.graph import AUXILIARIES, BY_POSITION, Item
from ptb_args.from_deps.relations import Role
from ptb_args.treebank.labels import EMPTY, parse_label
from ptb_args.treebank.tree import Tree

SERIES = (Role.CONJUNCT, Role.CONJUNCTION)
OUTSIDE = (Role.PARATAXIS, Role.INTERJECTION, Role.VOCATIVE, Role.REPARANDUM)
_CATEGORIES = {"JJ": "ADJP", "RB": "ADVP", "WR": "ADVP", "RP": "ADVP", "IN": "PP", "TO": "PP", "UH": "INTJ"}
_CATEGORIES |= {"CC": "CONJP", "LS": "LST", "VB": "ADJP", "XX": "X"}
_WORDS = (Role.MODIFIER, Role.PART, Role.CASE, Role.MARKER, Role.CONJUNCTION, *AUXILIARIES)
_SET_APART = (Role.ROOT, Role.PARATAXIS, *_WORDS)  # Their phrases may get another label.
_SIGNS_OF_A_CLAUSE = (Role.SUBJECT, Role.EXPLETIVE, Role.MARKER, *AUXILIARIES)
_NOMINAL = (Role.SUBJECT, Role.OBJECT, Role.EXPLETIVE, Role.POSSESSOR, Role.VOCATIVE, Role.APPOSITION)


def phrase(label: str, children: list[Tree]) -> Tree:
    """Spans and parents are set once the tree is whole."""
    node = Tree(parse_label(label), "", None, 0, 0)
    node.children = children
    return node


def tagged(node: Tree, *tags: str) -> Tree:
    index = [] if node.label.index is None else [str(node.label.index)]
    node.label = parse_label("-".join([node.cat, *tags, *index]))
    return node


def empty(word: str) -> Tree:
    return Tree(parse_label(EMPTY), word, None, 0, 0)


@dataclass
class Growth:
    leaves: list[Tree]
    is_ud: bool
    made: dict[Item, Tree] = field(default_factory=dict)
    _indices: dict[Item, int] = field(default_factory=dict)

    def is_clause(self, item: Item) -> bool:
        """A participle before a noun is none, as in the Treebank."""
        if item.is_verb and not (item.role in _WORDS or (item.role is Role.CONJUNCT and self._modifies(item.head))):
            return item.role is not Role.OBLIQUE or not item.is_preposition
        if item.leaf.cat == "TO" and item.role is Role.OPEN_CLAUSE:
            return not item.is_preposition  # We want *to*.
        return bool(item.below and item.having(*_SIGNS_OF_A_CLAUSE))

    def _modifies(self, item: Item | None) -> bool:
        return item is not None and item.role is Role.MODIFIER

    def gap(self, label: str, kind: str, antecedent: Item) -> Tree:
        """A trace. Its antecedent gets the index when it is placed."""
        return phrase(label, [empty(f"{kind}-{self._indices.setdefault(antecedent, len(self._indices) + 1)}")])

    def placed(self, item: Item, node: Tree) -> Tree:
        if item in self._indices and node.children:
            node.label = parse_label(f"{node.label.sequence}-{self._indices[item]}")
        return node

    def gaps_of(self, item: Item) -> list[Tree]:
        """For what was lifted from a word that is no verb: *T* if it went to the left, and otherwise *ICH*."""
        return [
            self.gap(category_of(each, self), "*T*" if each.at < item.at else "*ICH*", each)
            for each in item.lost
            if each.role not in (*_WORDS, *SERIES, *OUTSIDE, Role.LOOSE)
        ]

    def of(self, item: Item) -> Tree:
        """The phrase of a dependent of a word that is no verb."""
        node = self.made[item]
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
        return self.placed(item, node)


def category_of(item: Item, growth: Growth) -> str:
    if item in growth.made and growth.made[item].children:
        return growth.made[item].cat
    if growth.is_clause(item) and item.is_verb:
        return "SBAR"
    if item.is_preposition:
        return "PP"
    cat = _CATEGORIES.get(item.leaf.cat[:2], "NP")
    is_counted = item.role is Role.PREPOSITIONAL_OBJECT and item.leaf.low in ("many", "more", "most", "few", "other")
    if cat != "NP" and (
        item.role in _NOMINAL or is_counted or any(e.leaf.cat in ("DT", "PRP$") for e in item.below[:1])
    ):
        return "NP"
    return "ADVP" if cat == "PP" and item.role in (Role.ADVERB, Role.MODIFIER) else cat


def is_wh(item: Item) -> bool:
    """Who; whose boat; how many; in which; some of which."""
    if item.is_wh_word:
        return True
    inner = item.having(Role.MODIFIER, Role.POSSESSOR, Role.ADVERB, Role.PREPOSITIONAL_OBJECT, Role.OBLIQUE)
    return not item.is_verb and item.last - item.first < 12 and any(map(is_wh, inner))


def phrase_of(item: Item, growth: Growth, below: list[Item] | None = None) -> Tree:
    """With `below`, of only these dependents."""
    is_whole, below = below is None, item.below if below is None else below
    cat = category_of(item, growth)
    if item.role not in _SET_APART and not item.lost and (not below or below[-1].at < item.at):
        return phrase(cat, [*map(growth.of, below), item.leaf])
    middle = bisect(below, item.at, key=BY_POSITION)
    left, right = below[:middle], below[middle:]
    # At the root, what stands outside the phrase makes a fragment.
    before, after = 0, len(right)
    if is_whole and item.role in (Role.ROOT, Role.PARATAXIS):
        before = next((n for n in range(len(left), 0, -1) if left[n - 1].role in (*OUTSIDE, Role.CONJUNCTION)), 0)
        after = next((n for n, each in enumerate(right) if each.role in OUTSIDE), after)
    series = next((n for n in range(after) if right[n].role in SERIES and right[n].home is None), after) if after else 0
    node = _simple(item, cat, left[before:], right[:series], growth)
    if series < after:
        node = _coordinated(node, item, right[series:after], growth)
    if item.role is Role.MODIFIER and node.cat == "NP":
        is_number = item.leaf.cat in ("CD", "$") and all(not each.leaf.cat.startswith("NN") for each in below)
        node = phrase("QP" if is_number else "NML", node.children)
    elif item.role in _WORDS and node.cat in ("PP", "ADVP") and item.having(Role.PART):
        node = phrase("CONJP", node.children) if item.role is Role.CONJUNCTION else node
    if before or after < len(right):
        return phrase("FRAG", [*_outside(left[:before], growth), node, *_outside(right[after:], growth)])
    return phrase("FRAG", [node]) if item.role is Role.ROOT and node.cat != "NP" else node


def stays_a_word(item: Item) -> bool:
    """Whether, without dependents, it needs no phrase of its own."""
    head = item.head
    if item.role in _WORDS or (item.role is Role.POSSESSOR and item.leaf.cat in ("PRP$", "WP$")):
        return True
    if item.role is Role.CONJUNCT:
        return head is not None and head.role in (Role.MODIFIER, Role.CASE, *AUXILIARIES)
    is_negation = item.leaf.low in ("not", "n't")
    return item.role is Role.ADVERB and (is_negation or (head is not None and not head.is_verb and item.at < head.at))


def _outside(items: list[Item], growth: Growth) -> list[Tree]:
    return [growth.made[each] if each.role is Role.PARATAXIS else growth.of(each) for each in items]


def _simple(item: Item, cat: str, left: list[Item], right: list[Item], growth: Growth) -> Tree:
    """A noun phrase has its determiners and compounds inside, and what follows the noun one level up."""
    close = next((n for n, each in enumerate(right) if each.role not in _WORDS), len(right))
    words = [*map(growth.of, left), item.leaf, *map(growth.of, right[:close])]
    rest = [*map(growth.of, right[close:]), *growth.gaps_of(item)]
    ending = [rest.pop()] if rest and rest[-1].cat == "POS" else []
    if cat == "NP" and rest:
        return phrase(cat, [phrase(cat, words), *rest, *ending])
    return phrase(cat, [*words, *rest, *ending])


def _coordinated(first: Tree, item: Item, rest: list[Item], growth: Growth) -> Tree:
    parts = list(map(growth.of, rest))
    conjuncts = [node for each, node in zip(rest, parts, strict=True) if each.role is Role.CONJUNCT]
    if any(node.word for node in conjuncts):
        return phrase(first.cat, [*first.children, *parts])
    is_alike = all(node.cat == first.cat for node in conjuncts)
    is_fragment = item.role is Role.ROOT and not is_alike
    return phrase(first.cat if is_alike or first.cat == "NP" else "FRAG" if is_fragment else "UCP", [first, *parts])
