"""The reference lexicon of English: the counts of an index, saved as a table. scripts/reference.py makes it."""

import gzip
import json
from collections import Counter
from collections.abc import Iterator, Sequence
from functools import cache, lru_cache
from pathlib import Path
from typing import Any

from ptb_args.errors import InputError, Warn
from ptb_args.frames.levels import Spelling
from ptb_args.frames.reading_back import particle_in_text as particle_of
from ptb_args.inputs.files import data_path
from ptb_args.inputs.metadata import Sieve
from ptb_args.occurrences.facts import OTHER_WORDS, Counted, Options, Scope, Store
from ptb_args.occurrences.finding import Use
from ptb_args.occurrences.variants import NAMED

TABLE, DESCRIPTION = "reference.tsv.gz", "reference.json"
COLUMNS: tuple[str, ...] = ("lemma", "genre", "voice", "displaced", "frame", "coarse", "class", "aside")
COLUMNS += (*(f"variant_{name}" for name in NAMED), "count")
BETWEEN_FRAMES = " | "
_KEY = "genre"


class Reference(Store):
    """Counts of English verbs by genre. `build_lexicon` and `alternation` take it in the place of trees."""

    def __init__(self, table: Path, description: Path) -> None:
        self._table = table
        self.about: dict[str, Any] = json.loads(description.read_text(encoding="utf-8"))
        self.options = Options(self.about["rules"], self.about["lexicalize"], ("verb",), bare=False)

    def __repr__(self) -> str:
        sizes = f"{self.about['verbs']:,} verbs, {self.about['occurrences']:,} occurrences"
        return f"<Reference lexicon of English: {sizes}; genre is one of {', '.join(self.about['genres'])}>"

    def check(self, scope: Scope, keys: Sequence[str | None], verbs: Sequence[str], warn: Warn) -> None:
        if scope.limit is not None:
            raise without_sentences("-n")
        if other := [key for key in (*keys, *scope.where) if key not in (None, _KEY)]:
            raise InputError(f"the reference lexicon has no metadata key {other[0]!r}; its one key is {_KEY}")
        sieve = Sieve(scope.where)
        for genre in self.about["genres"]:
            sieve.passes({_KEY: genre})
        sieve.check(warn)

    def size(self, scope: Scope) -> int:
        return sum(self.about["genres"][genre]["sentences"] for genre in self._genres(scope))

    def uses(self, scope: Scope) -> Iterator[Counted]:
        yield from self.variants(scope, None)
        if scope.lemmas and scope.with_others:
            yield from self._others(scope)

    def variants(self, scope: Scope, alternation: str | None) -> Iterator[Counted]:
        genres, column = self._genres(scope), list(NAMED).index(alternation) if alternation else None
        for line in self._lines(scope.lemmas):
            lemma, genre, voice, displaced, fine, coarse, class_, aside, *variants, count = line.split("\t")
            if genre in genres:
                use = _use(genre if scope.by else "", lemma, voice, displaced, fine, coarse, class_)
                variant = None if column is None else variants[column] or None
                yield Counted(use, int(count), self.about["source"], True, aside == "false", variant)

    def lemmas(self, scope: Scope) -> Iterator[tuple[str, str]]:
        genres, column = self._genres(scope), COLUMNS.index("coarse")
        rows = (line.split("\t", column + 1) for line in self._lines(scope.lemmas))
        found = {(row[0], row[column] if "PRT" in row[column] else "") for row in rows if row[1] in genres}
        return ((lemma, particle_of(coarse.partition(BETWEEN_FRAMES)[0])) for lemma, coarse in found)

    def _others(self, scope: Scope) -> Iterator[Counted]:
        genres, counts = self._genres(scope), Counter[tuple[str, ...]]()
        for line in self._lines(frozenset()):
            lemma, genre, voice, displaced, fine, coarse, class_, rest = line.split("\t", COLUMNS.index("aside"))
            if genre in genres and lemma not in scope.lemmas:
                counts[genre if scope.by else "", voice, displaced, fine, coarse, class_] += int(
                    rest.rpartition("\t")[2]
                )
        for (group, *kind), count in counts.items():
            yield Counted(_use(group, OTHER_WORDS, *kind), count, self.about["source"], True)

    def _genres(self, scope: Scope) -> set[str]:
        return {genre for genre in self.about["genres"] if genre in scope.where.get(_KEY, [genre])}

    def _lines(self, lemmas: frozenset[str]) -> list[str]:
        """A verb's lines stand together."""
        text = _text(self._table)
        if not lemmas:
            return text.split("\n")[1:-1]
        spans = [
            (text.find(f"\n{lemma}\t"), text.rfind(f"\n{lemma}\t")) for lemma in sorted(lemmas) if "\t" not in lemma
        ]
        return [
            line
            for first, last in spans
            if first >= 0
            for line in text[first + 1 : text.find("\n", last + 1)].split("\n")
        ]


@cache
def _text(table: Path) -> str:
    return gzip.decompress(table.read_bytes()).decode()


def _use(group: str, lemma: str, voice: str, displaced: str, *spelled: str) -> Use:
    frames = _spellings(*spelled)
    particle = particle_of(frames[0].coarse) if lemma else ""
    return Use(group, "verb", lemma, particle, frames, voice == "passive", displaced == "true")


@lru_cache(1 << 15)
def _spellings(*spelled: str) -> tuple[Spelling, ...]:
    return tuple(map(Spelling, *(each.split(BETWEEN_FRAMES) for each in spelled)))


def without_sentences(what: str) -> InputError:
    return InputError(f"the reference lexicon holds counts and no sentences, so it cannot serve {what}; give a corpus")


def reference() -> Reference:
    """The reference lexicon of English, for `build_lexicon` and `alternation` to take in the place of trees.

    It holds a parser's counts for five genres, which `by="genre"` keeps apart, and no sentences.

    >>> build_lexicon(reference(), detail="class")["arrive"].frames[0].frame in ("none", "PP")
    True
    """
    return Reference(data_path(TABLE), data_path(DESCRIPTION))
