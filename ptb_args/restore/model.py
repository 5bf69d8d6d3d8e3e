"""Applies the table of weights in model.tsv. scripts/train.py makes it."""

from dataclasses import dataclass
from functools import cache
from math import exp, log
from operator import lshift
from pathlib import Path

MODEL = Path(__file__).with_name("model.tsv")
ROLES = ("ARG1", "ARG2", "ARG3")
ADJUNCT_TAGS = ("ADV", "LOC", "MNR", "PRP", "TMP")
KINDS = (*ROLES, *ADJUNCT_TAGS)
COLUMNS = ("feature", "argument", *KINDS)
UNIT = 100  # Weights are written in hundredths.
# A row of weights is packed into one long integer, so that one addition adds up all its columns.
_BITS = 32
_SHIFTS = range(0, _BITS * (1 + len(KINDS)), _BITS)
_HALF = 1 << (_BITS - 1)
_OFFSET = sum(_HALF << shift for shift in _SHIFTS)


def _pack(cells: list[str]) -> int:
    return sum(map(lshift, map(int, cells), _SHIFTS))


def _unpack(row: int) -> list[float]:
    row += _OFFSET  # No column is negative now, so none borrows from the next.
    return [((row >> shift) % (2 * _HALF) - _HALF) / UNIT for shift in _SHIFTS]


@cache
def _weights() -> dict[str, int]:
    with MODEL.open(encoding="utf-8") as lines:
        rows = (line.rstrip("\n").split("\t") for line in lines if not line.startswith(("#", "feature\t")))
        return {feature: _pack(cells) for feature, *cells in rows}


@dataclass(frozen=True, slots=True)
class Judgement:
    features: list[str]
    score: float  # The log odds that the phrase is an argument.
    adjunct_tag: str  # What it is if it is none.

    @property
    def is_argument(self) -> bool:
        return self.score > 0

    @property
    def confidence(self) -> float:
        return 1 / (1 + exp(-abs(self.score)))

    def __str__(self) -> str:
        weights = {feature: _unpack(_weights()[feature])[0] for feature in self.features if feature in _weights()}
        strongest = sorted(weights, key=weights.__getitem__, reverse=self.is_argument)[:3]
        evidence = "; ".join(f"{feature} {weights[feature]:+.1f}" for feature in strongest)
        return f"model: {'argument' if self.is_argument else 'adjunct'}, confidence {self.confidence:.2f} ({evidence})"


def judge(features: list[str]) -> Judgement:
    """The mean of two opinions: that of a yes-or-no model, and that of a model which tells roles and adjuncts apart."""
    argument, *kinds = _unpack(sum(filter(None, map(_weights().get, features))))
    roles, adjuncts = kinds[: len(ROLES)], kinds[len(ROLES) :]
    by_kind = log(sum(map(exp, roles)) / sum(map(exp, adjuncts)))
    return Judgement(features, (argument + by_kind) / 2, ADJUNCT_TAGS[adjuncts.index(max(adjuncts))])
