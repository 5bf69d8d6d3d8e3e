"""Applies the table of weights in model.tsv. scripts/train.py makes it."""

from collections.abc import Callable, Hashable, Iterable
from dataclasses import dataclass
from functools import cache, cached_property, lru_cache
from itertools import starmap
from math import exp, log
from operator import lshift
from pathlib import Path
from struct import Struct
from typing import Any

MODEL = Path(__file__).with_name("model.tsv")
ROLES = ("ARG1", "ARG2", "ARG3")
ADJUNCT_TAGS = ("ADV", "LOC", "MNR", "PRP", "TMP")
KINDS = (*ROLES, *ADJUNCT_TAGS)
COLUMNS = ("feature", "argument", *KINDS)
UNIT = 100  # Weights are written in hundredths.
# A row of weights is packed into one long integer, so that one addition adds up all its columns.
_BITS = 32
_SHIFTS = range(0, _BITS * (1 + len(KINDS)), _BITS)
_OFFSET = sum(1 << (_BITS - 1) << shift for shift in _SHIFTS)
_COLUMNS = Struct(f"<{len(_SHIFTS)}i")


# A function that names some of a phrase's features, with its arguments. Groups recur, so their sums are kept.
Group = tuple[Any, ...]


def feature_names(groups: Iterable[Group]) -> list[str]:
    return [feature for function, *arguments in groups for feature in function(*arguments)]


def _unpack(row: int) -> tuple[int, ...]:
    # The offset keeps a negative column from borrowing from the next, and flipping it back restores the signs.
    return _COLUMNS.unpack(((row + _OFFSET) ^ _OFFSET).to_bytes(_COLUMNS.size, "little"))


@cache
def read_rows(path: Path) -> dict[str, str]:
    """Each feature with the text of its weights."""
    lines = path.read_text(encoding="utf-8").splitlines()
    return dict(line.split("\t", 1) for line in lines if not line.startswith(("#", "feature\t")))


@cache
def _row(feature: str) -> int:
    return sum(map(lshift, [int(cell or 0) for cell in read_rows(MODEL)[feature].split("\t")], _SHIFTS))


@lru_cache(1 << 17)
def _total(function: Callable[..., list[str]], *arguments: Hashable) -> int:
    return sum(map(_row, filter(read_rows(MODEL).__contains__, function(*arguments))))


class Regression:
    """A yes-or-no model: a table with one weight for each feature."""

    def __init__(self, name: str) -> None:
        self.path = Path(__file__).with_name(name)

    @cached_property
    def weights(self) -> dict[str, float]:
        return {feature: int(weight) / UNIT for feature, weight in read_rows(self.path).items()}

    def score(self, features: Iterable[str]) -> float:
        """The log odds of yes."""
        return sum(filter(None, map(self.weights.get, features)))


def verdict(score: float, weights: dict[str, float]) -> str:
    """A judgement in words, with the three features that spoke most for it."""
    strongest = sorted(weights, key=weights.__getitem__, reverse=score > 0)[:3]
    evidence = "; ".join(f"{feature} {weights[feature]:+.1f}" for feature in strongest)
    return f"model: {'argument' if score > 0 else 'adjunct'}, confidence {1 / (1 + exp(-abs(score))):.2f} ({evidence})"


@dataclass(slots=True)
class Judgement:
    groups: list[Group]
    score: float  # The log odds that the phrase is an argument.
    adjunct_tag: str  # What it is if it is none.

    @property
    def is_argument(self) -> bool:
        return self.score > 0

    @property
    def confidence(self) -> float:
        return 1 / (1 + exp(-abs(self.score)))

    def __str__(self) -> str:
        known = filter(read_rows(MODEL).__contains__, feature_names(self.groups))
        return verdict(self.score, {feature: _unpack(_row(feature))[0] / UNIT for feature in known})


def judge(groups: list[Group]) -> Judgement:
    """The mean of two opinions: that of a yes-or-no model, and that of a model which tells roles and adjuncts apart."""
    argument, *kinds = _unpack(sum(starmap(_total, groups)))
    roles, adjuncts = kinds[: len(ROLES)], kinds[len(ROLES) :]
    by_kind = log(sum(map(_odds, roles)) / sum(map(_odds, adjuncts)))
    return Judgement(groups, (argument / UNIT + by_kind) / 2, ADJUNCT_TAGS[adjuncts.index(max(adjuncts))])


@cache
def _odds(weight: int) -> float:
    return exp(weight / UNIT)
