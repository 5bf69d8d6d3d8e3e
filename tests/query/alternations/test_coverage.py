"""Simulations with known errors: the intervals hold the truth, and are not much wider than they need be."""

import random
from statistics import mean, pstdev

import numpy
import pytest
from scipy import stats

from ptb_args.query.alternations.estimating import _variance, estimate, no_checks
from ptb_args.query.lexicon.statistics import design_effect, student_t, wilson

RUNS = 600


def simulated(rng, rate, size, others, missed, false, checked):
    """The counts that a parser finds, and a sample of them checked. `missed` and `false` are for A and for B."""
    strata = [[], [], []]
    for _ in range(size):
        truth = 0 if rng.random() < rate else 1
        strata[2 if rng.random() < missed[truth] else truth].append(truth)
    for _ in range(others):
        luck = rng.random()
        strata[0 if luck < false[0] else 1 if luck < sum(false) else 2].append(2)
    confusion = no_checks()
    for found, stratum in enumerate(strata):
        for truth in rng.sample(stratum, min(len(stratum), checked // 3)):
            confusion[found][truth] += 1
    return list(map(len, strata)), confusion


def judged(rate, results):
    """The coverage, and the mean width over that of an interval that knew how much the estimates vary."""
    coverage = mean(low <= rate <= high for _, low, high in results)
    return coverage, mean(high - low for _, low, high in results) / (3.92 * pstdev(each for each, _, _ in results))


@pytest.mark.parametrize(
    "world",
    [
        (0.5, 400, 400, (0.2, 0.05), (0.02, 0.15), 150),
        (0.1, 600, 300, (0.3, 0.0), (0.05, 0.05), 150),
        (0.8, 300, 1000, (0.02, 0.15), (0.0, 0.03), 300),
        (0.4, 200, 200, (0.1, 0.1), (0.1, 0.1), 45),
    ],
)
def test_corrected_intervals_cover_the_true_rate(world):
    rng = random.Random(1)
    samples = (simulated(rng, *world) for _ in range(RUNS))
    coverage, width = judged(world[0], [estimate(found, own, own)[1:] for found, own in samples])
    assert coverage >= 0.93
    assert width < 1.3


def test_a_verb_with_few_checks_borrows_from_the_others():
    rng, results, alone = random.Random(2), [], []
    for _ in range(RUNS):
        found, own = simulated(rng, 0.5, 60, 60, (0.3, 0.0), (0.0, 0.25), 6)
        _, theirs = simulated(rng, 0.7, 300, 300, (0.3, 0.0), (0.0, 0.25), 144)
        results.append(estimate(found, own, (numpy.array(own) + theirs).tolist())[1:])
        alone.append(estimate(found, own, own).rate)
    assert judged(0.5, results)[0] >= 0.93
    assert mean(abs(rate - 0.5) for rate, _, _ in results) < mean(abs(rate - 0.5) for rate in alone)


@pytest.mark.parametrize(("speakers", "alike"), [(12, 3), (40, 3), (40, 1000)])
def test_intervals_by_unit_cover_the_rate_of_all_speakers(speakers, alike):
    rng, results = random.Random(3), []
    for _ in range(RUNS):
        habits = [(rng.betavariate(0.4 * alike, 0.6 * alike), rng.randint(5, 40)) for _ in range(speakers)]
        units = [(sum(rng.random() < habit for _ in range(size)), size) for habit, size in habits]
        (count, total), effect = map(sum, zip(*units, strict=True)), design_effect(units)
        results.append((count / total, *wilson(count / effect, total / effect)))
    coverage, width = judged(0.4, results)
    assert coverage >= 0.93
    assert width < 1.3


def test_the_formulas_agree_with_scipy():
    for freedom in (1, 2, 3, 9, 50, 1000):
        assert student_t(freedom) == pytest.approx(stats.t.ppf(0.975, freedom), rel=0.002)
    effects = numpy.array([0.7, -0.3, 0])
    covariance = stats.dirichlet_multinomial.cov([40.25, 3.25, 7.25], 500)
    assert _variance(500, [40, 3, 7], 0.3) == pytest.approx(effects @ covariance @ effects)
    exact = [[9, 1, 2], [0, 12, 0], [0, 1, 11]]
    assert estimate([12, 12, 12], exact, exact)[2:] == pytest.approx(
        stats.binomtest(9, 23).proportion_ci(method="wilson")
    )
