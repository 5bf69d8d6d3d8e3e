"""The counts behind a lexicon. They add up, and every level of detail is derived from them."""

from collections import Counter
from dataclasses import dataclass, field
from typing import NamedTuple, Self

from ptb_args.errors import InputError, Warn, python_warning
from ptb_args.lexicon.occurrences import Occurrence, Use

EXAMPLES = 3


class Example(NamedTuple):
    sentence: int  # Its place in the corpus, by which examples stay in order when lexicons are added.
    token: int
    id: str
    text: str


class Filling(NamedTuple):
    group: str
    pos: str
    lemma: str
    particle: str
    displaced: bool
    slot: str
    filler: str


@dataclass(slots=True)
class Tally:
    count: int = 0
    # What this adds to the word's own count. It differs only for an older saved lexicon, which lists frames singly.
    occurrences: int = 0
    examples: list[Example] = field(default_factory=list)


@dataclass
class Counts:
    lexicalize: str | None = None
    rules: tuple[str | None, ...] = ()  # None for rules that are unknown.
    pos: tuple[str, ...] = ()
    by: str | None = None
    sentences: int = 0
    is_whole: bool = True  # Nothing was left out by a selection.
    uses: dict[Use, Tally] = field(default_factory=dict)
    fillers: Counter[Filling] | None = field(default_factory=Counter)

    def add_sentence(self, occurrences: list[Occurrence], with_examples: bool = True) -> None:
        self.sentences += 1
        for each in occurrences:
            use = each.use
            tally = self.uses.get(use) or self.uses.setdefault(use, Tally())
            tally.count += 1
            tally.occurrences += 1
            examples = tally.examples
            is_new = not (examples and examples[-1].sentence == self.sentences)
            if with_examples and len(examples) < EXAMPLES and is_new:
                examples.append(Example(self.sentences, each.index, each.analysis.sentence.id, each.example()))
            if self.fillers is not None:
                self.fillers.update(Filling(*use[:4], bool(use.displaced), *filler) for filler in each.fillers())

    def __iadd__(self, other: Self) -> Self:
        self.check_alike(other, python_warning)
        self.lexicalize = self.lexicalize or other.lexicalize
        self.rules = tuple(dict.fromkeys(self.rules + other.rules))
        self.pos = tuple(dict.fromkeys(self.pos + other.pos))
        self.by = self.by or other.by
        self.is_whole = self.is_whole and other.is_whole
        offset, self.sentences = self.sentences, self.sentences + other.sentences
        for use, theirs in list(other.uses.items()):
            tally = self.uses.get(use) or self.uses.setdefault(use, Tally())
            tally.count += theirs.count
            tally.occurrences += theirs.occurrences
            if (room := EXAMPLES - len(tally.examples)) > 0:
                tally.examples += [Example(n + offset, at, id, text) for n, at, id, text in theirs.examples[:room]]
        if self.fillers is None or other.fillers is None:
            self.fillers = None
        else:
            self.fillers.update(other.fillers)
        return self

    def check_alike(self, other: Self, warn: Warn) -> None:
        if self.lexicalize and other.lexicalize and self.lexicalize != other.lexicalize:
            raise InputError(
                f"a lexicon with --lexicalize {other.lexicalize} does not go with one with {self.lexicalize}; "
                "build them alike"
            )
        ours, theirs = ([name for name in each.rules if name] for each in (self, other))
        if ours and theirs and not set(theirs) <= set(ours):
            warn(f"a lexicon with --rules {'+'.join(theirs)} meets one with {'+'.join(ours)}; their frames differ")
        if self.pos and other.pos and set(self.pos) != set(other.pos):
            warn(f"a lexicon with --pos {','.join(other.pos)} meets one with {','.join(self.pos)}")

    def regrouped(self, group: str, by: str | None) -> "Counts":
        """All in one group."""
        result = Counts(self.lexicalize, self.rules, self.pos, by, self.sentences, self.is_whole, {}, None)
        for use, tally in self.uses.items():
            result.put(use._replace(group=group), tally)
        if self.fillers is not None:
            result.fillers = Counter()
            for filling, count in self.fillers.items():
                result.fillers[filling._replace(group=group)] += count
        return result

    def put(self, use: Use, part: Tally) -> None:
        """Adds a tally from the same sentences."""
        tally = self.uses.setdefault(use, Tally())
        tally.count += part.count
        tally.occurrences += part.occurrences
        tally.examples = first_examples(tally.examples + part.examples)


def first_examples(examples: list[Example]) -> list[Example]:
    """In the order of the corpus, and each sentence once."""
    first: dict[int, Example] = {}
    for example in sorted(examples):
        first.setdefault(example.sentence, example)
    return list(first.values())[:EXAMPLES]
