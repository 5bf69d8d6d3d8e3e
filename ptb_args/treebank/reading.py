"""The ways in for a program: files, strings and other libraries' trees."""

from collections.abc import Iterable, Iterator
from typing import Any

from ptb_args.errors import InputError, Warn, python_warning
from ptb_args.inputs.annotation import annotation_of
from ptb_args.inputs.brackets import split_trees
from ptb_args.inputs.content import misfit
from ptb_args.inputs.reading import Reader
from ptb_args.inputs.record import FAILED_PARSE, Record
from ptb_args.inputs.sources import AnyInput, library_sources
from ptb_args.treebank.foreign import ForeignTree, StanzaDocument, StanzaSentence, from_foreign, sentences_of
from ptb_args.treebank.parsing import parse_sentence
from ptb_args.treebank.tree import Origin, Sentence, Tree, copy_nodes

AnyTree = Tree | str | ForeignTree | StanzaSentence | StanzaDocument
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
        root.origin = Origin(record.id, record.line, record.annotation)
        yield root


def read_record(record: Record, warn: Warn) -> Sentence:
    if record.problem:
        raise InputError(record.problem, record.file, record.line)
    try:
        sentence = parse_sentence(record.text, record.id)
    except InputError as error:
        raise error.at(record.file, record.line) from None
    sentence.annotation = record.annotation
    if not sentence.tokens:
        warn(f"{record.file}:{record.line}: sentence {record.id} has no tokens (a failed parse?); it keeps its number")
    return sentence


def parse_tree(tree: AnyTree, id: str | None = None) -> Tree:
    """A tree of ours from a bracketed string or another library's tree, or a copy of ours. Results carry its `id`."""
    if id is not None and (not isinstance(id, str) or id.split() != [id]):
        raise ValueError(f"an id is text without spaces, not {id!r}")
    sentence = own_sentence(tree)
    root = sentence.root
    root.origin = Origin(id or root.id, root.line, sentence.annotation)
    return root


def several_trees(trees: AnyTrees) -> Iterator[Any]:
    """One tree counts as several, and a document as its sentences."""
    is_one = isinstance(trees, str) or hasattr(trees, "label") or sentences_of(trees) is not None
    for each in trees if isinstance(trees, Iterable) and not is_one else [trees]:
        sentences = sentences_of(each)
        yield from [each] if sentences is None else sentences


def own_sentence(tree: AnyTree, default_id: str = "tree-1") -> Sentence:
    """A sentence that shares nothing with the argument, so that an analysis is free to change it."""
    sentence, is_shared = sentence_of(tree, default_id)
    if is_shared:
        origin, sentence = sentence.root.origin, sentence.copy()
        sentence.root.origin = origin
    return sentence


def sentence_of(tree: AnyTree, default_id: str = "tree-1") -> tuple[Sentence, bool]:
    """With whether it shares the caller's nodes, and so has to be copied before it is edited."""
    if isinstance(tree, Tree):
        if hasattr(tree, "origin"):
            return Sentence.of(tree, tree.id or default_id, tree.origin.annotation), True
        root = copy_nodes(reversed(list(tree.walk())))[tree]
        return Sentence.of(root, default_id, annotation_of(str(root))), False
    found = tree if isinstance(tree, str) else from_foreign(tree)
    return _from_string(str(found), default_id), False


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
    return read_record(Record(id, "<string>", *pieces[0], annotation=annotation_of(text)), lambda message: None)
