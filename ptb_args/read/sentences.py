"""From a record, a string or another library's tree to the `Sentence` that an analysis works on."""

from collections.abc import Callable, Iterable, Iterator
from itertools import chain, islice
from typing import Any, TypeVar

from ptb_args.core.annotation import JUDGED_TREES, PARSER, annotation_in_file, annotation_of, usual_annotation
from ptb_args.core.dependencies import Dependencies
from ptb_args.core.english.universal import COARSE_TAGS
from ptb_args.core.errors import InputError, Recurring, Warn, ignore, python_warning
from ptb_args.core.treebank.tree import Origin, Sentence, Tree, copy_nodes
from ptb_args.read.from_deps.builder import build_tree
from ptb_args.read.inputs.brackets import SPACED_LABEL, split_trees
from ptb_args.read.inputs.conll import is_foreign
from ptb_args.read.inputs.content import Content, content_of, misfit
from ptb_args.read.inputs.files import text_source
from ptb_args.read.inputs.reader import Reader
from ptb_args.read.inputs.record import Record
from ptb_args.read.inputs.rows import parse_rows
from ptb_args.read.parsers import foreign
from ptb_args.read.parsing import parse_sentence

AnyTree = (
    Tree
    | str
    | foreign.ForeignTree
    | foreign.HasWords
    | foreign.StanzaDocument
    | foreign.SpacyDocument
    | foreign.TokenList
)
AnyTrees = Iterable[AnyTree] | AnyTree
T = TypeVar("T")


def warning_at(record: Record, warn: Warn) -> Warn:
    place = f"{record.file}:{record.line}"
    return lambda message: warn(message.at(place) if isinstance(message, Recurring) else f"{place}: {message}")


def past_bad(read: Callable[[Record, Warn], T], record: Record, skip_bad: bool, warn: Warn) -> tuple[T, bool]:
    """Returns what `read` makes of the record, and whether that was a bad sentence.

    With `skip_bad`, a sentence without tokens takes the place of a bad one, so that the others keep their numbers.
    """
    try:
        return read(record, warn), False
    except InputError as error:
        if record.given:
            raise  # A program's own tree has no place in a file, and is never skipped.
        placed = error.at(record.file, record.line)
        if not skip_bad:
            raise InputError(f"{placed.cause} (--skip-bad goes on past it)", placed.file, placed.line) from None
        warn(f"skipped {record.id} at {placed}")
        return read(record.emptied(), ignore), True


def records_of(trees: AnyTrees) -> Iterator[tuple[Record, Any]]:
    """Yields a record for each of a program's trees, with that tree. Together they are judged as a file would be."""
    pairs = ((_record_of(tree, f"tree-{number}"), tree) for number, tree in enumerate(several_trees(trees), 1))
    ahead = list(islice(pairs, JUDGED_TREES))
    usual = usual_annotation([text for pair in ahead if (text := _text_to_judge(*pair))])
    for record, tree in chain(ahead, pairs):
        text = _text_to_judge(record, tree)
        yield record._replace(annotation=annotation_in_file(text, usual)) if text else record, tree


def _text_to_judge(record: Record, tree: object) -> str | None:
    """A tree from `read_trees` was judged with its own file, and dependencies need no judging."""
    is_judged = record.annotation.is_from_dependencies or (isinstance(tree, Tree) and tree.line is not None)
    return None if is_judged or record.given is None else str(record.given.root)


def _record_of(tree: AnyTree, default_id: str) -> Record:
    """Wraps a tree, so that it can go wherever the sentences of a file go."""
    sentence, _ = sentence_of(tree, default_id)
    words = " ".join(sentence.words())
    return Record(sentence.id, "<tree>", 0, words, meta=sentence.meta, annotation=sentence.annotation, given=sentence)


def read_tree(record: Record, warn: Warn) -> Tree:
    """Returns the record's tree as a program gets it, with its id, line and metadata."""
    root = read_record(record, warn).root
    root.origin = Origin(record.id, record.line, record.annotation, record.meta)
    return root


def read_record(record: Record, warn: Warn) -> Sentence:
    """Returns a new sentence each time, which the caller is free to change."""
    if record.given:
        sentence = record.given.copy()
        sentence.annotation, sentence.meta = record.annotation, record.meta
        return sentence
    if record.problem:
        raise InputError(record.problem, record.file, record.line)
    try:
        if record.scheme:
            sentence = build_tree(
                parse_rows(record)[0], record.scheme, record.id, warning_at(record, warn), record.meta
            )
        else:
            sentence = parse_sentence(record.text, record.id)
    except InputError as error:
        raise error.at(record.file, record.line) from None
    sentence.annotation, sentence.meta = record.annotation, record.meta
    if not sentence.tokens:
        warning_at(record, warn)(f"sentence {record.id} has no tokens (a failed parse?); it keeps its number")
    return sentence


def several_trees(trees: AnyTrees) -> Iterator[Any]:
    """One tree counts as several, and a document as its sentences."""
    given = trees if isinstance(trees, Iterable) and not foreign.is_one(trees) else [trees]
    for each in given:
        sentences = foreign.sentences_of(each)
        yield from [each] if sentences is None else sentences


def own_sentence(tree: AnyTree, default_id: str = "tree-1") -> Sentence:
    """A sentence that shares nothing with the argument, so that an analysis is free to change it."""
    sentence, is_shared = sentence_of(tree, default_id)
    if is_shared:
        origin, sentence = sentence.root.origin, sentence.copy()
        sentence.root.origin = origin
    return sentence


def sentence_of(tree: AnyTree, default_id: str = "tree-1") -> tuple[Sentence, bool]:
    """Returns the sentence, and whether it shares the caller's nodes and so has to be copied before it is edited."""
    if isinstance(tree, Iterator):
        raise TypeError("this takes one tree, not a corpus; pass corpus[0], or loop over the corpus")
    if isinstance(tree, Tree) and hasattr(tree, "origin"):
        sentence = Sentence.of(tree, tree.id or default_id, tree.origin.annotation)
        sentence.meta = tree.metadata
        return sentence, True
    if isinstance(tree, Tree):
        root = copy_nodes(reversed(list(tree.walk())))[tree]
        return Sentence.of(root, default_id, annotation_of(str(root))), False
    found = tree if isinstance(tree, str) else foreign.from_foreign(tree)
    if not isinstance(found, foreign.Rows):
        return _from_string(str(found), default_id), False
    if is_foreign("".join(f"1\t{word.form}\n" for word in found.words)):
        python_warning("this does not look like English, and the rules are for English")
    sentence = build_tree(found.words, found.scheme, found.id or default_id, python_warning, found.meta)
    sentence.meta = found.meta
    sentence.root.origin = Origin(found.id, None, sentence.annotation, found.meta)
    return sentence, False


def sentence_by_model(span: Any, model: str) -> Sentence:
    """Returns a sentence of spaCy, for which the rules will be those for the model that parsed it."""
    found = foreign.from_foreign(span)
    if not isinstance(found, foreign.Rows):
        return own_sentence(span)
    return build_tree(found.words, found.scheme, "tree-1", python_warning, {PARSER: model})


def _from_string(text: str, id: str) -> Sentence:
    if "\t" in text and content_of(text) in (Content.CONLLU, Content.CONLLU_TREES):
        records = list(Reader().records([text_source(text, "tree" if "(" in text[:50] else "text")]))
        if len(records) > 1:
            raise InputError(f"{len(records)} sentences where one was expected; read several with read_trees")
        return read_record(records[0], python_warning)
    skipped: list[str] = []
    text = SPACED_LABEL.sub("(", text.replace("\ufeff", ""))
    pieces = list(split_trees(iter([text + "\n"]), "<string>", skipped.append))
    for piece in pieces:
        if piece.problem:
            raise InputError(piece.problem, "<string>", piece.line)
    if not pieces:
        raise InputError(
            f"no bracketed tree in {text[:40]!r}; parse raw text with parse_text, or read a file with read_trees"
        )
    if len(pieces) > 1:
        raise InputError(f"{len(pieces)} trees where one was expected; read several with read_trees")
    for message in filter(None, [*skipped, misfit(text)]):
        python_warning(message)
    return read_record(Record(id, "<string>", *pieces[0], annotation=annotation_of(text)), ignore)


def parse_conllu(record: Record) -> Dependencies:
    words, surround = parse_rows(record)
    # CoreNLP's seven columns have no universal tag.
    rows = tuple([word if word.upos else word._replace(upos=COARSE_TAGS.get(word.xpos, "X")) for word in words])
    scheme, text = record.scheme or "ud2", record.meta.get("text")
    return Dependencies(record.id, rows, scheme, text, _surround=surround, metadata=record.meta)
