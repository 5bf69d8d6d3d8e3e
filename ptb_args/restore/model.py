"""Applies the table of weights in model.tsv. scripts/train.py makes it."""

from dataclasses import dataclass
from functools import cache
from math import exp, log
from pathlib import Path

MODEL = Path(__file__).with_name("model.tsv")
ROLES = ("ARG1", "ARG2", "ARG3")
ADJUNCT_TAGS = ("ADV", "LOC", "MNR", "PRP", "TMP")
KINDS = (*ROLES, *ADJUNCT_TAGS)
COLUMNS = ("feature", "argument", *KINDS)
UNIT = 100  # Weights are written in hundredths.


@cache
def _weights() -> dict[str, tuple[int, ...]]:
    with MODEL.open(encoding="utf-8") as lines:
        rows = (line.rstrip("\n").split("\t") for line in lines if not line.startswith(("#", "feature\t")))
        return {feature: tuple(map(int, cells)) for feature, *cells in rows}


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
        weights = {feature: _weights()[feature][0] / UNIT for feature in self.features if feature in _weights()}
        strongest = sorted(weights, key=weights.__getitem__, reverse=self.is_argument)[:3]
        evidence = "; ".join(f"{feature} {weights[feature]:+.1f}" for feature in strongest)
        return f"model: {'argument' if self.is_argument else 'adjunct'}, confidence {self.confidence:.2f} ({evidence})"


def judge(features: list[str]) -> Judgement:
    """The mean of two opinions: that of a yes-or-no model, and that of a model which tells roles and adjuncts apart."""
    rows = filter(None, map(_weights().get, features))
    argument, *kinds = (sum(column) / UNIT for column in zip((0,) * (1 + len(KINDS)), *rows, strict=True))
    roles, adjuncts = kinds[: len(ROLES)], kinds[len(ROLES) :]
    by_kind = log(sum(map(exp, roles)) / sum(map(exp, adjuncts)))
    return Judgement(features, (argument + by_kind) / 2, ADJUNCT_TAGS[adjuncts.index(max(adjuncts))])
