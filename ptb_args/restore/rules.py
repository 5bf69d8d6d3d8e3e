"""How a rule of restoring is declared, and how the rules for a node are found."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from enum import IntEnum, auto
from fnmatch import fnmatchcase
from functools import lru_cache, partial
from typing import Any


class Stage(IntEnum):
    """In the order that they run, each with what its rules take. A rule that does not apply returns None."""

    HABIT = auto()  # A phrase, which some treebank brackets in a way of its own. Returns the node that it changed.
    WORD = auto()  # A token. Returns it, if it gave it a verb phrase.
    MEND = auto()  # A phrase. Returns the node that it changed.
    SUBJECT = auto()  # A clause. Returns the child that it tagged.
    TAG = auto()  # A verb's context, and one phrase in it. Returns the tags that this phrase is to have.
    EXTRACTION = auto()  # The editor, and a phrase that may hold a displaced one. Returns the gap, as do all below.
    GAP = auto()  # The editor, a displaced phrase, and a verb that may lack it.
    FRONTING = auto()  # The editor and a verb.
    UNDERSTOOD = auto()  # The editor, and a clause or a verb.


@dataclass(frozen=True, slots=True, eq=False)
class Rule:
    apply: Callable[..., Any]
    stage: Stage
    on: tuple[str, ...]
    having: frozenset[str]
    example: str
    gives: str

    @property
    def name(self) -> str:
        return self.apply.__name__

    def __str__(self) -> str:
        return f"{'mended' if self.stage <= Stage.MEND else 'restored'}: {self.name.replace('_', ' ')}"


def rule(stage: Stage, *, on: str = "*", having: str = "", example: str, gives: str) -> Callable[[Any], Rule]:
    """`on` has the labels that it is for, with `*` for any text, and `having` the children of which it needs one.

    Mending `example`, or for a later stage restoring it, yields a tree that holds `gives`, and without the rule it does not.
    Both write `(NN owl)` as `owl/NN`, and an empty element without its tag.
    """
    return lambda function: Rule(function, stage, tuple(on.split()), frozenset(having.split()), example, gives)


class Rulebook:
    """`at[stage](label, children)` gives the rules that fit, in order. It is worked out once for each production."""

    def __init__(self, rules: Iterable[Rule]) -> None:
        self.rules = tuple(rules)
        self.at = {stage: lru_cache(1 << 13)(partial(self._fitting, stage)) for stage in Stage}

    def _fitting(self, stage: Stage, label: str, children: tuple[str, ...] | None = None) -> list[Rule]:
        if children is not None:
            return [each for each in self.at[stage](label) if not each.having or not each.having.isdisjoint(children)]
        return [each for each in self.rules if each.stage is stage and any(fnmatchcase(label, on) for on in each.on)]
