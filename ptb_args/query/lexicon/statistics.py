"""The formulas. docs/lexicon.md gives each with its limits."""

from collections.abc import Sequence
from math import copysign, log, log2, sqrt

Z = 1.959963984540054  # 95% of a normal distribution lies within this many deviations.
FEWEST_UNITS = 10  # With fewer, the variance between units is little more than a guess.


def wilson(count: float, total: float) -> tuple[float, float]:
    """The 95% interval of a share."""
    centre = (count + Z**2 / 2) / (total + Z**2)
    half = Z * sqrt(count * (total - count) / total + Z**2 / 4) / (total + Z**2)
    return 0.0 if not count else centre - half, 1.0 if count == total else centre + half


def design_effect(units: Sequence[tuple[int, int]]) -> float:
    """How many occurrences are worth one independent choice. Each unit has its count and its total.

    It is the jackknife's variance of the share, leaving out one unit at a time, over that of independent choices, and
    at least 1. As in Korn and Graubard (1998), it grows where that variance comes from few units. A few large units
    outweigh many small ones, so their number is Kish's effective one.
    """
    count, total = sum(each for each, _ in units), sum(size for _, size in units)
    if total == len(units):
        return 1.0
    if count in (0, total) or len(units) == 1:
        # Nothing shows how far units differ, so each unit is taken to have made a single choice.
        return total / len(units)
    share, without_each = count / total, [(count - each) / (total - size) for each, size in units]
    middle = sum(without_each) / len(units)
    variance = (len(units) - 1) / len(units) * sum((each - middle) ** 2 for each in without_each)
    effect = max(1.0, variance / (share * (1 - share) / total))
    freedom = max(1, round(total**2 / sum(size**2 for _, size in units)) - 1)
    return min(float(total), effect * (student_t(freedom) / student_t(total - 1)) ** 2)


def student_t(freedom: int) -> float:
    """95% of Student's distribution lies within this. From 3 degrees of freedom, Fisher's series is right to 0.2%."""
    if freedom < 3:
        return (12.7062, 4.3027)[freedom - 1]
    z = Z
    terms = (
        (z**3 + z) / 4,
        (5 * z**5 + 16 * z**3 + 3 * z) / 96,
        (3 * z**7 + 19 * z**5 + 17 * z**3 - 15 * z) / 384,
        (79 * z**9 + 776 * z**7 + 1482 * z**5 - 1920 * z**3 - 945 * z) / 92160,
    )
    return z + sum(term / float(freedom**power) for power, term in enumerate(terms, 1))


def few_units_warning(words: Sequence[str]) -> str:
    return f"too few units for a reliable interval: under {FEWEST_UNITS} for {first_few(words)}"


def first_few(words: Sequence[str]) -> str:
    """Names some words in a warning."""
    return ", ".join(words[:3]) + (f" and {len(words) - 3} more" if len(words) > 3 else "")


def g2(count: float, total: float, other_count: float, other_total: float) -> float:
    """The log-likelihood ratio of two shares; negative if the first is the smaller."""
    whole, both = total + other_total, count + other_count
    cells = (
        (count, total, both),
        (total - count, total, whole - both),
        (other_count, other_total, both),
        (other_total - other_count, other_total, whole - both),
    )
    size = 2 * sum(seen * log(seen * whole / (row * column)) for seen, row, column in cells if seen > 0)
    return copysign(size, count * other_total - other_count * total) if size > 0 else 0.0


def delta_p(count: int, total: int, other_count: int, other_total: int) -> float | None:
    return count / total - other_count / other_total if other_total else None


def log_dice(both: int, first: int, second: int) -> float:
    return 14 + log2(2 * both / (first + second))
