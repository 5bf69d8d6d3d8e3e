"""Undoes what parsers and NLTK do to a tree to make it binary."""

import re
from typing import Final

from ptb_args.core.treebank.labels import parse_label, tag_of
from ptb_args.core.treebank.tree import Tree
from ptb_args.read.inputs.record import PHRASE

# @VP, VP* and VP|<NP-NP> mark a part of their parent, S+VP and NP_NN a chain, and NP^<S> or NP^S a note of the parent.
_BINARIZED: Final = re.compile(
    r"\((?:@[A-Z]|[A-Z]+[_*]|[A-Z][^\s()]*?(?:\|<|\+[A-Z]|\^<[^\s()]*>|\^[A-Z][^\s()]*\s*\())"
)
_SIGNS: Final = ("(@", "+", "<", "^", "_", "* (", "*\n")
_NOTE: Final = re.compile(r"\^<[^>]*>")


def is_binarized(text: str) -> bool:
    return any(map(text.__contains__, _SIGNS)) and bool(_BINARIZED.search(text))


def unbinarize(root: Tree) -> Tree:
    """The parents and spans are to be set again afterwards."""
    for node in reversed(list(root.walk())):
        if node.children:
            node.children = [part for child in node.children for part in _parts(child)]
    return _restore_label(root)


def _parts(node: Tree) -> list[Tree]:
    text = node.label.plain
    if node.children and (text.startswith("@") or text.endswith("*") or "|<" in text):
        return node.children
    return [_restore_label(node)]


def _restore_label(node: Tree) -> Tree:
    text = _NOTE.sub("", node.label.plain)
    text = text.partition("^")[0] if node.children else text
    *above, own = re.split(r"(?<=\w)[+_](?=.)" if PHRASE.match(text.replace("_", " ")) else r"(?<=\w)\+(?=.)", text)
    if own != node.label.plain:
        marks = node.label.text.removeprefix(node.label.plain)
        node.label = parse_label(own + marks)
        node.cat = tag_of(node.label, node.word) if node.word else node.label.category
    for label in reversed(above):
        phrase = Tree(parse_label(label), "", None, 0, 0)
        phrase.children = [node]
        node = phrase
    return node
