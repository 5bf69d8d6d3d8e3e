"""What a question is put to: a corpus, an index or the reference lexicon, under the user's conditions.

A dataset first tells what each of the user's names means. `genre` is metadata and `tense` a column, unless this corpus
has metadata called `tense` too. The question is then built from those keys, and the dataset gives its answers:

    data = dataset_of(run_of(trees, where=["tense=past"]), options)
    answer = data.answer(Tabulation([data.key("genre"), data.key("lemma")]))
"""

import re
from abc import ABC, abstractmethod
from collections.abc import Callable, Collection, Generator, Iterable
from contextlib import closing
from dataclasses import replace
from functools import cached_property
from typing import Any, NamedTuple

from ptb_args.analyse.frames.analysis import AnalysisOptions
from ptb_args.core.errors import InputError, Mistake, Warn
from ptb_args.query.occurrences.columns import COLUMNS, Column
from ptb_args.query.occurrences.questions import A, Question, Scope, Store
from ptb_args.read.inputs.record import NUMBER, ONLY_VERBS
from ptb_args.read.inputs.sieve import MOST_LISTED, Sieve, advice_on, nearest, sought_by
from ptb_args.read.inputs.where import (
    COMPARISONS,
    AllOf,
    Condition,
    Exists,
    Key,
    Matches,
    Meta,
    Not,
    Test,
    joined_test,
    test_of,
    text_of,
    wildcard_pattern,
)

Grouping = str | Callable[[Any], str] | None  # A column, a key of the metadata, or a function from a tree to its group.
BY_FUNCTION = Meta("\0group")  # What such a function returned goes with the sentence's metadata, under this key.
MOST_VALUES = 20_000  # Of a column, among which the nearest to a mistyped one is sought.
_AS_COLUMN = "column:"
_METADATA_FIRST = ("file", "doc")  # These columns only repeat the metadata.
_TRUTH_VALUES = ("true", "false")


class Watch(NamedTuple):
    """A value in a condition. If no occurrence has it, it is probably mistyped, and the figures mean nothing."""

    condition: Condition
    key: Key
    test: Test  # Whether a row has the value.
    between: str  # What joins two conditions where this one stands.

    def warning(self, values: Collection[str], lemmas: Collection[str]) -> str:
        key, _, value = self.condition
        among = " of the verbs that are counted" if lemmas else ""
        return f"no occurrence{among} has {key}={value}; {advice_on(self.condition, values, self.between)}"


class Dataset(ABC):
    def __init__(self, where: Iterable[Condition], pos: tuple[str, ...], limit: int | None, warn: Warn) -> None:
        self.conditions, self._pos, self._limit, self.warn = tuple(where), pos, limit, warn
        self._watched: dict[Condition, Watch] = {}

    @property
    @abstractmethod
    def metadata_keys(self) -> list[str]:
        """The keys that any sentence has.

        For a corpus this takes a pass over its files, so it is asked only if needed.
        """

    @abstractmethod
    def answers(self, question: Question[A]) -> Generator[A, None, None]:
        """The answers for one stretch of the corpus after another."""

    def keep(self) -> None:
        """Makes sure that it can answer more than one question, even if it is a stream."""
        return

    @property
    def is_narrowed(self) -> bool:
        """Whether some of the corpus is left out."""
        return bool(self.conditions) or self._limit is not None

    def answer(self, question: Question[A]) -> A:
        total = question.start()
        with closing(self.answers(question)) as answers:
            for each in answers:
                total = total.__iadd__(each)  # It is `+=`, which mypy does not see in a protocol.
        return total

    def key(self, name: str, own: Collection[str] = ()) -> Key:
        """What a name means here. `own` are the further columns of the table that is being made."""
        if name.startswith(_AS_COLUMN):
            column = name.removeprefix(_AS_COLUMN)
            if column not in COLUMNS and column not in own:
                hint = nearest(column, [*COLUMNS, *own])
                raise InputError(f"no column is called {column!r}; {hint}`ptb-args columns` lists them")
            return column
        is_column = (name in COLUMNS or name in own) and name not in _METADATA_FIRST
        return name if is_column and name not in self.metadata_keys else Meta(name)

    def grouping(self, by: Grouping) -> Key | None:
        if callable(by):
            return BY_FUNCTION
        return self.key(by) if by else None

    def test(self, condition: Condition) -> Test:
        """Returns the test of a condition on one side of an alternation."""
        key, checked = self._resolved(condition)
        self._watch(key, checked, " | " if condition.sign == "=" else " & ")
        return test_of(key, checked.sign, [checked.value])

    def _watch(self, key: Key, condition: Condition, between: str) -> None:
        """A value needs no watching if its column lists all values, since it was checked against that list."""
        is_listed = not isinstance(key, Meta) and (COLUMNS[key].values or COLUMNS[key].type is not str)
        if condition.value and condition.sign not in COMPARISONS and (not is_listed or "|" in condition.value):
            self._watched[condition] = Watch(condition, key, test_of(key, "=", [condition.value]), between)

    def watches(self, question: Question[A]) -> tuple[list[Watch], frozenset[str]]:
        """Returns the values to look out for, and the lemmas among which to look; none stands for all."""
        spotter = question.spotter()
        for key, condition in self._resolved_conditions:
            if not isinstance(key, Meta):
                self._watch(key, condition, " --where ")
        return list(self._watched.values()), frozenset(spotter.verbs if spotter else ())

    def _resolved(self, condition: Condition) -> tuple[Key, Condition]:
        key = self.key(condition.key)
        return key, condition if isinstance(key, Meta) else _checked(condition, COLUMNS[key])

    @cached_property
    def _resolved_conditions(self) -> list[tuple[Key, Condition]]:
        return list(map(self._resolved, self.conditions))

    @cached_property
    def scope(self) -> Scope:
        on_metadata = tuple(condition for key, condition in self._resolved_conditions if isinstance(key, Meta))
        on_columns = [(key, condition) for key, condition in self._resolved_conditions if not isinstance(key, Meta)]
        return Scope(self._pos, on_metadata, self._limit, joined_test(on_columns))

    def sieve(self, question: Question[A]) -> Sieve:
        keys = [key.name for key in question.named_keys() if isinstance(key, Meta) and key != BY_FUNCTION]
        return Sieve(self.scope.where, keys, question.verbs, COLUMNS)


def _checked(condition: Condition, column: Column) -> Condition:
    """Raises a Mistake if no cell of the column could meet the condition. A value is spelled as the cells are."""
    name, value = column.name, condition.value
    if condition.sign in COMPARISONS:
        if column.type is not int:
            raise Mistake.at(f"the column {name} holds no numbers; use = or !=", str(condition), len(condition.key))
        return condition
    if column.type is int and value and "*" not in value:
        if not re.fullmatch(r"[0-9]+", value):
            raise condition.mistake(f"the column {name} holds whole numbers")
        return condition._replace(value=value.lstrip("0") or "0")
    if column.type is bool:
        value = value.lower()
    possible = _TRUTH_VALUES if column.type is bool else column.values
    # An occurrence with several frames has several values in one cell, with bars between them.
    for each in filter(None, map(str.strip, value.split("|"))):
        if possible and not any(re.fullmatch(wildcard_pattern(each), known) for known in possible):
            raise condition.mistake(f"the column {name} holds only {', '.join(possible)}")
    return condition._replace(value=value)


class StoredData(Dataset):
    """An index or the reference lexicon. It must have been made with the options of the analysis that are `asked`."""

    def __init__(
        self,
        store: Store,
        options: AnalysisOptions,
        asked: Collection[str],
        where: Iterable[Condition],
        limit: int | None,
        warn: Warn,
    ) -> None:
        for name in ("rules", "lexicalize", "bare"):
            own = getattr(store.options, name)
            if name in asked and getattr(options, name) != own:
                made = f"with --{name} {own}" if name != "bare" else "without --bare"
                raise InputError(
                    f"this was made {made}, and --{name} would need another analysis; give the corpus itself"
                )
        pos = options.pos if "pos" in asked or "verb" in store.options.pos else store.options.pos
        if lacking := [each for each in pos if each not in store.options.pos]:
            raise InputError(
                f"this holds no {lacking[0]}s, which would need another analysis; index the corpus with --pos"
            )
        super().__init__(where, pos, limit, warn)
        self.store = store

    @property
    def metadata_keys(self) -> list[str]:
        return self.store.metadata_keys

    def grouping(self, by: Grouping) -> Key | None:
        if callable(by):
            raise InputError("a function for `by` needs trees, and this holds none; give a key of the metadata")
        return super().grouping(by)

    def answers(self, question: Question[A]) -> Generator[A, None, None]:
        store = self.store.holding([*question.named_keys(), *self.scope.reads()], self.warn)
        store.check(self.scope, question.named_keys())
        self._give_hints(self.sieve(question))
        yield from question.ask(store, self.scope)
        watches, lemmas = self.watches(question)
        scope = replace(self.scope, test=AllOf()).of_lemmas(lemmas)
        for watch in watches:
            if not any(store.groups(scope.narrowed(watch.test), [])):
                values = {text_of(row[watch.key]) for row, _ in store.groups(scope, [watch.key])}
                self.warn(watch.warning(sorted(values)[:MOST_VALUES], lemmas))

    def _give_hints(self, sieve: Sieve) -> None:
        """Shows the sieve enough of the store for it to say what it would say of the corpus."""
        sieve.notice(self.store.metadata_keys)
        for limit in self.store.verb_limits:
            sieve.passes({ONLY_VERBS: limit})
        for condition in self.scope.where:
            key = Meta(condition.key)
            values = self.store.some_values(key, sought_by(condition), 1)
            for found in values or self.store.some_values(key, Exists(key), MOST_LISTED):
                sieve.passes({key.name: found})
        for key in {Meta(each.key) for each in self.scope.where if each.sign in COMPARISONS}:
            sieve.without_number[key.name] = self.store.sentences_with(AllOf(Exists(key), Not(Matches(key, NUMBER))))
        sieve.check(self.warn)
