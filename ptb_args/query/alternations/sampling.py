"""Draws the sheet that a person checks: a random sample from each of A, B and the verbs' other occurrences."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from heapq import nsmallest
from typing import NamedTuple, Self

from ptb_args.core.english.spotting import Spotter
from ptb_args.core.errors import Mistake
from ptb_args.core.tables import Row
from ptb_args.core.treebank.tree import Sentence
from ptb_args.query.alternations.counting import OTHER, Cell, Findings, Study
from ptb_args.query.alternations.rates import shown_entries
from ptb_args.query.index.querying import with_sentences
from ptb_args.query.index.statements import PLACE
from ptb_args.query.lexicon.concordance import random_rank
from ptb_args.query.occurrences.finding import WORDS, Occurrence, words_around
from ptb_args.query.occurrences.questions import Question, Scope, Store
from ptb_args.read.inputs.sheets import SHEET_COLUMNS
from ptb_args.read.inputs.where import Cells, Key

SHEET_CONTEXT = 40  # Tokens on either side of the verb. The rows of saved sheets are recognised by these words too.


def sample_size(draw: int | str) -> int | None:
    """None for `all`."""
    if draw == "all":
        return None
    if not (str(draw).isascii() and str(draw).isdecimal() and int(draw) > 0):
        raise Mistake(f"a sheet has a number of rows from 1, or `all`, not {draw!r}")
    return int(draw)


class Candidate(NamedTuple):
    rank: bytes  # The sample is the rows of the least ranks.
    cell: Cell
    line: Row


@dataclass
class Sample:
    """Which verbs get a row in the table is known only at the end, so until then each keeps its own candidates."""

    size: int | None
    findings: Findings = field(default_factory=Findings)
    candidates: list[Candidate] = field(default_factory=list)
    trimmed_at: int = 0  # How many were left by the last trimming.

    def __iadd__(self, other: Self) -> Self:
        self.findings += other.findings
        self.extend(other.candidates)
        return self

    def extend(self, candidates: Iterable[Candidate]) -> None:
        self.candidates += candidates
        if self.size is not None and len(self.candidates) > 2 * (self.trimmed_at + self.size):
            by_cell: defaultdict[Cell, list[Candidate]] = defaultdict(list)
            for each in self.candidates:
                by_cell[each.cell].append(each)
            self.candidates = [each for own in by_cell.values() for each in nsmallest(self.size, own, key=_rank)]
            self.trimmed_at = len(self.candidates)


def _rank(candidate: Candidate) -> bytes:
    return candidate.rank


@dataclass(frozen=True)
class Drawing(Question[Sample]):
    study: Study
    size: int | None  # None for every A and B.
    seed: int

    @property
    def verbs(self) -> tuple[str, ...]:
        return self.study.verbs

    def named_keys(self) -> list[Key]:
        return self.study.named_keys()

    def spotter(self) -> Spotter | None:
        return self.study.spotter()

    def start(self) -> Sample:
        return Sample(self.size)

    def add(self, answer: Sample, sentence: Sentence, rows: list[Occurrence]) -> None:
        self.study.add(answer.findings, sentence, rows)
        answer.extend(self._candidate(row, cell) for row, cell in self._eligible(rows))

    def _eligible(self, rows: Iterable[Cells]) -> Iterator[tuple[Cells, Cell]]:
        for row in rows:
            cell = self.study.counted_cell(row)
            if cell is not None and (cell.variant or self.size is not None):
                yield row, cell

    def _candidate(self, row: Cells, cell: Cell) -> Candidate:
        cells = (row["id"], row["index"], cell.group, self.study.name_of(row), *words_around(row, SHEET_CONTEXT))
        line = dict(zip(SHEET_COLUMNS, (*cells, cell.variant or OTHER, ""), strict=True))
        return Candidate(random_rank(self.seed, row), cell, line)

    def ask(self, store: Store, scope: Scope) -> Iterator[Sample]:
        """The sample is chosen first, and only then are its sentences fetched."""
        index = with_sentences(store, "--draw")
        findings = next(self.study.ask(store, scope))
        keys = ["id", "index", *self.study.cell_keys()]
        scope = scope.of_lemmas(self.study.entry_lemmas).narrowed(self.study.counted)
        if self.size is None:
            rows = index.rows(scope.narrowed(self.study.pair.is_either), [*keys, WORDS])
        else:
            places = Sample(self.size, findings)
            for row, cell in self._eligible(index.rows(scope, [PLACE, *keys])):
                places.extend([Candidate(random_rank(self.seed, row), cell, {PLACE: row[PLACE]})])
            rows = index.rows_at([line[PLACE] for line in self.sheet(places)], [*keys, WORDS])
        yield Sample(self.size, findings, [self._candidate(row, cell) for row, cell in self._eligible(rows)])

    def sheet(self, sample: Sample) -> list[Row]:
        """Only from the verbs that the table of rates would show."""
        shown = shown_entries(self.study, sample.findings.counts)
        candidates = [each for each in sample.candidates if (each.cell.group, each.cell.entry) in shown]
        if self.size is None:
            return [each.line for each in candidates]
        pair = self.study.pair
        strata = [[each for each in candidates if each.cell.variant == variant] for variant in (pair.a, pair.b, None)]
        drawn: list[Candidate] = []
        # The smallest stratum goes first, so that what it lacks of a third is left to the others.
        for done, stratum in enumerate(sorted(strata, key=lambda each: min(len(each), self.size or 0))):
            drawn += nsmallest((self.size - len(drawn)) // (len(strata) - done), stratum, key=_rank)
        # The least ranks lie closer together in a large stratum. Read backwards, they tell nothing of it.
        return [each.line for each in sorted(drawn, key=lambda each: each.rank[::-1])]
