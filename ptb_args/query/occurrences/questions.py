"""The contract between a question and whatever holds the rows.

A `Question` takes the rows of one sentence after another, or else asks a `Store`, which holds rows that were analysed
before and only filters and groups them. Either way it gives answers that add up with `+=`.
"""

from abc import ABC, abstractmethod
from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import Generic, Protocol, Self, TypeVar

from ptb_args.analyse.frames.analysis import AnalysisOptions
from ptb_args.core.english.lemmas import Spotter
from ptb_args.core.errors import Warn
from ptb_args.core.treebank.tree import Sentence
from ptb_args.query.occurrences.finding import LIMIT, Occurrence
from ptb_args.read.inputs.where import AllOf, Cells, CellTest, Condition, Equals, Key, Meta, Not, Test, metadata_test


@dataclass(frozen=True)
class Scope:
    """The rows that count."""

    pos: tuple[str, ...] = ("verb",)
    where: tuple[Condition, ...] = ()  # These choose sentences by their metadata.
    limit: int | None = None  # Only so many of those sentences are read.
    test: AllOf = field(default_factory=AllOf)  # This chooses among their occurrences.

    def narrowed(self, *tests: Test) -> "Scope":
        return replace(self, test=AllOf(*self.test.tests, *tests))

    def of_lemmas(self, lemmas: Collection[str]) -> "Scope":
        """With no lemmas it stays as it is."""
        return self.narrowed(Equals("lemma", frozenset(lemmas))) if lemmas else self

    def without_lemmas(self, lemmas: Collection[str]) -> "Scope":
        return self.narrowed(Not(Equals("lemma", frozenset(lemmas))))

    def reads(self) -> list[Key]:
        return [*metadata_test(self.where).reads(), *self.test.reads()]


@dataclass(frozen=True)
class HasFiller(CellTest):
    """One of the row's slots is headed by this lemma, in any letter case."""

    lemma: str

    def holds(self, row: Cells) -> bool:
        return any(_lowered(filler) == _lowered(self.lemma) for _, filler in row[self.key])


def _lowered(word: str) -> str:
    """Lowers a word letter by letter, as DuckDB does it."""
    return word.lower() if word.isascii() else "".join(letter.lower()[0] for letter in word)


class Store(ABC):
    """An index, or the reference lexicon. A key that it does not hold is an InputError with the remedy."""

    options: AnalysisOptions

    @property
    @abstractmethod
    def metadata_keys(self) -> list[str]:
        """The keys of the metadata, in the order in which the corpus first has them."""

    @property
    def verb_limits(self) -> set[str]:
        """The lists of verbs that `parse --verb` has limited any of its sentences to."""
        return set()

    def has_verb_limit(self, scope: Scope) -> bool:
        """Whether any of the sentences that the scope lets in comes from `parse --verb`."""
        if not self.verb_limits:
            return False
        return any(row[LIMIT] is not None for row, _ in self.groups(replace(scope, test=AllOf()), [LIMIT]))

    def holding(self, keys: Sequence[Key], note: Warn) -> "Store":
        """Returns the part of the store that can answer a question about these keys."""
        return self

    @abstractmethod
    def check(self, scope: Scope, keys: Sequence[Key]) -> None:
        """Raises InputError if it cannot serve this scope or these keys."""

    @abstractmethod
    def some_values(self, key: Meta, test: Test, most: int) -> list[str]:
        """Values of the metadata that pass the test, for the hints on a condition."""

    @abstractmethod
    def sentences_with(self, test: Test) -> int:
        """Returns how many sentences have metadata that pass the test."""

    @abstractmethod
    def groups(self, scope: Scope, keys: Sequence[Key]) -> Iterator[tuple[Cells, int]]:
        """Rows with just these keys, each with how many occurrences it stands for. One may come more than once."""

    @abstractmethod
    def role_fillers(self, scope: Scope, keys: Sequence[Key]) -> Iterator[tuple[Cells, str, str, int]]:
        """Rows with these keys, each with a numbered role, the lemma that heads it, and their count."""

    @abstractmethod
    def sentences(self, scope: Scope) -> int:
        """How many the scope lets in, with those that hold no occurrence."""

    @abstractmethod
    def tokens(self, scope: Scope, keys: Sequence[Meta]) -> Iterator[tuple[Cells, int]]:
        """The number of tokens in those sentences, for each combination of these metadata."""


class Answer(Protocol):
    def __iadd__(self, other: Self, /) -> Self: ...


A = TypeVar("A", bound=Answer)


class Question(ABC, Generic[A]):
    """It is sent to the workers, so it holds only what was asked."""

    @property
    @abstractmethod
    def verbs(self) -> tuple[str, ...]:
        """The verbs that the user named. With none, it is about all."""

    @abstractmethod
    def named_keys(self) -> list[Key]:
        """Returns the keys that the user named, and that the data therefore must have."""

    def spotter(self) -> Spotter | None:
        """What tells the sentences that can be skipped unread."""
        return None

    def may_match(self) -> Callable[[str], bool] | None:
        """Without a spotter, this may still tell from its text that a sentence cannot count."""
        return None

    @abstractmethod
    def start(self) -> A:
        """An answer that has seen nothing yet."""

    @abstractmethod
    def add(self, answer: A, sentence: Sentence, rows: list[Occurrence]) -> None:
        """Takes the rows of one sentence that the scope lets in."""

    @abstractmethod
    def ask(self, store: Store, scope: Scope) -> Iterator[A]:
        """Answers that add up to the one that the store's corpus would give."""
