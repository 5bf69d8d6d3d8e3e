"""Draws the sheet that a person checks: a random sample from each of A, B and the verbs' other occurrences."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import Self

from ptb_args.core.english.lemmas import Spotter
from ptb_args.core.errors import Mistake
from ptb_args.core.tables import Row
from ptb_args.core.treebank.tree import Sentence
from ptb_args.query.alternations.counting import OTHER, Cell, Findings, Study
from ptb_args.query.alternations.rates import shown_entries
from ptb_args.query.index.querying import with_sentences
from ptb_args.query.index.statements import PLACE
from ptb_args.query.occurrences.finding import WORDS, Occurrence, words_around
from ptb_args.query.occurrences.questions import Question, Scope, Store
from ptb_args.query.sampling import Sample, random_rank
from ptb_args.read.inputs.sheets import SHEET_COLUMNS
from ptb_args.read.inputs.where import Cells, Key

SHEET_CONTEXT = 40  # Tokens on either side of the verb. The rows of saved sheets are recognised by these words too.


def sample_size(draw: int | str) -> int | None:
    """Returns the number of rows that the user asked for, or None for `all`."""
    if draw == "all":
        return None
    if not (str(draw).isascii() and str(draw).isdecimal() and int(draw) > 0):
        raise Mistake(f"a sheet has a number of rows from 1, or `all`, not {draw!r}")
    return int(draw)


@dataclass
class CellSamples:
    """Which verbs get a row in the table is known only at the end, so until then each cell keeps its own sample."""

    size: int | None
    findings: Findings = field(default_factory=Findings)
    by_cell: dict[Cell | None, Sample[tuple[Cell, Row]]] = field(default_factory=dict)

    def __iadd__(self, other: Self) -> Self:
        self.findings += other.findings
        for sample in other.by_cell.values():
            for rank, (cell, line) in sample.ranked():
                self.add(rank, cell, line)
        return self

    def add(self, rank: bytes, cell: Cell, line: Row) -> None:
        # A sheet of all occurrences has the order of the corpus, so its lines stay together.
        key = None if self.size is None else cell
        self.by_cell.setdefault(key, Sample(self.size)).add(rank, (cell, line))


@dataclass(frozen=True)
class SheetSampling(Question[CellSamples]):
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

    def start(self) -> CellSamples:
        return CellSamples(self.size)

    def add(self, answer: CellSamples, sentence: Sentence, rows: list[Occurrence]) -> None:
        self.study.add(answer.findings, sentence, rows)
        self._add_lines(answer, rows)

    def _eligible(self, rows: Iterable[Cells]) -> Iterator[tuple[Cells, Cell]]:
        for row in rows:
            cell = self.study.counted_cell(row)
            if cell is not None and (cell.variant or self.size is not None):
                yield row, cell

    def _add_lines(self, answer: CellSamples, rows: Iterable[Cells]) -> None:
        for row, cell in self._eligible(rows):
            cells = (row["id"], row["index"], cell.group, self.study.name_of(row), *words_around(row, SHEET_CONTEXT))
            line = dict(zip(SHEET_COLUMNS, (*cells, cell.variant or OTHER, ""), strict=True))
            answer.add(random_rank(self.seed, row), cell, line)

    def ask(self, store: Store, scope: Scope) -> Iterator[CellSamples]:
        """The sample is chosen first, and only then are its sentences fetched."""
        index = with_sentences(store, "--draw")
        findings = next(self.study.ask(store, scope))
        keys = ["id", "index", *self.study.cell_keys()]
        scope = scope.of_lemmas(self.study.entry_lemmas).narrowed(self.study.counted)
        if self.size is None:
            rows = index.rows(scope.narrowed(self.study.pair.is_either), [*keys, WORDS])
        else:
            places = CellSamples(self.size, findings)
            for row, cell in self._eligible(index.rows(scope, [PLACE, *keys])):
                places.add(random_rank(self.seed, row), cell, {PLACE: row[PLACE]})
            rows = index.rows_at([line[PLACE] for line in self.sheet(places)], [*keys, WORDS])
        answer = CellSamples(self.size, findings)
        self._add_lines(answer, rows)
        yield answer

    def sheet(self, sample: CellSamples) -> list[Row]:
        """Returns the sheet's rows, which come only from the verbs that the table of rates would show."""
        shown, pair = shown_entries(self.study, sample.findings.counts), self.study.pair
        lines = [
            (rank, cell.variant, line)
            for own in sample.by_cell.values()
            for rank, (cell, line) in own.ranked()
            if (cell.group, cell.entry) in shown
        ]
        if self.size is None:
            return [line for _, _, line in lines]
        strata = [[each for each in lines if each[1] == variant] for variant in (pair.a, pair.b, None)]
        drawn: list[tuple[bytes, Row]] = []
        # The smallest stratum goes first, so that what it lacks of a third is left to the others.
        for done, stratum in enumerate(sorted(strata, key=lambda each: min(len(each), self.size or 0))):
            share = Sample[Row]((self.size - len(drawn)) // (len(strata) - done))
            for rank, _, line in stratum:
                share.add(rank, line)
            drawn += share.ranked()
        # The least ranks lie closer together in a large stratum. Read backwards, they tell nothing of it.
        return [line for _, line in sorted(drawn, key=lambda each: each[0][::-1])]
