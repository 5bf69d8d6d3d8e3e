"""The rate that is corrected by a checked sample: the stratified estimate of survey sampling.

The strata are what we found: A, B and other. Checked occurrences count as the sheet says. The unchecked ones of each
stratum are shared out in the proportions of the checked ones. docs/checking.md gives the formulas.
"""

from collections.abc import Sequence
from typing import NamedTuple

from ptb_args.query.lexicon.statistics import wilson

STRATA = range(3)  # A, B and other, in this order in every list here.
# The checked rows of all other verbs and groups together weigh at most as much as this many of a verb's own.
_BORROWED = 8
# For the variance, each outcome is taken to have been seen this much more often. A sample without a single error
# then still leaves room for some.
_UNSEEN = 0.25
Confusion = list[list[int]]  # For each stratum, how many checked occurrences turned out to be A, B and other.


class Estimate(NamedTuple):
    counts: list[float]  # Of A, B and other.
    rate: float | None
    low: float | None
    high: float | None


def no_checks() -> Confusion:
    return [[0 for _ in STRATA] for _ in STRATA]


def estimate(found: Sequence[int], own: Confusion, everyones: Confusion, design_effect: float = 1) -> Estimate:
    """`found` has one entry's counts before checking. `everyones` includes its `own` checks."""
    unchecked = [found[stratum] - sum(own[stratum]) for stratum in STRATA]
    evidence = [_evidence(own[stratum], everyones[stratum]) for stratum in STRATA]
    counts = [float(sum(own[stratum][outcome] for stratum in STRATA)) for outcome in STRATA]
    for stratum, seen in enumerate(evidence):
        if not sum(seen):
            counts[stratum] += unchecked[stratum]  # With nothing to go by, they stay as they were found.
            continue
        for outcome in STRATA:
            counts[outcome] += unchecked[stratum] * seen[outcome] / sum(seen)
    total = counts[0] + counts[1]
    if not total:
        return Estimate(counts, None, None, None)
    rate = counts[0] / total

    # Wilson's interval, for the sample size that would have the variance of choice and of checking together.
    middling_rate = (counts[0] + 1) / (total + 2)  # At 0 or 1, the variance of choice would vanish.
    of_choice = middling_rate * (1 - middling_rate) * total
    of_checking = sum(_variance(unchecked[stratum], evidence[stratum], middling_rate) for stratum in STRATA)
    size = total / (design_effect + of_checking / of_choice)
    return Estimate(counts, rate, *wilson(rate * size, size))


def _evidence(own: list[int], everyones: list[int]) -> list[float]:
    """The entry's own checked rows of one stratum, and what it borrows from the others'."""
    others = [all_ - mine for all_, mine in zip(everyones, own, strict=True)]
    weight = _BORROWED / (_BORROWED + sum(others))
    return [mine + weight * theirs for mine, theirs in zip(own, others, strict=True)]


def _variance(unchecked: int, seen: list[float], rate: float) -> float:
    """Of what the unchecked occurrences add to `A - rate * (A + B)`, by the Dirichlet-multinomial distribution."""
    if not sum(seen):
        return 0.0
    weights = [each + _UNSEEN for each in seen]
    size = sum(weights)
    effects = (1 - rate, -rate, 0.0)
    mean = sum(weight * effect for weight, effect in zip(weights, effects, strict=True)) / size
    spread = sum(weight * (effect - mean) ** 2 for weight, effect in zip(weights, effects, strict=True)) / size
    return spread * unchecked * (unchecked + size) / (size + 1)
