"""Conditions such as `genre=news` or `age<5`, as users write them and as tests of a row.

A row maps keys to cells. A key is the name of a column, or a `Meta` with a key of the metadata:

    Equals("tense", {"past"}).holds({"tense": "past", Meta("genre"): "news"})

Tests are plain data, so that workers can be sent them and an index can turn them into SQL.
"""

import operator
import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from math import isfinite
from typing import Any, NamedTuple

from ptb_args.core.errors import Mistake
from ptb_args.read.inputs.record import NUMBER, composed, number_in

COMPARISONS = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge}
# Numbers that are names, which equal only their own spelling: `007`, and ids with more digits than a float holds.
_NAME_IN_DIGITS = r"[-+]?(?:0[0-9]|[0-9]{16}).*"
SIGN = re.compile(r"!=|<=|>=|[=<>]")
_FORMS = "write a condition as KEY=VALUE, KEY!=VALUE, or KEY<N with <, <=, > or >="


class Meta(NamedTuple):
    """A key of the metadata."""

    name: str


Key = str | Meta
Cells = Mapping[Key, Any]
# A program gives conditions as text, or as a mapping from each key to a value or several.
AnyWhere = Mapping[str, object] | Iterable[str] | str | None


class Condition(NamedTuple):
    """A condition as the user wrote it. Whether its key is a column or metadata depends on the corpus."""

    key: str
    sign: str
    value: str

    def __str__(self) -> str:
        return "".join(self)

    def mistake(self, cause: str) -> Mistake:
        """An error that points to the value."""
        return Mistake.at(cause, str(self), len(self.key + self.sign))


def parse_condition(text: str) -> Condition:
    sign = SIGN.search(text)
    if sign is None or not text[: sign.start()].strip():
        raise Mistake.at(_FORMS, text, 0 if sign else len(text))
    condition = Condition(text[: sign.start()].strip(), sign[0], composed(text[sign.end() :].strip()))
    if condition.sign not in COMPARISONS or re.fullmatch(NUMBER, condition.value):
        return condition
    if "=" not in condition.value:
        raise condition.mistake(f"a number must follow {condition.sign}")
    key, _, value = text.partition("=")  # The key itself holds the sign, as in `age<5=yes`.
    return Condition(key.strip(), "=", composed(value.strip()))


def conditions_in(where: AnyWhere) -> tuple[Condition, ...]:
    if not isinstance(where, Mapping):
        return tuple(map(parse_condition, [where] if isinstance(where, str) else where or ()))
    conditions = []
    for key, given in where.items():
        values = list(given) if isinstance(given, Iterable) and not isinstance(given, str) else [given]
        # No value at all is met by nothing, and no text holds a NUL.
        texts = ["" if value is None else composed(str(value)) for value in values] or ["\0"]
        conditions += [Condition(key, "=", text) for text in texts]
    return tuple(conditions)


def text_of(cell: object) -> str:
    """A cell as tables print it and as conditions compare it."""
    if isinstance(cell, bool):
        return "true" if cell else "false"
    return "" if cell is None else str(cell)


class Test:
    def holds(self, row: Cells) -> bool:
        raise NotImplementedError

    def reads(self) -> list[Key]:
        """The keys of the cells that it looks at."""
        raise NotImplementedError


@dataclass(frozen=True)
class CellTest(Test):
    key: Key

    def reads(self) -> list[Key]:
        return [self.key]


@dataclass(frozen=True)
class Equals(CellTest):
    """The cell is one of these values. A missing cell counts as an empty one."""

    values: frozenset[str]

    def holds(self, row: Cells) -> bool:
        return text_of(row[self.key]) in self.values


@dataclass(frozen=True)
class Exists(CellTest):
    def holds(self, row: Cells) -> bool:
        return row[self.key] is not None


@dataclass(frozen=True)
class Matches(CellTest):
    """The whole cell matches a regular expression that we have made."""

    pattern: str

    def holds(self, row: Cells) -> bool:
        return re.fullmatch(self.pattern, text_of(row[self.key])) is not None


@dataclass(frozen=True)
class Compares(CellTest):
    """A cell that is no number fails."""

    sign: str
    number: float

    def holds(self, row: Cells) -> bool:
        number = number_in(text_of(row[self.key]))
        return number is not None and COMPARISONS[self.sign](number, self.number)


@dataclass(frozen=True)
class Not(Test):
    test: Test

    def holds(self, row: Cells) -> bool:
        return not self.test.holds(row)

    def reads(self) -> list[Key]:
        return self.test.reads()


class _Joined(Test):
    def __init__(self, *tests: Test) -> None:
        self.tests = tests

    def reads(self) -> list[Key]:
        return list(dict.fromkeys(key for test in self.tests for key in test.reads()))


class AllOf(_Joined):
    def holds(self, row: Cells) -> bool:
        return all(test.holds(row) for test in self.tests)


class AnyOf(_Joined):
    def holds(self, row: Cells) -> bool:
        return any(test.holds(row) for test in self.tests)


def wildcard_pattern(text: str, anything: str = "(?s:.*)") -> str:
    """A regular expression for a user's text, in which only `*` has a meaning."""
    return anything.join(map(re.escape, re.split(r"\*+", text)))


def test_of(key: Key, sign: str, values: Iterable[str]) -> Test:
    """The values are alternatives. Only in a column's value is `*` any text, since metadata may hold that sign."""
    values = frozenset(values)
    if sign in COMPARISONS:
        return AllOf(*(Compares(key, sign, number_in(value) or 0) for value in sorted(values)))
    equal: Test = Equals(key, values)
    if isinstance(key, Meta) and (same := [test for value in sorted(values) for test in _same_number(key, value)]):
        equal = AnyOf(equal, *same)
    if not isinstance(key, Meta) and any("*" in value for value in values):
        equal = Matches(key, "|".join(map(wildcard_pattern, sorted(values))))
    if sign == "!=":
        return Not(equal)
    return AllOf(Exists(key), equal) if isinstance(key, Meta) and "" in values else equal


def _same_number(key: Meta, value: str) -> Iterator[Test]:
    """Yields the test by which `age=5` is met by 5.0 too, if the value is a number."""
    number = number_in(value)
    if number is not None and isfinite(number) and not re.fullmatch(_NAME_IN_DIGITS, value):
        yield AllOf(Compares(key, ">=", number), Compares(key, "<=", number), Not(Matches(key, _NAME_IN_DIGITS)))


def joined_test(conditions: Iterable[tuple[Key, Condition]]) -> AllOf:
    """All must hold, but the values that one key is to equal are alternatives."""
    values: dict[tuple[Key, str], list[str]] = {}
    for key, condition in conditions:
        values.setdefault((key, condition.sign), []).append(condition.value)
    return AllOf(*(test_of(key, sign, each) for (key, sign), each in values.items()))


def metadata_test(conditions: Iterable[Condition]) -> AllOf:
    return joined_test((Meta(each.key), each) for each in conditions)
