"""Finds the occurrences that the rows of checked sheets stand for, and what people decided about each."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import NamedTuple, Self

from ptb_args.core.english.lemmas import Spotter
from ptb_args.core.errors import InputError
from ptb_args.core.treebank.tree import Sentence
from ptb_args.query.alternations.counting import OTHER, Cell, Check, Place, Study, added_header
from ptb_args.query.alternations.pairs import VariantPair
from ptb_args.query.alternations.sheets import SHEET_CONTEXT
from ptb_args.query.index.querying import with_sentences
from ptb_args.query.occurrences.datasets import Dataset
from ptb_args.query.occurrences.finding import WORDS, Occurrence, words_around
from ptb_args.query.occurrences.questions import Question, Scope, Store
from ptb_args.read.inputs.sheets import SheetRow
from ptb_args.read.inputs.where import Cells, Equals, Key

_MOST_LISTED = 20
Wording = tuple[int, str]


def _wording(token: int, words: Iterable[str]) -> Wording:
    """What is left of a row in any encoding, and whatever a spreadsheet does to quotation marks and spaces."""
    return token, _letters("".join(words))


def _letters(text: str) -> str:
    return re.sub(r"[^a-z0-9]", "", text.encode("ascii", "ignore").decode().lower())


class Match(NamedTuple):
    """An occurrence that a row may stand for."""

    place: Place
    verb: str
    lemma: str
    wording: Wording
    cell: Cell | None  # None if the options of this run leave it out.
    unit: str


@dataclass
class Located:
    found: list[Match] = field(default_factory=list)

    def __iadd__(self, other: Self) -> Self:
        self.found += other.found
        return self


@dataclass(frozen=True)
class _Locating(Question[Located]):
    """A spreadsheet may turn the id `mar-3` into a date, so a row is also sought by its words."""

    study: Study
    rows: tuple[SheetRow, ...]

    @cached_property
    def _places(self) -> set[Place]:
        return {(row.id, row.token) for row in self.rows}

    @cached_property
    def _wordings(self) -> set[Wording]:
        return {_wording(row.token, row.words) for row in self.rows if row.words}

    @property
    def verbs(self) -> tuple[str, ...]:
        return self.study.verbs

    def named_keys(self) -> list[Key]:
        return self.study.named_keys()

    def spotter(self) -> Spotter | None:
        lemmas = _lemmas_of(self.rows)
        return Spotter(lemmas) if lemmas else None

    def start(self) -> Located:
        return Located()

    def add(self, answer: Located, sentence: Sentence, rows: list[Occurrence]) -> None:
        answer.found += self._matches(rows)

    def _matches(self, rows: Iterable[Cells]) -> Iterator[Match]:
        for row in rows:
            place, words = (row["id"], row["index"]), words_around(row, SHEET_CONTEXT)
            wording = _wording(row["index"], words)
            if place in self._places or wording in self._wordings:
                yield Match(
                    place, words[1], row["lemma"], wording, self.study.counted_cell(row), self.study.unit_of(row)
                )

    def ask(self, store: Store, scope: Scope) -> Iterator[Located]:
        index = with_sentences(store, "--checked")
        keys = ["id", "index", WORDS, *self.study.cell_keys()]
        found = list(self._matches(index.rows(scope.narrowed(Equals("id", frozenset(r.id for r in self.rows))), keys)))
        by_place = _by_place(found)
        lost = [row for row in self.rows if not _fitting(row, by_place)]
        if lost:
            scope = scope.narrowed(Equals("index", frozenset(str(row.token) for row in lost)))
            more = self._matches(index.rows(scope.of_lemmas(_lemmas_of(lost)), keys))
            found += [each for each in more if each.place not in by_place]
        yield Located(found)


def _lemmas_of(rows: Iterable[SheetRow]) -> frozenset[str]:
    """Returns the rows' lemmas, without their particles.

    There are none if a row lacks its lemma, as any verb may then be meant.
    """
    lemmas = frozenset(row.lemma.partition(" ")[0].lower() for row in rows)
    return frozenset() if "" in lemmas else lemmas


def _by_place(matches: list[Match]) -> dict[Place, list[Match]]:
    found = defaultdict(list)
    for each in matches:
        found[each.place].append(each)
    return found


def _fitting(row: SheetRow, by_place: dict[Place, list[Match]]) -> list[Match]:
    """Returns the occurrences with the row's id and its verb. Two files of a corpus may use one id."""
    matches = by_place.get((row.id, row.token), [])
    if row.words is None:
        return matches
    same_words = [each for each in matches if each.wording == _wording(row.token, row.words)]
    return same_words or [each for each in matches if _letters(each.verb) == _letters(row.words[1])]


def with_sheets(study: Study, rows: list[SheetRow], data: Dataset) -> Study:
    """Returns the study with the verdicts and the added cells of the rows that count in this run."""
    verdicts = [_verdict(row, study.pair) for row in rows]
    data.keep()
    matches = data.answer(_Locating(study, tuple(rows))).found
    opinions: defaultdict[Match, list[tuple[SheetRow, str]]] = defaultdict(list)
    outside, assigned = 0, _assigned(rows, matches)
    for row, verdict, match in zip(rows, verdicts, assigned, strict=True):
        if match is None and not data.is_narrowed:
            cause = f"this corpus has no such verb at {row.token} of {row.id}; give the corpus that it was drawn from"
            raise InputError(cause, row.file, row.line)
        if verdict and match is not None and match.cell is not None:
            opinions[match].append((row, verdict))
        elif verdict:
            outside += 1
    _check_agreement(opinions.values())
    if outside:
        data.warn(f"{outside} checked row(s) are not among the occurrences that these options count, and are left out")
    if not opinions:
        data.warn("no row that counts is checked, so nothing is corrected; fill in the column `checked`")
    checks = []
    for match, [(_, verdict), *_] in opinions.items():
        assert match.cell is not None
        checks.append(Check(match.place, match.cell, match.lemma, match.unit, None if verdict == OTHER else verdict))
    return replace(study, checks=tuple(checks), added=_added_cells(rows, assigned, study.pair))


def _added_cells(
    rows: list[SheetRow], matches: list[Match | None], pair: VariantPair
) -> dict[tuple[Place, Cell], dict[str, str]]:
    """Where two sheets fill one cell differently, both values are kept, with a bar between them."""
    added: dict[tuple[Place, Cell], dict[str, str]] = {}
    for row, match in zip(rows, matches, strict=True):
        if match is None or match.cell is None:
            continue
        for name, value in row.added.items():
            if value:
                cells, header = added.setdefault((match.place, match.cell), {}), added_header(name, pair)
                cells[header] = value if cells.get(header, value) == value else f"{cells[header]} | {value}"
    return added


def _assigned(rows: list[SheetRow], matches: list[Match]) -> list[Match | None]:
    """Each row's occurrence. Rows that lost their ids take the same words in turn, if those occur several times."""
    by_place = _by_place(matches)
    assigned = [next(iter(_fitting(row, by_place)), None) for row in rows]
    by_wording = defaultdict(list)
    for each in matches:
        by_wording[each.wording].append(each)
    taken = {(row.file, match) for row, match in zip(rows, assigned, strict=True)}
    for number, row in enumerate(rows):
        if assigned[number] is None and row.words:
            alike = by_wording[_wording(row.token, row.words)]
            free = [each for each in alike if (row.file, each) not in taken]
            assigned[number] = next(iter(free or alike), None)
            taken.add((row.file, assigned[number]))
    return assigned


def _verdict(row: SheetRow, pair: VariantPair) -> str:
    """The name of a variant, `other`, or nothing for an unchecked row."""
    names = {" ".join(name.lower().split()): name for name in (pair.a, pair.b, OTHER)}
    found = names.get(row.found.lower())
    if found is None:
        cause = f"{row.found!r} is no variant of this alternation; give the sheet that was drawn for it"
        raise InputError(cause, row.file, row.line)
    meanings = {"": "", "a": pair.a, "b": pair.b, "ok": found} | names
    if row.verdict.lower() not in meanings:
        cause = f"{row.verdict!r} is no verdict; write ok, a, b, {pair.a}, {pair.b} or other, or leave it empty"
        raise InputError(cause, row.file, row.line)
    return meanings[row.verdict.lower()]


def _check_agreement(opinions: Iterable[list[tuple[SheetRow, str]]]) -> None:
    disputed = [each for each in opinions if len({verdict for _, verdict in each}) > 1]
    lines = [
        f"  {each[0][0].id}: " + ", ".join(f"{row.place} has {verdict}" for row, verdict in each) for each in disputed
    ]
    if lines:
        more = [f"  and {len(lines) - _MOST_LISTED} more"] if len(lines) > _MOST_LISTED else []
        raise InputError(
            "\n".join([f"the sheets disagree on {len(lines)} row(s); settle them", *lines[:_MOST_LISTED], *more])
        )
