"""The counts behind a lexicon. They add up, and every level of detail is derived from them."""

from collections import Counter
from dataclasses import dataclass, field, replace
from typing import NamedTuple, Self

from ptb_args.analyse.frames.levels import Spelling
from ptb_args.core.errors import InputError, Warn, python_warning
from ptb_args.query.occurrences.finding import FILLERS, LIMIT, SOURCE, Occurrence, Use, example_of, use_of
from ptb_args.read.inputs.where import Key

EXAMPLES = 3
SPELLING = "0.5"  # The last release that changed which coarse frame a verb gets.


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
    # A lexicon saved by version 0.2 does not tell these.
    frames: tuple[Spelling, ...] | None = None
    passive: bool | None = None

    @classmethod
    def of(cls, use: Use, slot: str, filler: str) -> "Filling":
        return cls(
            use.group, use.pos, use.lemma, use.particle, bool(use.displaced), slot, filler, use.frames, use.passive
        )

    @property
    def use(self) -> Use:
        return Use(self.group, self.pos, self.lemma, self.particle, self.frames or (), self.passive, self.displaced)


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
    is_whole: bool | None = True  # Nothing was left out by a selection. None where that is unknown.
    uses: dict[Use, Tally] = field(default_factory=dict)
    fillers: Counter[Filling] | None = field(default_factory=Counter)
    is_narrowed: bool = False  # To one voice, or to arguments in their places. Its own statistics still hold.
    knows_size: bool = True
    sources: frozenset[str | None] = frozenset()  # Their kinds; None for one that is unknown.
    spellings: frozenset[str] = frozenset()  # The releases whose coarse frames it holds.
    examples: int = EXAMPLES  # At most, for each use.
    other_names: set[str] = field(default_factory=set)  # Entries of a store that were not counted, for the hints.
    by_unit: Counter[tuple[Use, str]] = field(default_factory=Counter)  # Only if a unit is named. It is never saved.

    @property
    def has_fillers_by_frame(self) -> bool:
        return all(each.frames is not None for each in self.fillers or ())

    def add_sentence(self, rows: list[Occurrence], by: Key | None = None) -> None:
        self.sentences += 1
        if rows:
            if (source := rows[0][SOURCE]) not in self.sources:
                self.sources |= {source}
            self.is_whole = self.is_whole and rows[0][LIMIT] is None
        for row in rows:
            use = use_of(row, by)
            tally = self.uses.get(use) or self.uses.setdefault(use, Tally())
            tally.count += 1
            tally.occurrences += 1
            kept = tally.examples
            if len(kept) < self.examples and not (kept and kept[-1].sentence == self.sentences):
                kept.append(Example(self.sentences, row["index"], row["id"], example_of(row)))
            if self.fillers is not None:
                self.fillers.update(Filling.of(use, *filler) for filler in row[FILLERS])

    def __iadd__(self, other: Self) -> Self:
        self.check_alike(other, python_warning)
        self.lexicalize = self.lexicalize or other.lexicalize
        self.rules = tuple(dict.fromkeys(self.rules + other.rules))
        self.pos = tuple(dict.fromkeys(self.pos + other.pos))
        self.by = self.by or other.by
        self.is_whole = False if other.is_whole is False else self.is_whole and other.is_whole
        self.is_narrowed, self.knows_size = self.is_narrowed or other.is_narrowed, self.knows_size and other.knows_size
        self.sources, self.spellings = self.sources | other.sources, self.spellings | other.spellings
        self.by_unit.update(other.by_unit)
        offset, self.sentences = self.sentences, self.sentences + other.sentences
        for use, theirs in list(other.uses.items()):
            tally = self.uses.get(use) or self.uses.setdefault(use, Tally())
            tally.count += theirs.count
            tally.occurrences += theirs.occurrences
            if (room := self.examples - len(tally.examples)) > 0:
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

    def check_sources(self, other: Self, warn: Warn) -> None:
        """Warns if two lexicons that were built apart come from unlike sources or releases."""
        ours, theirs = (sorted(filter(None, each.sources)) for each in (self, other))
        if ours and theirs and ours != theirs:
            warn(
                f"a lexicon from {' and '.join(theirs)} meets one from {' and '.join(ours)}, so some differences "
                "lie in the annotation; build both with --bare to judge them alike"
            )
        if self.spellings and other.spellings and self.spellings != other.spellings:
            warn(f"a lexicon saved before version {SPELLING} judges or spells some frames otherwise; build it again")

    def regrouped(self, group: str, by: str | None) -> "Counts":
        """Returns the same counts, all in one group."""
        result = replace(self, by=by, uses={}, fillers=None)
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
        if part.examples:
            tally.examples = first_examples(tally.examples + part.examples)


def first_examples(examples: list[Example]) -> list[Example]:
    """Returns the first few examples in the order of the corpus, with each sentence once."""
    first: dict[int, Example] = {}
    for example in sorted(examples):
        first.setdefault(example.sentence, example)
    return list(first.values())[:EXAMPLES]
