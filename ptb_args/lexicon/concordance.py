"""A line for each occurrence that fits a query."""

from dataclasses import dataclass, field
from hashlib import blake2b
from typing import NamedTuple, Self

from ptb_args.corpus import AnyTrees
from ptb_args.drawing import Row, Table
from ptb_args.errors import Warn, check_choice, python_warning
from ptb_args.frames.analysis import AnyPos, AnyRules, frame_rules
from ptb_args.frames.levels import DETAILS, Detail
from ptb_args.frames.notation import LEXICALIZATIONS, Lexicalization, at_detail
from ptb_args.lexicon.layouts import keys_in, metadata_cells
from ptb_args.lexicon.selection import Names, Selection, frames_in, lemmas_in
from ptb_args.occurrences.finding import Occurrence, occurrences_of
from ptb_args.occurrences.parts import argument_parts, columns_of, describe, subject_part

_CONTEXT = 100  # Tokens on either side, which is all of any real sentence.
SEARCH_COLUMNS = ("id", "left", "verb", "right", "lemma", "voice", "frame", "coarse", "class", "subject", "displaced")
_PARTS = ("subject", "arg1", "arg2", "arg3")


class Query(NamedTuple):
    selection: Selection
    size: int | None = None  # Of a random sample.
    seed: int = 0
    arguments: bool = False
    meta: tuple[str, ...] = ()

    def columns(self) -> list[str]:
        own = [*SEARCH_COLUMNS, *(["pos"] if self._has_pos else [])]
        own += ["index", *(name for part in _PARTS for name in columns_of(part))] if self.arguments else []
        return [*own, *metadata_cells({}, self.meta, own)]

    @property
    def _has_pos(self) -> bool:
        return self.selection.pos not in (None, ("verb",))

    def line(self, found: Occurrence) -> Row | None:
        """Coordinated arguments give several frames: the line shows those asked for, or else all."""
        use, selection, filler = found.use, self.selection, self.selection.filler
        if not selection.wants(use) or (filler and all(word.lower() != filler.lower() for _, word in found.fillers())):
            return None
        sentence, at = found.analysis.sentence, min(found.index, _CONTEXT)
        words = sentence.words(found.index - at, found.index + _CONTEXT + 1)
        context = (" ".join(words[:at]), words[at], " ".join(words[at + 1 :]))
        spelled = (" | ".join(at_detail(selection.spellings(use.frames), detail)) for detail in DETAILS)
        voice = "passive" if use.passive else "active"
        cells = (sentence.id, *context, use.name(selection.phrasal), voice, *spelled, found.subject, use.displaced)
        row: Row = dict(zip(SEARCH_COLUMNS, cells, strict=True)) | ({"pos": use.pos} if self._has_pos else {})
        if self.arguments:
            row["index"] = found.index
            for part, node in zip(_PARTS, [subject_part(found), *argument_parts(found, 3)], strict=True):
                row |= describe(found, part, node)
        return row | metadata_cells(sentence.meta, self.meta, row)


@dataclass
class Lines:
    """All lines, or a sample. Each line draws a lot from the seed and its own place, so any split gives one sample."""

    query: Query
    lemmas: set[str] = field(default_factory=set)
    _lines: list[tuple[bytes, Row]] = field(default_factory=list)
    _taken: int = 0

    def add(self, occurrences: list[Occurrence]) -> None:
        size = self.query.size
        for each in occurrences:
            self.lemmas.add(each.use.name(self.query.selection.phrasal))
            if line := self.query.line(each):
                place = f"{self.query.seed} {line['id']} {each.index}"
                self._lines.append((b"" if size is None else blake2b(place.encode(errors="replace")).digest(), line))
        if size is not None and len(self._lines) > 2 * size + 1000:
            self._draw()

    def __iadd__(self, other: Self) -> Self:
        self._lines += other._lines
        self.lemmas |= other.lemmas
        self._draw()
        return self

    def take(self) -> list[Row]:
        """Those found since the last call, in the order of the corpus."""
        self._draw()
        rows, self._lines = [line for _, line in self._lines], []
        self._taken += len(rows)
        return rows

    def explain(self, warn: Warn) -> None:
        if not self.query.selection.explain(warn, self.lemmas, not self._taken) and not self._taken:
            warn("no occurrence fits all the options")

    def _draw(self) -> None:
        if self.query.size is not None:
            drawn = sorted(range(len(self._lines)), key=lambda n: self._lines[n][0])[: self.query.size]
            self._lines = [self._lines[n] for n in sorted(drawn)]


class Concordance(Table[Row]):
    """A list of lines, each a dictionary."""

    def rows(self) -> list[Row]:
        return list(self)

    def _shown(self) -> list[Row]:
        return self.rows()


def search(
    trees: AnyTrees,
    verbs: Names = (),
    *,
    frame: Names | None = None,
    detail: Detail = "fine",
    voice: str | None = None,
    filler: str | None = None,
    phrasal: bool = False,
    displaced: bool = True,
    random: int | None = None,
    seed: int = 0,
    rules: AnyRules = "auto",
    lexicalize: Lexicalization = "partial",
    pos: AnyPos = "verb",
    bare: bool = False,
    arguments: bool = False,
    meta: Names = (),
) -> Concordance:
    """A line for each occurrence that fits, or for `random` of them. The keywords are the command's options."""
    check_choice("lexicalize", lexicalize, LEXICALIZATIONS)
    chosen = frame_rules(rules, pos=pos, bare=bare)
    selection = Selection(
        lemmas_in(verbs), frames_in(frame, detail), detail, voice, filler, phrasal, displaced, chosen.pos
    )
    lines = Lines(Query(selection, random, seed, arguments, keys_in(meta)))
    for found in occurrences_of(trees, chosen, lexicalize, keys=lines.query.meta, may_matter=selection.spotter()):
        lines.add(found)
    rows = lines.take()
    lines.explain(python_warning)
    return Concordance(rows, "", ())
