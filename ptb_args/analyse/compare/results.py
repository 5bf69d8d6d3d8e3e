"""What `compare_arguments` returns. Tokens count from 0."""

from dataclasses import dataclass
from enum import StrEnum
from typing import Any

from ptb_args.analyse.frames.results import Status
from ptb_args.core.tables import Table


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


MEANINGS = {
    Cause.ADJUNCT: "PredPatt takes an adjunct for an argument.",
    Cause.MISSED_VERB: "PredPatt has no predicate for the verb.",
    Cause.NONVERBAL_PREDICATE: "PredPatt's predicate is no main verb.",
    Cause.CONTROL_OR_RAISING: "An understood subject is missed or wrongly guessed.",
    Cause.LONG_DISTANCE_TRACE: "A gap is missed, or filled in the wrong clause.",
    Cause.PART_OF_ARGUMENT: "PredPatt's argument is a part of one of ours.",
    Cause.TAKEN_FOR_MODIFIER: "The dependencies make an argument a modifier.",
    Cause.EXPLETIVE: "Only one side counts “there” or “it”.",
    Cause.SMALL_CLAUSE: "PredPatt gives a lower clause's subject to the higher verb, or misses the clause.",
    Cause.COORDINATION: "Conjuncts share an argument on one side only.",
    Cause.COANCHOR: "PredPatt takes a co-anchor for an argument.",
    Cause.INSIDE_PREDICATE: "PredPatt keeps an argument in the predicate's own words.",
    Cause.OTHER: "None of these.",
}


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

    columns = ("id", "index", "lemma", "verdict", "head", "status", "function", "cause", "words")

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
