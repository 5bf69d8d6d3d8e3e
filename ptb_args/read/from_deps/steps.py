"""How a step of the builder is declared."""

from collections.abc import Callable
from dataclasses import dataclass

from ptb_args.read.from_deps.graph import Item
from ptb_args.read.from_deps.relations import Role


@dataclass(frozen=True, slots=True, eq=False)
class Step:
    apply: Callable[[Item], object]  # Its result is true if it changed anything.
    having: frozenset[Role]
    only: frozenset[str]
    example: str
    gives: str

    @property
    def name(self) -> str:
        return self.apply.__name__


def step(
    *having: Role, only: str = "spacy trf ud", example: str, gives: str
) -> Callable[[Callable[[Item], object]], Step]:
    """It is tried on each word with a dependent in one of these roles, in the kinds of source that `only` names.

    `example` has `word/TAG/relation>head` for each word. Its tree holds `gives`, and without the step it does not.
    """
    return lambda function: Step(function, frozenset(having), frozenset(only.split()), example, gives)
