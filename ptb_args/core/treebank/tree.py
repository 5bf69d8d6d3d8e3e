"""The tree, and a sentence: a tree with its tokens numbered."""

import re
import unicodedata
from collections.abc import Iterable, Iterator, Mapping
from itertools import chain
from typing import Any, Final, NamedTuple

from ptb_args.core.annotation import NO_METADATA, Annotation
from ptb_args.core.treebank.labels import EMPTY, Label, parse_label, tag_of

_ESCAPES: Final = {"-LRB-": "(", "-RRB-": ")", "-LSB-": "[", "-RSB-": "]", "-LCB-": "{", "-RCB-": "}"}
_ESCAPE: Final = re.compile(r"-[LR][RSC]B-|\\[/*()\[\]]")
_UNWRITABLE = {ord("("): "-LRB-", ord(")"): "-RRB-"} | dict.fromkeys(range(0x21), "\ufffd")
_UNWRITABLE |= dict.fromkeys(b" \t\n\r\f\v", "\u00a0")
_PLAIN: Final = {0x2019: "'", 0x2010: "-", 0x2011: "-", 0xAD: None}
_LIGATURE: Final = re.compile("[\ufb00-\ufb06]")
FALSE_APOSTROPHES: Final = "`\u00b4\u02bc\u2032\uff07"  # Accents and primes, which people type for an apostrophe.
# Spellings that the rules know only in their usual form.
_USUAL = {"to-day": "today", "to-morrow": "tomorrow", "to-night": "tonight"}
_USUAL |= {
    clitic.replace("'", mark): clitic for clitic in "n't 's 'm 'd 're 've 'll".split() for mark in FALSE_APOSTROPHES
}


def unescape(word: str) -> str:
    if "\\" in word or "B-" in word:
        return _ESCAPE.sub(lambda match: _ESCAPES.get(match[0], match[0][1]), word)
    return word


def escape(word: str) -> str:
    """Other formats let a word hold brackets and spaces, which bracketed text cannot."""
    return word if word.isalnum() else word.translate(_UNWRITABLE)


def plainly(word: str) -> str:
    """Returns a word without ligatures, combining accents, soft hyphens, a curly apostrophe or italics marks."""
    if not word.isascii():
        word = _LIGATURE.sub(lambda match: unicodedata.normalize("NFKC", match[0]), word.translate(_PLAIN))
        word = unicodedata.normalize("NFC", word)
    return word.strip("_") or word or "-"


def lowered(word: str) -> str:
    """Returns a word as the rules compare it."""
    low = word.lower() if word.isascii() and "_" not in word else plainly(word).lower()
    return _USUAL.get(low, low)


class Origin(NamedTuple):
    """What a root remembers of the sentence that it was read from."""

    id: str | None
    line: int | None
    annotation: Annotation
    meta: Mapping[str, str] = NO_METADATA


class Tree:
    """A phrase with `children`, or a leaf with a `word`. Get one from `parse_tree` or `read_trees`.

    `start` and `end` span its tokens, so they are equal in an empty element.
    """

    __slots__ = ("anchor", "cat", "cats", "children", "end", "label", "low", "origin", "parent", "start", "word")

    origin: Origin  # Set on a root that was handed to a program.
    # These two are private to the converter, which sets them on a tree of its own.
    anchor: "Tree"
    cats: tuple[str, ...]

    def __init__(
        self, label: Label, word: str, parent: "Tree | None", start: int, end: int, cat: str = "", low: str = ""
    ) -> None:
        """`cat` and `low` follow from the label and the word. A caller that knows them already can pass them."""
        self.label: Label = label
        self.cat: str = cat or (tag_of(label, word) if word else label.category)
        self.word: str = word
        self.low: str = low or (word and lowered(word))
        self.children: list[Tree] = []
        self.parent = parent
        self.start = start
        self.end = end

    @property
    def id(self) -> str | None:
        """The sentence's id, on a tree from `read_trees` or one that `parse_tree` gave an id."""
        return self.origin.id if hasattr(self, "origin") else None

    @property
    def line(self) -> int | None:
        """The line that the tree began on, on a tree from `read_trees`."""
        return self.origin.line if hasattr(self, "origin") else None

    @property
    def metadata(self) -> Mapping[str, str]:
        """On a tree from `read_trees`: `file`, `folder`, and the comments or columns that came with the sentence."""
        return self.origin.meta if hasattr(self, "origin") else {}

    @property
    def head(self) -> "Tree | None":
        """The child that is marked as the head, as `mark_heads` marks it, or None."""
        return next((child for child in self.children if child.label.role == "head"), None)

    def walk(self) -> Iterator["Tree"]:
        """This node and all below it, parents first, from left to right."""
        stack = [self]
        while stack:
            node = stack.pop()
            yield node
            stack += node.children[::-1]

    def tokens(self) -> list[str]:
        """The words, unescaped, without empty elements."""
        return [unescape(node.word) for node in self.walk() if node.word and node.cat != EMPTY]

    def to_nltk(self) -> Any:
        """Returns the same tree as an `nltk.Tree`."""
        import nltk

        made: dict[Tree, Any] = {}
        for node in reversed(list(self.walk())):
            below = [c.word if c.label.is_implied else made[c] for c in node.children]
            made[node] = nltk.Tree(node.label.text, [node.word] if node.word else below)
        return made[self]

    def __reduce__(self) -> tuple[Any, ...]:
        """Flat, since pickle's own recursion gives out long before a tree's limit of depth."""
        root = self
        while root.parent is not None:
            root = root.parent
        nodes = list(root.walk())
        if root is not self:
            return _node_at, (root, nodes.index(self))
        rows = [(node.label, node.cat, node.word, len(node.children)) for node in nodes]
        return _from_rows, (rows, getattr(self, "origin", None))

    def __str__(self) -> str:
        return write_line(self)

    def __repr__(self) -> str:
        return write_pretty(self)

    def _repr_html_(self) -> str:
        from ptb_args.core.drawing import draw_tree

        return draw_tree(self)


def _from_rows(rows: list[tuple[Label, str, str, int]], origin: Origin | None) -> Tree:
    finished: list[Tree] = []
    for label, cat, word, count in reversed(rows):
        node = Tree(label, word, None, 0, 0)
        node.cat = cat
        if count:
            node.children = [finished.pop() for _ in range(count)]
        finished.append(node)
    if origin:
        node.origin = origin
    return Sentence.of(node, "").root


def _node_at(root: Tree, position: int) -> Tree:
    return list(root.walk())[position]


class Sentence:
    """What the analyses work on. `phrases` has children before parents, so that none of them needs recursion."""

    __slots__ = ("annotation", "empties", "id", "meta", "phrases", "root", "tokens")

    def __init__(self, root: Tree, tokens: list[Tree], phrases: list[Tree], empties: list[Tree], id: str) -> None:
        self.root = root
        self.tokens = tokens
        self.phrases = phrases
        self.empties = empties
        self.id = id
        self.annotation = Annotation.BARE
        self.meta = NO_METADATA

    @classmethod
    def of(cls, root: Tree, id: str, annotation: Annotation = Annotation.BARE) -> "Sentence":
        sentence = cls(root, [], [], [], id)
        sentence.annotation = annotation
        sentence.renumber()
        return sentence

    def renumber(self) -> None:
        """Numbers the tokens and links the parents, in a tree that was built or changed."""
        self.tokens, self.phrases, self.empties = [], [], []
        tokens = self.tokens
        stack: list[tuple[Tree | None, Iterator[Tree]]] = [(None, iter([self.root]))]
        while stack:
            parent, rest = stack[-1]
            for node in rest:
                node.parent, node.start = parent or node.parent, len(tokens)
                if not node.word:
                    stack.append((node, iter(node.children)))
                    break
                (self.empties if node.cat == EMPTY else tokens).append(node)
                node.end = len(tokens)
            else:
                stack.pop()
                if parent is not None:
                    parent.end = len(tokens)
                    self.phrases.append(parent)

    def __reduce__(self) -> tuple[Any, ...]:
        """A worker is sent only the root, and numbers the tokens again."""
        return _sentence_from, (self.root, self.id, self.annotation, self.meta)

    def copy(self) -> "Sentence":
        return self.copy_with_twins()[0]

    def copy_with_twins(self) -> tuple["Sentence", dict[Tree, Tree]]:
        """Returns a copy, and each node's twin in it."""
        twins = copy_nodes(chain(self.tokens, self.empties, self.phrases))
        tokens, phrases, empties = ([twins[n] for n in nodes] for nodes in (self.tokens, self.phrases, self.empties))
        copy = Sentence(twins[self.root], tokens, phrases, empties, self.id)
        copy.annotation, copy.meta = self.annotation, self.meta
        return copy, twins

    def words(self, start: int = 0, end: int | None = None) -> list[str]:
        return [unescape(token.word) for token in self.tokens[start:end]]

    def strip(self) -> None:
        """Drops the function tags, indices and empty elements, which leaves what a parser would have printed."""
        for phrase in self.phrases:
            phrase.label = parse_label(phrase.cat)
            phrase.children = [child for child in phrase.children if child.start < child.end]
        self.annotation = Annotation.BARE
        self.renumber()


def _sentence_from(root: Tree, id: str, annotation: Annotation, meta: Mapping[str, str]) -> Sentence:
    sentence = Sentence.of(root, id, annotation)
    sentence.meta = meta
    return sentence


def copy_nodes(nodes: Iterable[Tree]) -> dict[Tree, Tree]:
    """Each node's twin in a copy of a tree, whose nodes come with children before parents."""
    twins: dict[Tree, Tree] = {}
    for node in nodes:
        twin = twins[node] = Tree(node.label, node.word, None, node.start, node.end, node.cat, node.low)
        for child in node.children:
            twin.children.append(twins[child])
            twins[child].parent = twin
    return twins


def make_phrase(label: Label, children: list[Tree], parent: Tree | None) -> Tree:
    phrase = Tree(label, "", parent, children[0].start, children[-1].end)
    phrase.children = children
    for child in children:
        child.parent = phrase
    return phrase


# From a tree to brackets. Labels and words come out as they were read.


def write_line(tree: Tree) -> str:
    return _write(tree, pretty=False)


def write_pretty(tree: Tree) -> str:
    """Writes a tree as the Treebank's files have it: a phrase begins a line, and a run of words shares one."""
    return _write(tree, pretty=True)


def _write(tree: Tree, pretty: bool) -> str:
    parts: list[str] = []
    stack = [iter([tree])]
    gap = ""  # What goes before the next word.
    margin = "\n" if pretty else " "
    while stack:
        for node in stack[-1]:
            if node.label.is_implied and node.parent and len(node.parent.children) == 1 and len(stack) > 1:
                parts.append(f" {node.word}")
                continue
            if node.word:
                # A backslash straight before the bracket would escape it.
                parts.append(f"{gap}({node.label.text} {node.word}{' )' if node.word[-1] == _BACKSLASH else ')'}")
                gap = " "
                continue
            after_bare_bracket = len(parts) < 2 and (not parts or parts[0] == "(")
            before = margin
            if after_bare_bracket:
                before = gap if node.children else ""
            parts.append(f"{before}({node.label.text}")
            stack.append(iter(node.children))
            gap = " "
            if pretty:
                margin += "  "
            break
        else:
            stack.pop()
            parts.append(")")
            if pretty:
                gap = margin = margin[:-2]
    return "".join(parts[:-1])


_BACKSLASH = "\\"
