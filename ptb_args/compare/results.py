"""What `compare_arguments` returns. Tokens count from 0."""

from dataclasses import dataclass
from enum import StrEnum
from typing import Any

from ptb_args.drawing import Table
from ptb_args.frames.results import Status


class Verdict(StrEnum):
    BOTH = "both"
    FRAMES_ONLY = "frames-only"
    PREDPATT_ONLY = "predpatt-only"


class Cause(StrEnum):
    """docs/compare.md explains each."""

    ADJUNCT = "adjunct"
    NONVERBAL_PREDICATE = "nonverbal-predicate"
    MISSED_VERB = "missed-verb"
    PART_OF_ARGUMENT = "part-of-argument"
    LONG_DISTANCE_TRACE = "long-distance-trace"
    CONTROL_OR_RAISING = "control-or-raising"
    SMALL_CLAUSE = "small-clause"
    COANCHOR = "co-anchor"
    INSIDE_PREDICATE = "inside-predicate"
    TAKEN_FOR_MODIFIER = "taken-for-modifier"
    COORDINATION = "coordination"
    EXPLETIVE = "expletive"
    OTHER = "other"


@dataclass(frozen=True, slots=True)
class Pair:
    """Where only PredPatt has the argument, `status` and `function` are those of the phrase that it lies in."""

    verdict: Verdict
    head: int
    status: Status | None
    function: str | None
    cause: Cause | None
    words: str
    # PredPatt's side: the argument's head and its dependency relation.
    predpatt_head: int | None
    relation: str | None


@dataclass(frozen=True, slots=True)
class ComparedVerb:
    """A verb or, if only PredPatt has it, any predicate. `frame` and `pattern` are the two readings."""

    index: int
    lemma: str
    verdict: Verdict
    frame: str | None
    pattern: str | None
    pairs: tuple[Pair, ...]


class Comparison(Table[ComparedVerb]):
    """A sentence's verbs: a list, whose `rows()` has one row for each pair."""

    def rows(self) -> list[dict[str, Any]]:
        return [
            {
                "id": self.id,
                "index": verb.index,
                "lemma": verb.lemma,
                "verdict": pair.verdict.value,
                "head": pair.head,
                "status": pair.status and pair.status.value,
                "function": pair.function,
                "cause": pair.cause and pair.cause.value,
                "words": pair.words,
            }
            for verb in self
            for pair in verb.pairs
        ]
