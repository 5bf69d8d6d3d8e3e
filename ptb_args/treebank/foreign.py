"""The trees of other libraries, known by their attributes, so that none of the libraries is imported."""

import re
from typing import Any, Protocol

from ptb_args.errors import InputError
from ptb_args.limits import MAX_DEPTH, TOO_DEEP
from ptb_args.treebank.labels import parse_label
from ptb_args.treebank.parsing import UNTAGGED
from ptb_args.treebank.tree import Tree


class ForeignTree(Protocol):
    """NLTK's tree, Stanza's tree, or a spaCy span that benepar has parsed."""

    @property
    def label(self) -> Any: ...


class StanzaSentence(Protocol):
    @property
    def constituency(self) -> Any: ...


class StanzaDocument(Protocol):
    @property
    def sentences(self) -> Any: ...


def sentences_of(thing: Any) -> list[Any] | None:
    """Of a document of Stanza or spaCy; None for anything else."""
    if hasattr(thing, "sentences") and hasattr(thing, "num_words"):
        return list(thing.sentences)
    return list(thing.sents) if hasattr(type(thing), "sents") and not hasattr(thing, "label") else None


def from_foreign(thing: Any) -> Tree | str:
    """A tree of ours, or its bracketed text."""
    if (found := sentences_of(thing)) is not None:
        if len(found) != 1:
            raise InputError(f"a document of {len(found)} sentences where one tree was expected; pass each sentence")
        thing = found[0]
    if hasattr(thing, "constituency"):
        if thing.constituency is None:
            raise InputError("this sentence has no tree; add the processor 'constituency' to Stanza's pipeline")
        thing = thing.constituency
    if hasattr(type(thing), "has_extension"):
        if not thing.has_extension("parse_string"):
            raise InputError("this span has no tree; add benepar to spaCy's pipeline")
        return str(thing._.parse_string)
    if _parts(thing) is None:
        raise TypeError(
            f"expected a tree (ours, NLTK's, Stanza's or benepar's) or a bracketed string, not {type(thing).__name__}"
        )
    return _copy(thing)


def _parts(node: Any) -> tuple[Any, list[Any]] | None:
    """The label and the children, with a word as a string."""
    label = getattr(node, "label", None)
    if callable(label):
        return label(), list(node)
    if hasattr(node, "is_preterminal"):
        return label or "", [each if each.children else each.label for each in node.children]
    return None


def _copy(tree: Any) -> Tree:
    top = Tree(parse_label(""), "", None, 0, 0)
    stack: list[tuple[Any, Tree, int]] = [(tree, top, 0)]
    while stack:
        source, parent, depth = stack.pop()
        if (parts := _parts(source)) is None:
            raise InputError(UNTAGGED.format(near=source))
        if depth > MAX_DEPTH:
            raise InputError(TOO_DEEP)
        label, children = parts
        is_leaf = len(children) == 1 and isinstance(children[0], str) and children[0] != ""
        if is_leaf and children[0].isspace():
            continue
        node = Tree(parse_label(_escape(str(label))), _escape(children[0]) if is_leaf else "", None, 0, 0)
        parent.children.append(node)
        if not is_leaf:
            stack += [(child, node, depth + 1) for child in reversed(children)]
    return top.children[0] if top.children else top


def _escape(text: str) -> str:
    """These libraries let a word hold brackets and spaces, which bracketed text cannot."""
    text = re.sub(r"(?<!\\)\)", "-RRB-", re.sub(r"(?<!\\)\(", "-LRB-", text))
    return re.sub(r"[ \t\n\r\f\v]", "\u00a0", text)
