"""A tree as the converter sees it, which takes it apart.

The converter gives each node two attributes, from the bottom up: `anchor` is the token that heads it, and `cats` its
children's categories.
"""

from ptb_args.core.treebank.labels import parse_label
from ptb_args.core.treebank.tree import Sentence, Tree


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
