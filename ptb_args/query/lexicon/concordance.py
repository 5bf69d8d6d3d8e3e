"""A line for each occurrence that fits a search."""

from collections.abc import Callable, Generator, Iterable, Iterator
from contextlib import closing
from dataclasses import dataclass, field
from functools import cached_property
from itertools import islice
from typing import Self

from ptb_args.analyse.frames.levels import DETAILS
from ptb_args.analyse.frames.notation import at_detail
from ptb_args.core.english.lemmas import Spotter
from ptb_args.core.errors import InputError
from ptb_args.core.tables import Row, RowTable
from ptb_args.core.treebank.matching import Matcher
from ptb_args.core.treebank.tree import Sentence
from ptb_args.query.index.querying import names_in_store, with_sentences
from ptb_args.query.index.statements import PLACE
from ptb_args.query.lexicon.selection import COLUMN_OF_DETAIL, Selection
from ptb_args.query.occurrences.choosing import Names, Shown
from ptb_args.query.occurrences.columns import BETWEEN_FRAMES
from ptb_args.query.occurrences.datasets import Dataset
from ptb_args.query.occurrences.finding import SPELLINGS, WORDS, Occurrence, entry_name, words_around
from ptb_args.query.occurrences.parts import PARTS, columns_of
from ptb_args.query.occurrences.questions import Question, Scope, Store
from ptb_args.query.sampling import Sample, random_rank
from ptb_args.read.inputs.where import AllOf, Cells, Key

SEARCH_COLUMNS = ("id", "left", "verb", "right", "lemma", "voice", "frame", "coarse", "class", "subject", "displaced")
# A search has these cells of its own. Its `lemma` may have a particle, and its frames are those that were asked for.
_OWN = ("left", "verb", "right", "lemma", "frame", "coarse", "class")
_NAMING_KEYS = ("id", "index", "lemma", "particle")
_CONTEXT = 100  # Tokens on either side, which is all of any real sentence.
_BATCH = 2000


def context_of(row: Cells) -> dict[Key, object]:
    left, verb, right = words_around(row, _CONTEXT)
    return {"left": left, "verb": verb, "right": right}


@dataclass
class Lines:
    """What a search has found."""

    sample: Sample[Row]
    lemmas: set[str] = field(default_factory=set)  # Those that were met, for the hints.

    def __iadd__(self, other: Self) -> Self:
        self.sample += other.sample
        self.lemmas |= other.lemmas
        return self


@dataclass(frozen=True)
class Search(Question[Lines]):
    selection: Selection
    shown: Shown
    size: int | None = None  # Of a random sample.
    seed: int = 0
    matcher: Matcher | None = None  # The verb's own phrase must match.

    @property
    def verbs(self) -> tuple[str, ...]:
        return self.selection.verbs

    def named_keys(self) -> list[Key]:
        return self.shown.of_row()

    def spotter(self) -> Spotter | None:
        return self.selection.spotter()

    def may_match(self) -> Callable[[str], bool] | None:
        return self.matcher.may_match if self.matcher and not self.verbs else None

    def start(self) -> Lines:
        return Lines(Sample(self.size))

    @cached_property
    def _test(self) -> AllOf:
        return AllOf(*self.selection.tests())

    def _name(self, row: Cells) -> str:
        return entry_name(row["lemma"], row["particle"], self.selection.phrasal)

    def _is_named(self, row: Cells) -> bool:
        return not self.verbs or self._name(row) in self.verbs

    def add(self, answer: Lines, sentence: Sentence, rows: list[Occurrence]) -> None:
        answer.lemmas.update(map(self._name, rows))
        rows = [row for row in rows if self._is_named(row) and self._test.holds(row)]
        if self.matcher and rows:
            matching = set(self.matcher.nodes_in(sentence.root))
            rows = [row for row in rows if row.clause.verb.phrase in matching]
        self._add_lines(answer, rows)

    def _add_lines(self, answer: Lines, rows: Iterable[Cells]) -> None:
        for row in rows:
            answer.sample.add(b"" if self.size is None else random_rank(self.seed, row), self._line(row))

    def _line(self, row: Cells) -> Row:
        """Coordinated arguments give several frames. The line shows those that were asked for, or else all."""
        own = context_of(row) | {"lemma": self._name(row)}
        spellings = self.selection.spellings(row[SPELLINGS])
        for detail in DETAILS:
            own[COLUMN_OF_DETAIL[detail]] = BETWEEN_FRAMES.join(at_detail(spellings, detail))
        return self.shown.cells(own, row)

    def ask(self, store: Store, scope: Scope) -> Iterator[Lines]:
        index = with_sentences(store, "a search")
        if self.matcher:
            raise InputError("an index holds no trees, so --match needs the corpus itself")
        fitting = scope.of_lemmas(self.selection.lemmas()).narrowed(*self._test.tests)
        keys = [*_NAMING_KEYS, WORDS, SPELLINGS, *self.shown.of_row()]
        if self.size is None:
            rows: Iterator[Cells] = filter(self._is_named, index.rows(fitting, keys))
        else:
            places = Sample[int](self.size)
            for row in filter(self._is_named, index.rows(fitting, [PLACE, *_NAMING_KEYS])):
                places.add(random_rank(self.seed, row), row[PLACE])
            rows = index.rows_at(places.items(), keys)
        met: set[str] = set()
        while batch := list(islice(rows, _BATCH)):
            lines = Lines(Sample(self.size), set(map(self._name, batch)))
            self._add_lines(lines, batch)
            met |= lines.lemmas
            yield lines
        if not met or not met >= set(self.verbs):
            yield Lines(Sample(self.size), names_in_store(store, scope, self.selection.phrasal))

    def lines(self, data: Dataset) -> Generator[list[Row], None, None]:
        """Yields the lines as they are found, or a sample once it is complete, and then gives the hints."""
        total, has_lines = self.start(), False
        with closing(data.answers(self)) as answers:
            for answer in answers:
                has_lines = has_lines or bool(answer.sample.items())
                if self.size is None:
                    total.lemmas |= answer.lemmas
                    yield answer.sample.items()
                else:
                    total += answer
        yield total.sample.items()
        # If a pattern has ruled all sentences out unread, we do not know that the input lacks verbs.
        is_unread = self.may_match() is not None and not total.lemmas
        is_explained = not is_unread and self.selection.explain(data.warn, total.lemmas, not has_lines, data.conditions)
        if not is_explained and not has_lines:
            data.warn("no occurrence fits all the options")


def search_columns(data: Dataset, arguments: bool, columns: Names | None, meta: Names) -> Shown:
    usual = [*SEARCH_COLUMNS, *(["pos"] if data.scope.pos != ("verb",) else [])]
    usual += ["index", *columns_of(*PARTS)] if arguments else []
    return Shown.of(data, usual, _OWN, columns, meta)


class Concordance(RowTable):
    """A list of lines, each a dictionary."""
