"""The formulas. docs/lexicon.md gives each with its limits."""

from math import copysign, log, log2, sqrt

_Z = 1.959963984540054  # 95% of a normal distribution lies within this many deviations.


def wilson(count: int, total: int) -> tuple[float, float]:
    """The 95% interval of a share."""
    centre = (count + _Z**2 / 2) / (total + _Z**2)
    half = _Z * sqrt(count * (total - count) / total + _Z**2 / 4) / (total + _Z**2)
    return 0.0 if not count else centre - half, 1.0 if count == total else centre + half


def g2(count: int, total: int, other_count: int, other_total: int) -> float:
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
