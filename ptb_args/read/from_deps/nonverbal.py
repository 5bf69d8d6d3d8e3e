"""The phrases of nouns, adjectives, adverbs and prepositions.

A noun has its determiners and compounds inside its phrase, what follows it one level up, and its conjuncts above that:

    the old boat on deck and a net      (NP (NP (NP the old boat) (PP on deck)) and (NP a net))
"""

from typing import Final

from ptb_args.core.treebank.tree import Tree
from ptb_args.read.from_deps.graph import AUXILIARIES, Item
from ptb_args.read.from_deps.partial_tree import BARE_WORDS, OUTSIDE, SERIES, PartialTree, phrase
from ptb_args.read.from_deps.relations import Role

_MAY_GET_ANOTHER_LABEL: Final = BARE_WORDS | {Role.ROOT, Role.PARATAXIS}
_CONJOINED_AS_WORDS: Final = frozenset({Role.MODIFIER, Role.CASE, *AUXILIARIES})


def stays_a_word(item: Item) -> bool:
    """Whether a word without dependents needs no phrase of its own."""
    head = item.head
    if item.role in BARE_WORDS:
        return True
    if item.role is Role.POSSESSOR:
        return item.leaf.cat in ("PRP$", "WP$")
    if item.role is Role.CONJUNCT:
        return head is not None and head.role in _CONJOINED_AS_WORDS
    if item.role is Role.ADVERB:
        is_premodifier = head is not None and not head.is_verb and item.at < head.at
        return is_premodifier or item.leaf.low in ("not", "n't")
    return False


def phrase_of(item: Item, tree: PartialTree, dependents: list[Item]) -> Tree:
    """The phrase of a word with these of its dependents."""
    category = tree.category(item)
    is_head_last = not dependents or dependents[-1].at < item.at
    if is_head_last and item.role not in _MAY_GET_ANOTHER_LABEL and not item.lifted_away:
        return phrase(category, [*tree.dependents(dependents), item.leaf])
    left = [each for each in dependents if each.at < item.at]
    right = dependents[len(left) :]
    start, end = _extent(left, right) if item.role in (Role.ROOT, Role.PARATAXIS) else (0, len(right))
    series = next((n for n in range(end) if right[n].role in SERIES and right[n].lifted_from is None), end)
    node = _simple(item, category, left[start:], right[:series], tree)
    if series < end:
        node = _coordinated(node, item, right[series:end], tree)
    node = _relabelled(node, item, dependents)
    if start or end < len(right):
        return phrase("FRAG", [*_outside(left[:start], tree), node, *_outside(right[end:], tree)])
    if item.role is Role.ROOT and node.cat != "NP":
        return phrase("FRAG", [node])
    return node


def _extent(left: list[Item], right: list[Item]) -> tuple[int, int]:
    """Where the phrase of a root begins and ends among its dependents. With the rest it makes a fragment."""
    start = 0
    for n, each in enumerate(left):
        if each.role in OUTSIDE or each.role is Role.CONJUNCTION:
            start = n + 1
    end = next((n for n, each in enumerate(right) if each.role in OUTSIDE), len(right))
    return start, end


def _outside(items: list[Item], tree: PartialTree) -> list[Tree]:
    return [tree.phrases[each] if each.role is Role.PARATAXIS else tree.dependent(each) for each in items]


def _simple(item: Item, category: str, left: list[Item], right: list[Item], tree: PartialTree) -> Tree:
    """The phrase without its conjuncts."""
    close = next((n for n, each in enumerate(right) if each.role not in BARE_WORDS), len(right))
    words = [*tree.dependents(left), item.leaf, *tree.dependents(right[:close])]
    rest = tree.dependents(right[close:]) + tree.gaps_of(item)
    possessive_ending = [rest.pop()] if rest and rest[-1].cat == "POS" else []
    if category == "NP" and rest:
        words = [phrase(category, words)]
    return phrase(category, words + rest + possessive_ending)


def _coordinated(first: Tree, item: Item, series: list[Item], tree: PartialTree) -> Tree:
    parts = tree.dependents(series)
    conjuncts = [node for each, node in zip(series, parts, strict=True) if each.role is Role.CONJUNCT]
    if any(node.word for node in conjuncts):
        return phrase(first.cat, first.children + parts)
    if first.cat == "NP" or all(node.cat == first.cat for node in conjuncts):
        return phrase(first.cat, [first, *parts])
    return phrase("FRAG" if item.role is Role.ROOT else "UCP", [first, *parts])


def _relabelled(node: Tree, item: Item, dependents: list[Item]) -> Tree:
    """The Treebank has labels of its own for *about ten* boats, *cod liver* oil and *as well as*."""
    if item.role is Role.MODIFIER and node.cat == "NP":
        is_number = item.leaf.cat in ("CD", "$") and not any(each.leaf.cat.startswith("NN") for each in dependents)
        return phrase("QP" if is_number else "NML", node.children)
    if item.role is Role.CONJUNCTION and node.cat in ("PP", "ADVP") and item.having(Role.PART):
        return phrase("CONJP", node.children)
    return node
