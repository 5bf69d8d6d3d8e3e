"""Fits linear models: one that sorts examples into classes, and one that ranks the options of a choice."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Sequence
from typing import Any, NamedTuple

import numpy as np
from scipy.optimize import minimize
from scipy.special import logsumexp
from sklearn.feature_extraction import DictVectorizer
from threadpoolctl import threadpool_limits

from ptb_args.analyse.restore.model import UNIT, Feature

_STEPS = 150  # Of the optimizer. More change no decision to speak of.


class Example(NamedTuple):
    features: list[Feature]
    label: str
    weight: float


class Choice(NamedTuple):
    options: list[dict[str, float]]  # Each has its features with their values.
    right: int
    weight: float


def without_rare_features(examples: Iterable[Example], least: float) -> list[Example]:
    examples, seen = list(examples), defaultdict[Feature, float](float)
    for example in examples:
        for feature in example.features:
            seen[feature] += example.weight
    return [
        each._replace(features=[feature for feature in each.features if seen[feature] >= least]) for each in examples
    ]


def fit_classes(examples: Iterable[Example], labels: Sequence[str], strength: float) -> dict[str, list[float]]:
    """Returns each feature's weight for each label, by a logistic regression.

    A feature has a weight only for the labels that it was seen with, which keeps the table small.
    """
    counts: Counter[tuple[tuple[Feature, ...], str]] = Counter()
    for features, label, weight in examples:
        counts[tuple(features), label] += round(weight * UNIT)
    vectorizer = DictVectorizer()
    matrix = vectorizer.fit_transform(dict.fromkeys(map(" ".join, features), 1) for features, _ in counts)
    wanted = np.zeros((len(counts), len(labels)))
    wanted[range(len(counts)), [labels.index(label) for _, label in counts]] = np.array([*counts.values()]) / UNIT
    importance, transposed = wanted.sum(axis=1, keepdims=True), matrix.T.tocsr()
    is_free = transposed @ wanted > 0
    weights = np.zeros(is_free.shape)

    def loss(free: Any) -> tuple[float, Any]:
        weights[is_free] = free
        scores = matrix @ weights
        scores -= logsumexp(scores, axis=1, keepdims=True)
        return -(wanted * scores).sum(), (transposed @ (np.exp(scores) * importance - wanted))[is_free]

    weights[is_free] = _minimum(loss, int(is_free.sum()), strength)
    return dict(zip(vectorizer.feature_names_, weights.tolist(), strict=True))


def fit_ranking(choices: Iterable[Choice], strength: float) -> dict[str, float]:
    """Returns each feature's weight, by a conditional logit: an option's odds grow with the sum of its weights."""
    choices = list(choices)
    vectorizer = DictVectorizer()
    matrix = vectorizer.fit_transform(option for choice in choices for option in choice.options)
    sizes = np.array([len(choice.options) for choice in choices])
    starts, importance = np.cumsum(sizes) - sizes, np.array([choice.weight for choice in choices])
    right, transposed = starts + np.array([choice.right for choice in choices]), matrix.T.tocsr()

    def loss(weights: Any) -> tuple[float, Any]:
        scores = matrix @ weights
        scores -= np.repeat(np.logaddexp.reduceat(scores, starts), sizes)
        errors = np.exp(scores) * np.repeat(importance, sizes)
        errors[right] -= importance
        return -scores[right] @ importance, transposed @ errors

    return dict(zip(vectorizer.feature_names_, _minimum(loss, matrix.shape[1], strength).tolist(), strict=True))


def _minimum(loss: Callable[[Any], tuple[float, Any]], size: int, strength: float) -> Any:
    """Returns the weights with the least loss. Large weights cost more, the lower the strength is."""

    def penalized(weights: Any) -> tuple[float, Any]:
        value, gradient = loss(weights)
        return value + weights @ weights / (2 * strength), gradient + weights / strength

    # One thread adds in one order, so that two runs give the same bytes.
    with threadpool_limits(1):
        return minimize(penalized, np.zeros(size), jac=True, method="L-BFGS-B", options={"maxiter": _STEPS}).x


def rows_text(weights: dict[str, list[float]], negligible: int) -> str:
    """Spells a table in hundredths, without the weights that lie within `negligible` of zero."""
    lines = []
    for feature, row in sorted(weights.items()):
        cells = [str(round(weight * UNIT)) if abs(weight * UNIT) > negligible else "" for weight in row]
        if any(cells):
            lines.append("\t".join([feature, *cells]).rstrip("\t") + "\n")
    return "".join(lines)
