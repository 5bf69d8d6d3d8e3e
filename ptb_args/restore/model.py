"""Applies the table of weights in model.tsv. scripts/train.py makes it."""

from dataclasses import dataclass
from functools import cache
from math import exp
from pathlib import Path

MODEL = Path(__file__).with_name("model.tsv")
ADJUNCT_TAGS = ("ADV", "LOC", "MNR", "PRP", "TMP")
COLUMNS = ("feature", "argument", *ADJUNCT_TAGS)


@cache
def _weights() -> tuple[dict[str, float], dict[str, tuple[float, ...]]]:
    """For being an argument; and, for the features that have them, for each kind of adjunct."""
    argument, kinds = {}, {}
    with MODEL.open(encoding="utf-8") as lines:
        for line in lines:
            if not line.startswith(("#", "feature\t")):
                feature, weight, *rest = line.rstrip("\n").split("\t")
                argument[feature] = float(weight)
                if rest:
                    kinds[feature] = tuple(map(float, rest))
    return argument, kinds


@dataclass(frozen=True, slots=True)
class Judgement:
    features: list[str]
    score: float  # The log odds that the phrase is an argument.

    @property
    def is_argument(self) -> bool:
        return self.score > 0

    def adjunct_tag(self) -> str:
        kinds = _weights()[1]
        totals = [sum(column) for column in zip(*(kinds[f] for f in self.features if f in kinds), strict=True)]
        return ADJUNCT_TAGS[totals.index(max(totals))] if totals else "ADV"

    def __str__(self) -> str:
        weights, sign = _weights()[0], 1 if self.is_argument else -1
        strongest = sorted(self.features, key=lambda feature: -sign * weights.get(feature, 0))[:3]
        evidence = "; ".join(f"{feature} {weights.get(feature, 0):+.1f}" for feature in strongest)
        confidence = 1 / (1 + exp(-abs(self.score)))
        return f"model: {'argument' if self.is_argument else 'adjunct'}, confidence {confidence:.2f} ({evidence})"


def judge(features: list[str]) -> Judgement:
    weights = _weights()[0]
    return Judgement(features, sum(filter(None, map(weights.get, features))))
