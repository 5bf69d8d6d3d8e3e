"""The Lexicon that users hold: counts, a level of detail and a selection."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from functools import cached_property
from itertools import chain
from typing import Any

from ptb_args.analyse.frames.analysis import AnyPos, parts_of_speech
from ptb_args.analyse.frames.grammar import CLASSES
from ptb_args.analyse.frames.levels import Detail
from ptb_args.analyse.frames.notation import LEXICALIZATIONS
from ptb_args.core.english.lemmas import lemmas_in
from ptb_args.core.errors import InputError, python_warning
from ptb_args.core.tables import Row, RowList, check_width, html_table, text_table
from ptb_args.query.lexicon import storage
from ptb_args.query.lexicon.counts import Counts, Filling, Tally
from ptb_args.query.lexicon.entries import Entry, FrameCount, View, entries_of
from ptb_args.query.lexicon.layouts import (
    CONTRAST_COLUMNS,
    CONTRAST_TOTALS,
    FILLER_COLUMNS,
    FRAME_COLUMNS,
    STATISTICS,
    contrast_rows,
    filler_rows,
    frame_rows,
    framed,
    wide_rows,
)
from ptb_args.query.lexicon.selection import Selection, frames_in
from ptb_args.query.lexicon.statistics import delta_p, g2
from ptb_args.query.occurrences.choosing import Names
from ptb_args.query.occurrences.finding import entry_name
from ptb_args.read.inputs.record import group_order

POOLED_FILLERS = "--frame has no effect with --fillers, as a lexicon saved by version 0.2 does not tell them by frame"
_NO_FILLERS = "the fillers are unknown: the reference lexicon and version 0.1 saved none, and 0.2 none by voice"


class Lexicon(Mapping[str, Entry]):
    """Maps each lemma to its Entry, commonest first. Lexicons add up with `+` and `sum`.

    With groups, the mapping pools them; with several parts of speech, it is that of the first. The rows have all.
    """

    def __init__(self, lexicalize: str | None = None) -> None:
        if lexicalize is not None and lexicalize not in LEXICALIZATIONS:
            raise TypeError("Lexicon() makes an empty lexicon; use build_lexicon(trees) or Lexicon.from_json(text)")
        self._counts = Counts(lexicalize)
        self._view = View()
        self._selected: list[Entry] | None = None
        self._by_frame = False

    @cached_property
    def _all(self) -> list[Entry]:
        return entries_of(self._counts, self._view)

    @cached_property
    def _mapping(self) -> dict[str, Entry]:
        entries = self._pooled()
        return {entry.lemma: entry for entry in entries if entry.pos == entries[0].pos}

    def entries(self) -> list[Entry]:
        """Returns the entries of every group and part of speech."""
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
        self._counts.check_sources(other._counts, python_warning)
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
        self,
        detail: Detail = "fine",
        *,
        phrasal: bool = False,
        displaced: bool = True,
        pos: AnyPos | None = None,
        voice: str | None = None,
    ) -> "Lexicon":
        """Counted at another detail; with `give up` apart from `give`; without displaced arguments; in one voice."""
        wanted = None if pos is None else parts_of_speech(pos)
        return viewed(
            self._kept(), Selection(detail=detail, voice=voice, phrasal=phrasal, displaced=displaced, pos=wanted)
        )

    def select(
        self,
        verbs: Names = (),
        min_count: int = 1,
        *,
        min_share: float = 0,
        frame: Names | None = None,
        quiet: bool = False,
    ) -> "Lexicon":
        """Only these lemmas, if any are named, and only such frames. Shares and statistics stay those of the whole.

        With frames, in which * is any text, the words that attract them come first, and a named word that lacks one
        gets a count of 0. Unless `quiet`, a word or frame that seems mistaken gets a warning.
        """
        detail, phrasal = self._view
        selection = Selection(
            lemmas_in(verbs), frames_in(frame, detail), detail, phrasal=phrasal, pos=self._counts.pos or None
        )
        chosen = lexicon_of(self._counts, self._view)
        chosen._selected, chosen._by_frame = [], self._by_frame or bool(selection.frames)
        for entry in self.entries():
            if not selection.verbs or entry.lemma in selection.verbs:
                frames = [f for f in entry.frames if not selection.frames or selection.frames_fitting(f.frame)]
                frames = [f for f in frames if f.count >= min_count and f.share >= min_share]
                frames += (
                    self._lacking(entry, selection) if selection.verbs and min_count <= 1 and not min_share else []
                )
                chosen._selected += [replace(entry, frames=tuple(frames))] if frames else []
        if selection.frames:
            chosen._selected.sort(
                key=lambda entry: (group_order(entry.group), -round(max(f.g2 or 0 for f in entry.frames), 9))
            )
        if not quiet and (selection.verbs or selection.frames):
            selection.explain(python_warning, {entry.lemma for entry in self._all}, not chosen._selected)
        return chosen

    def _lacking(self, entry: Entry, selection: Selection) -> list[FrameCount]:
        """Rows with 0. If some of the word's frames were left out, a count is unknown, and there is none."""
        is_complete = sum(each.count for each in entry.frames) >= entry.count
        lacking = set(selection.frames) - {asked for f in entry.frames for asked in selection.frames_fitting(f.frame)}
        rows = []
        for frame in [each for each in selection.frames if each in lacking and is_complete]:
            others = [e for e in self._all if (e.group, e.pos) == (entry.group, entry.pos) and e.lemma != entry.lemma]
            elsewhere = sum(f.count for e in others for f in e.frames if frame in selection.frames_fitting(f.frame))
            total = sum(each.count for each in others)
            table = (0, entry.count, min(elsewhere, total), total)
            g, delta = (g2(*table), delta_p(*table)) if self._counts.is_whole else (None, None)
            rows.append(FrameCount(frame, 0, 0.0, (), (), 0, 0, g, delta, entry.count))
        return rows

    def rows(self, stats: bool = False) -> RowList:
        return self._table(
            frame_rows(self._counts, self.entries(), stats, self._view), FRAME_COLUMNS, STATISTICS if stats else ()
        )

    def _table(self, rows: list[Row], *columns: Iterable[str]) -> RowList:
        return RowList(rows, framed(self._counts, "", "", dict.fromkeys(chain(*columns)).items()))

    def to_pandas(self, stats: bool = False, *, wide: bool = False, fillers: bool = False) -> Any:
        """The rows as a data frame, with the columns that `lexicon --format tsv` has under the same options."""
        if fillers:
            return self.fillers(stats=stats).to_pandas()
        return (self.wide(stats) if wide else self.rows(stats)).to_pandas()

    def wide(self, stats: bool = False) -> RowList:
        """A row for each word and a column for each frame. A selection picks rows and columns, and empties no cell."""
        sizes: Counter[str] = Counter()
        for entry in self.entries():
            sizes.update({each.frame: each.count for each in entry.frames})
        frames = sorted(sizes, key=lambda frame: (-sizes[frame], frame))
        whole = {(entry.group, entry.pos, entry.lemma): entry for entry in self._all}
        entries = [whole[entry.group, entry.pos, entry.lemma] for entry in self.entries()]
        columns = CLASSES if self._view.detail == "class" and not self._by_frame else frames
        check_width(len(entries), len(columns))
        return self._table(wide_rows(self._counts, entries, columns, stats), ("lemma", "count"))

    def fillers(self, min_count: int = 1, *, min_share: float = 0, stats: bool = False) -> RowList:
        """The lemmas that head each slot, in the selected frames. `stats` adds each one's `share` of its slot."""
        if self._counts.fillers is None:
            python_warning(_NO_FILLERS)
        (detail, phrasal), shown = self._view, self._shown_frames()
        by_frame = self._by_frame and self._counts.has_fillers_by_frame
        if self._by_frame and not by_frame:
            python_warning(POOLED_FILLERS)

        def is_wanted(each: Filling) -> bool:
            frames = shown[each.group, each.pos, entry_name(each.lemma, each.particle, phrasal)]
            return not by_frame or any(frame.at(detail) in frames for frame in each.frames or ())

        rows = filler_rows(self._counts, self.entries(), phrasal, is_wanted)
        kept = [(row, share) for row, share in rows if row["count"] >= min_count and share >= min_share]
        table = self._table([row | {"share": share} if stats else row for row, share in kept], FILLER_COLUMNS)
        table.columns += ["share"] if stats and not kept else []
        return table

    def _shown_frames(self) -> dict[tuple[str, str, str], set[str]]:
        return {(e.group, e.pos, e.lemma): {each.frame for each in e.frames} for e in self.entries()}

    def contrast(self, other: "Lexicon", stats: bool = False) -> RowList:
        """Where the two use a word differently, at this one's detail. `g2` is positive for this one's frames."""
        self._counts.check_alike(other._counts, python_warning)
        self._counts.check_sources(other._counts, python_warning)
        if self._counts.is_whole is False or other._counts.is_whole is False:
            python_warning("a lexicon was saved with a selection, so a count of 0 may only mean that it was left out")
        ours, theirs = (entries_of(each._counts.regrouped("", None), self._view) for each in (self, other))
        wanted = {(entry.pos, entry.lemma) for entry in self.entries()}
        ours = [entry for entry in ours if (entry.pos, entry.lemma) in wanted]
        pooled = lexicon_of(replace(self._counts, by=None))
        return pooled._table(
            contrast_rows(pooled._counts, ours, theirs, stats), CONTRAST_COLUMNS, CONTRAST_TOTALS if stats else ()
        )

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
        frames = self._shown_frames()
        kept = replace(counts, uses={})
        for use, tally in counts.uses.items():
            wanted = frames.get((use.group, use.pos, use.name(phrasal)))
            spellings = tuple(each for each in use.frames if each.at(detail) in (wanted or ()))
            kept.is_whole = kept.is_whole if spellings == use.frames else False
            if spellings:
                kept.put(use._replace(frames=spellings), tally)
            elif wanted and tally.occurrences:
                kept.put(use._replace(frames=()), Tally(tally.occurrences, tally.occurrences))
        kept.fillers = None if counts.fillers is None else Counter()
        for each, count in (counts.fillers or {}).items():
            wanted = frames.get((each.group, each.pos, entry_name(each.lemma, each.particle, phrasal)))
            if wanted and kept.fillers is not None:
                left = each.frames and tuple(frame for frame in each.frames if frame.at(detail) in wanted)
                kept.fillers[each._replace(frames=left)] += count
        return kept


def lexicon_of(counts: Counts, view: View | None = None) -> Lexicon:
    lexicon = Lexicon()
    lexicon._counts, lexicon._view = counts, view or View()
    return lexicon


def viewed(counts: Counts, selection: Selection) -> Lexicon:
    """Counted at the selection's detail, and only in its voice and parts of speech. No row is hidden yet."""
    is_old = any(use.passive is None for use in counts.uses)
    is_narrowed = bool(selection.voice) or not selection.displaced
    if is_old and is_narrowed:
        raise InputError(
            "a lexicon saved by version 0.1 tells neither voice nor which arguments are displaced; build it again"
        )
    if is_old and selection.detail == "coarse":
        python_warning("a lexicon saved by version 0.1 does not tell PP(from VPing) from PP(from), and shows both so")
    wanted = selection.pos or counts.pos
    if is_narrowed or wanted != counts.pos:
        uses = {k: v for k, v in counts.uses.items() if k.pos in wanted and selection.counts(k.passive, k.displaced)}
        fillers = counts.fillers and Counter(
            {k: v for k, v in counts.fillers.items() if k.pos in wanted and selection.counts(k.passive, k.displaced)}
        )
        if selection.voice and any(each.passive is None for each in counts.fillers or ()):
            fillers = None
        counts = replace(counts, uses=uses, fillers=fillers, pos=wanted, is_narrowed=counts.is_narrowed or is_narrowed)
    return lexicon_of(counts, View(selection.detail, selection.phrasal))
