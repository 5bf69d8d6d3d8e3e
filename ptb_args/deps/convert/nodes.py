"""The converter's own copy of a tree, which it is free to take apart."""

from ptb_args.treebank.labels import parse_label
from ptb_args.treebank.tree import NO_CHILDREN, Sentence, Tree


class Node(Tree):
    """`anchor` is the token that heads it, and `cats` its children's categories. Both are set from the bottom up."""

    __slots__ = ("anchor", "cats")

    anchor: "Node"
    cats: tuple[str, ...]
    children: list["Node"]  # type: ignore[assignment]
    parent: "Node | None"


def copy_with_words(sentence: Sentence) -> tuple[list[Node], list[Node], dict[Tree, Node]]:
    """The tokens, the phrases with children first, and each original's twin. What has no words is left out."""
    twins: dict[Tree, Node] = {}
    tokens, phrases, new = [], [], object.__new__
    for token in sentence.tokens:
        node = twins[token] = new(Node)
        node.label = token.label
        node.cat = token.cat
        node.word = token.word
        node.low = token.low
        node.start = token.start
        node.end = token.end
        node.children = NO_CHILDREN  # type: ignore[assignment]
        node.parent = None
        node.anchor = node
        node.cats = ()
        tokens.append(node)
    for phrase in sentence.phrases:
        if phrase.start == phrase.end:
            continue
        node = twins[phrase] = new(Node)
        node.label = label = phrase.label
        node.cat = phrase.cat
        # While converting, a noun phrase with an adverbial tag is a category of its own.
        if label.tags and node.cat == "NP":
            node.cat = "NP-TMP" if "TMP" in label.tags else "NP-ADV" if "ADV" in label.tags else "NP"
        node.word = node.low = ""
        node.start = phrase.start
        node.end = phrase.end
        node.parent = None
        node.children = kids = []
        for child in phrase.children:
            if child.start < child.end:
                kid = twins[child]
                kid.parent = node
                kids.append(kid)
        phrases.append(node)
    return tokens, phrases, twins


def group(node: Node, start: int, end: int, category: str) -> Node:
    """Wraps some children in a new phrase."""
    kids = node.children[start:end]
    phrase = Node(parse_label(category), "", node, kids[0].start, kids[-1].end)
    phrase.children = kids
    for kid in kids:
        kid.parent = phrase
    node.children[start:end] = [phrase]
    return phrase


def flatten(node: Node, i: int) -> list[Node]:
    """Puts a child's children in its place."""
    inner = node.children[i].children
    for kid in inner:
        kid.parent = node
    node.children[i : i + 1] = inner
    return []
