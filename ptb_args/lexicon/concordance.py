"""A line for each occurrence that fits a query."""

from collections.abc import Generator, Iterable
from dataclasses import dataclass, field, replace
from hashlib import blake2b
from heapq import nsmallest
from itertools import islice
from typing import NamedTuple, Self

from ptb_args.corpus import AnyTrees
from ptb_args.drawing import Row, RowTable
from ptb_args.english.lemmas import lemmas_in
from ptb_args.errors import Warn, check_choice, python_warning
from ptb_args.frames.analysis import AnyPos, AnyRules, frame_rules
from ptb_args.frames.levels import DETAILS, Detail
from ptb_args.frames.notation import LEXICALIZATIONS, Lexicalization, at_detail
from ptb_args.index.schema import Stored
from ptb_args.lexicon.layouts import keys_in, metadata_cells
from ptb_args.lexicon.selection import Names, Selection, frames_in
from ptb_args.lexicon.stores import names_in, scope_for_program, with_sentences
from ptb_args.occurrences.facts import Analysed, Facts, Scope, Store
from ptb_args.occurrences.finding import analyses_of, occurrences_in
from ptb_args.occurrences.parts import PARTS, cells_of, columns_of

_CONTEXT = 100  # Tokens on either side, which is all of any real sentence.
SEARCH_COLUMNS = ("id", "left", "verb", "right", "lemma", "voice", "frame", "coarse", "class", "subject", "displaced")
_BATCH = 2000


class Query(NamedTuple):
    selection: Selection
    size: int | None = None  # Of a random sample.
    seed: int = 0
    arguments: bool = False
    meta: tuple[str, ...] = ()

    def columns(self) -> list[str]:
        own = [*SEARCH_COLUMNS, *(["pos"] if self._has_pos else [])]
        own += ["index", *(name for part in PARTS for name in columns_of(part))] if self.arguments else []
        return [*own, *metadata_cells({}, self.meta, own)]

    @property
    def _has_pos(self) -> bool:
        return self.selection.pos not in (None, ("verb",))

    def metadata_columns(self) -> list[str]:
        return self.columns()[len(self.columns()) - len(self.meta) :]

    def line(self, found: Facts) -> Row | None:
        """Coordinated arguments give several frames: the line shows those asked for, or else all."""
        use, selection, filler = found.use, self.selection, self.selection.filler
        if not selection.wants(use) or (filler and all(word.lower() != filler.lower() for _, word in found.fillers())):
            return None
        words, at = found.words(), found.index
        context = (" ".join(words[max(0, at - _CONTEXT) : at]), words[at], " ".join(words[at + 1 : at + 1 + _CONTEXT]))
        spelled = (" | ".join(at_detail(selection.spellings(use.frames), detail)) for detail in DETAILS)
        voice = "passive" if use.passive else "active"
        cells = (found.id, *context, use.name(selection.phrasal), voice, *spelled, found.subject, use.displaced)
        row: Row = dict(zip(SEARCH_COLUMNS, cells, strict=True)) | ({"pos": use.pos} if self._has_pos else {})
        if self.arguments:
            row |= {"index": found.index} | cells_of(PARTS, found.arguments())
        return row | metadata_cells(found.meta, self.meta, row)

    def lot(self, id: str, index: int) -> bytes:
        return b"" if self.size is None else blake2b(f"{self.seed} {id} {index}".encode(errors="replace")).digest()


@dataclass
class Lines:
    """All lines, or a sample. Each line draws a lot from the seed and its own place, so any split gives one sample."""

    query: Query
    lemmas: set[str] = field(default_factory=set)
    _lines: list[tuple[bytes, Row]] = field(default_factory=list)
    _taken: int = 0

    def add(self, occurrences: Iterable[Facts]) -> None:
        size = self.query.size
        for each in occurrences:
            self.lemmas.add(each.use.name(self.query.selection.phrasal))
            if line := self.query.line(each):
                self._lines.append((self.query.lot(each.id, each.index), line))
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


def lines_in(store: Store, scope: Scope, query: Query) -> Generator[Lines, None, None]:
    """As the chunks of a corpus give them."""
    index, selection = with_sentences(store, "a search"), query.selection
    columns = [*(Stored.ARGUMENTS if query.arguments else ()), *(["_fillers"] if selection.filler else [])]
    fits = replace(selection, verbs=()).wants if selection.narrows else None
    if query.size is None:
        found = index.occurrences(scope, query.meta, columns, fits, selection.filler)
    else:
        places = index.places(scope, fits, selection.filler)
        lots = ((query.lot(id, at), place) for place, id, at, *word in places if selection.names(*word))
        drawn = [place for _, place in nsmallest(query.size, lots)]
        found = (each for _, each in index.at(drawn, scope, query.meta, columns))
    met: set[str] = set()
    while batch := list(islice(found, _BATCH)):
        (lines := Lines(query)).add(batch)
        met |= lines.lemmas
        yield lines
    is_explained = bool(met) and met >= set(selection.verbs)
    yield Lines(query, set() if is_explained else names_in(store, scope, selection.phrasal))


class Concordance(RowTable):
    """A list of lines, each a dictionary."""


def search(
    trees: AnyTrees | Store,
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
    """A line for each occurrence that fits, or for `random` of them, in trees, a corpus or an index.

    The keywords are the options of the command `search`.

    >>> (line,) = search("(S (NP (NNS Owls)) (VP (VBP hunt) (NP (NNS mice))))", "hunt")
    >>> line["left"], line["verb"], line["right"], line["coarse"]
    ('Owls', 'hunt', 'mice', 'NP//')
    """
    check_choice("lexicalize", lexicalize, LEXICALIZATIONS)
    chosen = frame_rules(rules, pos=pos, bare=bare)
    selection = Selection(
        lemmas_in(verbs), frames_in(frame, detail), detail, voice, filler, phrasal, displaced, chosen.pos
    )
    lines = Lines(Query(selection, random, seed, arguments, keys_in(meta)))
    query, verbs = lines.query, selection.verbs
    if isinstance(trees, Store):
        for found in lines_in(trees, scope_for_program(trees, chosen, lexicalize, verbs, None, query.meta), query):
            lines += found
    else:
        for analysis, _ in analyses_of(trees, chosen, None, query.meta, verbs, selection.spotter()):
            lines.add(map(Analysed, occurrences_in(analysis, lexicalize)))
    rows = lines.take()
    lines.explain(python_warning)
    return Concordance(rows, query.columns(), query.metadata_columns())
