"""The ways in for a program: files, strings and other libraries' trees."""

from collections.abc import Iterable, Iterator, Mapping
from itertools import islice, tee
from typing import Any, Self, overload

from ptb_args.core.annotation import annotation_of
from ptb_args.core.errors import InputError, Recurring, Warn, cause_of, python_warning
from ptb_args.core.treebank.tree import Origin, Sentence, Tree, copy_nodes
from ptb_args.read.from_deps.builder import build_tree
from ptb_args.read.inputs.brackets import split_trees
from ptb_args.read.inputs.conll import is_foreign
from ptb_args.read.inputs.content import Content, content_of, misfit
from ptb_args.read.inputs.files import AnyInput, Source, library_sources
from ptb_args.read.inputs.reader import Reader, metadata_keys_in
from ptb_args.read.inputs.record import Record
from ptb_args.read.inputs.rows import parse_rows
from ptb_args.read.inputs.sieve import Sieve
from ptb_args.read.inputs.where import AnyWhere, conditions_in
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


class Corpus(Iterator[Tree]):
    """The trees of some inputs. Each loop reads the files anew, but one that follows `next` goes on from there.

    `corpus[0]` and `corpus[:5]` look at trees without taking them.
    """

    def __init__(self, sources: list[Source], encoding: str | None, skip_bad: bool, where: AnyWhere) -> None:
        self._inputs, self._encoding, self._skip_bad = sources, encoding, skip_bad
        self._where = conditions_in(where)
        self._current: Iterator[Record] | None = None
        self._taken = 0  # From the current pass.
        self._is_finished = self._was_read = False
        self._said: set[str] = set()

    def __next__(self) -> Tree:
        self._current = self._current or self._records()
        self._is_finished = True  # Also if reading fails.
        record = next(self._current)
        self._is_finished, self._taken = False, self._taken + 1
        return self._tree(record)

    def __iter__(self) -> Self:
        """An unfinished pass goes on, as with any iterator. After a finished one, the next begins."""
        if self._is_finished:
            self._current, self._taken, self._is_finished = None, 0, False
        return self

    @overload
    def __getitem__(self, place: int) -> Tree: ...

    @overload
    def __getitem__(self, place: slice) -> list[Tree]: ...

    def __getitem__(self, place: int | slice) -> Tree | list[Tree]:
        if all(each.can_be_read_again for each in self._inputs) or self._taken:
            records = self._records()
        else:
            self._current, records = tee(self._current or self._records())
        bounds = (place.start, place.stop, place.step) if isinstance(place, slice) else (place, place + 1, 1)
        is_from_end = (isinstance(place, int) and place < 0) or any(each is not None and each < 0 for each in bounds)
        if isinstance(place, slice):
            return list(map(self._tree, list(records)[place] if is_from_end else islice(records, *bounds)))
        if not (found := list(records)[place:][:1] if is_from_end else list(islice(records, *bounds))):
            raise IndexError(f"the corpus has no sentence {place}")
        return self._tree(found[0])

    def __repr__(self) -> str:
        names = [each.name for each in self._inputs]
        more = f" and {len(names) - 1:,} more" if len(names) > 1 else ""
        taken = f"; {self._taken:,} taken with next" if self._taken and not self._is_finished else ""
        return f"<Corpus of {names[0] if names else 'nothing'}{more}{taken}; look at its trees with corpus[:5]>"

    @property
    def can_start_anew(self) -> bool:
        """Whether two passes from here would give the same trees."""
        return (self._is_finished or not self._taken) and all(each.can_be_read_again for each in self._inputs)

    def close(self) -> None:
        self._current, self._is_finished = iter(()), True

    def warn_if_half_read(self) -> None:
        if self._taken and not self._is_finished:
            python_warning(
                f"the {self._taken} sentence(s) already taken from this corpus are left out; "
                "read it anew, and look at trees with corpus[0] or corpus[:5]"
            )

    def records(self) -> Iterator[Record]:
        """The rest of this pass as text, for a caller that need not parse every sentence."""
        rest, self._current, self._taken = iter(self)._current or self._records(), None, 0
        return rest

    def metadata_keys(self) -> list[str] | None:
        """Those of all its sentences, or None if it is a stream that can be read only once."""
        if not all(each.can_be_read_again for each in self._inputs):
            return None
        return metadata_keys_in(self._inputs, self._encoding)

    def _records(self) -> Iterator[Record]:
        spent = next((each for each in self._inputs if not each.can_be_read_again), None)
        if self._was_read and spent:
            raise InputError("this stream was read already; keep its trees with list(read_trees(...))", spent.name)
        self._was_read, sieve = True, Sieve(self._where)
        for record in Reader(encoding=self._encoding, skip_bad=self._skip_bad).records(self._inputs):
            if sieve.passes(record.meta):
                yield record
        sieve.check(python_warning)

    def sentence(self, record: Record) -> Sentence:
        try:
            return read_record(record, self._warn)
        except InputError as error:
            if not self._skip_bad:
                raise
            python_warning(f"skipped {error}")
            return read_record(record.emptied(), lambda message: None)

    def _tree(self, record: Record) -> Tree:
        root = self.sentence(record).root
        root.origin = Origin(record.id, record.line, record.annotation, record.meta)
        return root

    def _warn(self, message: str) -> None:
        if cause_of(message) not in self._said:
            python_warning(message)
        if isinstance(message, Recurring):
            self._said.add(cause_of(message))


def read_trees(
    *inputs: AnyInput, encoding: str | None = None, skip_bad: bool = False, where: AnyWhere = None
) -> Corpus:
    """Streams the trees of files, folders, `-`, `nltk:NAME`, open files or text. Dependencies become trees.

    Each has its `id`, `line` and `metadata`. `where` keeps the sentences whose metadata have these values, or meet
    these conditions. With `skip_bad`, a malformed sentence gives a warning and an empty tree instead of an InputError.

    >>> corpus = read_trees("(S (NP (NNS Owls)) (VP (VBP hunt)))\\n(S (NP (NNS Cats)) (VP (VBP sleep)))")
    >>> corpus[1].id, [tree.tokens() for tree in corpus]
    ('tree-2', [['Owls', 'hunt'], ['Cats', 'sleep']])
    """
    return Corpus(list(library_sources(inputs)), encoding, skip_bad, where)


def warning_at(record: Record, warn: Warn) -> Warn:
    place = f"{record.file}:{record.line}"
    return lambda message: warn(message.at(place) if isinstance(message, Recurring) else f"{place}: {message}")


def read_record(record: Record, warn: Warn) -> Sentence:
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


def parse_tree(tree: AnyTree, id: str | None = None) -> Tree:
    """A tree of ours from a bracketed string, another library's tree or dependencies, or a copy of ours.

    Results carry its `id`.

    >>> parse_tree("(S (NP (NNS Owls)) (VP (VBP hunt)))").tokens()
    ['Owls', 'hunt']
    """
    if id is not None and (not isinstance(id, str) or id.split() != [id]):
        raise ValueError(f"an id is text without spaces, not {id!r}")
    sentence = own_sentence(tree)
    root = sentence.root
    root.origin = Origin(id or root.id, root.line, sentence.annotation, sentence.meta)
    return root


def several_trees(trees: AnyTrees) -> Iterator[Any]:
    """One tree counts as several, and a document as its sentences."""
    given = trees if isinstance(trees, Iterable) and not foreign.is_one(trees) else [trees]
    for each in given:
        sentences = foreign.sentences_of(each)
        yield from [each] if sentences is None else sentences


def metadata_of(tree: AnyTree) -> Mapping[str, str]:
    return tree.metadata if isinstance(tree, Tree) else sentence_of(tree)[0].meta


def own_sentence(tree: AnyTree, default_id: str = "tree-1") -> Sentence:
    """A sentence that shares nothing with the argument, so that an analysis is free to change it."""
    sentence, is_shared = sentence_of(tree, default_id)
    if is_shared:
        origin, sentence = sentence.root.origin, sentence.copy()
        sentence.root.origin = origin
    return sentence


def sentence_of(tree: AnyTree, default_id: str = "tree-1") -> tuple[Sentence, bool]:
    """With whether it shares the caller's nodes, and so has to be copied before it is edited."""
    if isinstance(tree, Corpus):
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


def _from_string(text: str, id: str) -> Sentence:
    if "\t" in text and content_of(text) in (Content.CONLLU, Content.CONLLU_TREES):
        corpus = read_trees(text)
        if len(records := list(corpus.records())) > 1:
            raise InputError(f"{len(records)} sentences where one was expected; read several with read_trees")
        return corpus.sentence(records[0])
    skipped: list[str] = []
    pieces = list(split_trees(iter([text.replace("\ufeff", "") + "\n"]), "<string>", skipped.append))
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
    return read_record(Record(id, "<string>", *pieces[0], annotation=annotation_of(text)), lambda message: None)
