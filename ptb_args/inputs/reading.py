"""Finds out what each file holds, and numbers its sentences."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from enum import Enum
from itertools import chain, islice

from ptb_args.errors import InputError, Warn, python_warning
from ptb_args.inputs.brackets import TREE_START, split_trees
from ptb_args.inputs.columns import CONLL_2012_ROW, CONLLU_ROW, conll_2012_tree, split_sentences, ud_version
from ptb_args.inputs.decoding import BLOCK, text_blocks
from ptb_args.inputs.record import Piece, Record
from ptb_args.inputs.sources import Source

_FIRST_ROW = re.compile(r"^[ \t]*([^#\s].*)", re.MULTILINE)
_LOOSE_TREE = re.compile(
    r"^[ \t]*(?:\(\s*(?:[A-Z][A-Z0-9=-]*\s*)?(?:[()]|\Z)|\([A-Z$-]+ [^\s()]+\)\s*$|SENTENCE_SKIPPED_OR_UNPARSABLE)",
    re.MULTILINE,
)
_UNTAGGED_TREE = re.compile(r"\s*\((?:S|NP|VP)\b")
_OTHER_SCHEME = re.compile(r"\((IP-[A-Z]{3}|IP|CP-[A-Z]{3}|DNP|LCP|VV|VVFIN|SENT)[\s(-]")
_SNIFFED = 16 * BLOCK


class Content(Enum):
    """Each value is what to say to someone who wanted something else."""

    TREES = "this file holds trees, not CoNLL-U; read it with read_trees"
    CONLL_2012 = "this file holds CoNLL-2012 trees, not CoNLL-U; read it with read_trees"
    CONLLU = "this is CoNLL-U, but trees are needed here; only `ptb-args predpatt` reads dependencies"
    EMPTY = "the file is empty; give a file of bracketed trees"
    BINARY = "this is a binary file, not text; unpack it, or name its encoding with --encoding"
    TEXT = "no trees here, only raw text; parse it first, for example with benepar, Stanza or CoreNLP"


TREES = frozenset({Content.TREES, Content.CONLL_2012})
DEPENDENCIES = frozenset({Content.CONLLU})
_UNDECIDED = frozenset({Content.EMPTY, Content.TEXT})


def _content(text: str) -> Content:
    if not text.strip():
        return Content.EMPTY
    start = text[:BLOCK]
    if sum(map(start.count, "\0\1\2\3\4\5\6\7")) > max(2, len(start) / 200) or start[0] == "\0":
        return Content.BINARY
    if row := _FIRST_ROW.search(text):
        if CONLLU_ROW.match(row[1]):
            return Content.CONLLU
        if CONLL_2012_ROW.match(row[1]) and not row[1].startswith("("):
            return Content.CONLL_2012
    if _LOOSE_TREE.search(text) or TREE_START.search(text) or _UNTAGGED_TREE.match(text):
        return Content.TREES
    # Perhaps only the first rows are damaged.
    return Content.CONLLU if any(map(CONLLU_ROW.match, start.split("\n"))) or "# sent_id" in start else Content.TEXT


@dataclass
class Reader:
    """Reads one run's sources, so that ids are unique in the run."""

    wanted: frozenset[Content] = TREES
    encoding: str | None = None
    warn: Warn = python_warning
    ud: int | None = None
    _stems: Counter[str] = field(default_factory=Counter)

    def records(self, sources: Iterable[Source]) -> Iterator[Record]:
        skipped: list[str] = []
        for source in sources:
            notes: list[str] = []
            blocks = text_blocks(source, self.encoding, notes.append)
            start, content = self._sniff(blocks)
            if content in self.wanted:
                yield from self._numbered(source, content, start, self._watched(chain([start], blocks), notes))
            elif source.optional or (source.in_folder and content is Content.EMPTY):
                skipped.append(source.name)
            else:
                raise InputError(content.value, source.name)
        if not self._stems:
            others = f", only {len(skipped)} other file(s) such as {skipped[0]}" if skipped else ""
            raise InputError(f"no trees at all in the input{others}; give files of bracketed trees")
        if skipped:
            self.warn(f"skipped {len(skipped)} file(s) that are hidden or hold no trees, such as {skipped[0]}")

    def _sniff(self, blocks: Iterator[str]) -> tuple[str, Content]:
        start = ""
        for block in blocks:
            start += block
            if len(start) >= BLOCK // 8 and (len(start) > _SNIFFED or _content(start) not in _UNDECIDED):
                break
        return start, _content(start)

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
        else:
            pieces = split_trees(blocks, source.name, self.warn)
            if other := _OTHER_SCHEME.search(start):
                self.warn(f"labels such as {other[1]} belong to another scheme; the English rules do not fit them")
        number = 0
        for number, (line, text, problem) in enumerate(pieces, 1):
            yield Record(f"{stem}-{number}", source.name, line, text, problem, version)
        if not number:
            raise InputError("no trees at all, only comments or text; parse the text first", source.name)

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
