"""What `extract_predicates` returns. Tokens count from 0."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from ptb_args.analyse.predpatt.pipeline import Extraction
from ptb_args.analyse.predpatt.printing import argument_name, format_instances, pattern, phrase_text, rule_names
from ptb_args.analyse.predpatt.state import SUBJECTS, Arg, Pred, PredicateType, State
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


# PredPatt's predicates as rows of subject, relation and object, as tools for information extraction print them.

_NEGATIONS = ("not", "n't", "never")
TRIPLE_COLUMNS = ("id", "head", "pattern", "subject", "relation", "object")


def triples_of(found: Extraction) -> Iterator[Row]:
    """A row for each argument beside the subject, or one with an empty object."""
    state = found.state
    for pred in found.instances:
        subject = _subject(state, pred)
        about = (found.parse.id, pred.root - 1, pattern(state, pred), phrase_text(state, subject) if subject else "")
        others = [arg for arg in pred.args if arg is not subject]
        endings = [(_relation(state, pred, arg), phrase_text(state, arg)) for arg in others]
        for ending in endings or [(_relation(state, pred, None), "")]:
            yield dict(zip(TRIPLE_COLUMNS, (*about, *ending), strict=True))


def _subject(state: State, pred: Pred) -> Arg | None:
    """Without a subject of its own, a modifier has the noun that it modifies, and a possessive its owner."""
    if pred.type is PredicateType.POSS:
        return pred.args[0] if pred.args else None
    modified = next((arg for arg in pred.args if arg.root == state.heads[pred.root]), None)
    if pred.type is not PredicateType.NORMAL:
        return modified or next(iter(pred.args), None)
    # A borrowed noun keeps the relation that it has in the clause above, which says nothing about this one.
    own = next((arg for arg in pred.args if _is_subject(state, arg) and arg is not modified), None)
    return own or modified or next((arg for arg in pred.args if arg.lender is not None), None)


def _is_subject(state: State, arg: Arg) -> bool:
    """A later conjunct has the relation of the first: Ann and *Bo* slept."""
    word = arg.root
    while state.relations[word] == "conj":
        word = state.heads[word]
    return arg.relation in SUBJECTS or (arg.relation == "conj" and state.relations[word] in SUBJECTS)


def _is_false_negation(state: State, pred: Pred, word: int) -> bool:
    """PredPatt lends a negation to a later conjunct, even past *but*: did not buy it but *rented* it."""
    first = state.heads[word]
    if first == pred.root or state.relations[pred.root] != "conj" or state.forms[word].lower() not in _NEGATIONS:
        return False
    return any(
        state.forms[each].lower() in ("but", "yet") and first < each < pred.root for each in _conjunctions(state, first)
    )


def _conjunctions(state: State, first: int) -> list[int]:
    """UD v1 hangs them from the first conjunct, and UD v2 from the one after them."""
    conjuncts = [first, *(each for each in state.children[first] if state.relations[each] == "conj")]
    return [each for conjunct in conjuncts for each in state.children[conjunct] if state.relations[each] == "cc"]


def _relation(state: State, pred: Pred, arg: Arg | None) -> str:
    """The predicate's words, and after them the preposition of this argument alone."""
    if pred.type is PredicateType.POSS:
        return "poss"
    objects = {word: _object_of_preposition(state, pred, word) for word in pred.words}
    words = [word for word in pred.words if objects[word] is None and not _is_false_negation(state, pred, word)]
    if arg is not None:
        heads = _heads_of(state, arg)
        words += [word for word in pred.words if objects[word] in heads]
    opening = [] if pred.type is PredicateType.NORMAL else ["is/are"]
    return " ".join([*opening, *(state.forms[word] for word in words)])


def _object_of_preposition(state: State, pred: Pred, word: int) -> int | None:
    """None unless the word is, or is part of, the preposition of an argument."""
    while state.relations[word] in ("mwe", "fixed"):
        word = state.heads[word]
    if state.relations[word] == "case" and state.heads[word] not in pred.words:
        return state.heads[word]
    return None


def _heads_of(state: State, arg: Arg) -> set[int]:
    """The words on which its preposition may hang: its own head, an earlier conjunct's, or its relative pronoun."""
    heads = {arg.root, *(pronoun for pronoun, noun in state.pronouns.items() if noun == arg.root)}
    if state.relations[arg.root] == "conj" and not any(state.relations[w] == "case" for w in state.children[arg.root]):
        heads.add(state.heads[arg.root])
    return heads
