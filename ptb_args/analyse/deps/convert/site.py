"""What a conversion rule sees: the dependencies so far, a phrase, and the tree as the converter takes it apart."""

from collections.abc import Collection
from typing import Final

from ptb_args.core.treebank.labels import parse_label
from ptb_args.core.treebank.tree import Sentence, Tree

# Rules look this many siblings away at most, which keeps their time linear in a huge flat phrase.
WINDOW: Final = 60


class Parse:
    """The dependencies so far. Lists run over the tokens from 0; a head counts from 1, and 0 is the root."""

    __slots__ = ("heads", "moves", "passive", "relations", "rules", "tokens")

    def __init__(self, tokens: list[Tree]) -> None:
        self.tokens = tokens
        self.heads = [0] * len(tokens)
        self.relations = ["root"] * len(tokens)
        self.rules = ["root"] * len(tokens)
        self.moves = 0  # How many words the methods below have moved.
        self.passive: dict[int, bool] = {}  # For UD v2, the voice of each main verb.

    def relation(self, node: Tree) -> str:
        return self.relations[node.anchor.start]

    def attach(self, node: Tree, governor: Tree, relation: str, rule: str) -> None:
        """Moves a node under another, unless that would make a cycle or lose the root."""
        word, above = node.anchor.end, governor.anchor.end
        while above and above != word:
            above = self.heads[above - 1]
        if not above and self.heads[word - 1]:
            self.heads[word - 1] = governor.anchor.end
            self.relations[word - 1] = relation
            self.rules[word - 1] = rule
            self.moves += 1

    def move_mark(self, mark: int, head: int) -> None:
        """Gives a mark or a conjunction another head. Its relation stays as it is."""
        self.heads[mark] = head
        self.moves += 1

    def promote(self, node: Tree, phrase: Tree, relation: str, rule: str, keep: Collection[str] = ()) -> None:
        """Makes a dependent of a phrase's head its head. The old head keeps only the relations in `keep`."""
        new, old = node.anchor.end, phrase.anchor.end
        if self.heads[new - 1] != old:
            return
        for i in range(phrase.start, phrase.end):
            if self.heads[i] == old and "*" not in keep and self.relations[i] not in keep:
                self.heads[i] = new
        self.heads[new - 1] = 0
        self.heads[old - 1], self.relations[old - 1], self.rules[old - 1] = new, relation, rule
        phrase.anchor = node.anchor
        self.moves += 1


class Shape:
    """A phrase as categories alone: `parent` over `cats`, of which the one at `head` is the head."""

    __slots__ = ("cats", "head", "parent", "scheme")

    def __init__(self, scheme: str, parent: str, cats: tuple[str, ...], head: int) -> None:
        self.scheme = scheme
        self.parent = parent
        self.cats = cats
        self.head = head

    def left(self, i: int) -> str:
        return self.cats[i - 1] if i > 0 else ""

    def right(self, i: int) -> str:
        return self.cats[i + 1] if i + 1 < len(self.cats) else ""

    def before(self, i: int) -> tuple[str, ...]:
        return self.cats[i - WINDOW if i > WINDOW else 0 : i]

    def after(self, i: int) -> tuple[str, ...]:
        return self.cats[i + 1 : i + WINDOW]

    def around(self, i: int) -> tuple[str, ...]:
        return self.cats[i - WINDOW if i > WINDOW else 0 : i + WINDOW]


class Site(Shape):
    """The phrase itself. Its children are converted already, so they have their `anchor` and `cats`."""

    __slots__ = ("kids", "node", "parse")

    node: Tree
    kids: list[Tree]

    def __init__(self, scheme: str, parse: Parse) -> None:
        super().__init__(scheme, "", (), 0)
        self.parse = parse

    def word(self) -> str:
        """The head child, in lower case, if it is a word."""
        return self.kids[self.head].low


def some(wanted: frozenset[str], cats: Collection[str]) -> bool:
    return not wanted.isdisjoint(cats)


def child(node: Tree, cat: str) -> Tree | None:
    return node.children[node.cats.index(cat)] if cat in node.cats else None


def grandchildren(node: Tree, cat: str) -> tuple[str, ...]:
    """The categories under the first child of this category."""
    return node.children[node.cats.index(cat)].cats if cat in node.cats else ()


def first_sbar(clause: Tree) -> Tree:
    """The first SBAR of a coordination."""
    while clause.cats[:1] == ("SBAR",):
        clause = clause.children[0]
    return clause


def has_word(node: Tree, words: Collection[str]) -> bool:
    return any(kid.low in words for kid in node.children[:WINDOW])


def verb_phrases(node: Tree) -> list[Tree]:
    """The VPs below a node, through VPs alone."""
    found = [node]
    for phrase in found:
        if "VP" in phrase.cats and len(found) < WINDOW:
            found += [kid for kid in phrase.children[:WINDOW] if kid.cat == "VP"]
    return found[1:]


# A tree as the converter sees it, which takes it apart.
#
# The converter gives each node two attributes, from the bottom up: `anchor` is the token that heads it, and `cats` its
# children's categories.


def prepare(sentence: Sentence) -> tuple[list[Tree], list[Tree]]:
    """The tokens, and the phrases with children first. What has no words is taken out of the tree."""
    tokens, phrases = sentence.tokens, sentence.phrases
    for token in tokens:
        token.anchor, token.cats = token, ()
    for phrase in phrases:
        if phrase.start == phrase.end:
            _remove(phrase)
        elif phrase.cat == "NP" and (tags := phrase.label.tags):
            # While converting, a noun phrase with an adverbial tag is a category of its own.
            if "TMP" in tags:
                phrase.cat = "NP-TMP"
            elif "ADV" in tags:
                phrase.cat = "NP-ADV"
            else:
                phrase.cat = "NP"
    for empty in sentence.empties:
        _remove(empty)
    return tokens, [phrase for phrase in phrases if phrase.start < phrase.end]


def _remove(empty: Tree) -> None:
    if (parent := empty.parent) and parent.start < parent.end and empty in parent.children:
        parent.children = [child for child in parent.children if child.start < child.end]


def group(node: Tree, start: int, end: int, category: str) -> Tree:
    """Wraps some children in a new phrase."""
    kids = node.children[start:end]
    phrase = Tree(parse_label(category), "", node, kids[0].start, kids[-1].end)
    phrase.children = kids
    for kid in kids:
        kid.parent = phrase
    node.children[start:end] = [phrase]
    return phrase


def flatten(node: Tree, i: int) -> list[Tree]:
    """Puts a child's children in its place."""
    inner = node.children[i].children
    for kid in inner:
        kid.parent = node
    node.children[i : i + 1] = inner
    return []
