"""Applies the tables of weights. scripts/train.py makes them."""

from dataclasses import dataclass
from functools import cache
from math import exp, fsum, log
from pathlib import Path
from typing import Final

from ptb_args.core.caching import Cache
from ptb_args.core.release import rows_by_key, shipped

ROLES: Final = ("ARG1", "ARG2", "ARG3")
ADJUNCT_TAGS: Final = ("ADV", "LOC", "MNR", "PRP", "TMP")
KINDS: Final = (*ROLES, *ADJUNCT_TAGS)
COLUMNS: Final = ("feature", "argument", *KINDS)
_REASONS: Final = 3
_MOST_REMEMBERED: Final = 1 << 17  # Features, for each table.
UNIT: Final = 100  # Weights are written in hundredths.

# Its name and its values. A table writes them with spaces between.
Feature = tuple[str, ...]
WeightRow = tuple[int, ...]  # A feature's weight in each column.


@cache
def _number(cell: str) -> int:
    """Equal weights share one object, which keeps the rows small."""
    return int(cell) if cell else 0


class Weights:
    """A table with a row for each feature. Its first column is the log odds of yes."""

    def __init__(self, path: Path, columns: int = 1) -> None:
        self.path = path
        self._zeros: WeightRow = (0,) * columns
        # The file is read when it is first needed. Most rows never are, so they stay text.
        self._lines: dict[str, str] = {}
        self._rows = Cache(self._find_row, _MOST_REMEMBERED)

    def _read(self) -> dict[str, str]:
        if not self._lines:
            self._lines = rows_by_key(self.path)
        return self._lines

    def _find_row(self, feature: Feature) -> WeightRow:
        """A cell that is empty or missing is zero. A feature that the table lacks has an empty row."""
        cells = self._read().get(" ".join(feature))
        if cells is None:
            return ()
        numbers = tuple(map(_number, cells.split("\t")))
        return numbers + self._zeros[len(numbers) :]

    def totals(self, features: list[Feature]) -> list[int]:
        """The sum of each column, over the features that the table has."""
        rows = [self._zeros, *filter(None, map(self._rows.__getitem__, features))]
        return list(map(sum, zip(*rows, strict=True)))

    def features_asked_for(self) -> list[Feature]:
        """The features that were looked up lately. They show whether the code still speaks the table's language."""
        return sorted(self._rows)

    def score(self, features: list[Feature]) -> float:
        return self.totals(features)[0] / UNIT

    def verdict(self, score: float, features: list[Feature]) -> str:
        """A judgement in words, with the features that spoke most for it."""
        weights = {each: self.score([each]) for each in features if " ".join(each) in self._read()}
        evidence = strongest(weights, in_favour=score > 0)
        return f"model: {'argument' if score > 0 else 'adjunct'}, confidence {_confidence(score):.2f} ({evidence})"

    def evidence(self, features: list[Feature], column: int) -> str:
        """The features that speak most for one column."""
        return strongest({each: self.totals([each])[column] / UNIT for each in features})


def strongest(weights: dict[Feature, float], in_favour: bool = True) -> str:
    """Spells the few features with the greatest weights, or else with the least: `head=NP,day +1.2; ...`."""
    features = sorted(weights, key=weights.__getitem__, reverse=in_favour)[:_REASONS]
    return "; ".join(f"{each[0]}={','.join(each[1:])} {weights[each]:+.1f}" for each in features)


MODEL: Final = Weights(shipped("analyse/restore/model.tsv"), 1 + len(KINDS))


def _confidence(score: float) -> float:
    return 1 / (1 + exp(-abs(score)))


@dataclass(slots=True)
class Judgement:
    features: list[Feature]
    score: float  # The log odds that the phrase is an argument.
    adjunct_tag: str  # What it is if it is none.

    @property
    def is_argument(self) -> bool:
        return self.score > 0

    @property
    def confidence(self) -> float:
        return _confidence(self.score)

    def __str__(self) -> str:
        return MODEL.verdict(self.score, self.features)


def judge(features: list[Feature]) -> Judgement:
    """The mean of two opinions: that of a yes-or-no model, and that of a model which tells roles and adjuncts apart."""
    argument, *kinds = MODEL.totals(features)
    odds = [exp(weight / UNIT) for weight in kinds]
    adjuncts = kinds[len(ROLES) :]
    by_kind = log(fsum(odds[: len(ROLES)]) / fsum(odds[len(ROLES) :]))
    return Judgement(features, (argument / UNIT + by_kind) / 2, ADJUNCT_TAGS[adjuncts.index(max(adjuncts))])
