"""Reads each file by what it holds, and numbers its sentences."""

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from itertools import chain, islice

from ptb_args.errors import InputError, Warn, python_warning
from ptb_args.inputs.annotation import Annotation, annotation_in_file, annotation_of
from ptb_args.inputs.brackets import split_trees
from ptb_args.inputs.columns import conll_2012_tree, split_sentences, ud_version
from ptb_args.inputs.content import TREES, UNDECIDED, Content, content_of, misfit
from ptb_args.inputs.decoding import BLOCK, text_blocks
from ptb_args.inputs.embedded import conllu_trees, json_trees, snli_trees, xml_trees
from ptb_args.inputs.record import Piece, Record
from ptb_args.inputs.sources import Source

_SNIFFED = 16 * BLOCK
_JUDGED = 40_000  # Characters of trees, which is some hundred sentences.
_EMBEDDED = {
    Content.JSON_TREES: json_trees,
    Content.XML_TREES: xml_trees,
    Content.CONLLU_TREES: conllu_trees,
    Content.SNLI: snli_trees,
}


def sniff(blocks: Iterator[str]) -> tuple[str, Content]:
    """The text that had to be read to tell what a file holds, and what that is."""
    start = ""
    for block in blocks:
        start += block
        if len(start) >= BLOCK // 8 and ((content := content_of(start)) not in UNDECIDED or len(start) > _SNIFFED):
            return start, content
    return start, content_of(start)


def _with_annotation(pieces: Iterator[Piece]) -> tuple[Annotation, Iterator[Piece]]:
    """The first trees decide for the file, so that all of it is held to one standard."""
    ahead: list[Piece] = []
    size = 0
    while size < _JUDGED and len(ahead) < 1000 and (piece := next(pieces, None)):
        ahead.append(piece)
        size += len(piece.text)
    return annotation_of("\n".join(piece.text for piece in ahead)[: 2 * _JUDGED]), chain(ahead, pieces)


@dataclass
class Reader:
    """Reads one run's sources, so that ids are unique in the run."""

    wanted: frozenset[Content] = TREES
    encoding: str | None = None
    warn: Warn = python_warning
    ud: int | None = None
    skip_bad: bool = False
    _misfit: bool = False
    _stems: Counter[str] = field(default_factory=Counter)

    def records(self, sources: Iterable[Source]) -> Iterator[Record]:
        skipped: list[str] = []
        for source in sources:
            notes: list[str] = []
            blocks = text_blocks(source, self.encoding, notes.append)
            start, content = sniff(blocks)
            if content is Content.CONLLU_TREES and Content.CONLLU in self.wanted:
                content = Content.CONLLU
            if content in self.wanted:
                yield from self._numbered(source, content, start, self._watched(chain([start], blocks), notes))
            elif source.optional or (source.in_folder and content is Content.EMPTY):
                skipped.append(source.name)
            else:
                self._refuse(InputError(content.value, source.name))
        if not self._stems:
            others = f", only {len(skipped)} other file(s) such as {skipped[0]}" if skipped else ""
            raise InputError(f"no trees at all in the input{others}; give files of bracketed trees")
        if skipped:
            kinds = "that are hidden, backups or output, or hold no trees"
            self.warn(f"skipped {len(skipped)} file(s) {kinds}, such as {skipped[0]}")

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

    def _numbered(self, source: Source, content: Content, start: str, blocks: Iterator[str]) -> Iterator[Record]:
        stem, version = self._unique(source.stem), 0
        pieces: Iterator[Piece]
        if content is Content.CONLLU:
            version, pieces = self._with_version(split_sentences(blocks))
        elif content is Content.CONLL_2012:
            pieces = map(conll_2012_tree, split_sentences(blocks))
        elif content in _EMBEDDED:
            pieces = _EMBEDDED[content](blocks)
        else:
            pieces = split_trees(blocks, source.name, self.warn)
        if content is not Content.CONLLU and not self._misfit and (warning := misfit(start)):
            self._misfit = True
            self.warn(warning)
        annotation, pieces = _with_annotation(pieces)
        number = 0
        for number, (line, text, problem) in enumerate(pieces, 1):
            yield Record(
                f"{stem}-{number}", source.name, line, text, problem, version, annotation_in_file(text, annotation)
            )
        if not number:
            self._refuse(InputError("no trees at all, only comments or text; parse the text first", source.name))

    def _with_version(self, pieces: Iterator[Piece]) -> tuple[int, Iterator[Piece]]:
        """Reads ahead until the relations give the version away. Until they do, the versions agree."""
        ahead: list[Piece] = []
        version = self.ud
        while version is None and len(ahead) < 20_000 and (more := list(islice(pieces, 200))):
            ahead += more
            version = ud_version("\n".join(piece.text for piece in more))
        return version or 2, chain(ahead, pieces)

    def _unique(self, stem: str) -> str:
        name = stem
        while name in self._stems:
            self._stems[stem] += 1
            name = f"{stem}~{self._stems[stem]}"
        self._stems[name] = 1
        return name
