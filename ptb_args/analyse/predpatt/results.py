"""What `extract_predicates` returns. Tokens count from 0."""

from dataclasses import dataclass
from typing import Any

from ptb_args.analyse.predpatt.pipeline import Extraction
from ptb_args.analyse.predpatt.printing import argument_name, format_instances, pattern, phrase_text, rule_names
from ptb_args.analyse.predpatt.state import Arg, PredicateType
from ptb_args.analyse.predpatt.triples import TRIPLE_COLUMNS, triples_of
from ptb_args.core.tables import Row, RowTable, Table


@dataclass(frozen=True, slots=True)
class Argument:
    name: str
    head: int
    tokens: tuple[int, ...]
    phrase: str
    rules: tuple[str, ...]
    relation: str = ""  # Of its head to that word's governor, or the one that a trace gives it.


@dataclass(frozen=True, slots=True)
class Predicate:
    head: int
    tokens: tuple[int, ...]
    type: PredicateType
    pattern: str
    rules: tuple[str, ...]
    arguments: tuple[Argument, ...]


class Predicates(Table[Predicate]):
    """A sentence's predicates: a list, whose `rows()` has one row for each argument. `str` gives PredPatt's text."""

    _text = ""
    _triples: tuple[Row, ...] = ()

    columns = ("id", "head", "type", "pattern", "name", "phrase")

    def rows(self) -> list[dict[str, Any]]:
        rows = []
        for predicate in self:
            about = {"id": self.id, "head": predicate.head, "type": predicate.type.value, "pattern": predicate.pattern}
            rows += [about | {"name": each.name, "phrase": each.phrase} for each in predicate.arguments] or [about]
        return rows

    def triples(self) -> RowTable:
        """Subject, relation and object, as `predpatt --format tsv` prints them."""
        return RowTable(list(self._triples), TRIPLE_COLUMNS, types={"head": int})

    def __str__(self) -> str:
        return self._text


def predicates_of(found: Extraction) -> Predicates:
    state = found.state
    predicates = Predicates([], found.parse.id, state.forms[1:])
    for pred in found.instances:
        arguments = tuple(_argument(found, arg, argument_name(i)) for i, arg in enumerate(pred.args))
        rules = tuple(rule_names(pred))
        predicates.append(
            Predicate(pred.root - 1, _from_0(pred.words), pred.type, pattern(state, pred), rules, arguments)
        )
    return predicates


def _argument(found: Extraction, arg: Arg, name: str) -> Argument:
    relation = arg.relation if arg.from_trace else found.parse.words[arg.root - 1].deprel
    return Argument(
        name, arg.root - 1, _from_0(arg.words), phrase_text(found.state, arg), (*rule_names(arg),), relation
    )


def printable_predicates(found: Extraction) -> Predicates:
    """With the text that `str` gives and the triples, which JSON has no use for."""
    predicates = predicates_of(found)
    predicates._text = format_instances(found)
    predicates._triples = tuple(triples_of(found))
    return predicates


def _from_0(words: list[int]) -> tuple[int, ...]:
    return tuple(word - 1 for word in words)
