"""The question behind a lexicon."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache

from ptb_args.analyse.frames.analysis import AnalysisOptions
from ptb_args.analyse.frames.levels import Spelling
from ptb_args.core.treebank.tree import Sentence
from ptb_args.query.index.querying import Index, names_in_store
from ptb_args.query.index.statements import SENTENCE
from ptb_args.query.lexicon.counts import EXAMPLES, SPELLING, Counts, Example, Filling, Tally, first_examples
from ptb_args.query.lexicon.selection import COLUMN_OF_DETAIL, Selection
from ptb_args.query.occurrences.columns import BETWEEN_FRAMES
from ptb_args.query.occurrences.finding import (
    LIMIT,
    SOURCE,
    SPELLINGS,
    WORDS,
    Occurrence,
    Use,
    example_of,
    group_of,
    use_of,
)
from ptb_args.query.occurrences.questions import Question, Scope, Store
from ptb_args.read.inputs.where import Cells, Key, Meta

_OTHER_WORDS = ""  # The lemma under which a store pools the words that were not asked for.


@dataclass(frozen=True)
class Counting(Question[Counts]):
    """How often each word has each frame. All that is not needed can be left out, which makes a store quicker."""

    options: AnalysisOptions
    by: Key | None = None
    by_name: str | None = None  # As the user gave it.
    examples: int = EXAMPLES  # For each frame.
    with_fillers: bool = True
    # With a selection, a store counts its words alone and at its detail alone, which does for a table.
    selection: Selection | None = None
    with_all_levels: bool = True  # Also with the size and the kinds of source, as a saved lexicon has them.
    with_others: bool = True  # Whether statistics need the words beside the selection's.
    unit: Key | None = None  # Its values, such as speakers, are what the intervals take as independent.

    @property
    def verbs(self) -> tuple[str, ...]:
        return self.selection.verbs if self.selection else ()

    def named_keys(self) -> list[Key]:
        return [key for key in (self.by, self.unit) if key is not None]

    def start(self) -> Counts:
        options = self.options
        counts = Counts(options.lexicalize, (options.rules,), options.pos, self.by_name, examples=self.examples)
        counts.spellings = frozenset({SPELLING})
        counts.fillers = Counter() if self.with_fillers else None
        return counts

    def add(self, answer: Counts, sentence: Sentence, rows: list[Occurrence]) -> None:
        answer.add_sentence(rows, self.by)
        if self.unit is not None:
            answer.by_unit.update((use_of(row, self.by), group_of(row, self.unit)) for row in rows)

    # From a store

    def ask(self, store: Store, scope: Scope) -> Iterator[Counts]:
        counts = self.start()
        counts.lexicalize, counts.rules, counts.pos = store.options.lexicalize, (store.options.rules,), scope.pos
        counts.sentences = store.sentences(scope) if self.with_all_levels else 0
        lemmas = self.selection.lemmas() if self.selection else frozenset()
        own = scope.of_lemmas(lemmas)
        self._add_uses(counts, store, own, ["lemma", "particle"])
        if self.unit is not None:
            for row, times in store.groups(own, self._keys("lemma", "particle", self._frame_key, self.unit)):
                counts.by_unit[self._use(row), group_of(row, self.unit)] += times
        if lemmas and self.with_others:
            self._add_other_words(counts, store, scope)
        if isinstance(store, Index) and self.examples:
            self._add_examples(counts, store, own, has_tests=bool(scope.test.tests))
        if isinstance(store, Index) and self.with_fillers:
            counts.fillers = self._fillers(store, scope, lemmas)
        else:
            counts.fillers = None
        if self.selection and not {use.name(self.selection.phrasal) for use in counts.uses} >= set(self.verbs):
            counts.other_names = names_in_store(store, scope, self.selection.phrasal)
        yield counts

    @property
    def _frame_key(self) -> str:
        return SPELLINGS if self.with_all_levels or not self.selection else COLUMN_OF_DETAIL[self.selection.detail]

    def _keys(self, *more: Key) -> list[Key]:
        return [*([] if self.by is None else [self.by]), "pos", "voice", "displaced", *more]

    def _use(self, row: Cells, has_word: bool = True) -> Use:
        """A row that lacks the frames stands for all of them."""
        frames = row.get(self._frame_key, ())
        frames = _at_one_level(frames) if isinstance(frames, str) else frames
        lemma, particle = (row["lemma"], row["particle"] or "") if has_word else (_OTHER_WORDS, "")
        passive = row["voice"] == "passive"
        return Use(group_of(row, self.by), row["pos"], lemma, particle, frames, passive, row["displaced"])

    def _add_uses(self, counts: Counts, store: Store, scope: Scope, word: list[Key]) -> None:
        keys = self._keys(*word, self._frame_key, LIMIT, *([SOURCE] if self.with_all_levels else []))
        for row, times in store.groups(scope, keys):
            counts.put(self._use(row, bool(word)), Tally(times, times))
            counts.is_whole = counts.is_whole and row[LIMIT] is None
            if self.with_all_levels and row[SOURCE] not in counts.sources:
                counts.sources |= {row[SOURCE]}

    def _add_other_words(self, counts: Counts, store: Store, scope: Scope) -> None:
        """It is quickest to count all words together, and then to take away those that were asked for."""
        asked = list(counts.uses.items())
        self._add_uses(counts, store, scope, [])
        for use, tally in asked:
            pooled = use._replace(lemma=_OTHER_WORDS, particle="")
            counts.put(pooled, Tally(-tally.count, -tally.count))
            if not counts.uses[pooled].count:
                del counts.uses[pooled]

    def _add_examples(self, counts: Counts, index: Index, scope: Scope, has_tests: bool) -> None:
        keys = self._keys("lemma", "particle", self._frame_key)
        is_by_column = self.by is not None and not isinstance(self.by, Meta)
        places = index.first_places(scope, keys, self.examples, by_sentence=has_tests or is_by_column)
        for row in index.rows_at(places, [*keys, SENTENCE, "id", "index", WORDS]):
            tally = counts.uses[self._use(row)]
            example = Example(row[SENTENCE], row["index"], row["id"], example_of(row))
            tally.examples = first_examples([*tally.examples, example])

    def _fillers(self, index: Index, scope: Scope, lemmas: frozenset[str]) -> Counter[Filling]:
        """Of the other words, logDice needs only how often each filler occurs."""
        fillers: Counter[Filling] = Counter()
        keys = self._keys("lemma", "particle", self._frame_key)
        for row, slot, filler, times in index.fillers(scope.of_lemmas(lemmas), keys):
            fillers[Filling.of(self._use(row), slot, filler)] += times
        if lemmas:
            for row, _, filler, times in index.fillers(scope.without_lemmas(lemmas), self._keys()):
                fillers[Filling.of(self._use(row, has_word=False), "", filler)] += times
        return fillers


@lru_cache(1 << 14)
def _at_one_level(frames: str) -> tuple[Spelling, ...]:
    """Only that level will be shown, so its text can stand for the others."""
    return tuple(Spelling(text, text, text) for text in frames.split(BETWEEN_FRAMES))
