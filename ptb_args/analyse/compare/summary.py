"""Adds comparisons up into a few tables."""

from collections import Counter
from dataclasses import dataclass, field
from typing import NamedTuple, Self

from ptb_args.analyse.compare.results import Cause, ComparedVerb, Comparison, Pair, Verdict

# An argument that only PredPatt has, outside any of ours, counts against the function that its relation suggests.
_SUGGESTED = {"nsubj": "Subject", "csubj": "Subject", "nsubjpass": "DirObj", "dobj": "DirObj", "iobj": "SecondObj"}
_SUGGESTED |= {"nmod": "IndirectObj"}
_COLUMNS = ("both", "frames only", "PredPatt only", "precision", "recall", "F1")
_EXAMPLE_LENGTH = 34


class SummaryTable(NamedTuple):
    title: str
    columns: tuple[str, ...]
    rows: list[tuple[str, ...]]


@dataclass
class Summary:
    counts: Counter[tuple[str, str, Verdict]] = field(default_factory=Counter)
    causes: Counter[Cause] = field(default_factory=Counter)
    # For each cause the first example, or the first that is short enough to show whole.
    examples: dict[Cause, tuple[bool, str]] = field(default_factory=dict)

    def add(self, comparison: Comparison) -> None:
        for verb in comparison:
            self.counts["overall", "verbs", verb.verdict] += 1
            for pair in verb.pairs:
                self.counts["overall", "arguments", pair.verdict] += 1
                if verb.verdict is Verdict.BOTH:
                    self.counts["overall", "arguments of shared verbs", pair.verdict] += 1
                self.counts["function", _function(pair), pair.verdict] += 1
                self.counts["status", pair.status or "(none)", pair.verdict] += 1
                if pair.cause:
                    self.causes[pair.cause] += 1
                    self._offer(pair.cause, _example(comparison, verb, pair))

    def __iadd__(self, other: Self) -> Self:
        self.counts.update(other.counts)
        self.causes.update(other.causes)
        for cause, example in other.examples.items():
            self._offer(cause, example)
        return self

    def _offer(self, cause: Cause, example: tuple[bool, str]) -> None:
        if cause not in self.examples or example[0] > self.examples[cause][0]:
            self.examples[cause] = example

    def tables(self) -> list[SummaryTable]:
        total = self.causes.total()
        causes: list[tuple[str, ...]] = [
            (cause.value, str(count), _percent(count, total), self.examples[cause][1])
            for cause, count in sorted(self.causes.items(), key=lambda item: (-item[1], item[0]))
        ]
        overall = [self._row("overall", name) for name in ("verbs", "arguments", "arguments of shared verbs")]
        return [
            SummaryTable("PredPatt against the frames", ("", *_COLUMNS), overall),
            SummaryTable("Arguments by function", ("function", *_COLUMNS), self._rows("function")),
            SummaryTable("Arguments by status", ("status", *_COLUMNS), self._rows("status")),
            SummaryTable("Causes of disagreement", ("cause", "count", "%", "example"), causes),
        ]

    def _rows(self, table: str) -> list[tuple[str, ...]]:
        sizes: Counter[str] = Counter()
        for (kind, name, _), count in self.counts.items():
            if kind == table:
                sizes[name] += count
        return [self._row(table, name) for name in sorted(+sizes, key=lambda name: (-sizes[name], name))]

    def _row(self, table: str, name: str) -> tuple[str, ...]:
        both, ours, theirs = (self.counts[table, name, verdict] for verdict in Verdict)
        scores = (
            _percent(both, both + theirs),
            _percent(both, both + ours),
            _percent(2 * both, 2 * both + ours + theirs),
        )
        return (str(name), str(both), str(ours), str(theirs), *scores)


def _function(pair: Pair) -> str:
    if pair.verdict is Verdict.PREDPATT_ONLY and pair.function is None:
        return _SUGGESTED.get(pair.relation or "", "(none)")
    return pair.function or "(none)"


def _percent(part: int, whole: int) -> str:
    return f"{100 * part / whole:.1f}" if whole else "-"


def _example(comparison: Comparison, verb: ComparedVerb, pair: Pair) -> tuple[bool, str]:
    fits = len(pair.words) <= _EXAMPLE_LENGTH
    words = pair.words if fits else f"{pair.words[: _EXAMPLE_LENGTH - 3]}..."
    return fits, f"{comparison.tokens[verb.index]} [{words}] {comparison.id}"
