"""The rate that is corrected by a checked sample: the stratified estimate of survey sampling.

Each row of the table is estimated from its own checks alone, since one verb's errors say little about another's. Its
occurrences are sorted into strata by what we found: A, B or other. The unchecked ones of a stratum are shared out in
the proportions of the checked ones. If 2 of 20 checked A are really B, then so are 8 of 80 unchecked A.

docs/study.md gives the method of the interval.
"""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from math import hypot, sqrt
from typing import NamedTuple

from ptb_args.query.lexicon.statistics import Z, g2, wilson

VARIANTS = range(3)  # A, B and other, in this order in every list here.
A, B, OTHER = VARIANTS
_HALVINGS = 40  # Of the range in which the end of an interval is sought.
# A verb was drawn with a chance of its own if its number of checks is this far from its share, as G2. For a verb with
# many checks, the usual 5% level is enough. Among thousands of rare verbs, it would be met by chance all the time.
_UNUSUAL, _VERY_UNUSUAL, _MANY_CHECKS = 3.84, 10.83, 8


class Stratum(NamedTuple):
    """Occurrences that we took for the same variant, and that had the same chance of being drawn."""

    found: int  # The variant.
    size: int
    verdicts: Sequence[float]  # How many checked ones turned out to be A, B and other.

    @property
    def checked(self) -> float:
        return sum(self.verdicts)

    @property
    def unchecked(self) -> float:
        return self.size - self.checked

    def share(self, outcome: int) -> float:
        """Returns how much of the stratum really is this variant. With nothing to go by, it stays as it was found."""
        return self.verdicts[outcome] / self.checked if self.checked else float(outcome == self.found)


def joined(strata: Sequence[Stratum]) -> Stratum:
    verdicts = [sum(each.verdicts[outcome] for each in strata) for outcome in VARIANTS]
    return Stratum(strata[0].found, sum(each.size for each in strata), verdicts)


def by_chance(verbs: Mapping[str, Sequence[Stratum]]) -> list[Stratum]:
    """Joins the strata of those verbs that had the same chance of being drawn. Each verb has one for each variant.

    A sheet does not say which verbs it was drawn from, but the counts show it. A verb that had a sheet of its own has
    too many checks for its size. One that never has A or B gets into no sheet, unless that was drawn with `--pool`.
    """
    groups: list[list[Sequence[Stratum]]] = []
    for alternates in (True, False):
        rest = [own for _, own in sorted(verbs.items()) if bool(own[A].size + own[B].size) == alternates]
        while len(rest) > 1 and (place := _most_unusual(rest)) is not None:
            groups.append([rest.pop(place)])
        groups.append(rest)
    return [joined([own[variant] for own in group]) for group in groups if group for variant in VARIANTS]


def _most_unusual(verbs: list[Sequence[Stratum]]) -> int | None:
    """Returns the place of the verb whose number of checks fits its size worst, if chance does not explain that."""
    whole = [joined([own[variant] for own in verbs]) for variant in VARIANTS]
    unusual = []
    for place, own in enumerate(verbs):
        pairs = zip(own, whole, strict=True)
        surprise = abs(sum(g2(a.checked, a.size, b.checked - a.checked, b.size - a.size) for a, b in pairs))
        has_many_checks = sum(each.checked for each in own) >= _MANY_CHECKS
        if surprise > (_UNUSUAL if has_many_checks else _VERY_UNUSUAL):
            unusual.append((surprise, place))
    return max(unusual)[1] if unusual else None


class _Doubt(NamedTuple):
    """How many more, or fewer, occurrences than estimated may have been taken for one variant and be another."""

    found: int
    outcome: int
    more: float
    fewer: float


def _doubts(strata: Iterable[Stratum]) -> Iterator[_Doubt]:
    for stratum in (each for each in strata if each.unchecked > 0):
        # The checked and the unchecked occurrences are both samples, so their shares differ as in one of this size.
        size = stratum.checked * stratum.unchecked / stratum.size
        for outcome in (each for each in VARIANTS if each != stratum.found):
            share = stratum.share(outcome)
            low, high = wilson(share * size, size) if size else (0.0, 1.0)
            yield _Doubt(stratum.found, outcome, (high - share) * stratum.unchecked, (share - low) * stratum.unchecked)


class Estimate:
    """The corrected counts of one row, with its rate and intervals. These are None if it has neither variant."""

    def __init__(self, strata: Sequence[Stratum], design_effect: float = 1) -> None:
        self.strata, self.design_effect = strata, design_effect
        self.counts = [sum(each.size * each.share(outcome) for each in strata) for outcome in VARIANTS]
        self._total = self.counts[A] + self.counts[B]
        self.rate = self.counts[A] / self._total if self._total else None

    def interval(self, doubted: Sequence[int] = VARIANTS) -> tuple[float, float] | tuple[None, None]:
        """Returns the 95% interval. It allows for errors among the unchecked occurrences of the `doubted` variants."""
        if self.rate is None:
            return None, None
        doubts = list(_doubts(each for each in self.strata if each.found in doubted))
        if not doubts:
            return wilson(self.counts[A] / self.design_effect, self._total / self.design_effect)
        return self._end(self.rate, 0.0, doubts), self._end(self.rate, 1.0, doubts)

    def _end(self, inside: float, outside: float, doubts: list[_Doubt]) -> float:
        if self._is_plausible(outside, doubts):
            return outside
        for _ in range(_HALVINGS):
            middle = (inside + outside) / 2
            if self._is_plausible(middle, doubts):
                inside = middle
            else:
                outside = middle
        return inside

    def _is_plausible(self, rate: float, doubts: list[_Doubt]) -> bool:
        """Whether chance and the doubts together can explain the A that we have beyond what this rate would give."""
        excess = self.counts[A] - rate * self._total
        weights = (1 - rate, -rate, 0.0)  # What one occurrence of each variant adds to the excess.
        margins = [Z * sqrt(rate * (1 - rate) * self._total * self.design_effect)]
        for found, outcome, more, fewer in doubts:
            change = weights[outcome] - weights[found]
            margins.append(change * (more if change * excess < 0 else fewer))
        return abs(excess) <= hypot(*margins)

    def with_more_other_checked(self, number: int) -> "Estimate":
        """Returns the estimate after so many more checks of `other`, if those turn out as the earlier ones did."""
        unchecked = sum(each.unchecked for each in self.strata if each.found == OTHER)
        strata = []
        for each in self.strata:
            checked = each.checked + (each.unchecked * min(1, number / unchecked) if each.found == OTHER else 0)
            strata.append(each._replace(verdicts=[checked * each.share(outcome) for outcome in VARIANTS]))
        return Estimate(strata, self.design_effect)
