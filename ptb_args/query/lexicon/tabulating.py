"""A table of counts by any columns and keys of the metadata: `count`."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from math import log2
from typing import Any, Self

from ptb_args.analyse.frames.levels import NO_ARGUMENTS, Detail
from ptb_args.core.errors import Mistake
from ptb_args.core.tables import Row, RowTable, check_width
from ptb_args.core.treebank.tree import Sentence
from ptb_args.query.index.querying import names_in_store
from ptb_args.query.lexicon.selection import COLUMN_OF_DETAIL, Selection
from ptb_args.query.occurrences.choosing import Names, headers_of, names_in, types_of
from ptb_args.query.occurrences.columns import BETWEEN_FRAMES
from ptb_args.query.occurrences.datasets import Dataset
from ptb_args.query.occurrences.finding import SPELLINGS, Occurrence
from ptb_args.query.occurrences.questions import Question, Scope, Store
from ptb_args.read.inputs.record import ONLY_VERBS, group_order
from ptb_args.read.inputs.where import Cells, Key, Meta, text_of

Values = tuple[Any, ...]  # A cell for each key.
_LONG, _WIDE = ("count", "share", "per_million"), ("count", "types", "entropy")
_FRAME_COLUMNS = ("frame", "coarse", "surface")


@dataclass
class Tallies:
    counts: Counter[Values] = field(default_factory=Counter)
    tokens: Counter[Values] = field(default_factory=Counter)  # By the values of the keys that are metadata.
    # The occurrences, by the values of all keys but the last. One with several frames may be in several `counts`.
    totals: Counter[Values] = field(default_factory=Counter)
    is_whole: bool = True  # Whether `parse --verb` has left no sentence out.
    lemmas: set[str] = field(default_factory=set)  # Those that were met, for the hints.

    def __iadd__(self, other: Self) -> Self:
        self.counts.update(other.counts)
        self.tokens.update(other.tokens)
        self.totals.update(other.totals)
        self.is_whole = self.is_whole and other.is_whole
        self.lemmas |= other.lemmas
        return self


@dataclass(frozen=True)
class Tabulation(Question[Tallies]):
    keys: tuple[Key, ...]
    lemmas: tuple[str, ...] = ()  # Only these are counted, if there are any.
    wide: bool = False

    @property
    def verbs(self) -> tuple[str, ...]:
        return self.lemmas

    def named_keys(self) -> list[Key]:
        return list(self.keys)

    @property
    def metadata(self) -> list[Meta]:
        return [key for key in self.keys if isinstance(key, Meta)]

    def start(self) -> Tallies:
        return Tallies()

    @cached_property
    def _levels(self) -> dict[Key, Detail]:
        """The keys that hold a frame, each with its level of detail."""
        return {column: detail for detail, column in COLUMN_OF_DETAIL.items() if column in self.keys}

    def _count(self, answer: Tallies, row: Cells, times: int) -> None:
        """As in a lexicon, an occurrence with coordinated arguments counts under each of its frames."""
        found = {self._values(row, frame) for frame in self._frames(row)}
        for values in found:
            answer.counts[values] += times
        for group in {values[:-1] for values in found}:
            answer.totals[group] += times

    def _frames(self, row: Cells) -> list[Cells]:
        """Returns the cells of each frame. With several levels, only the spellings tell which belong together."""
        if len(self._levels) > 1:
            return [{key: each.at(detail) for key, detail in self._levels.items()} for each in row[SPELLINGS]]
        return [{key: text} for key in self._levels for text in (row[key] or "").split(BETWEEN_FRAMES)] or [{}]

    def _values(self, row: Cells, frame: Cells) -> Values:
        """A sentence that lacks a key of the metadata counts with those that have it empty."""
        return tuple([row[key] or "" if isinstance(key, Meta) else frame.get(key, row[key]) for key in self.keys])

    def add(self, answer: Tallies, sentence: Sentence, rows: list[Occurrence]) -> None:
        answer.tokens[tuple([sentence.meta.get(key.name, "") for key in self.metadata])] += len(sentence.tokens)
        answer.is_whole = answer.is_whole and ONLY_VERBS not in sentence.meta
        for row in rows:
            answer.lemmas.add(row["lemma"])
            if not self.lemmas or row["lemma"] in self.lemmas:
                self._count(answer, row, 1)

    def ask(self, store: Store, scope: Scope) -> Iterator[Tallies]:
        answer = Tallies(is_whole=not store.has_verb_limit(scope))
        if not self.wide:
            for row, tokens in store.tokens(scope, self.metadata):
                answer.tokens[tuple([row[key] or "" for key in self.metadata])] += tokens
        keys = [*self.keys, "lemma"] if self.lemmas else [*self.keys]
        keys += [SPELLINGS] if len(self._levels) > 1 else []
        for row, times in store.groups(scope.of_lemmas(self.lemmas), keys):
            self._count(answer, row, times)
            answer.lemmas.add(row.get("lemma", ""))
        if not answer.lemmas >= set(self.lemmas):
            answer.lemmas = names_in_store(store, scope, phrasal=False)
        yield answer


def _grouped(tallies: Tallies) -> list[tuple[Values, Counter[Values]]]:
    """The counts for each combination of all keys but the last, in the order of those keys' values."""
    groups: dict[Values, Counter[Values]] = defaultdict(Counter)
    for values, times in tallies.counts.items():
        groups[values[:-1]][values] = times
    return sorted(groups.items(), key=lambda group: _order(group[0]))


def _order(values: Values) -> list[tuple[int, float, str]]:
    return [group_order(text_of(value)) for value in values]


def _commonest_first(counts: Counter[Values]) -> list[Values]:
    return sorted(counts, key=lambda values: (-counts[values], _order(values[-1:])))


def _long_rows(question: Tabulation, tallies: Tallies, headers: list[str], min_count: int) -> Iterator[Row]:
    places = [n for n, key in enumerate(question.keys) if isinstance(key, Meta)]
    for group, counts in _grouped(tallies):
        total = tallies.totals[group]
        for values in _commonest_first(counts):
            times, tokens = counts[values], tallies.tokens[tuple([values[n] for n in places])]
            per_million = 1e6 * times / tokens if tallies.is_whole else None
            if times >= min_count:
                yield dict(zip([*headers, *_LONG], (*values, times, times / total, per_million), strict=True))


def _wide_rows(question: Tabulation, tallies: Tallies, headers: list[str], min_count: int) -> Iterator[Row]:
    overall: Counter[Values] = Counter()
    for values, times in tallies.counts.items():
        overall[values[-1:]] += times
    *earlier, last = headers
    names = _value_headers(question.keys[-1], last, _commonest_first(overall), [*earlier, *_WIDE])
    groups = [(group, counts) for group, counts in _grouped(tallies) if tallies.totals[group] >= min_count]
    check_width(len(groups), len(names))
    for group, counts in groups:
        total, size = tallies.totals[group], counts.total()
        entropy = sum(times / size * log2(size / times) for times in sorted(counts.values()))
        row = dict(zip([*earlier, *_WIDE], (*group, total, len(counts), entropy), strict=True))
        yield row | {name: counts[*group, *value] / total for name, value in names.items()}


def _value_headers(key: Key, header: str, values: list[Values], taken: list[str]) -> dict[str, Values]:
    """A value that is also the name of another column, as the verb *count* is, gets its key before it."""
    names: dict[str, Values] = {}
    for value in values:
        name = text_of(*value) or (NO_ARGUMENTS if key in _FRAME_COLUMNS else "(none)")
        while name in names or name in taken:
            name = f"{header}={name}"
        names[name] = value
    return names


def table_of_counts(data: Dataset, by: Names, verbs: tuple[str, ...], wide: bool, min_count: int) -> RowTable:
    keys = tuple(dict.fromkeys(map(data.key, names_in(by))))
    if wide and not keys:
        raise Mistake("a wide table has a column for each value of the last key; name one with --by")
    question = Tabulation(keys, verbs, wide)
    tallies = data.answer(question)
    Selection(verbs, pos=data.scope.pos).explain(data.warn, tallies.lemmas, where=data.conditions)
    headers = headers_of(keys, _WIDE if wide else _LONG)
    shown = dict(zip(headers[:-1] if wide else headers, keys, strict=False))
    rows = (_wide_rows if wide else _long_rows)(question, tallies, headers, min_count)
    metadata = [header for header, key in shown.items() if isinstance(key, Meta)]
    return RowTable(rows, [*shown, *(_WIDE if wide else _LONG)], metadata, types_of(shown))
