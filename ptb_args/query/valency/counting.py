"""The question behind a valency dictionary."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple, Self

from ptb_args.core.english.lemmas import Spotter
from ptb_args.core.treebank.tree import Sentence
from ptb_args.query.index.querying import Index, names_in_store
from ptb_args.query.occurrences.finding import WORDS, Occurrence, example_of, group_of
from ptb_args.query.occurrences.questions import Question, Scope, Store
from ptb_args.read.inputs.where import Cells, Key

_REACH = 10  # Tokens on either side of the verb, in an example.


class Sense(NamedTuple):
    group: str
    lemma: str
    name: str  # It is empty for a verb that PropBank lacks.


class Use(NamedTuple):
    sense: Sense
    roles: str
    is_active: bool


class Filling(NamedTuple):
    sense: Sense
    role: str
    filler: str


@dataclass
class Tallies:
    uses: Counter[Use] = field(default_factory=Counter)
    examples: dict[Use, str] = field(default_factory=dict)  # The first of each.
    fillers: Counter[Filling] = field(default_factory=Counter)
    lemmas: set[str] = field(default_factory=set)  # Those that were met, for the hints.

    def __iadd__(self, other: Self) -> Self:
        self.uses.update(other.uses)
        self.fillers.update(other.fillers)
        self.lemmas |= other.lemmas
        for use, example in other.examples.items():
            self.examples.setdefault(use, example)
        return self


@dataclass(frozen=True)
class ValencyCounting(Question[Tallies]):
    """How often each sense has each value of `roles`, and which words fill its roles."""

    lemmas: tuple[str, ...] = ()  # Only these are counted, if there are any.
    by: Key | None = None
    with_examples: bool = True

    @property
    def verbs(self) -> tuple[str, ...]:
        return self.lemmas

    def named_keys(self) -> list[Key]:
        return ["sense", "roles", *([] if self.by is None else [self.by])]

    def spotter(self) -> Spotter | None:
        return Spotter(self.lemmas) if self.lemmas else None

    def start(self) -> Tallies:
        return Tallies()

    def _sense(self, row: Cells) -> Sense:
        return Sense(group_of(row, self.by), row["lemma"], row["sense"] or "")

    def _use(self, row: Cells) -> Use:
        return Use(self._sense(row), row["roles"], row["voice"] == "active")

    def add(self, answer: Tallies, sentence: Sentence, rows: list[Occurrence]) -> None:
        for row in rows:
            answer.lemmas.add(row["lemma"])
            if self.lemmas and row["lemma"] not in self.lemmas:
                continue
            use = self._use(row)
            answer.uses[use] += 1
            if self.with_examples and use not in answer.examples:
                answer.examples[use] = example_of(row, _REACH)
            for role, filler in row.clause.role_fillers():
                answer.fillers[Filling(use.sense, role, filler)] += 1

    def ask(self, store: Store, scope: Scope) -> Iterator[Tallies]:
        answer, own = Tallies(), scope.of_lemmas(self.lemmas)
        of_sense: list[Key] = ["lemma", "sense", *([] if self.by is None else [self.by])]
        keys = [*of_sense, "voice", "roles"]
        for row, times in store.groups(own, keys):
            answer.uses[self._use(row)] += times
        for row, role, filler, times in store.role_fillers(own, of_sense):
            answer.fillers[Filling(self._sense(row), role, filler)] += times
        if isinstance(store, Index):
            places = store.first_places(own, keys, 1, by_sentence=False)
            for row in store.rows_at(places, [*keys, "index", WORDS]):
                answer.examples.setdefault(self._use(row), example_of(row, _REACH))
        answer.lemmas = {use.sense.lemma for use in answer.uses}
        if not answer.lemmas >= set(self.lemmas):
            answer.lemmas = names_in_store(store, scope, phrasal=False)
        yield answer
