"""The Lexicon that users hold: counts, a level of detail and a selection."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import replace
from functools import cached_property
from typing import Any

from ptb_args.drawing import html_table, text_table
from ptb_args.errors import InputError, check_choice, python_warning
from ptb_args.frames.analysis import AnyPos, AnyRules, FrameRules, analyse, frame_rules, parts_of_speech
from ptb_args.frames.levels import CLASSES, DETAILS, Detail
from ptb_args.frames.notation import LEXICALIZATIONS, Lexicalization
from ptb_args.lexicon import storage
from ptb_args.lexicon.counts import Counts, Tally
from ptb_args.lexicon.entries import Entry, View, entries_of
from ptb_args.lexicon.occurrences import entry_name, occurrences_in
from ptb_args.lexicon.tables import NO_ARGUMENTS, Row, contrast_rows, filler_rows, frame_rows, wide_rows
from ptb_args.sources.reading import AnyTrees, several_trees


class Lexicon(Mapping[str, Entry]):
    """Maps each lemma to its Entry, commonest first. Lexicons add up with `+` and `sum`.

    With groups, the mapping pools them; with several parts of speech, it is that of the first. The rows have all.
    """

    def __init__(self, lexicalize: str | None = None) -> None:
        self._counts = Counts(lexicalize)
        self._view = View()
        self._selected: list[Entry] | None = None
        self._by_g2 = False

    @cached_property
    def _all(self) -> list[Entry]:
        return entries_of(self._counts, self._view)

    @cached_property
    def _mapping(self) -> dict[str, Entry]:
        entries = self._pooled()
        return {entry.lemma: entry for entry in entries if entry.pos == entries[0].pos}

    def entries(self) -> list[Entry]:
        """Those of every group and part of speech."""
        return list(self._all if self._selected is None else self._selected)

    def __len__(self) -> int:
        return len(self._mapping)

    def __iter__(self) -> Iterator[str]:
        return iter(self._mapping)

    def __getitem__(self, lemma: str) -> Entry:
        return self._mapping[lemma]

    def __add__(self, other: "Lexicon") -> "Lexicon":
        if not isinstance(other, Lexicon):
            return NotImplemented
        total = Counts()
        total += self._kept()
        total += other._kept()
        return lexicon_of(total, self._view if self._counts.uses else other._view)

    def __radd__(self, zero: int) -> "Lexicon":
        return self + Lexicon() if zero == 0 else NotImplemented

    def __iadd__(self, other: "Lexicon") -> "Lexicon":
        self.__dict__ = (self + other).__dict__
        return self

    def view(
        self, detail: Detail = "fine", *, phrasal: bool = False, displaced: bool = True, pos: AnyPos | None = None
    ) -> "Lexicon":
        """Counted at another level of detail; with `give up` apart from `give`; without displaced arguments."""
        check_choice("detail", detail, DETAILS)
        counts = self._kept()
        if not displaced and any(use.displaced is None for use in counts.uses):
            raise InputError(
                "a lexicon saved by version 0.1 does not tell which arguments are displaced; build it again"
            )
        if detail == "coarse" and any(use.passive is None for use in counts.uses):
            python_warning(
                "a lexicon saved by version 0.1 does not tell PP(from VPing) from PP(from), and shows both so"
            )
        wanted = counts.pos if pos is None else parts_of_speech(pos)
        if not displaced or wanted != counts.pos:
            uses = {k: v for k, v in counts.uses.items() if k.pos in wanted and (displaced or not k.displaced)}
            fillers = counts.fillers and Counter(
                {k: v for k, v in counts.fillers.items() if k.pos in wanted and (displaced or not k.displaced)}
            )
            counts = replace(counts, uses=uses, fillers=fillers, pos=wanted)
        return lexicon_of(counts, View(detail, phrasal))

    def select(
        self, verbs: Iterable[str] | str = (), min_count: int = 1, *, min_share: float = 0, frame: str | None = None
    ) -> "Lexicon":
        """Only these lemmas, if any are named, and only such frames. Shares and statistics stay those of the whole.

        With a `frame`, the words that attract it most come first.
        """
        wanted, chosen = wanted_lemmas(verbs), lexicon_of(self._counts, self._view)
        frame = None if frame is None else frame_spelled(frame, self._view.detail)
        chosen._selected, chosen._by_g2 = [], self._by_g2 or frame is not None
        for entry in self.entries():
            if not wanted or entry.lemma in wanted:
                frames = [f for f in entry.frames if f.count >= min_count and f.share >= min_share]
                if frames := [each for each in frames if frame in (None, each.frame)]:
                    chosen._selected.append(replace(entry, frames=tuple(frames)))
        if frame is not None:
            chosen._selected.sort(key=lambda entry: (entry.group, -round(entry.frames[0].g2 or 0, 9)))
        return chosen

    def rows(self, stats: bool = False) -> list[Row]:
        return frame_rows(self._counts, self.entries(), stats)

    def wide(self, stats: bool = False) -> list[Row]:
        """A row for each word and a column for each frame. A selection picks rows and columns, and empties no cell."""
        sizes: Counter[str] = Counter()
        for entry in self.entries():
            sizes.update({each.frame: each.count for each in entry.frames})
        frames = sorted(sizes, key=lambda frame: (-sizes[frame], frame))
        whole = {(entry.group, entry.pos, entry.lemma): entry for entry in self._all}
        entries = [whole[entry.group, entry.pos, entry.lemma] for entry in self.entries()]
        return wide_rows(
            self._counts, entries, CLASSES if self._view.detail == "class" and not self._by_g2 else frames, stats
        )

    def fillers(self, min_count: int = 1) -> list[Row]:
        """The lemmas that head each slot."""
        if self._counts.fillers is None:
            python_warning("the fillers are unknown, as a lexicon saved by version 0.1 holds none; build it again")
        return filler_rows(self._counts, self.entries(), self._view.phrasal, min_count)

    def contrast(self, other: "Lexicon") -> list[Row]:
        """Where the two use a word differently, at this one's detail. `g2` is positive for this one's frames."""
        self._counts.check_alike(other._counts, python_warning)
        if not (self._counts.is_whole and other._counts.is_whole):
            python_warning("a lexicon was saved with a selection, so a count of 0 may only mean that it was left out")
        ours, theirs = (entries_of(each._counts.regrouped("", None), self._view) for each in (self, other))
        wanted = {(entry.pos, entry.lemma) for entry in self.entries()}
        ours = [entry for entry in ours if (entry.pos, entry.lemma) in wanted]
        return contrast_rows(replace(self._counts, by=None), ours, theirs)

    def to_json(self) -> str:
        return storage.to_json(self._kept(), self._pooled(), self._view)

    @classmethod
    def from_json(cls, text: str) -> "Lexicon":
        """Reads what `to_json` and `lexicon --format json` write."""
        lexicon = cls()
        lexicon._counts, lexicon._view = storage.from_json(text)
        return lexicon

    def __repr__(self) -> str:
        return text_table(self.rows(), limit=40)

    def _repr_html_(self) -> str:
        return html_table(self.rows(), limit=40)

    def _pooled(self) -> list[Entry]:
        return entries_of(self._kept().regrouped("", None), self._view) if self._counts.by else self.entries()

    def _kept(self) -> Counts:
        """The counts of the selection alone. A frame that was left out still counts towards its word."""
        if self._selected is None:
            return self._counts
        counts, (detail, phrasal) = self._counts, self._view
        frames = {(e.group, e.pos, e.lemma): {each.frame for each in e.frames} for e in self._selected}
        kept = replace(counts, uses={})
        for use, tally in counts.uses.items():
            wanted = frames.get((use.group, use.pos, use.name(phrasal)))
            spellings = tuple(each for each in use.frames if each.at(detail) in (wanted or ()))
            kept.is_whole = kept.is_whole and spellings == use.frames
            if spellings:
                kept.put(use._replace(frames=spellings), tally)
            elif wanted and tally.occurrences:
                kept.put(use._replace(frames=()), Tally(tally.occurrences, tally.occurrences))
        kept.fillers = counts.fillers and Counter(
            {k: n for k, n in counts.fillers.items() if (*k[:2], entry_name(k.lemma, k.particle, phrasal)) in frames}
        )
        return kept


def lexicon_of(counts: Counts, view: View | None = None) -> Lexicon:
    lexicon = Lexicon()
    lexicon._counts, lexicon._view = counts, view or View()
    return lexicon


def wanted_lemmas(verbs: Iterable[str] | str) -> set[str]:
    return {" ".join(verb.lower().split()) for verb in ([verbs] if isinstance(verbs, str) else verbs)}


def frame_spelled(frame: str, detail: Detail) -> str:
    """Forgives a missing `//` at the end."""
    frame = frame.strip()
    if detail == "class":
        return "none" if frame in ("", NO_ARGUMENTS) else frame
    return "" if frame in ("", NO_ARGUMENTS) else f"{frame.removesuffix('//')}//"


def new_counts(rules: FrameRules, level: Lexicalization, by: str | None = None, fillers: bool = True) -> Counts:
    return Counts(level, (rules.name,), rules.pos, by, fillers=Counter() if fillers else None)


def build_lexicon(
    trees: AnyTrees,
    rules: AnyRules = "auto",
    lexicalize: Lexicalization = "partial",
    *,
    pos: AnyPos = "verb",
    by: Callable[[Any], str] | None = None,
    bare: bool = False,
) -> Lexicon:
    """Counts the frames of many trees, such as those of `read_trees`. A tree without an id is `tree-N`.

    `by` gives each tree's group.
    """
    check_choice("lexicalize", lexicalize, LEXICALIZATIONS)
    chosen = frame_rules(rules, pos=pos, bare=bare)
    counts = new_counts(chosen, lexicalize, "function" if by else None)
    for number, tree in enumerate(several_trees(trees), 1):
        analysis = analyse(tree, chosen, f"tree-{number}")
        counts.add_sentence(occurrences_in(analysis, lexicalize, str(by(tree)) if by else ""))
    return lexicon_of(counts)
