"""Simulations with known errors: the intervals of every row hold the truth, and are not much wider than they need be."""

import math
import random
from collections import Counter, defaultdict
from statistics import mean, pstdev
from typing import NamedTuple

import pytest
from scipy import stats

from ptb_args.query.alternations.estimating import VARIANTS, A, B, Estimate, Stratum, by_chance
from ptb_args.query.lexicon.statistics import design_effect, student_t, wilson

RUNS = 400


class Verb(NamedTuple):
    rate: float
    size: int  # Its true A and B.
    others: int
    missed: tuple = (0, 0)  # The shares of A and of B that are taken for other.
    false: tuple = (0, 0)  # The shares of other that are taken for A and for B.
    swapped: float = 0  # The share of B that is taken for A.


def occurrences(rng, verbs):
    """Each as its verb, the variant that we found, the true one, and a number."""
    found = []
    for name, verb in verbs.items():
        for _ in range(verb.size):
            truth = 0 if rng.random() < verb.rate else 1
            taken_for = 0 if truth and rng.random() < verb.swapped else truth
            found.append((name, 2 if rng.random() < verb.missed[truth] else taken_for, truth, len(found)))
        for luck in (rng.random() for _ in range(verb.others)):
            found.append((name, 0 if luck < verb.false[0] else 1 if luck < sum(verb.false) else 2, 2, len(found)))
    return found


def sheet(rng, found, size):
    strata = [[each for each in found if each[1] == variant] for variant in VARIANTS]
    return {each for stratum in strata for each in rng.sample(stratum, min(len(stratum), size // 3))}


def strata_of(found, checked):
    sizes, verdicts = Counter(each[:2] for each in found), Counter(each[:3] for each in checked)
    names = sorted({name for name, _ in sizes})
    return {
        name: [Stratum(v, sizes[name, v], [verdicts[name, v, o] for o in VARIANTS]) for v in VARIANTS] for name in names
    }


def simulate(verbs, size=150, own_sheet=None):
    """Each row's rates and intervals. The row `*` pools all verbs."""
    rng, results = random.Random(1), defaultdict(list)
    for _ in range(RUNS):
        found = occurrences(rng, verbs)
        checked = sheet(rng, found, size) | sheet(rng, [each for each in found if each[0] == own_sheet], size)
        strata = strata_of(found, checked)
        for name, own in {**strata, "*": by_chance(strata)}.items():
            estimate = Estimate(own)
            if estimate.rate is not None:
                results[name].append((estimate.rate, *estimate.interval()))
    return results


def judged(rate, results):
    """The coverage, and the mean width over that of an interval that knew how much the estimates vary."""
    coverage = mean(low <= rate <= high for _, low, high in results)
    return coverage, mean(high - low for _, low, high in results) / (3.92 * pstdev(each for each, _, _ in results))


USUAL = {"missed": (0.15, 0.05), "false": (0.03, 0.08)}
WORLDS = {
    "equal errors": {
        "a": Verb(0.5, 300, 300, **USUAL),
        "b": Verb(0.8, 100, 200, **USUAL),
        "c": Verb(0.3, 30, 30, **USUAL),
    },
    "a small verb with many errors": {"right": Verb(0.6, 760, 400), "wrong": Verb(0.4, 40, 20, swapped=0.45)},
    "a verb that is mostly other": {"right": Verb(0.9, 50, 500), "say": Verb(0.4, 500, 800, missed=(0, 0.67))},
    "a rate near 0 among high ones": {"right": Verb(0.02, 150, 100), "b": Verb(0.9, 400, 200, swapped=0.5, **USUAL)},
    "few missed among many": {"a": Verb(0.5, 100, 1000, missed=(0, 0.5)), "right": Verb(0.5, 300, 300)},
}


@pytest.mark.parametrize(
    ("world", "own_sheet"),
    [
        *((name, None) for name in WORLDS),
        ("a small verb with many errors", "wrong"),
        ("a verb that is mostly other", "right"),
    ],
)
def test_the_intervals_of_every_row_hold_the_truth(world, own_sheet):
    verbs = WORLDS[world]
    truths = {name: verb.rate for name, verb in verbs.items()}
    truths["*"] = sum(verb.rate * verb.size for verb in verbs.values()) / sum(verb.size for verb in verbs.values())
    results = simulate(verbs, own_sheet=own_sheet)
    coverage = {name: judged(truths[name], results[name])[0] for name in truths}
    assert min(coverage.values()) >= 0.92, coverage
    assert mean(rate for rate, _, _ in results["*"]) == pytest.approx(truths["*"], abs=0.02)
    if "right" in verbs:
        assert mean(rate for rate, _, _ in results["right"]) == pytest.approx(truths["right"], abs=0.01)


@pytest.mark.parametrize(
    "verb", [Verb(0.5, 400, 400, (0.2, 0.05), (0.02, 0.15)), Verb(0.4, 200, 200, (0.1, 0.1), (0.1, 0.1))]
)
def test_an_interval_is_not_much_wider_than_it_need_be(verb):
    coverage, width = judged(verb.rate, simulate({"a": verb})["a"])
    assert coverage >= 0.92
    assert width < 1.4


def test_checking_more_never_looks_worse_than_checking_nothing():
    of_variants = [Stratum(A, 120, (20, 0, 0)), Stratum(B, 80, (0, 20, 0))]
    without, with_some = (Estimate([*of_variants, Stratum(2, 600, (0, 0, n))]) for n in (0, 20))
    assert without.interval()[0] < with_some.interval()[0] < with_some.interval((A, B))[0]
    assert without.interval((A, B)) == with_some.interval((A, B))
    assert with_some.with_more_other_checked(580).interval() == pytest.approx(with_some.interval((A, B)))


def by_unit(rng, sizes, alike):
    """With `alike` at 7/3, two choices of one unit have a correlation of 0.3."""
    habits = [(rng.betavariate(0.4 * alike, 0.6 * alike), size) for size in sizes]
    units = [(sum(rng.random() < habit for _ in range(size)), size) for habit, size in habits]
    (count, total), effect = map(sum, zip(*units, strict=True)), design_effect(units)
    return count / total, *wilson(count / effect, total / effect)


@pytest.mark.parametrize(("speakers", "alike"), [(12, 3), (40, 3), (40, 1000)])
def test_intervals_by_unit_cover_the_rate_of_all_speakers(speakers, alike):
    rng = random.Random(3)
    coverage, width = judged(
        0.4, [by_unit(rng, [rng.randint(5, 40) for _ in range(speakers)], alike) for _ in range(RUNS)]
    )
    assert coverage >= 0.93
    assert width < 1.3


@pytest.mark.parametrize("spread", [1.5, 2])
@pytest.mark.parametrize("speakers", [12, 30, 100])
def test_very_unequal_units(speakers, spread):
    rng = random.Random(4)
    samples = ([math.ceil(rng.lognormvariate(1.5, spread)) for _ in range(speakers)] for _ in range(2 * RUNS))
    assert judged(0.4, [by_unit(rng, sizes, 7 / 3) for sizes in samples])[0] >= 0.92


def test_units_that_all_agree_count_as_one_choice_each():
    assert 100 / design_effect([(0, 90), *[(0, 1)] * 10]) == pytest.approx(11)


def test_the_formulas_agree_with_scipy():
    for freedom in (1, 2, 3, 9, 50, 1000):
        assert student_t(freedom) == pytest.approx(stats.t.ppf(0.975, freedom), rel=0.002)
    all_checked = Estimate([Stratum(n, 12, row) for n, row in enumerate([[9, 1, 2], [0, 12, 0], [0, 1, 11]])])
    theirs = tuple(stats.binomtest(9, 23).proportion_ci(method="wilson"))
    assert all_checked.interval() == pytest.approx(theirs)
    nearly = Estimate([*all_checked.strata, Stratum(2, 1e-4, (0, 0, 0))])
    assert nearly.interval() == pytest.approx(theirs, abs=1e-4)
