"""Reads each file by what it holds, and numbers its sentences."""

import re
from collections import Counter
from collections.abc import Iterator
from contextlib import closing, suppress
from dataclasses import dataclass, field
from functools import cache
from itertools import chain, islice

from ptb_args.core.annotation import (
    JUDGED_TREES,
    Annotation,
    annotation_in_file,
    annotation_of,
    usual_annotation,
)
from ptb_args.core.errors import InputError, Recurring, Warn, ignore, python_warning
from ptb_args.read.inputs.brackets import SPACED_LABEL, split_trees
from ptb_args.read.inputs.conll import (
    PARSED_ROW,
    conll_2012_tree,
    is_foreign,
    named_columns,
    places_of_columns,
    scheme_of,
    split_sentences,
    with_ten_columns,
)
from ptb_args.read.inputs.content import SENTENCES, TREES, UNDECIDED, Content, Holding, content_of, misfit
from ptb_args.read.inputs.decoding import BLOCK, text_blocks
from ptb_args.read.inputs.embedded import json_trees, table_trees, tree_in_comment, xml_trees
from ptb_args.read.inputs.files import Source, folder_names
from ptb_args.read.inputs.packing import DAMAGE
from ptb_args.read.inputs.record import FAILED_PARSE, ONLY_VERBS, Piece, Record, with_comments
from ptb_args.read.inputs.sieve import MOST_KEYS
from ptb_args.read.inputs.spreadsheets import TableShape, layout_of_tokens, layout_of_trees, token_sentences

_SNIFFED = 16 * BLOCK
_JUDGED = 40_000  # Characters at the start of a file of dependencies that decide how all of it is read.
_OPENING = 8  # Sentences. Letters and essays often share their first few.
_WORD = re.compile(r"\([A-Z][^\s()]*\s+([A-Za-z]+)\s*\)|^\d+\t([A-Za-z]+)\t", re.MULTILINE)
_MIXED = "the file holds both a treebank's trees and a parser's, so each is judged by itself; two files are safer"
_TWICE = "two files begin with the same sentences, which are then counted twice; name only one of them"


def sniff(blocks: Iterator[str], name: str) -> tuple[str, Holding]:
    """The text that had to be read to tell what a file holds, and what that is."""
    start = ""
    for block in blocks:
        start += block
        if len(start) >= BLOCK // 8 and (
            (content := content_of(start, name)) not in UNDECIDED or len(start) > _SNIFFED
        ):
            return start, content
    return start, content_of(start, name)


def peek(source: Source, encoding: str | None = None) -> tuple[str, Holding]:
    """Tells what a source holds, as `sniff` does, and leaves it unread."""
    if source.can_be_read_again:
        # An index shows in its first bytes, which matters as a folder may hold thousands.
        with suppress(OSError, *DAMAGE), source.open() as stream:
            if content_of(signature := stream.read(5).decode("latin-1")) is Content.INDEX:
                return signature, Content.INDEX
    with closing(text_blocks(source.start(), encoding, ignore)) as blocks:
        return sniff(blocks, source.name)


def _ahead(pieces: Iterator[Piece], size: int = _JUDGED) -> tuple[list[Piece], Iterator[Piece]]:
    """The first pieces, and all of them again."""
    ahead: list[Piece] = []
    while size > 0 and (piece := next(pieces, None)):
        ahead.append(piece)
        size -= len(piece.text) + 20
    return ahead, chain(ahead, pieces)


def _joined(pieces: list[Piece]) -> str:
    return "\n".join(piece.text for piece in pieces)[: 2 * _JUDGED]


class Stems:
    """Names for files that are unique in one run."""

    def __init__(self) -> None:
        self._taken: Counter[str] = Counter()

    def __bool__(self) -> bool:
        return bool(self._taken)

    def unique(self, stem: str) -> str:
        name = stem
        while name in self._taken:
            self._taken[stem] += 1
            name = f"{stem}~{self._taken[stem]}"
        self._taken[name] = 1
        return name


@dataclass
class Reader:
    """Reads one run's sources, so that ids are unique in the run.

    With `rows_first`, as for PredPatt, dependencies of any language are wanted in their own right.
    """

    wanted: frozenset[Content] = SENTENCES
    encoding: str | None = None
    warn: Warn = python_warning
    ud: int | None = None
    skip_bad: bool = False
    rows_first: bool = False
    _misfit: bool = field(default=False, init=False)
    _stems: Stems = field(default_factory=Stems, init=False)
    _openings: dict[int, str] = field(default_factory=dict, init=False)

    def records(self, sources: list[Source]) -> Iterator[Record]:
        skipped: list[str] = []
        doubles: list[str] = []
        folders = folder_names(sources)

        @cache
        def holds_trees(folder: str) -> bool:
            return any(peek(each, self.encoding)[1] in TREES for each in sources if each.top == folder)

        for source in sources:
            notes: list[str] = []
            blocks = text_blocks(source, self.encoding, notes.append)
            start, content = sniff(blocks, source.name)
            content = Content.CONLLU if content is Content.CONLLU_TREES and content not in self.wanted else content
            if content is Content.CONLLU and not self.rows_first and source.top and holds_trees(source.top):
                doubles.append(source.name)
            elif isinstance(content, Content) and content in self.wanted:
                meta = {"file": self._stems.unique(source.stem), "folder": folders[source.name]}
                yield from self._numbered(source, content, start, self._watched(chain([start], blocks), notes), meta)
            elif source.optional or (source.in_folder and content is Content.EMPTY):
                skipped.append(source.name)
            else:
                self._refuse(InputError(content.value, source.name))
        if not self._stems:
            others = f", only {len(skipped)} other file(s) such as {skipped[0]}" if skipped else ""
            raise InputError(f"no trees at all in the input{others}; give files of bracketed trees or CoNLL-U")
        if skipped:
            kinds = "that are hidden, backups or output, or hold no trees"
            self.warn(f"skipped {len(skipped)} file(s) {kinds}, such as {skipped[0]}")
        if doubles:
            self.warn(
                f"skipped {len(doubles)} CoNLL-U file(s) beside the trees, such as {doubles[0]}; name one to read it"
            )

    def _refuse(self, error: InputError) -> None:
        if not self.skip_bad:
            raise error
        self.warn(f"skipped {error}")

    def _watched(self, blocks: Iterator[str], notes: list[str]) -> Iterator[str]:
        """Warnings about the encoding wait until the file is known to be wanted."""
        for block in blocks:
            while notes:
                self.warn(notes.pop(0))
            yield block

    def _numbered(
        self, source: Source, content: Content, start: str, blocks: Iterator[str], meta: dict[str, str]
    ) -> Iterator[Record]:
        stem, name, number = meta["file"], source.name, 0
        if content in (Content.CONLLU, Content.CONLLU_TREES):
            found = self._dependencies(with_comments(self._sentences(start, blocks), stem), name, content)
        elif content is Content.TOKEN_TABLE and (layout := layout_of_tokens(start)):
            found = self._dependencies(
                with_comments(token_sentences(blocks, self._checked(layout, name)), stem), name, content
            )
        else:
            found = self._trees(self._pieces(content, start, blocks, name), start, name)
        first = list(islice(found, _OPENING))
        self._check_opening([piece for piece, _, _ in first], name)
        for number, (piece, scheme, annotation) in enumerate(chain(first, found), 1):
            # Where `parse --verb` has left sentences out, it may not know a sentence's number.
            id = (piece.meta.get("sent_id") if scheme else None) or (
                "" if ONLY_VERBS in piece.meta else f"{stem}-{number}"
            )
            known = {**meta, **piece.meta} if piece.meta else meta
            yield Record(id, name, piece.line, piece.text, piece.problem, known, scheme, annotation, stem)
        if not number:
            self._refuse(InputError("no trees at all, only comments or text; parse the text first", name))

    def _sentences(self, start: str, blocks: Iterator[str]) -> Iterator[Piece]:
        """A `# global.columns` counts from its own sentence on."""
        try:
            places = places_of_columns(start)
        except InputError as error:
            yield Piece(1, "", error.cause)
            return
        for piece in split_sentences(blocks):
            try:
                places = (
                    places_of_columns(piece.text)
                    if "global.columns" in piece.text and named_columns(piece.text)
                    else places
                )
            except InputError as error:
                yield Piece(piece.line, "", error.cause)
                return
            if places is None or (piece := with_ten_columns(piece, places)).problem or piece.text.strip():
                yield piece

    def _check_opening(self, pieces: list[Piece], name: str) -> None:
        """A treebank often ships its sentences twice, in two analyses."""
        words = [tree or row for piece in pieces for tree, row in _WORD.findall(piece.text, 0, 5000)]
        if len(pieces) > 1 and words and (other := self._openings.setdefault(hash(tuple(words)), name)) != name:
            self.warn(Recurring(_TWICE).at(f"{other} and {name}"))

    def _pieces(self, content: Content, start: str, blocks: Iterator[str], name: str) -> Iterator[Piece]:
        if content is Content.CONLL_2012:
            return map(conll_2012_tree, split_sentences(blocks))
        if content is Content.TABLE and (layout := layout_of_trees(start)):
            return table_trees(blocks, self._checked(layout, name))
        if content is Content.JSON_TREES:
            return json_trees(blocks)
        return xml_trees(blocks) if content is Content.XML_TREES else split_trees(blocks, name, self.warn)

    def _checked(self, layout: TableShape, name: str) -> TableShape:
        for warning in layout.warnings():
            self.warn(f"{name}: {warning}")
        return layout

    def _trees(self, pieces: Iterator[Piece], start: str, name: str) -> Iterator[tuple[Piece, str | None, Annotation]]:
        if not self._misfit and (warning := misfit(start)):
            self._misfit = True
            self.warn(warning)
        if SPACED_LABEL.search(start, 0, BLOCK):
            pieces = (piece._replace(text=SPACED_LABEL.sub("(", piece.text)) for piece in pieces)
        ahead = list(islice(pieces, JUDGED_TREES))
        usual = usual_annotation([piece.text for piece in ahead])
        is_mixed = False
        for piece in chain(ahead, pieces):
            annotation = annotation_in_file(piece.text, usual)
            if annotation is not usual and not is_mixed:
                is_mixed = True
                self.warn(f"{name}:{piece.line}: {_MIXED}")
            yield piece, None, annotation

    def _dependencies(
        self, pieces: Iterator[Piece], name: str, content: Content
    ) -> Iterator[tuple[Piece, str | None, Annotation]]:
        """A tree in a comment wins over the rows, unless those are wanted and are parsed."""
        ahead, pieces = _ahead(pieces)
        text = _joined(ahead)
        scheme = f"ud{self.ud}" if self.ud else scheme_of(text)
        if scheme is None:
            # Until the relations give the scheme away, the schemes agree.
            more, pieces = _ahead(pieces, 100 * _JUDGED)
            scheme = scheme_of("\n".join(piece.text for piece in more)) or "ud2"
        if not self.rows_first and not self._misfit and is_foreign(text):
            self._misfit = True
            self.warn(f"{name}: this does not look like English, and the rules are for English")
        annotation = annotation_of(text) if content is Content.CONLLU_TREES else Annotation.BARE
        for piece in pieces:
            has_tree = content is Content.CONLLU_TREES and not piece.problem
            is_parsed = has_tree and bool(PARSED_ROW.search(piece.text))
            tree = tree_in_comment(piece) if has_tree and not (self.rows_first and is_parsed) else None
            if tree or (has_tree and not is_parsed):
                yield tree or piece._replace(text=FAILED_PARSE), None, annotation
            else:
                yield piece, scheme, Annotation.of_scheme(scheme, piece.meta)


def metadata_keys_in(sources: list[Source], encoding: str | None) -> list[str]:
    """Returns the keys of the metadata, in the order in which they first occur.

    Bad input is passed over here, and reported when it is really read.
    """
    keys = dict.fromkeys(["file", "folder"])
    with suppress(InputError):
        # Bracketed trees have no metadata of their own, so a treebank need not be read.
        if any(peek(each, encoding)[1] in SENTENCES - {Content.TREES, Content.TREES_IN_TEXT} for each in sources):
            for record in Reader(encoding=encoding, warn=ignore, skip_bad=True).records(sources):
                if len(keys) < MOST_KEYS:
                    keys.update(dict.fromkeys(record.meta))
    return list(keys)
