"""How a column is declared. The index, the conditions, the data frames and the manual all read these declarations."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from inspect import cleandoc
from typing import Any, TypeVar

from ptb_args.query.occurrences.clause import Clause

Compute = Callable[[Clause], Any]
C = TypeVar("C", bound=Compute)
TYPE_NAMES = {str: "text", int: "number", bool: "truth"}


@dataclass(frozen=True)
class Column:
    name: str
    type: type  # Of its cells: str, int or bool. A cell that does not apply is None.
    meaning: str
    compute: Compute
    example: str  # A sentence with one verb between asterisks. A test requires its cell to be `gives`.
    gives: object
    values: tuple[str, ...] = ()  # All that a cell can hold, if those are few. A condition is checked against them.


class Columns(dict[str, Column]):
    """The columns by name, in the order of their declaration."""

    def add(self, column: Column) -> None:
        self[column.name] = column

    def declare(
        self, type: type, example: str, gives: object, values: Iterable[str] = (), verbs_only: bool = False
    ) -> Callable[[C], C]:
        """A decorator. The column has the function's name, and its meaning is the function's docstring."""

        def decorate(function: C) -> C:
            def for_verbs(clause: Clause) -> object:
                return function(clause) if clause.verb.pos == "verb" else None

            name, meaning = function.__name__.rstrip("_"), " ".join(cleandoc(function.__doc__ or "").split())
            compute = for_verbs if verbs_only else function
            self.add(Column(name, type, meaning, compute, example, gives, tuple(values)))
            return function

        return decorate
