"""The ways in for a program: files, strings and NLTK's trees."""

import re
from collections.abc import Iterable, Iterator
from typing import Any, Protocol

from ptb_args.errors import InputError, Warn, python_warning
from ptb_args.inputs.brackets import split_trees
from ptb_args.inputs.content import misfit
from ptb_args.inputs.reading import Reader
from ptb_args.inputs.record import FAILED_PARSE, Record
from ptb_args.inputs.sources import AnyInput, library_sources
from ptb_args.limits import MAX_DEPTH, MAX_TOKENS, TOO_DEEP, TOO_LONG
from ptb_args.treebank.labels import parse_label
from ptb_args.treebank.parsing import UNTAGGED, finish, parse_sentence
from ptb_args.treebank.tree import Sentence, Tree, copy_nodes


class NltkTree(Protocol):
    def label(self) -> Any: ...
    def __iter__(self) -> Iterator[Any]: ...


AnyTree = Tree | NltkTree | str
AnyTrees = Iterable[AnyTree] | AnyTree


def read_trees(*inputs: AnyInput, encoding: str | None = None, skip_bad: bool = False) -> Iterator[Tree]:
    """Streams the trees of files, folders, `-`, `nltk:NAME`, open files or text. Each has its `id` and its `line`.

    With `skip_bad`, a malformed tree gives a warning and an empty tree instead of an InputError.
    """
    for record in Reader(encoding=encoding, skip_bad=skip_bad).records(list(library_sources(inputs))):
        try:
            root = read_record(record, python_warning).root
        except InputError as error:
            if not skip_bad:
                raise
            python_warning(f"skipped {error}")
            root = parse_sentence(FAILED_PARSE).root
        root.origin = (record.id, record.line)
        yield root


def read_record(record: Record, warn: Warn) -> Sentence:
    if record.problem:
        raise InputError(record.problem, record.file, record.line)
    try:
        sentence = parse_sentence(record.text, record.id)
    except InputError as error:
        raise error.at(record.file, record.line) from None
    if not sentence.tokens:
        warn(f"{record.file}:{record.line}: sentence {record.id} has no tokens (a failed parse?); it keeps its number")
    return sentence


def parse_tree(tree: AnyTree, id: str | None = None) -> Tree:
    """A tree of ours from a bracketed string or an `nltk.Tree`, or a copy of one of ours. Results carry its `id`."""
    root = own_sentence(tree).root
    if id is not None:
        if not isinstance(id, str) or id.split() != [id]:
            raise ValueError(f"an id is text without spaces, not {id!r}")
        root.origin = (id, root.line)
    return root


def several_trees(trees: AnyTrees) -> Iterable[Any]:
    """One tree counts as several."""
    return [trees] if isinstance(trees, str | Tree) or hasattr(trees, "label") else trees


def own_sentence(tree: AnyTree, default_id: str = "tree-1") -> Sentence:
    """A sentence that shares nothing with the argument, so that an analysis is free to change it."""
    if isinstance(tree, Tree):
        root = copy_nodes(reversed(list(tree.walk())))[tree]
        if tree.id is not None:
            root.origin = tree.origin
        return Sentence.of(root, tree.id or default_id)
    if isinstance(tree, str):
        return _from_string(tree, default_id)
    if not callable(getattr(tree, "label", None)):
        raise TypeError(f"expected a tree, an nltk.Tree or a bracketed string, not {type(tree).__name__}")
    sentence = Sentence.of(_from_nltk(tree), default_id)
    if len(sentence.tokens) > MAX_TOKENS:
        raise InputError(TOO_LONG)
    text = str(sentence.root)
    if warning := misfit(text):
        python_warning(warning)
    return finish(sentence, text)


def _from_string(text: str, id: str) -> Sentence:
    skipped: list[str] = []
    pieces = list(split_trees(iter([text.replace("\ufeff", "") + "\n"]), "<string>", skipped.append))
    for piece in pieces:
        if piece.problem:
            raise InputError(piece.problem, "<string>", piece.line)
    if not pieces:
        raise InputError(
            f"no bracketed tree in {text[:40]!r}; parse raw text with `ptb-args parse`, or read a file with read_trees"
        )
    if len(pieces) > 1:
        raise InputError(f"{len(pieces)} trees where one was expected; read several with read_trees")
    for message in filter(None, [*skipped, misfit(text)]):
        python_warning(message)
    return read_record(Record(id, "<string>", *pieces[0]), lambda message: None)


def _from_nltk(tree: NltkTree) -> Tree:
    top = Tree(parse_label(""), "", None, 0, 0)
    stack: list[tuple[Any, Tree, int]] = [(tree, top, 0)]
    while stack:
        source, parent, depth = stack.pop()
        if not callable(getattr(source, "label", None)):
            raise InputError(UNTAGGED.format(near=source))
        if depth > MAX_DEPTH:
            raise InputError(TOO_DEEP)
        children = list(source)
        is_leaf = len(children) == 1 and isinstance(children[0], str) and children[0] != ""
        if is_leaf and children[0].isspace():
            continue
        node = Tree(parse_label(_escape(str(source.label()))), _escape(children[0]) if is_leaf else "", None, 0, 0)
        parent.children.append(node)
        if not is_leaf:
            stack += [(child, node, depth + 1) for child in reversed(children)]
    return top.children[0] if top.children else top


def _escape(text: str) -> str:
    """NLTK lets a word hold brackets and spaces, which bracketed text cannot."""
    text = re.sub(r"(?<!\\)\)", "-RRB-", re.sub(r"(?<!\\)\(", "-LRB-", text))
    return re.sub(r"[ \t\n\r\f\v]", "\u00a0", text)
